import type { Progress } from "../algebra/bordered.js";
import { checkType, checkWhole } from "../input/errors.js";
import { checkFinite, fluxBalance, solveBalance } from "./balance.js";
import { cellSolver, type SolvedCell } from "./cells.js";
import { dot, legendreValues } from "./legendre.js";
import { LEFT, LOAD, RIGHT } from "./local.js";
import { checkMethod, type Method } from "./method.js";
import { at, checkNumber, checkProblem, type Problem } from "./problem.js";
import { isHuge, roundingCause, roundingWarnings } from "./rounding.js";

export interface Solution {
  /** The degree of u and J: the method's, unless its scheme gives an unknown a higher one. */
  readonly k: number;
  readonly mesh: ArrayLike<number>;
  /** û at each node. */
  readonly trace: Float64Array;
  /** u and J: k + 1 Legendre coefficients a cell. Absent if τ = 0 on some cell leaves them undetermined. */
  readonly interior?: { readonly u: Float64Array; readonly J: Float64Array };
  /** An estimate of how much rounding the trace and u can hold, as a share of their largest value. */
  readonly rounding: number;
  /** Empty unless that share passes 1e-6; then the cause and the remedy. */
  readonly warnings: readonly string[];
}

/** Degree-k HDG in doubles: local solves, static condensation, a tridiagonal solve, and recovery of u and J. */
export function solveHdg(problem: Problem, given: Method, progress?: Progress): Solution {
  const cells = checkProblem(problem);
  const method = checkMethod(given, cells);
  checkType("progress", progress, "function", "undefined");
  const solveCell = cellSolver(problem, method);
  const reporting =
    (before: number) =>
    (i: number): SolvedCell => {
      if (i % 4096 === 0) progress?.((before + i) / (2 * cells));
      return solveCell(i);
    };

  const { balance, noise, determined, hugeDelta, k } = condenseCells(cells, method.k, reporting(0));
  const cause = (): string | undefined => roundingCause(problem, hugeDelta);
  const { values: trace, sensitivity } = solveBalance(balance, problem.left, problem.right);
  if (!trace.every(Number.isFinite)) checkFinite(trace, cause()?.replace(/^/, ": "));
  const doubt = sensitivity(
    (i) => at(noise.forward, i) * Math.abs(at(trace, i)) + at(noise.backward, i) * Math.abs(at(trace, i + 1)),
    (i) => at(noise.load, i),
  );
  const inside = determined ? recover(k, trace, doubt, reporting(cells)) : undefined;
  const rounding = Math.max(share(largest(doubt), largest(trace)), inside?.rounding ?? 0);
  const warnings = roundingWarnings(rounding, cause);
  return { k, mesh: problem.mesh, trace, ...(inside && { interior: inside.interior }), rounding, warnings };
}

/** The equations between the traces, and in `noise` the rounding error that each of their numbers may have. */
function condenseCells(cells: number, degree: number, solveCell: (i: number) => SolvedCell) {
  const [balance, noise] = [fluxBalance(cells), fluxBalance(cells)];
  let [determined, hugeDelta, k, lastHalf, lastSkew, lastSize] = [true, 0, degree, 0, 0, 0];
  let last: { cell: SolvedCell; weights: CellWeights } | undefined;
  for (let i = 0; i < cells; i++) {
    const cell = solveCell(i);
    if (cell !== last?.cell) last = { cell, weights: weightsOf(cell) };
    const { forward, backward, leaks, half, skew, sizes } = last.weights;
    balance.forward[i] = forward;
    balance.backward[i] = backward;
    balance.leak[i] = at(balance.leak, i) + leaks[LEFT];
    balance.leak[i + 1] = leaks[RIGHT];
    // For k = 0 the skew grows like 1/β, and cancels between like cells.
    const cancels = Math.abs(lastSkew - skew) <= 16 * Number.EPSILON * Math.abs(skew);
    balance.load[i] = lastHalf + half + (cancels ? 0 : lastSkew - skew);
    noise.forward[i] = Number.EPSILON * sizes[LEFT];
    noise.backward[i] = Number.EPSILON * sizes[RIGHT];
    noise.load[i] = Number.EPSILON * (cancels ? Math.abs(lastHalf) + Math.abs(half) : lastSize + sizes[LOAD]);
    [determined, lastHalf, lastSkew, lastSize] = [determined && !cell.singular, half, skew, sizes[LOAD]];
    if (isHuge(cell.delta, (cell.beta * cell.h) / cell.alpha, degree))
      hugeDelta = Math.max(hugeDelta, cell.delta);
    if (i === 0) k = cell.local.interior(LEFT).u.length - 1;
  }
  return { balance, noise, determined, hugeDelta, k };
}

interface CellWeights {
  readonly forward: number;
  readonly backward: number;
  readonly leaks: readonly [number, number];
  /** The source leaves by the two ends as half ∓ skew. */
  readonly half: number;
  readonly skew: number;
  /** Of the terms that forward, backward and the source's share are sums of. */
  readonly sizes: readonly [number, number, number];
}

function weightsOf({ local, alpha, h, mean }: SolvedCell): CellWeights {
  const { conservative, outflow, outflowSize } = local;
  const scale = alpha / h;
  const [forward, backward] = [scale * outflow(RIGHT, LEFT), scale * outflow(LEFT, RIGHT)];
  const [toLeft, toRight] = [outflow(LEFT, LOAD), outflow(RIGHT, LOAD)];
  return {
    forward,
    backward,
    leaks: conservative
      ? [0, 0]
      : [-scale * outflow(LEFT, LEFT) - forward, -scale * outflow(RIGHT, RIGHT) - backward],
    half: (h * (conservative ? mean : toLeft + toRight)) / 2,
    skew: (h * (toRight - toLeft)) / 2,
    sizes: [
      scale * outflowSize(RIGHT, LEFT),
      scale * outflowSize(LEFT, RIGHT),
      h * (outflowSize(LEFT, LOAD) + outflowSize(RIGHT, LOAD)),
    ],
  };
}

/** u and J from the trace, and the share of u that the trace's `doubt` can make up. */
function recover(k: number, trace: Float64Array, doubt: Float64Array, solveCell: (i: number) => SolvedCell) {
  const cells = trace.length - 1;
  const [u, J] = [new Float64Array(cells * (k + 1)), new Float64Array(cells * (k + 1))];
  const slack = (i: number): number => at(doubt, i) + Number.EPSILON * Math.abs(at(trace, i));
  let worst = 0;
  for (let i = 0; i < cells; i++) {
    const { local, alpha, h } = solveCell(i);
    const [left, right, load] = [local.interior(LEFT), local.interior(RIGHT), local.interior(LOAD)];
    const [start, end] = [at(trace, i), at(trace, i + 1)];
    const [startSlack, endSlack] = [slack(i), slack(i + 1)];
    for (let j = 0; j <= k; j++) {
      u[i * (k + 1) + j] = start * at(left.u, j) + end * at(right.u, j) + (at(load.u, j) * h * h) / alpha;
      J[i * (k + 1) + j] =
        (alpha / h) * (start * at(left.J, j) + end * at(right.J, j) + (at(load.J, j) * h * h) / alpha);
      worst = Math.max(worst, startSlack * Math.abs(at(left.u, j)) + endSlack * Math.abs(at(right.u, j)));
    }
  }
  return {
    interior: { u: checkFinite(u), J: checkFinite(J) },
    rounding: share(worst, Math.max(largest(u), largest(trace))),
  };
}

function largest(values: Float64Array): number {
  let most = 0;
  for (let i = 0; i < values.length; i++) most = Math.max(most, Math.abs(at(values, i)));
  return most;
}

/** At most 1, which an estimate that overflows counts as too. */
function share(part: number, whole: number): number {
  return part === 0 ? 0 : part < whole ? part / whole : 1;
}

/** u or J in a cell, at the share `x` of the way across it. */
export function valueInCell(k: number, field: Float64Array, cell: number, x: number): number {
  checkType("the field", field, "typed array", "array");
  checkWhole("degree", k, 0, field.length - 1);
  checkWhole("the cell", cell, 0, Math.floor(field.length / (k + 1)) - 1);
  checkNumber("x", x);
  return dot(legendreValues(x, new Float64Array(k + 1)), field, cell * (k + 1));
}
