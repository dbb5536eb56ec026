import { basis } from "../hdg/basis.js";
import { type Factor, type Flux, weakForm } from "../hdg/weak-form.js";
import { solveDense } from "./linear.js";
import { at } from "./problem.js";

/** What drives a cell: û = 1 at its left end, û = 1 at its right end, or the source. */
export const [LEFT, RIGHT, LOAD] = [0, 1, 2] as const;
export type Drive = typeof LEFT | typeof RIGHT | typeof LOAD;

/** The local problem on the cell (0, 1) with α = 1, in doubles and in the Legendre basis. */
export interface LocalSolver {
  /** `moments` are ∫ f·L_j. The two functions below then describe this cell. */
  solve(peclet: number, deltaLeft: number, deltaRight: number, moments: Float64Array): void;
  /** An unknown: the k + 1 modes of J (of q, with a trace flux), then those of u. */
  response(unknown: number, drive: Drive): number;
  /** The numerical flux out of one end. */
  outflow(end: typeof LEFT | typeof RIGHT, drive: Drive): number;
}

export function localSolver(k: number, flux: Flux): LocalSolver {
  const size = 2 * k + 2;
  const factors: Factor[] = ["one", "h", "alpha", "beta", "betaH", "tauLeft", "tauRight"];
  const terms = [...weakForm(basis(k, "legendre"), flux)].flatMap(([factor, entries]) =>
    entries.map(({ row, column, value }) => ({
      row,
      column,
      value: Number(value),
      factor: factors.indexOf(factor),
    })),
  );
  const values = new Float64Array(factors.length).fill(1);
  const blank = (count: number): Float64Array[] =>
    Array.from({ length: count }, () => new Float64Array(size + 3));
  const [rows, borders] = [blank(size), blank(2)];
  const rowAt = (i: number): Float64Array => (i < size ? rows[i] : borders[i - size]) as Float64Array;
  const response = (unknown: number, drive: Drive): number => at(rowAt(unknown), size + drive);

  return {
    solve(peclet, deltaLeft, deltaRight, moments) {
      values[3] = peclet;
      values[4] = peclet;
      values[5] = deltaLeft;
      values[6] = deltaRight;
      for (let i = 0; i < size + 2; i++) rowAt(i).fill(0);
      for (const { row, column, value, factor } of terms) {
        rowAt(row)[column] = at(rowAt(row), column) + value * at(values, factor);
      }
      for (let j = 0; j <= k; j++) rowAt(k + 1 + j)[size + LOAD] = at(moments, j);
      solveDense(rows);
    },
    response,
    outflow(end, drive) {
      const border = rowAt(size + end);
      let sum = -at(border, size + drive);
      for (let j = 0; j < size; j++) sum += at(border, j) * response(j, drive);
      return sum;
    },
  };
}
