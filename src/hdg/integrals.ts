import type Fraction from "fraction.js";
import { type Basis, type Shape, ZERO } from "./basis.js";

/** One contribution to a matrix; those at the same place add up. */
export interface Entry {
  readonly row: number;
  readonly column: number;
  readonly value: Fraction;
}

/** ∫ tests_i · trials_j over (0, 1), by ∫ L_m L_n = [m = n] / (2n + 1). Zeros cost nothing. */
export function innerProducts(tests: readonly Shape[], trials: readonly Shape[]): Entry[] {
  const byMode: [number, Fraction][][] = [];
  trials.forEach((trial, column) => {
    for (const [n, b] of trial) {
      byMode[n] ??= [];
      byMode[n].push([column, b.div(2 * n + 1)]);
    }
  });
  return tests.flatMap((test, row) => {
    const sums = new Map<number, Fraction>();
    for (const [n, a] of test) {
      for (const [column, b] of byMode[n] ?? []) sums.set(column, a.mul(b).add(sums.get(column) ?? ZERO));
    }
    return [...sums].map(([column, value]) => ({ row, column, value }));
  });
}

/** By L_n' = 2 Σ (2j + 1) L_j over j = n - 1, n - 3, … */
export function derivative(shape: Shape): Shape {
  const result = new Map<number, Fraction>();
  let [tail, otherTail] = [ZERO, ZERO];
  for (let j = Math.max(...shape.keys()) - 1; j >= 0; j--) {
    tail = shape.get(j + 1)?.add(tail) ?? tail;
    if (tail.n !== 0n) result.set(j, tail.mul(4 * j + 2));
    [tail, otherTail] = [otherTail, tail];
  }
  return result;
}

/** The non-zero values, by index, at the end of the cell whose outward normal is given. */
export function endValues(basis: Basis, normal: -1 | 1): [number, Fraction][] {
  const value = (shape: Shape): Fraction =>
    [...shape].reduce((sum, [n, a]) => sum.add(a.mul(normal ** n)), ZERO);
  return basis.map((shape, i): [number, Fraction] => [i, value(shape)]).filter(([, a]) => a.n !== 0n);
}
