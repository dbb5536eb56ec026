import { eliminate } from "./bareiss.js";
import type { BorderedMatrix, Determinants, Progress } from "./bordered.js";
import { expandByMinors } from "./minors.js";

/** The number of minors is exponential in the band's width; past this, elimination is quicker. */
const WIDEST_BAND = 14;

/** The determinant of A and of each of its borderings, by the method that suits the matrix. */
export function determinants(matrix: BorderedMatrix, progress?: Progress): Determinants {
  const { size, rows } = matrix;
  const banded = rows
    .slice(0, size)
    .every((row, i) => [...row.keys()].every((j) => j >= size || 2 * Math.abs(j - i) <= WIDEST_BAND));
  const result = (banded ? expandByMinors : eliminate)(matrix, progress);
  if (result.core === 0n) throw new Error("the matrix is singular");
  return result;
}
