import type { Progress } from "../algebra/bordered.js";
import { formatDegrees } from "../input/degrees.js";
import { checkWhole, choose, InputError } from "../input/errors.js";
import { LIMITS } from "../input/limits.js";
import { cellSolver, FLUXES, type Method } from "./cells.js";
import { dot, legendreValues } from "./legendre.js";
import { checkFinite, fluxBalance, solveBalance } from "./linear.js";
import { LEFT, LOAD, RIGHT } from "./local.js";
import { at, checkNumber, checkProblem, type Problem } from "./problem.js";

export interface Solution {
  readonly k: number;
  readonly mesh: ArrayLike<number>;
  /** û at each node. */
  readonly trace: Float64Array;
  /** u and J: k + 1 Legendre coefficients a cell. Absent if τ = 0 on some cell leaves them undetermined. */
  readonly interior?: { readonly u: Float64Array; readonly J: Float64Array };
}

/** Degree-k HDG in doubles: local solves, static condensation, a tridiagonal solve, and recovery of u and J. */
export function solveHdg(problem: Problem, method: Method, progress?: Progress): Solution {
  const cells = checkProblem(problem);
  checkMethod(method, cells);
  const { k, flux = "interior" } = method;
  const solveCell = cellSolver(problem, method);
  const report = (done: number): void => void (done % 4096 === 0 && progress?.(done / (2 * cells)));

  const balance = fluxBalance(cells);
  let [determined, lastHalf, lastSkew] = [true, 0, 0];
  for (let i = 0; i < cells; i++) {
    const { local, alpha, h, mean, singular } = solveCell(i);
    balance.forward[i] = (alpha / h) * local.outflow(RIGHT, LEFT);
    balance.backward[i] = (alpha / h) * local.outflow(LEFT, RIGHT);
    // The source leaves as half ± skew. For k = 0 the skew grows like 1/β, and cancels between like cells.
    const [half, skew] = [(h * mean) / 2, (h * (local.outflow(RIGHT, LOAD) - local.outflow(LEFT, LOAD))) / 2];
    const cancels = Math.abs(lastSkew - skew) <= 16 * Number.EPSILON * Math.abs(skew);
    balance.load[i] = lastHalf + half + (cancels ? 0 : lastSkew - skew);
    [determined, lastHalf, lastSkew] = [determined && !singular, half, skew];
    report(i);
  }
  const trace = solveBalance(balance, problem.left, problem.right);
  if (!determined) return { k, mesh: problem.mesh, trace };

  const [u, J] = [new Float64Array(cells * (k + 1)), new Float64Array(cells * (k + 1))];
  for (let i = 0; i < cells; i++) {
    const { local, alpha, beta, h } = solveCell(i);
    const unknown = (j: number): number =>
      at(trace, i) * local.response(j, LEFT) +
      at(trace, i + 1) * local.response(j, RIGHT) +
      (local.response(j, LOAD) * h * h) / alpha;
    for (let j = 0; j <= k; j++) {
      const mode = unknown(k + 1 + j);
      u[i * (k + 1) + j] = mode;
      J[i * (k + 1) + j] = (alpha / h) * unknown(j) + (flux === "trace" ? beta * mode : 0);
    }
    report(cells + i);
  }
  checkFinite(u);
  checkFinite(J);
  return { k, mesh: problem.mesh, trace, interior: { u, J } };
}

/** u or J in a cell, at the share `x` of the way across it. */
export function valueInCell(k: number, field: Float64Array, cell: number, x: number): number {
  return dot(legendreValues(x, new Float64Array(k + 1)), field, cell * (k + 1));
}

export function checkMethod({ k, tau = "sg", tauMin = 0, flux = "interior" }: Method, cells: number): void {
  checkWhole("for the solver, degree", k, 0, LIMITS.solveDegree);
  choose("flux", flux, FLUXES);
  checkNumber("the floor under tau", tauMin, "from 0");
  if (typeof tau === "number") checkNumber("tau", tau, tauMin > 0 ? "from 0" : "above 0");
  else if (typeof tau !== "function") choose("tau", tau, ["sg"]);
  checkUnknowns(cells, [k]);
}

export function checkUnknowns(cells: number, degrees: readonly number[]): void {
  const most = Math.floor(LIMITS.unknowns / degrees.reduce((sum, k) => sum + k + 1, 0));
  if (cells <= most) return;
  throw new InputError(
    `${cells} cells are past the limit for k = ${formatDegrees(degrees)}; give at most ${most}`,
  );
}
