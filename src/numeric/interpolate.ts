import type { Decimal } from "decimal.js";

export type Point = readonly [t: Decimal, value: Decimal];

/**
 * The rational function P/Q through 2d points, with deg P < d, deg Q = d and Q(0) = 1, in ascending powers.
 * It is Thiele's continued fraction for the reciprocal, multiplied out.
 */
export function interpolate(points: readonly Point[]): { numerator: Decimal[]; denominator: Decimal[] } {
  // Inverse differences: 1/f = a_0 + (t - t_0)/(a_1 + (t - t_1)/(a_2 + …)).
  const levels: Point[] = [];
  let rest = points.map(([t, value]): Point => [t, value.pow(-1)]);
  for (let first = rest[0]; first; first = rest[0]) {
    const [node, a] = first;
    levels.push(first);
    rest = rest.slice(1).map(([t, value]) => [t, t.sub(node).div(value.sub(a))]);
  }
  // From the innermost level out, Q/P becomes a + (t - node)·P/Q.
  let [q, p]: [Decimal[], Decimal[]] = [[], []];
  for (const [node, a] of levels.reverse()) {
    if (q.length === 0) q = [a.pow(0)];
    const length = Math.max(q.length, p.length + 1);
    const next = Array.from({ length }, (_, i) =>
      a
        .mul(q[i] ?? 0)
        .sub(node.mul(p[i] ?? 0))
        .add(p[i - 1] ?? 0),
    );
    [q, p] = [next, q];
  }
  const normalized = (list: readonly Decimal[]): Decimal[] => list.map((c) => c.div(q[0] ?? 1));
  return { numerator: normalized(p), denominator: normalized(q) };
}
