import fc from "fast-check";
import { add, monomial } from "../../src/algebra/polynomial.js";

/** Polynomials in `variables` variables, of at most `most` terms. */
export function polynomials(variables = 3, most = 5, highest = 3) {
  const term = fc.record({
    coefficient: fc.oneof(fc.bigInt(-9n, 9n), fc.bigInt(-(2n ** 70n), 2n ** 70n)),
    exponents: fc.array(fc.nat(highest), { maxLength: variables }),
  });
  return fc.array(term, { maxLength: most }).map((list) => list.map(monomial).reduce(add, 0n));
}

/** By Horner's rule on the stored form, with none of the arithmetic under test. */
export function valueAt(p, [x = 0n, ...later]) {
  return typeof p === "bigint" ? p : p.reduceRight((sum, c) => sum * x + valueAt(c, later), 0n);
}

export const factorial = (n) => (n < 2 ? 1n : BigInt(n) * factorial(n - 1));

/** The coefficients of p_n, from their definition. */
export const pade = (n) =>
  Array.from({ length: n + 1 }, (_, j) => factorial(2 * n - j) / (factorial(j) * factorial(n - j)));
