import type { Progress } from "../algebra/bordered.js";
import { checkType, InputError } from "../input/errors.js";
import type { Solution } from "./hdg.js";
import { dot, gaussRule, legendreValues } from "./legendre.js";
import { at } from "./problem.js";

/** The last three are null where the interior is undetermined. */
export interface Errors {
  /** The largest at a node. */
  readonly trace: number;
  readonly l2: number | null;
  /** The largest at the cells' ends, mid-points and quadrature points. */
  readonly linf: number | null;
  /** The largest at a cell's mid-point. */
  readonly midpoint: number | null;
}

/** `breaks`, ascending, are points at which to split the quadrature so that it resolves a thin layer. */
export function measureErrors(
  solution: Omit<Solution, "rounding" | "warnings">,
  exactSolution: (x: number) => number,
  breaks: readonly number[] = [],
  progress?: Progress,
): Errors {
  checkType("the solution", solution, "object");
  checkType("the solution's trace", solution.trace, "typed array", "array");
  checkType("the exact solution", exactSolution, "function");
  checkType("the breaks", breaks, "array", "typed array");
  if (breaks.some((x, i) => !(x >= (breaks[i - 1] ?? x))))
    throw new InputError("the breaks are not in order; give ascending numbers");
  const exact = (x: number): number => {
    const value = exactSolution(x);
    if (Number.isFinite(value)) return value;
    throw new InputError(
      `the exact solution is ${value} at x = ${x}; give one with finite values, or rescale the problem`,
    );
  };
  const { k, mesh, interior } = solution;
  const trace = solution.trace.reduce(
    (most, value, i) => Math.max(most, Math.abs(value - exact(at(mesh, i)))),
    0,
  );
  if (!interior) return { trace, l2: null, linf: null, midpoint: null };

  const rule = gaussRule(k + 5);
  const values = new Float64Array(k + 1);
  // The squares are summed in units of the largest error so far, which keeps them in range.
  let [squares, linf, midpoint, next] = [0, 0, 0, 0];
  for (let i = 0; i < mesh.length - 1; i++) {
    const [start, end] = [at(mesh, i), at(mesh, i + 1)];
    const sample = (x: number, weight: number): number => {
      const u = dot(legendreValues((x - start) / (end - start), values), interior.u, i * (k + 1));
      const error = Math.abs(u - exact(x));
      // A NaN in the solution must reach every norm.
      if (!(error <= linf) && !Number.isNaN(linf)) [squares, linf] = [squares * (linf / error) ** 2, error];
      if (error !== 0) squares += weight * (error / linf) ** 2;
      return error;
    };
    midpoint = Math.max(midpoint, sample((start + end) / 2, 0));
    sample(start, 0);
    sample(end, 0);
    for (let from = start; from < end; ) {
      while (next < breaks.length && at(breaks, next) <= from) next++;
      const to = Math.min(end, breaks[next] ?? end);
      for (const { x, weight } of rule) sample(from + x * (to - from), weight * (to - from));
      from = to;
    }
    if (i % 4096 === 0) progress?.(i / mesh.length);
  }
  return { trace, l2: linf * Math.sqrt(squares), linf, midpoint };
}
