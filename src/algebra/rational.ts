import { gcd } from "./gcd.js";
import { divide, leadingCoefficient, negate, type Polynomial } from "./polynomial.js";

export interface Quotient<T> {
  readonly numerator: T;
  readonly denominator: T;
}

export type RationalFunction = Quotient<Polynomial>;

/** numerator / denominator in lowest terms, the denominator's leading coefficient positive. */
export function lowestTerms(numerator: Polynomial, denominator: Polynomial): RationalFunction {
  if (denominator === 0n) throw new Error("a rational function needs a non-zero denominator");
  return cancel({ numerator, denominator }, gcd(numerator, denominator));
}

/** Divides out a common factor, and makes the denominator's leading coefficient positive. */
export function cancel({ numerator, denominator }: RationalFunction, factor: Polynomial): RationalFunction {
  const divisor = leadingCoefficient(denominator) < 0n ? negate(factor) : factor;
  return { numerator: divide(numerator, divisor), denominator: divide(denominator, divisor) };
}

export function whole(numerator: Polynomial): RationalFunction {
  return { numerator, denominator: 1n };
}
