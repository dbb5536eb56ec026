import { at } from "./problem.js";

/**
 * Gaussian elimination in place on the rows of [A | B], which leaves A⁻¹B where B was, and L and U
 * where A was. Rows are scaled to unit size first: one row of a cell's matrix is δ times a constant row, and δ may be 1e-150.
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
    for (let i = j + 1; i < size; i++) {
      const row = rowAt(i);
      row[j] = at(row, j) / at(pivot, j);
      subtract(row, pivot, at(row, j), j + 1);
    }
  }
  for (let j = size - 1; j >= 0; j--) {
    const pivot = rowAt(j);
    for (let c = size; c < pivot.length; c++) pivot[c] = at(pivot, c) / at(pivot, j);
    for (let i = 0; i < j; i++) subtract(rowAt(i), pivot, at(rowAt(i), j), size);
  }
}

/**
 * After `solveDense`: how far pᵀx moves, to first order, if each entry of A moves by that of |L||U|, as rounding
 * makes it do in proportion. That is Σ_j weights_j·|x_j|, with the weights |U|ᵀ|L|ᵀ|y| and Aᵀy = p.
 */
export function sensitivityWeights(
  rows: readonly Float64Array[],
  p: Float64Array,
  weights: Float64Array,
): void {
  const size = rows.length;
  const y = weights;
  for (let j = 0; j < size; j++) y[j] = at(p, j);
  const rowAt = (i: number): Float64Array => rows[i] as Float64Array;
  for (let i = 0; i < size; i++) {
    const [row, value] = [rowAt(i), at(y, i) / at(rowAt(i), i)];
    y[i] = value;
    for (let j = i + 1; j < size; j++) y[j] = at(y, j) - at(row, j) * value;
  }
  for (let i = size - 1; i >= 0; i--) {
    const [row, value] = [rowAt(i), at(y, i)];
    for (let j = 0; j < i; j++) y[j] = at(y, j) - at(row, j) * value;
    y[i] = Math.abs(value);
  }
  for (let i = 1; i < size; i++) {
    for (let j = 0; j < i; j++) y[j] = at(y, j) + Math.abs(at(rowAt(i), j)) * at(y, i);
  }
  for (let i = size - 1; i >= 0; i--) {
    const [row, value] = [rowAt(i), at(y, i)];
    y[i] = Math.abs(at(row, i)) * value;
    for (let j = i + 1; j < size; j++) y[j] = at(y, j) + Math.abs(at(row, j)) * value;
  }
}

function subtract(row: Float64Array, other: Float64Array, factor: number, from: number): void {
  if (factor === 0) return;
  for (let j = from; j < row.length; j++) row[j] = at(row, j) - factor * at(other, j);
}
