import { gaussRule, legendreValues, lobattoRule } from "./legendre.js";
import { at, checkNumber, type Problem } from "./problem.js";

/** ∫ f·L_j over a cell mapped to (0, 1), for j = 0 … k, by Gauss's rule or by Lobatto's of k + 1 points. The array is reused. */
export function sourceMoments(
  k: number,
  source: NonNullable<Problem["source"]>,
  lobatto = false,
): (start: number, h: number) => Float64Array {
  const moments = new Float64Array(k + 1);
  if (typeof source === "number") return () => moments.fill(source, 0, 1);
  const rule = (lobatto ? lobattoRule(k + 1) : gaussRule(k + 4)).map((point) => ({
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
