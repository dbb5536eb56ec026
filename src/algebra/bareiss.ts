import Fraction from "fraction.js";
import { type BorderedMatrix, type Determinants, type Progress, SingularError } from "./bordered.js";
import { content, divide, multiply, type Polynomial, subtract } from "./polynomial.js";

/**
 * Bareiss's fraction-free elimination, for dense matrices. After each step the remaining entries are the
 * determinants of the pivots' block bordered by their row and column, so the last step leaves the answer.
 * A must be non-singular.
 */
export function eliminate({ size, rows, columnCount }: BorderedMatrix, progress?: Progress): Determinants {
  let matrix = rows.map((row) => Array.from({ length: columnCount }, (_, column) => row.get(column) ?? 0n));
  // The entries' common integer factor is held apart in `scale`, which keeps them short.
  let scale = new Fraction(1);
  let last = { pivot: 1n as Polynomial, scale };
  let sign = 1n;
  for (let left = size; left > 0; left--) {
    const { row, column, pivot } = simplestPivot(matrix, left);
    if ((row + column) % 2 === 1) sign = -sign;
    const [pivotRow = []] = matrix.splice(row, 1);
    pivotRow.splice(column, 1);
    const lastContent = content(last.pivot);
    const divisor = divide(last.pivot, lastContent);
    matrix = matrix.map((entries) => {
      const [lead = 0n] = entries.splice(column, 1);
      return entries.map((entry, j) =>
        divide(subtract(multiply(pivot, entry), multiply(lead, pivotRow[j] ?? 0n)), divisor),
      );
    });
    const common = matrix.flat().reduce<bigint>((g, entry) => content(entry, g), 0n) || 1n;
    matrix = matrix.map((entries) => entries.map((entry) => divide(entry, common)));
    [last, scale] = [{ pivot, scale }, scale.mul(scale).mul(common).div(last.scale.mul(lastContent))];
    progress?.((1 - (left - 1) / size) ** 3);
  }
  const ratio = scale.div(last.scale);
  return {
    factor: { numerator: sign * last.scale.n, denominator: last.scale.d * ratio.d },
    core: multiply(ratio.d, last.pivot),
    bordered: matrix.map((entries) => entries.map((entry) => multiply(ratio.n, entry))),
  };
}

/** The entry of the leading block that takes the least room: constants first, so degrees rise late. */
function simplestPivot(
  matrix: readonly Polynomial[][],
  order: number,
): { row: number; column: number; pivot: Polynomial } {
  const room = (p: Polynomial): number =>
    typeof p === "bigint" ? 1 : p.reduce<number>((sum, c) => sum + room(c), 1);
  let best = { row: 0, column: 0, pivot: 0n as Polynomial, room: Number.POSITIVE_INFINITY };
  matrix.slice(0, order).forEach((entries, row) => {
    entries.slice(0, order).forEach((pivot, column) => {
      if (pivot !== 0n && room(pivot) < best.room) best = { row, column, pivot, room: room(pivot) };
    });
  });
  if (best.pivot === 0n) throw new SingularError();
  return best;
}
