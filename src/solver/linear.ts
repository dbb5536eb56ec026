import { InputError } from "../input/errors.js";
import { at } from "./problem.js";

/**
 * Gaussian elimination in place on the rows of [A | B], which leaves A⁻¹B where B was. Rows are scaled to
 * unit size first: one row of a cell's matrix is δ times a constant row, and δ may be 1e-150.
 */
export function solveDense(rows: Float64Array[]): void {
  const size = rows.length;
  for (const row of rows) {
    let largest = 0;
    for (let j = 0; j < size; j++) largest = Math.max(largest, Math.abs(at(row, j)));
    for (let j = 0; j < row.length; j++) row[j] = at(row, j) / largest;
  }
  const rowAt = (i: number): Float64Array => rows[i] as Float64Array;
  for (let j = 0; j < size; j++) {
    let best = j;
    for (let i = j + 1; i < size; i++) if (Math.abs(at(rowAt(i), j)) > Math.abs(at(rowAt(best), j))) best = i;
    const pivot = rowAt(best);
    rows[best] = rowAt(j);
    rows[j] = pivot;
    for (let i = j + 1; i < size; i++) subtract(rowAt(i), pivot, at(rowAt(i), j) / at(pivot, j), j + 1);
  }
  for (let j = size - 1; j >= 0; j--) {
    const pivot = rowAt(j);
    for (let c = size; c < pivot.length; c++) pivot[c] = at(pivot, c) / at(pivot, j);
    for (let i = 0; i < j; i++) subtract(rowAt(i), pivot, at(rowAt(i), j), size);
  }
}

function subtract(row: Float64Array, other: Float64Array, factor: number, from: number): void {
  if (factor === 0) return;
  for (let j = from; j < row.length; j++) row[j] = at(row, j) - factor * at(other, j);
}

/** A conservative three-point scheme: cell i carries the flux forward_i·v_i - backward_i·v_(i+1). */
export interface FluxBalance {
  readonly forward: Float64Array;
  readonly backward: Float64Array;
  /** By node: what the sources deliver to it. */
  readonly load: Float64Array;
}

export function fluxBalance(cells: number): FluxBalance {
  return {
    forward: new Float64Array(cells),
    backward: new Float64Array(cells),
    load: new Float64Array(cells + 1),
  };
}

/**
 * The nodal values, by tridiagonal elimination. Each column sums to zero, so a pivot is found as a sum and not
 * as a difference (the idea of Grassmann, Taksar and Heyman); rounding then grows like N, not N².
 */
export function solveBalance(
  { forward, backward, load }: FluxBalance,
  left: number,
  right: number,
): Float64Array {
  const cells = forward.length;
  const [values, pivots] = [new Float64Array(cells + 1), new Float64Array(cells)];
  let excess = at(backward, 0);
  values[0] = left;
  for (let i = 1; i < cells; i++) {
    pivots[i] = at(forward, i) + excess;
    values[i] = (at(load, i) + at(forward, i - 1) * at(values, i - 1)) / at(pivots, i);
    excess *= at(backward, i) / at(pivots, i);
  }
  values[cells] = right;
  for (let i = cells - 1; i > 0; i--) {
    values[i] = at(values, i) + (at(backward, i) / at(pivots, i)) * at(values, i + 1);
  }
  checkFinite(values);
  return values;
}

export function checkFinite(values: Float64Array): void {
  const bad = values.find((value) => !Number.isFinite(value));
  if (bad === undefined) return;
  throw new InputError(`the solution reaches ${bad} in doubles; rescale the problem, or choose another tau`);
}
