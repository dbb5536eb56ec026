/* Exact values of the exported functions, and a double's distance from them. Tests and benchmarks share these. */
import type { Decimal } from "decimal.js";
import { switchPoints } from "../src/numeric/approximation.js";
import { decimals, preciseDelta } from "../src/numeric/precise.js";
import { ulp } from "../src/numeric/ulp.js";

/** The six exported functions. The first two take (k, pe), the others (k, alpha, beta, h). */
export const NAMES = ["delta", "delta_prime", "tau", "dtau_dalpha", "dtau_dbeta", "dtau_dh"] as const;

export interface Case {
  readonly input: readonly [k: number, pe: number, alpha: number, beta: number, h: number];
  /** In the order of NAMES. */
  readonly exact: readonly Decimal[];
}

/** A double's own value, and not that of its shortest decimal. */
export function exactly(x: number): Decimal {
  return new (decimals(60))(x.toPrecision(60));
}

export function ulpError(value: number, exact: Decimal): number {
  if (!Number.isFinite(value)) return Number.POSITIVE_INFINITY;
  return exactly(value).sub(exact).abs().div(ulp(exact.toNumber())).toNumber();
}

/** The error of the i-th function, in ulp for the first three and relative for the partial derivatives of τ. */
export function errorOf(i: number, value: number, exact: Decimal): number {
  const size = Math.abs(exact.toNumber());
  // Outside the normal doubles, all that is asked is to overflow or to be as small.
  if (size === Number.POSITIVE_INFINITY) return value === exact.toNumber() ? 0 : size;
  if (size < 2 ** -1022) return Math.abs(value) <= 2 ** -1021 ? 0 : Number.POSITIVE_INFINITY;
  return ulpError(value, exact) * (i < 3 ? 1 : ulp(size) / size);
}

/** δ, δ' and Pe. The slope loses as many digits as Pe has, and Pe·δ' - δ as many again. */
function deltaAndSlope(k: number, pe: Decimal): [Decimal, Decimal, Decimal] {
  const Real = decimals(40 + 3 * Math.max(0, pe.e));
  const x = new Real(pe);
  const delta = new Real(preciseDelta(k, x, Real.precision));
  const twice = x.mul(x).sub(delta.mul(delta.add(4 * k + 2)));
  return [delta, twice.div(x.mul(2)), x];
}

export function exactCase(k: number, pe: number, alpha: number, beta: number, h: number): Case {
  const [a, width] = [exactly(alpha), exactly(h)];
  const [delta, slope, x] = deltaAndSlope(k, exactly(beta).mul(width).div(a));
  const gap = x.mul(slope).sub(delta);
  const partials = [gap.div(width).neg(), slope, gap.mul(a).div(width).div(width)];
  return {
    input: [k, pe, alpha, beta, h],
    exact: [...deltaAndSlope(k, exactly(pe)).slice(0, 2), delta.mul(a).div(width), ...partials],
  };
}

/** A seeded generator of numbers in [0, 1). */
export function uniform(seed: number): () => number {
  let state = seed;
  const next = (): number => {
    state = (state * 48271) % 2147483647;
    return (state - 1) / 2147483646;
  };
  return () => next() * (1 - 2 ** -31) + next() * 2 ** -31;
}

/** For one degree: `density` points on each side of each switch point, and more spread over all doubles. */
export function accuracyCases(k: number, density: number): Case[] {
  const random = uniform(k + 12345);
  const power = (from: number, to: number): number =>
    Number((10 ** (from + (to - from) * random())).toPrecision(12));
  const times = <T>(count: number, make: (i: number) => T): T[] =>
    Array.from({ length: count }, (_, i) => make(i));
  const switches = switchPoints(k);
  const peclets = [
    ...switches.flatMap((x) => times(2 * density, (i) => x + (i - density) * ulp(x) * (i % 2 ? 1 : 1e12))),
    ...times(8 * density, () => Math.min(...switches) * power(-1.5, 1.7)),
    ...times(2 * density, () => power(-20, 24)),
    ...[1e21, 1e21 + ulp(1e21), 1, 1 - ulp(0.5)],
  ];
  const ordinary = peclets.map((size) => {
    const [pe, alpha, h] = [random() < 0.5 ? -size : size, power(-6, 3), power(-6, 1)];
    return exactCase(k, pe, alpha, (pe * alpha) / h, h);
  });
  const wild = (): number => power(-323, 308.2);
  const extreme = times(k < 100 ? 4 * density : density, () => exactCase(k, wild(), wild(), -wild(), wild()));
  const { MAX_VALUE, MIN_VALUE } = Number;
  const corners = [
    exactCase(k, MAX_VALUE, 1e-300, 1e200, 1e200),
    exactCase(k, 1e-150, 1e300, 1e300, 1e10),
    exactCase(k, 3e-153, 1e-300, 1e-200, 1e-200),
    exactCase(k, -MAX_VALUE, 1e300, 1e150, 1e-290),
    exactCase(k, MIN_VALUE, MAX_VALUE, MAX_VALUE, 30),
    exactCase(k, 1e-170, MIN_VALUE, 1e-160, 1e-162),
  ];
  return [...ordinary, ...extreme, ...corners];
}
