/* Polynomials in δ and Pe as a person writes them: common factors in front, and the rest collected in δ. */
import { abs } from "../algebra/integer.js";
import {
  content,
  divide,
  quotient as exactQuotient,
  monomial,
  type Polynomial,
  type Term,
  terms,
} from "../algebra/polynomial.js";
import type { Quotient, RationalFunction } from "../algebra/rational.js";
import {
  bracket,
  enclose,
  type Formula,
  type Notation,
  operator,
  type Pieces,
  quotient,
  termFactors,
  termPieces,
} from "./expression.js";

/** ±(factors)·(sum)·(sum). Either list may be empty. */
interface Product {
  readonly negative: boolean;
  readonly factors: readonly string[];
  readonly sums: readonly Pieces[];
}

/** A rational function, each part with its common factors in front: ((Pe + 2)δ + Pe² + 6Pe + 12)/(2(δ + 6)). */
export function collected({ numerator, denominator }: RationalFunction, notation: Notation): Formula {
  if (numerator === 0n) return { pieces: ["0"] };
  return ratio(factorOut(numerator, notation), factorOut(denominator, notation), notation);
}

/** Past this many digits, a fraction in front of a formula would not fit a phone's line. */
const LONGEST_SCALE = 20;

/**
 * A fraction times a polynomial with no common divisor. If it can, the fraction leads: 1/12 δ(δ + 6). A `factor` that
 * divides the polynomial is taken out of it.
 */
export function scaled(
  scale: Quotient<bigint>,
  p: Polynomial,
  notation: Notation,
  factor: Polynomial = 1n,
): Formula {
  if (p === 0n || scale.numerator === 0n) return { pieces: ["0"] };
  const cofactor = exactQuotient(p, primitivePart(factor));
  const product = (times: bigint): Product => {
    if (cofactor === undefined) return factorOut(p, notation, times);
    const [first, rest] = [factorOut(primitivePart(factor), notation), factorOut(cofactor, notation, times)];
    return { ...rest, negative: first.negative !== rest.negative, sums: [...first.sums, ...rest.sums] };
  };
  const [over, under] = [String(abs(scale.numerator)), String(scale.denominator)];
  if (notation.typeset && under !== "1" && Math.max(over.length, under.length) <= LONGEST_SCALE) {
    const rest = product(scale.numerator < 0n ? -1n : 1n);
    const factors = [`\\frac{${over}}{${under}}`, ...rest.factors];
    if (rest.sums.length > 0) return { pieces: signed({ ...rest, factors }, notation) };
  }
  return ratio(product(scale.numerator), factorOut(scale.denominator, notation), notation);
}

/** The powers that all the terms have. */
function sharedPowers(list: readonly Term[]): number[] {
  return (list[0]?.exponents ?? []).map((_, v) =>
    list.reduce((least, { exponents }) => Math.min(least, exponents[v] ?? 0), Number.POSITIVE_INFINITY),
  );
}

/** p without the number and the powers that all its terms share. */
function primitivePart(p: Polynomial): Polynomial {
  return divide(p, monomial({ coefficient: content(p), exponents: sharedPowers(terms(p)) }));
}

function ratio(top: Product, bottom: Product, notation: Notation): Formula {
  const negative = top.negative !== bottom.negative;
  if (bottom.factors.length + bottom.sums.length === 0)
    return { pieces: signed({ ...top, negative }, notation) };
  return quotient(
    negative ? "-" : "",
    { numerator: unsigned(top, notation), denominator: unsigned(bottom, notation) },
    { numerator: isSum(top), denominator: isSum(bottom) || bottom.factors.length + bottom.sums.length > 1 },
    notation,
  );
}

function isSum({ factors, sums }: Product): boolean {
  return factors.length === 0 && sums.length === 1;
}

function unsigned(product: Product, notation: Notation): Pieces {
  const { factors, sums } = product;
  if (isSum(product)) return sums.flat();
  const [first = ["1"], ...others] = [
    ...(factors.length > 0 ? [[factors.join(notation.times)]] : []),
    ...sums.map((sum) => bracket(sum, notation)),
  ];
  return others.reduce(
    (before, next) => [...before.slice(0, -1), ...enclose(before.at(-1) + notation.times, next, "")],
    first,
  );
}

function signed(product: Product, notation: Notation): Pieces {
  const pieces = unsigned(product, notation);
  if (!product.negative) return pieces;
  return enclose("-", isSum(product) ? bracket(pieces, notation) : pieces, "");
}

/** `times`·p, with the sign, the number and the powers that all its terms share taken out. p is not zero. */
function factorOut(p: Polynomial, notation: Notation, times = 1n): Product {
  const list = terms(p).map((term) => (times < 0n ? negated(term) : term));
  const shared = sharedPowers(list);
  const negative = readsNegative(list);
  const number = content(p);
  const rest = list.map(({ coefficient, exponents }) => ({
    coefficient: coefficient / (negative ? -number : number),
    exponents: exponents.map((n, v) => n - (shared[v] ?? 0)),
  }));
  return {
    negative,
    factors: deltaLast({ coefficient: number * times, exponents: shared }, notation),
    sums: rest.length > 1 ? [collectInDelta(rest, notation)] : [],
  };
}

/**
 * Whether a minus sign goes in front. It does if every term has one, and never before a difference of two terms,
 * which is turned round. Otherwise the highest power of δ decides, by the lowest term of its coefficient: Table 1's
 * polynomials all end in a positive constant.
 */
function readsNegative(list: readonly Term[]): boolean {
  const groups = byPowerOfDelta(list);
  if (list.length <= 2 || groups.length === 1) return list.every(isNegative);
  return groups[0]?.slice(-1).every(isNegative) ?? false;
}

function collectInDelta(list: readonly Term[], notation: Notation): Pieces {
  const groups = list.length === 2 ? positiveFirst(list).map((term) => [term]) : byPowerOfDelta(list);
  return groups.flatMap((group, i) => {
    const power = group[0]?.exponents[0] ?? 0;
    if (power === 0) return termPieces(group, notation, i === 0);
    const negative = group.every(isNegative);
    const lead = operator(negative, i === 0);
    if (group.length === 1) return group.map((term) => lead + deltaLast(term, notation).join(notation.times));
    const inner = positiveFirst(group.map((term) => withoutDelta(negative ? negated(term) : term)));
    const delta = termFactors({ coefficient: 1n, exponents: [power] }, notation);
    return enclose(`${lead}(`, termPieces(inner, notation), `)${notation.times}${delta}`);
  });
}

/** The factors of a term with δ behind its coefficient in Pe. */
function deltaLast(term: Term, notation: Notation): string[] {
  const delta = { coefficient: 1n, exponents: term.exponents.slice(0, 1) };
  return [...termFactors(withoutDelta(term), notation), ...termFactors(delta, notation)];
}

function byPowerOfDelta(list: readonly Term[]): Term[][] {
  const powers = new Set(list.map(({ exponents }) => exponents[0] ?? 0));
  return [...powers].map((power) => list.filter(({ exponents }) => (exponents[0] ?? 0) === power));
}

/** 2 - Pe for -Pe + 2. Longer sums keep their order. */
function positiveFirst(list: readonly Term[]): readonly Term[] {
  return list.length === 2 ? list.toSorted((a, b) => Number(isNegative(a)) - Number(isNegative(b))) : list;
}

function isNegative({ coefficient }: Term): boolean {
  return coefficient < 0n;
}

function negated({ coefficient, exponents }: Term): Term {
  return { coefficient: -coefficient, exponents };
}

function withoutDelta({ coefficient, exponents }: Term): Term {
  return { coefficient, exponents: [0, ...exponents.slice(1)] };
}
