import type { Polynomial } from "./polynomial.js";
import type { Quotient } from "./rational.js";

/** The non-zero entries of a row, by column. */
export type SparseRow = ReadonlyMap<number, Polynomial>;

/** [[A, B], [P, C]]: a square matrix A of order `size`, with further columns B and further rows P. */
export interface BorderedMatrix {
  readonly size: number;
  readonly rows: readonly SparseRow[];
  readonly columnCount: number;
}

/** What Cramer's rule needs. Each determinant is `factor` times the polynomial given. */
export interface Determinants {
  readonly factor: Quotient<bigint>;
  /** det A. */
  readonly core: Polynomial;
  /** At [i][j], the determinant of A bordered by row i of P and column j of B. */
  readonly bordered: readonly (readonly Polynomial[])[];
}

/** Hears which share of the work, from 0 to 1, is done. */
export type Progress = (done: number) => void;

export class SingularError extends Error {
  override name = "SingularError";
  constructor() {
    super("the matrix is singular");
  }
}
