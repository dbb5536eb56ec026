import { checkFinite, fluxBalance, solveBalance } from "./balance.js";
import { at, checkProblem, inCell, type Problem } from "./problem.js";
import { sourceMoments } from "./source.js";

/** The Scharfetter-Gummel scheme on the dual grid, whose cells surround the nodes: a value a node. */
export function solveFiniteVolume(problem: Problem): Float64Array {
  const cells = checkProblem(problem);
  const { mesh, source = 0 } = problem;
  const moments = sourceMoments(0, source);
  const balance = fluxBalance(cells);
  for (let i = 0; i < cells; i++) {
    const [start, alpha] = [at(mesh, i), inCell(problem.alpha, i)];
    const h = at(mesh, i + 1) - start;
    const peclet = (inCell(problem.beta, i) * h) / alpha;
    balance.forward[i] = (alpha / h) * bernoulli(-peclet);
    balance.backward[i] = (alpha / h) * bernoulli(peclet);
    balance.load[i] = at(balance.load, i) + (h / 2) * at(moments(start, h / 2), 0);
    balance.load[i + 1] = (h / 2) * at(moments(start + h / 2, h / 2), 0);
  }
  return checkFinite(solveBalance(balance, problem.left, problem.right).values);
}

/** B(x) = x / (e^x - 1). */
export function bernoulli(x: number): number {
  return x === 0 ? 1 : x / Math.expm1(x);
}
