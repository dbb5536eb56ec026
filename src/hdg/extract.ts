import {
  add,
  coefficients,
  degree,
  equal,
  leadingCoefficient,
  multiply,
  type Polynomial,
  subtract,
  terms,
} from "../algebra/polynomial.js";
import type { RationalFunction } from "../algebra/rational.js";
import { DELTA, EXPONENTIAL, inPeclet, PECLET } from "./symbols.js";

/** The even polynomials of Theorem 3.1, as coefficients in ascending powers of Pe. Zero is `[0n]`. */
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

/** Reads s0, s1, q0 and q1 off c1, with s1 + q1·Pe monic as in Table 1. */
export function extract({ c1 }: { readonly c1: RationalFunction }): Polynomials {
  if (degree(c1.numerator, 0) !== 1) throw new ShapeError("its numerator is not linear in δ");
  if (leadingCoefficient(c1.numerator) !== 1n) throw new ShapeError("s1 + q1·Pe is not monic");
  const [constant = 0n, linear = 0n] = coefficients(c1.numerator);
  const [s0, q0] = evenAndOdd(constant);
  const [s1, q1] = evenAndOdd(linear);
  if (!equal(c1.denominator, multiply(2n, add(multiply(inPeclet(q1), DELTA), inPeclet(q0))))) {
    throw new ShapeError("its denominator is not twice the odd part of its numerator over Pe");
  }
  return { s0, s1, q0, q1 };
}

/** The even s and q with p = s + q·Pe. */
function evenAndOdd(p: Polynomial): [bigint[], bigint[]] {
  const parts: [bigint[], bigint[]] = [[0n], [0n]];
  for (const { coefficient, exponents } of terms(p)) {
    const [power = 0, ...others] = exponents;
    if (others.some((other) => other > 0)) throw new ShapeError("it holds a variable besides δ and Pe");
    parts[power % 2 === 0 ? 0 : 1][power - (power % 2)] = coefficient;
  }
  return [Array.from(parts[0], (c) => c ?? 0n), Array.from(parts[1], (c) => c ?? 0n)];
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
