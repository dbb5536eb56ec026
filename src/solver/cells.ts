import { tau as optimalTau } from "../numeric/double.js";
import { gaussRule, legendreValues } from "./legendre.js";
import { type LocalSolver, localSolver } from "./local.js";
import { at, checkNumber, inCell, type Problem } from "./problem.js";

export const FLUXES = ["interior", "trace"] as const;

export interface Method {
  readonly k: number;
  /** `sg`, the default, is τ_k cell by cell, plus β·n with the trace flux. A function gives τ face by face. */
  readonly tau?: "sg" | number | ((cell: number, normal: -1 | 1) => number);
  /** A floor under τ_k, or under a fixed τ. */
  readonly tauMin?: number;
  /** Which value of u carries convection in the numerical flux; `interior` is the paper's. */
  readonly flux?: (typeof FLUXES)[number];
}

/** A cell whose local problem has been solved. */
export interface SolvedCell {
  readonly local: LocalSolver;
  readonly alpha: number;
  readonly beta: number;
  readonly h: number;
  /** The mean of the source. */
  readonly mean: number;
  /** τ vanishes, and with it the determinant. The fluxes are then their limit as τ → 0. */
  readonly singular: boolean;
}

/** δ = 0 is replaced by this: the fluxes reach their limit to all digits, and 1/δ stays in range. */
const LEAST_DELTA = 1e-150;
/** A smaller Pe counts as 0, so that δ_k is either 0 or well above that floor. */
const LEAST_PECLET = 1e-70;

/** Solves the local problem of any cell. One that equals the cell before it costs nothing. */
export function cellSolver(problem: Problem, method: Method): (cell: number) => SolvedCell {
  const { mesh, source = 0 } = problem;
  const { k, tau = "sg", tauMin = 0, flux = "interior" } = method;
  // Adding β·n to a tiny τ_k in doubles would erase it, so the weak form carries the sum as two terms.
  const local = localSolver(k, flux === "trace" && tau === "sg" ? "shifted-trace" : flux);
  const moments = sourceMoments(k, source);
  const varies = typeof source === "function" || typeof tau === "function";
  let last: SolvedCell | undefined;

  return (cell) => {
    const [start, end] = [at(mesh, cell), at(mesh, cell + 1)];
    const [alpha, beta, h] = [inCell(problem.alpha, cell), inCell(problem.beta, cell), end - start];
    // The widths of a uniform mesh differ by the rounding of its nodes.
    const rounding = Math.min(Number.EPSILON * (Math.abs(start) + Math.abs(end)), 1e-8 * h);
    if (!varies && last?.alpha === alpha && last.beta === beta && Math.abs(last.h - h) <= rounding)
      return last;

    const peclet = Math.abs((beta * h) / alpha) < LEAST_PECLET ? 0 : (beta * h) / alpha;
    const given = tau === "sg" ? (peclet === 0 ? 0 : optimalTau(k, alpha, beta, h)) : tau;
    const onFace = (normal: -1 | 1): number => {
      const value = typeof given === "number" ? Math.max(given, tauMin) : given(cell, normal);
      checkNumber("tau", value);
      return (value * h) / alpha;
    };
    const [left, right] = [onFace(-1), onFace(1)];
    const singular = Math.abs(left) + Math.abs(right) < LEAST_DELTA;
    const load = moments(start, h);
    local.solve(peclet, singular ? LEAST_DELTA : left, singular ? LEAST_DELTA : right, load);
    last = { local, alpha, beta, h, mean: at(load, 0), singular };
    return last;
  };
}

/** ∫ f·L_j over a cell mapped to (0, 1), for j = 0 … k. The array is reused. */
export function sourceMoments(
  k: number,
  source: NonNullable<Problem["source"]>,
): (start: number, h: number) => Float64Array {
  const moments = new Float64Array(k + 1);
  if (typeof source === "number") return () => moments.fill(source, 0, 1);
  const rule = gaussRule(k + 4).map((point) => ({
    ...point,
    values: legendreValues(point.x, new Float64Array(k + 1)),
  }));
  return (start, h) => {
    let size = 0;
    moments.fill(0);
    for (const { x, weight, values } of rule) {
      const f = source(start + x * h);
      checkNumber("the source's value", f);
      size = Math.max(size, Math.abs(f));
      for (let j = 0; j <= k; j++) moments[j] = at(moments, j) + weight * f * at(values, j);
    }
    // The last moment is divided by δ. Where it is only the rule's rounding, it must be 0.
    if (k > 0 && Math.abs(at(moments, k)) < 8 * Number.EPSILON * size) moments[k] = 0;
    return moments;
  };
}
