import { eliminate } from "./bareiss.js";
import { type BorderedMatrix, type Determinants, type Progress, SingularError } from "./bordered.js";
import { expandByMinors } from "./minors.js";

/** The number of minors is exponential in an entry's distance from the diagonal; past this, elimination is quicker. */
const FARTHEST = 7;

/** The determinant of A and of each of its borderings, by the method that suits the matrix. */
export function determinants(matrix: BorderedMatrix, progress?: Progress): Determinants {
  const result = (isBanded(matrix) ? expandByMinors : eliminate)(matrix, progress);
  if (result.core === 0n) throw new SingularError();
  return result;
}

export function isBanded({ size, rows }: BorderedMatrix): boolean {
  return rows
    .slice(0, size)
    .every((row, i) => [...row.keys()].every((j) => j >= size || Math.abs(j - i) <= FARTHEST));
}
