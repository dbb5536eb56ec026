import {
  add,
  coefficients,
  content,
  degree,
  divide,
  leadingCoefficient,
  multiply,
  type Polynomial,
  subtract,
} from "../algebra/polynomial.js";
import type { RationalFunction } from "../algebra/rational.js";
import { checkType } from "../input/errors.js";
import { EXPONENTIAL, inPeclet, PECLET } from "./symbols.js";

/** The polynomials of Theorem 3.1, as coefficients in ascending powers of Pe. Zero is `[0n]`. */
export interface Polynomials {
  readonly s0: readonly bigint[];
  readonly s1: readonly bigint[];
  readonly q0: readonly bigint[];
  readonly q1: readonly bigint[];
}

export const POLYNOMIAL_NAMES = ["s0", "s1", "q0", "q1"] as const;

/** c1 does not have the form that Theorem 3.1 gives it. */
export class ShapeError extends Error {
  override name = "ShapeError";
  constructor(reason: string) {
    super(`c1 is not ((s1 + q1·Pe)δ + s0 + q0·Pe) / (2(q1·δ + q0)): ${reason}`);
  }
}

/** Reads s0, s1, q0 and q1 off the paper's c1: they are even, and s1 + q1·Pe is monic as in Table 1. */
export function extract(found: { readonly c1: RationalFunction }): Polynomials {
  checkType("the coefficients", found, "object");
  const { c1 } = found;
  checkType("c1", c1, "object");
  const { numerator, denominator } = c1;
  if (degree(numerator, 0) !== 1) throw new ShapeError("its numerator is not linear in δ");
  if (leadingCoefficient(numerator) !== 1n) throw new ShapeError("s1 + q1·Pe is not monic");
  const polynomials = split(c1);
  const odd = POLYNOMIAL_NAMES.some((name) => polynomials[name].some((c, n) => n % 2 === 1 && c !== 0n));
  if (odd || degree(denominator, 0) > 1 || content(denominator, 2n) === 1n) {
    throw new ShapeError("its denominator is not twice the odd part of its numerator over Pe");
  }
  return polynomials;
}

/** Any c1 that is linear in δ above and below has the form of Theorem 3.1, though its polynomials need not be even. */
export function split({ numerator, denominator }: RationalFunction): Polynomials {
  const scale = 2n / content(denominator, 2n);
  const q = divide(multiply(scale, denominator), 2n);
  const s = subtract(multiply(scale, numerator), multiply(PECLET, q));
  const part = (p: Polynomial, power: number): bigint[] => {
    const ascending = coefficients(coefficients(p)[power] ?? 0n);
    if (ascending.every((c) => typeof c === "bigint")) return ascending.length > 0 ? [...ascending] : [0n];
    throw new ShapeError("it holds a variable besides δ and Pe");
  };
  return { s0: part(s, 0), s1: part(s, 1), q0: part(q, 0), q1: part(q, 1) };
}

/** One of the two like halves of δ_k, e^Pe·minus - plus. */
export interface Half {
  /** s - q·Pe. */
  readonly minus: Polynomial;
  /** s + q·Pe. */
  readonly plus: Polynomial;
}

/** δ_k = -top / bottom, as Table 1 prints it. */
export function halves({ s0, s1, q0, q1 }: Polynomials): { top: Half; bottom: Half } {
  const half = (s: readonly bigint[], q: readonly bigint[]): Half => {
    const odd = multiply(PECLET, inPeclet(q));
    return { minus: subtract(inPeclet(s), odd), plus: add(inPeclet(s), odd) };
  };
  return { top: half(s0, q0), bottom: half(s1, q1) };
}

/** δ_k as a rational function of Pe and E = e^Pe. */
export function deltaFormula(polynomials: Polynomials): RationalFunction {
  const { top, bottom } = halves(polynomials);
  return {
    numerator: subtract(top.plus, multiply(EXPONENTIAL, top.minus)),
    denominator: subtract(multiply(EXPONENTIAL, bottom.minus), bottom.plus),
  };
}
