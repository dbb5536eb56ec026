import { Decimal } from "decimal.js";
import fc from "fast-check";
import { evaluateDelta, evaluateTau, InputError } from "sg-hdg";
import { expect, onTestFinished, test } from "vitest";
import { pade } from "../support/polynomials.js";
import { HARD_INPUTS } from "../support/reference.js";

/** Pe·I_(k+3/2)(Pe/2) / I_(k+1/2)(Pe/2) by the power series of I, whose terms are all positive. */
function bessel(k, pe, digits) {
  const Real = Decimal.clone({ precision: digits + 25 });
  const square = new Real(pe).pow(2);
  const series = (order) => {
    let [sum, term] = [new Real(0), new Real(1)];
    for (let m = 1; !sum.add(term).eq(sum); m++)
      [sum, term] = [sum.add(term), term.mul(square).div(16 * m * (m + order))];
    return sum;
  };
  return square
    .mul(series(k + 1.5))
    .div(series(k + 0.5).mul(4 * k + 6))
    .toPrecision(digits);
}

test.for(HARD_INPUTS)("k = %i at Pe = %d matches mpmath", ([k, pe, delta]) => {
  expect(Number(evaluateDelta(k, String(pe), 30)) / delta).toBeCloseTo(1, 15);
});

test("every digit matches the Bessel series", () => {
  const peclets = fc.tuple(fc.integer({ min: -9999, max: 9999 }), fc.integer({ min: -7, max: 0 }));
  const degrees = fc.oneof(fc.nat(8), fc.nat(1000));
  fc.assert(
    fc.property(degrees, peclets, fc.integer({ min: 1, max: 80 }), (k, [mantissa, exponent], digits) => {
      fc.pre(mantissa !== 0);
      // The last digits keep δ_0 = |Pe| - 2 clear of ties.
      const pe = `${mantissa}.0137e${exponent}`;
      expect(evaluateDelta(k, pe, digits)).toBe(bessel(k, pe, digits));
    }),
  );
});

test.for([
  [4, "0.1"],
  [0, "1e-40"],
  [3, "2400"],
  [100, "250"],
])("a thousand digits at k = %i, Pe = %s", ([k, pe]) => {
  expect(evaluateDelta(k, pe, 1000)).toBe(bessel(k, pe, 1000));
});

test.for([
  [5, 10n ** 5n],
  [300, 10n ** 5n],
  [1000, 10n ** 7n],
  [7, 10n ** 40n],
])("far out, k = %i matches Table 1 without its e^-Pe", ([k, pe]) => {
  const value = (n) => pade(n).reduceRight((sum, c) => c - sum * pe, 0n);
  const Real = Decimal.clone({ precision: 90 });
  expect(evaluateDelta(k, String(pe), 60)).toBe(
    new Real(String(-value(k + 1))).div(String(value(k))).toPrecision(60),
  );
});

test("the decimal is taken as typed", () => {
  expect(evaluateDelta(4, "100/256", 40)).toBe(bessel(4, "0.390625", 40));
  expect(evaluateDelta(1, "-1d-8", 40)).toBe(bessel(1, "1e-8", 40));
  expect(evaluateDelta(0, "6e-99999", 3)).toBe("6.00e-199998");
  expect(evaluateDelta(1000, "1e99999", 3)).toBe("1.00e+99999");
  expect(evaluateDelta(3, "-0")).toBe("0");
});

test("τ scales δ, and has its limits", () => {
  expect(evaluateTau(2, "1/3", "5", "1/30", 50)).toBe(
    new Decimal(`${bessel(2, "0.5", 50)}e1`).toPrecision(50),
  );
  expect([
    evaluateTau(2, "0", "-3", "1", 2),
    evaluateTau(2, "0", "0", "1"),
    evaluateTau(2, "1", "0", "1"),
  ]).toEqual(["3.0", "0", "0"]);
});

test("decimal.js's global settings change nothing", () => {
  onTestFinished(() => void Decimal.set({ defaults: true }));
  const expected = bessel(1, "3", 777);
  Decimal.set({ precision: 2, rounding: Decimal.ROUND_DOWN, maxE: 1 });
  expect(evaluateDelta(1, "3", 777)).toBe(expected);
});

test("bad input is refused", () => {
  for (const action of [
    () => evaluateDelta(1001, "1"),
    () => evaluateDelta(1, "1", 0),
    () => evaluateDelta(1, "1", 2001),
    () => evaluateTau(1, "-1", "1", "1"),
    () => evaluateTau(1, "1", "1", "0"),
  ]) {
    expect(action).toThrow(InputError);
  }
});
