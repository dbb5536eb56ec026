import { bitLength } from "../algebra/integer.js";
import { add, degree, multiply, type Polynomial, terms } from "../algebra/polynomial.js";
import { type RationalFunction, whole } from "../algebra/rational.js";
import { DELTA, inPeclet, PECLET } from "../hdg/symbols.js";
import { type Claim, claimError } from "./claim.js";
import { evaluate, powerBy, type Ring, type Scope } from "./evaluate.js";

/** Upper bounds for a polynomial in δ and Pe. */
interface Size {
  readonly delta: number;
  readonly peclet: number;
  readonly terms: number;
  /** log₂ of the sum of the coefficients' sizes. */
  readonly bits: number;
}

const ONE: Size = { delta: 0, peclet: 0, terms: 1, bits: 0 };
const ZERO: Size = { ...ONE, terms: 0 };

/** The most that one polynomial may hold, in 64-bit words: 16 MB. */
const LARGEST = 2e6;

/**
 * A bound on the work of deciding a claim, in products of two machine words, for the paper's scheme found without
 * deriving anything. Throws an InputError as soon as the work passes `budget`.
 */
export function claimCost(claim: Claim, k: number, budget: number, scope: Scope = standIns(k)): number {
  let cost = 0;
  const words = (size: Size): number => 1 + size.bits / 64;
  const slots = (size: Size): number => (size.delta + 1) * (size.peclet + 1);
  const made = (bounds: Size, work: number): Size => {
    const size = { ...bounds, terms: Math.min(bounds.terms, slots(bounds)) };
    cost += work + 10 * slots(size);
    if (cost <= budget && slots(size) + size.terms * words(size) <= LARGEST) return size;
    throw claimError(
      claim.text,
      `its expansion at k = ${k} is too large to finish; use lower powers or degrees`,
    );
  };
  const lifted = new Map<Polynomial, Size>([
    [0n, ZERO],
    [1n, ONE],
    [-1n, { ...ONE }],
  ]);
  const sizes: Ring<Size> = {
    lift(p) {
      const size = lifted.get(p) ?? measure(p);
      lifted.set(p, size);
      return size;
    },
    add(a, b) {
      if (a === ZERO || b === ZERO) return a === ZERO ? b : a;
      const bits = Math.max(a.bits, b.bits) + Math.log2(1 + 2 ** -Math.abs(a.bits - b.bits));
      const sum = {
        delta: Math.max(a.delta, b.delta),
        peclet: Math.max(a.peclet, b.peclet),
        terms: a.terms + b.terms,
        bits,
      };
      return made(sum, Math.min(a.terms, b.terms) * (30 + words(sum)));
    },
    multiply(a, b) {
      if (a === ONE || b === ZERO) return b;
      if (b === ONE || a === ZERO) return a;
      const product = {
        delta: a.delta + b.delta,
        peclet: a.peclet + b.peclet,
        terms: a.terms * b.terms,
        bits: a.bits + b.bits,
      };
      return made(product, a.terms * (10 * slots(b) + b.terms * (60 + (words(a) + 1) * (words(b) + 1))));
    },
    power: powerBy((a, b) => sizes.multiply(a, b)),
    same: (a, b) => a === b,
    isZero: (a) => a === ZERO,
  };
  evaluate(claim, k, scope, sizes);
  return cost;
}

function measure(p: Polynomial): Size {
  const list = terms(p);
  const bits = list.reduce((most, { coefficient }) => Math.max(most, bitLength(coefficient)), 0);
  const exact = list.every(({ coefficient }) => coefficient === 1n);
  return {
    delta: degree(p, 0),
    peclet: degree(p, 1),
    terms: list.length,
    bits: (exact ? 0 : bits) + Math.log2(list.length),
  };
}

/** Polynomials as large as those that the derivation will give: the longest coefficient is below (2k + 2)^(k+1). */
function standIns(k: number): Scope {
  const filled = (step: number): Polynomial => {
    const coefficient = 1n << BigInt(Math.ceil((k + 1) * Math.log2(2 * k + 2)));
    return inPeclet(Array.from({ length: k + 2 }, (_, i) => (i % step === 0 ? coefficient : 0n)));
  };
  const linear = (p: Polynomial): Polynomial => multiply(add(DELTA, 1n), p);
  const even = filled(2);
  const coefficient = { numerator: linear(filled(1)), denominator: linear(even) };
  const known: Record<string, RationalFunction> = {
    ...{ delta: whole(DELTA), Pe: whole(PECLET), k: whole(BigInt(k)), r: whole(-1n) },
    ...{ c1: coefficient, c2: coefficient, c3: coefficient },
  };
  return (name) => known[name] ?? whole(even);
}
