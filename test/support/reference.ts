import { Decimal } from "decimal.js";
import { errorOf, exactly, FUNCTIONS, NAMES } from "../../derivations/measure.js";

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

/** Rows whose values are limits or NaN. An undefined value is left open. */
export function specialCases(k) {
  const [nan, infinity] = [Number.NaN, Number.POSITIVE_INFINITY];
  const nans = [nan, nan, nan, nan];
  const rows = [
    [
      [k, 0, 1, 0, 0.5],
      [0, 0, 0, 0, 0, 0, 0],
    ],
    [
      [k, -0, 0, 0, 0.5],
      [0, 0, 0, 0, 0, 0, 0],
    ],
    [
      [k, infinity, 0, -3, 0.5],
      [infinity, 1, 3, -4 * (k + 1), -1, 0, 3],
    ],
    [
      [k, -infinity, 1, infinity, 0.5],
      [infinity, -1, infinity, -4 * (k + 1), 1, 8 * (k + 1)],
    ],
    [
      [k, nan, nan, 1, 1],
      [nan, nan, ...nans, nan],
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
      [nan, nan, ...nans, nan],
    ]),
  ];
  return rows.map(([input, exact]) => ({ input, exact: exact.map((value) => new Decimal(value)) }));
}

export function hardCases() {
  return HARD_INPUTS.map(([k, pe, delta, slope]) => ({
    input: [k, pe, 1, pe, 1],
    exact: [delta, slope, delta, undefined, slope, undefined, delta].map((value) => value && exactly(value)),
  }));
}

function withinBound(i, value, exact) {
  if (!exact.isFinite() || exact.isZero()) return Object.is(value + 0, exact.toNumber() + 0);
  return errorOf(i, value, exact) <= FUNCTIONS[i].bound;
}

/** A line for each value that breaks its bound. `results` has a row of values for each case. */
export function violations(cases, results) {
  return cases.flatMap(({ input, exact }, row) =>
    exact.flatMap((expected, i) => {
      const value = results[row]?.[i];
      if (expected === undefined || (value !== undefined && withinBound(i, value, expected))) return [];
      return `${NAMES[i]}(${input}) = ${value}, not ${expected.toSignificantDigits(18)}`;
    }),
  );
}
