import fc from "fast-check";
import { InputError, parseDegrees } from "sg-hdg";
import { expect, test } from "vitest";
import { formatDegrees } from "../../src/input/degrees.js";
import { quote } from "../../src/input/errors.js";
import { parseDouble, parseNumber, parseWhole } from "../../src/input/numbers.js";
import { noise, orRefusal } from "../support/fuzz.js";

test.for([
  ["3", [3]],
  ["0..3", [0, 1, 2, 3]],
  ["0-2", [0, 1, 2]],
  ["1,2,5", [1, 2, 5]],
  [" 5, 0 .. 1 ,5,1000", [5, 0, 1, 1000]],
])("the degrees %j", ([text, degrees]) => expect(parseDegrees(text)).toEqual(degrees));

test.for([
  ...["", "-1", "1.5", "1,,2", "0..", "1e2", "0x10", "NaN", "1 2", "0...4"].map((text) => [
    text,
    "whole numbers",
  ]),
  ["8..0", "write 0..8"],
  ["1001", "at most 1000"],
  [`0..${"9".repeat(400)}`, "at most 1000"],
])("the degrees %j are refused", ([text, remedy]) => expect(() => parseDegrees(text)).toThrow(remedy));

test("formatted degrees read back", () => {
  const lists = fc.uniqueArray(fc.oneof(fc.nat(9), fc.nat(1000)), { minLength: 1 });
  fc.assert(fc.property(lists, (list) => void expect(parseDegrees(formatDegrees(list))).toEqual(list)));
});

test("any text gives degrees in range, or a refusal", () => {
  fc.assert(
    fc.property(noise(["0", "7", "999", "..", ".", "-", ",", " ", "e"]), (text) => {
      const degrees = orRefusal(() => parseDegrees(text)) ?? [0];
      expect(degrees.length > 0 && degrees.every((k) => Number.isInteger(k) && k >= 0 && k <= 1000)).toBe(
        true,
      );
    }),
    { numRuns: 3000 },
  );
});

test.for([
  ["-3", -3],
  ["−3", -3],
  ["+.5", 0.5],
  ["5.", 5],
  ["1e-8", 1e-8],
  ["1D-8", 1e-8],
  ["100/256", 0.390625],
  [" -1e2 / 8 ", -12.5],
  ["0e999", 0],
])("the number %j", ([text, value]) => expect(parseDouble("x", text)).toBe(value));

test.for([
  ...["", "NaN", "Infinity", "0x10", "1_000", "1e", "--1", "1/2/3", "."].map((text) => [
    text,
    "not a finite number",
  ]),
  ["1,5", "with a point"],
  ["1/0.0", "divides by zero"],
  ["1e400", "does not fit a double"],
  ["1e-400", "does not fit a double"],
  ["1e100001", "exponent within"],
  ["1".repeat(2001), "too long"],
])("the number %j is refused", ([text, remedy]) => expect(() => parseDouble("x", text)).toThrow(remedy));

test("every double reads back", () => {
  const doubles = fc.double({ noNaN: true, noDefaultInfinity: true });
  fc.assert(fc.property(doubles, (x) => parseDouble("x", String(x)) === x));
});

test("any text gives a number, or a refusal", () => {
  fc.assert(
    fc.property(noise(["0", "1", "999", ".", "e", "d", "-", "+", "/", ",", " "]), (text) => {
      const typed = orRefusal(() => parseNumber("x", text)) ?? { numerator: "0", denominator: "1" };
      expect(Object.values(typed).map(Number)).not.toContain(Number.NaN);
      expect(Number.isFinite(orRefusal(() => parseDouble("x", text)) ?? 0)).toBe(true);
      expect(Number.isInteger(orRefusal(() => parseWhole("n", text, 1, 1e6)) ?? 1)).toBe(true);
    }),
    { numRuns: 3000 },
  );
});

test("a quoted value is short, on one line, and harmless to a terminal", () => {
  expect(quote("a\n\x1b[31m\u202e")).toBe('"a\\n\\u001b[31m\\u{202e}"');
  expect(quote("x".repeat(1e4)).length).toBeLessThan(90);
});

test("the fuzzer's judge tells a refusal from a crash", () => {
  const throwing = (error) => () =>
    orRefusal(() => {
      throw error;
    });
  expect(throwing(new InputError("the value; the remedy"))()).toBeUndefined();
  expect(throwing(new InputError("two;\nlines"))).toThrow();
  expect(throwing(new TypeError("the value; the remedy"))).toThrow();
});
