import { at, inCell, type Problem } from "./problem.js";

/** Past this share of the solution, rounding earns a warning. Millions of ordinary cells stay well below. */
const TOLERATED = 1e-6;

/** τ counts as huge where τ·h/α is this many times what the cell's diffusion and convection come to. */
const HUGE = 1e4;

export function isHuge(delta: number, peclet: number, k: number): boolean {
  return delta > HUGE * ((k + 1) ** 2 + Math.abs(peclet));
}

/** What is likely to have let rounding grow, and the remedy; `hugeDelta` is 0 unless some τ is huge. */
export function roundingCause(problem: Problem, hugeDelta: number): string | undefined {
  const well = deepestWell(problem);
  // A well of depth d, in Péclet numbers, magnifies rounding by up to e^d.
  if (well.depth > Math.log(Math.max(HUGE, hugeDelta))) {
    return `flows converge near x = ${well.x}, where u hangs on weights that cancel; refine the mesh there to |beta*h/alpha| below 15, or use finite volumes`;
  }
  if (hugeDelta === 0) return undefined;
  return `tau is so large (tau*h/alpha = ${hugeDelta.toExponential(0)}) that the flux cancels; choose a smaller tau`;
}

export function roundingWarnings(share: number, cause: () => string | undefined): string[] {
  if (share <= TOLERATED) return [];
  const size = share < 0.1 ? `${share.toExponential(0)} of the solution` : "all of the solution";
  return [
    `rounding may make up ${size}: ${cause() ?? "the equations are nearly singular; choose another tau, or refine the mesh"}`,
  ];
}

/** The node that the potential ∫ β/α rises to, and falls from, by the most. */
function deepestWell({ mesh, alpha, beta }: Problem): { x: number; depth: number } {
  const cells = mesh.length - 1;
  const peclet = (i: number): number =>
    (inCell(beta, i) * (at(mesh, i + 1) - at(mesh, i))) / inCell(alpha, i);
  const rise = new Float64Array(cells + 1);
  for (let i = 0; i < cells; i++) rise[i + 1] = Math.max(0, at(rise, i) + peclet(i));
  let deepest = { x: 0, depth: 0 };
  for (let [i, fall] = [cells - 1, 0]; i > 0; i--) {
    fall = Math.max(0, fall - peclet(i));
    const depth = Math.min(at(rise, i), fall);
    if (depth > deepest.depth) deepest = { x: at(mesh, i), depth };
  }
  return deepest;
}
