import { fromCoefficients, type Polynomial, variable } from "../algebra/polynomial.js";

/** The variables' names, by index. E stands for e^Pe, as an independent symbol. */
export const VARIABLES: readonly string[] = ["delta", "Pe", "E", "tau", "beta", "alpha", "h"];

export const DELTA: Polynomial = variable(0);
export const PECLET: Polynomial = variable(1);
export const EXPONENTIAL: Polynomial = variable(2);
export const TAU: Polynomial = variable(3);
export const BETA: Polynomial = variable(4);
export const ALPHA: Polynomial = variable(5);
export const H: Polynomial = variable(6);

/** The polynomial with these coefficients in ascending powers of Pe. */
export function inPeclet(ascending: readonly bigint[]): Polynomial {
  return fromCoefficients([fromCoefficients([...ascending])]);
}
