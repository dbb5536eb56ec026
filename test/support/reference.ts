import { Decimal } from "decimal.js";
import { decimals, preciseDelta } from "../../src/numeric/precise.js";
import { ERROR_BOUNDS, switchPoints } from "../../src/numeric/scheme.js";
import { ulp } from "../../src/numeric/ulp.js";

/** k, Pe, δ_k and its slope, from mpmath's Bessel functions at 80 digits. */
export const HARD_INPUTS = [
  [0, 1e-8, 1.6666666666666667e-17, 3.3333333333333334e-9],
  [0, -50, 48, -1],
  [1, 1, 0.09929355660768976, 0.19718972498502846],
  [2, 0.01, 7.142854308391863e-6, 0.001428570294785685],
  [2, 1500, 1494.0080106666096, 0.999994652444597],
  [2, 1e10, 9999999994, 1],
  [4, 0.390625, 0.006933963853566228, 0.03549243059978924],
  [8, 0.390625, 0.004015086968031805, 0.02055528036935394],
  [14, 30, 12.217493179794731, 0.7019709328929129],
  [100, 250, 119.17539750364661, 0.777429666763777],
  [1000, 5000, 3383.674303023714, 0.9283650356082692],
];

export const DEGREES = [0, 1, 2, 3, 4, 8, 14, 100, 1000];

/** The six exported functions. The first two take (k, pe), the others (k, alpha, beta, h). */
export const NAMES = ["delta", "delta_prime", "tau", "dtau_dalpha", "dtau_dbeta", "dtau_dh"];

const exactly = (x) => new (decimals(100))(x.toPrecision(100));

/** δ and δ' as decimals. The slope cancels about x digits of it, and x·δ' - δ as many again. */
function deltaAndSlope(k, pe) {
  const precision = 40 + 3 * Math.max(0, pe.e);
  const x = new (decimals(precision))(pe);
  const delta = new (decimals(precision))(preciseDelta(k, x, precision));
  return [
    delta,
    x
      .mul(x)
      .sub(delta.mul(delta.add(4 * k + 2)))
      .div(x.mul(2)),
    x,
  ];
}

/** A row: the inputs, and the six exact values. */
export function exactCase(k, pe, alpha, beta, h) {
  const [a, b, width] = [alpha, beta, h].map(exactly);
  const [delta, slope, x] = deltaAndSlope(k, b.mul(width).div(a));
  const gap = x.mul(slope).sub(delta);
  const partials = [gap.div(width).neg(), slope, gap.mul(a).div(width).div(width)];
  return {
    input: [k, pe, alpha, beta, h],
    exact: [...deltaAndSlope(k, exactly(pe)).slice(0, 2), delta.mul(a).div(width), ...partials],
  };
}

/** A seeded generator of numbers in [0, 1). */
export function uniform(seed) {
  let state = seed;
  const next = () => {
    state = (state * 48271) % 2147483647;
    return (state - 1) / 2147483646;
  };
  return () => next() * (1 - 2 ** -31) + next() * 2 ** -31;
}

/** For one degree: `density` points on each side of each switch point, and spread over all doubles. */
export function accuracyCases(k, density) {
  const random = uniform(k + 12345);
  const power = (from, to) => 10 ** (from + (to - from) * random());
  const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
  const switches = switchPoints(k);
  const peclets = [
    ...switches.flatMap((x) => times(2 * density, (i) => x + (i - density) * ulp(x) * (i % 2 ? 1 : 1e12))),
    ...times(8 * density, () => switches[0] * power(-1.5, 1.7)),
    ...times(2 * density, () => power(-20, 24)),
    ...[1e21, 1e21 + ulp(1e21), 1, 1 - ulp(0.5)],
  ];
  const ordinary = peclets.map((size) => {
    const [pe, alpha, h] = [random() < 0.5 ? -size : size, power(-6, 3), power(-6, 1)];
    return exactCase(k, pe, alpha, (pe * alpha) / h, h);
  });
  const wild = () => power(-323, 308.2);
  const extreme = times(k < 100 ? 4 * density : density, () => exactCase(k, wild(), wild(), -wild(), wild()));
  const corners = [
    [1e-300, 1e200, 1e200],
    [1e300, 1e300, 1e10],
    [1e-300, 1e-200, 1e-200],
    [1e300, 1e150, 1e-290],
    [Number.MAX_VALUE, Number.MAX_VALUE, 30],
    [Number.MIN_VALUE, 1e-160, 1e-162],
  ].map((cell, i) => exactCase(k, [Number.MAX_VALUE, 1e-150, 3e-153][i % 3], ...cell));
  return [...ordinary, ...extreme, ...corners];
}

/** Rows whose values are limits or NaN. An undefined value is left open. */
export function specialCases(k) {
  const [nan, infinity] = [Number.NaN, Number.POSITIVE_INFINITY];
  const nans = [nan, nan, nan, nan];
  const rows = [
    [
      [k, 0, 1, 0, 0.5],
      [0, 0, 0, 0, 0, 0],
    ],
    [
      [k, -0, 0, 0, 0.5],
      [0, 0, 0, 0, 0, 0],
    ],
    [
      [k, infinity, 0, -3, 0.5],
      [infinity, 1, 3, -4 * (k + 1), -1, 0],
    ],
    [
      [k, -infinity, 1, infinity, 0.5],
      [infinity, -1, infinity, -4 * (k + 1), 1, 8 * (k + 1)],
    ],
    [
      [k, nan, nan, 1, 1],
      [nan, nan, ...nans],
    ],
    ...[
      [1, nan, 1],
      [0, nan, 1],
      [1, 1, nan],
      [-1, 1, 1],
      [1, 1, 0],
      [1, 0, -1],
    ].map((cell) => [
      [k, 0, ...cell],
      [0, 0, ...nans],
    ]),
    ...[-1, 5, 999, 1001].map((other) => [
      [other, 1, 1, 1, 1],
      [nan, nan, ...nans],
    ]),
  ];
  return rows.map(([input, exact]) => ({ input, exact: exact.map((value) => new Decimal(value)) }));
}

export function hardCases() {
  return HARD_INPUTS.map(([k, pe, delta, slope]) => ({
    input: [k, pe, 1, pe, 1],
    exact: [delta, slope, delta, undefined, slope].map((value) => value && exactly(value)),
  }));
}

/** The error of the i-th function as a share of its published bound. */
export function boundUsed(i, value, exact) {
  const nearest = exact.toNumber();
  if (!Number.isFinite(nearest) || exact.isZero())
    return Object.is(value + 0, nearest + 0) ? 0 : Number.POSITIVE_INFINITY;
  if (Math.abs(nearest) < 2 ** -1022) return Math.abs(value) <= 2 ** -1021 ? 0 : Number.POSITIVE_INFINITY;
  if (!Number.isFinite(value)) return Number.POSITIVE_INFINITY;
  const { delta, deltaPrime, tau, partial } = ERROR_BOUNDS;
  const error = exactly(value).sub(exact).abs();
  return i < 3
    ? error.div(ulp(nearest)).toNumber() / [delta, deltaPrime, tau][i]
    : error.div(exact).abs().toNumber() / partial;
}

/** A line for each value that breaks its bound. `results` has a row of values for each case. */
export function violations(cases, results) {
  return cases.flatMap(({ input, exact }, row) =>
    exact.flatMap((expected, i) => {
      const value = results[row]?.[i];
      if (expected === undefined || (value !== undefined && boundUsed(i, value, expected) <= 1)) return [];
      return `${NAMES[i]}(${input}) = ${value}, not ${expected.toSignificantDigits(18)}`;
    }),
  );
}
