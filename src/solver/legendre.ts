import { at } from "./problem.js";

/** L_0 … L_k at a point of the cell (0, 1), written into `values`, whose length is k + 1. */
export function legendreValues(x: number, values: Float64Array): Float64Array {
  let [previous, current] = [0, 1];
  for (let n = 0; n < values.length; n++) {
    values[n] = current;
    [previous, current] = [current, ((2 * n + 1) * (2 * x - 1) * current - n * previous) / (n + 1)];
  }
  return values;
}

export interface QuadraturePoint {
  readonly x: number;
  readonly weight: number;
}

/** Gauss's rule on (0, 1), exact up to degree 2·count - 1. */
export function gaussRule(count: number): QuadraturePoint[] {
  const values = new Float64Array(count + 1);
  const slope = (x: number): number => {
    legendreValues(x, values);
    return (count * (at(values, count - 1) - (2 * x - 1) * at(values, count))) / (2 * x * (1 - x));
  };
  return Array.from({ length: count }, (_, i) => {
    // The first guess has two digits, so Newton's method is done after four steps.
    let x = Math.sin((Math.PI * (4 * i + 3)) / (8 * count + 4)) ** 2;
    for (let step = 0; step < 6; step++) {
      const derivative = slope(x);
      x -= at(values, count) / derivative;
    }
    return { x, weight: 1 / (x * (1 - x) * slope(x) ** 2) };
  });
}

/** Σ values_n · coefficients_(offset + n). */
export function dot(values: Float64Array, coefficients: Float64Array, offset = 0): number {
  let sum = 0;
  for (let n = 0; n < values.length; n++) sum += at(values, n) * at(coefficients, offset + n);
  return sum;
}
