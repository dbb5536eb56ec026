import { InputError } from "../input/errors.js";
import { at } from "./problem.js";

/** A three-point scheme: cell i carries the flux forward_i·v_i - backward_i·v_(i+1). */
export interface FluxBalance {
  readonly forward: Float64Array;
  readonly backward: Float64Array;
  /** By node: what the sources deliver to it. */
  readonly load: Float64Array;
  /** By node: the factor of v in what it loses beyond those fluxes. A conservative scheme has none. */
  readonly leak: Float64Array;
}

export function fluxBalance(cells: number): FluxBalance {
  const [byCell, byNode] = [() => new Float64Array(cells), () => new Float64Array(cells + 1)];
  return { forward: byCell(), backward: byCell(), load: byNode(), leak: byNode() };
}

export interface Balanced {
  readonly values: Float64Array;
  /** Bounds the values' change, to first order, if each cell's flux and each node's load may be off by so much. */
  readonly sensitivity: (flux: (cell: number) => number, load: (node: number) => number) => Float64Array;
}

/**
 * The nodal values, by tridiagonal elimination. Each column sums to its leak, so a pivot is found as a sum and not
 * as a difference (the idea of Grassmann, Taksar and Heyman); rounding then grows like N, not N².
 */
export function solveBalance(
  { forward, backward, load, leak }: FluxBalance,
  left: number,
  right: number,
): Balanced {
  const cells = forward.length;
  const [values, pivots] = [new Float64Array(cells + 1), new Float64Array(cells)];
  let excess = at(backward, 0);
  values[0] = left;
  for (let i = 1; i < cells; i++) {
    excess += at(leak, i);
    pivots[i] = at(forward, i) + excess;
    values[i] = (at(load, i) + at(forward, i - 1) * at(values, i - 1)) / at(pivots, i);
    excess *= at(backward, i) / at(pivots, i);
  }
  values[cells] = right;
  for (let i = cells - 1; i > 0; i--) {
    values[i] = at(values, i) + (at(backward, i) / at(pivots, i)) * at(values, i + 1);
  }

  // The same two sweeps, on sizes. An error in a flux leaves one node and enters the next, so little of it is carried on.
  const sensitivity: Balanced["sensitivity"] = (flux, atNode) => {
    const change = new Float64Array(cells + 1);
    let carried = flux(0);
    for (let i = 1; i < cells; i++) {
      const [own, passed] = [flux(i), at(forward, i) / at(pivots, i)];
      carried += atNode(i);
      change[i] = (carried + own) / Math.abs(at(pivots, i));
      carried = Math.abs(passed) * carried + Math.abs(1 - passed) * own;
    }
    for (let i = cells - 1; i > 0; i--) {
      change[i] = at(change, i) + Math.abs(at(backward, i) / at(pivots, i)) * at(change, i + 1);
    }
    return change;
  };
  return { values, sensitivity };
}

export function checkFinite(
  values: Float64Array,
  cause = "; rescale the problem, or choose another tau",
): Float64Array {
  const bad = values.find((value) => !Number.isFinite(value));
  if (bad === undefined) return values;
  throw new InputError(`the solution reaches ${bad} in doubles${cause}`);
}
