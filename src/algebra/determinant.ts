import { eliminate } from "./bareiss.js";
import { type BorderedMatrix, type Determinants, type Progress, SingularError } from "./bordered.js";
import { isBanded } from "./expansion.js";
import { expandByMinors } from "./minors.js";

/** The determinant of A and of each of its borderings, by the method that suits the matrix. */
export function determinants(matrix: BorderedMatrix, progress?: Progress): Determinants {
  const result = (isBanded(matrix) ? expandByMinors : eliminate)(matrix, progress);
  if (result.core === 0n) throw new SingularError();
  return result;
}
