import { delta, tau } from "sg-hdg";
import { expect, test } from "vitest";
import { accuracyCases, errorOf } from "../../derivations/measure.js";
import { DEGREES, hardCases } from "../support/reference.js";

test.for(DEGREES)("delta is within 3 ulp and tau within 6 at k = %i", (degree) => {
  for (const { input, exact } of [...accuracyCases(degree, 10), ...hardCases()]) {
    const [k, pe, ...cell] = input;
    expect(errorOf(0, delta(k, pe), exact[0]), `delta at ${input}`).toBeLessThanOrEqual(3);
    expect(errorOf(2, tau(k, ...cell), exact[2]), `tau at ${input}`).toBeLessThanOrEqual(6);
  }
});

test("the limits", () => {
  expect([0, -0, Infinity, -Infinity, NaN].map((pe) => delta(2, pe))).toEqual([
    0,
    0,
    Infinity,
    Infinity,
    NaN,
  ]);
  expect([tau(2, 1, 0, 1), tau(2, 0, -3, 1), tau(2, 0, 0, 1), tau(2, 1, NaN, 1)]).toEqual([0, 3, 0, NaN]);
  expect([tau(2, Infinity, 1, 1), tau(2, 1, -Infinity, 1), tau(2, 1, -3, Infinity)]).toEqual([
    0,
    Infinity,
    3,
  ]);
});

test("bad input is a RangeError", () => {
  for (const k of [-1, 0.5, 1001, NaN]) expect(() => delta(k, 1)).toThrow(RangeError);
  for (const args of [
    [-1, 1, 1, 1],
    [1, -1, 1, 1],
    [1, 1, 1, 0],
    [1, 1, 1, -1],
    [1, NaN, 1, 1],
  ]) {
    expect(() => tau(...args)).toThrow(RangeError);
  }
});
