import fc from "fast-check";
import { derive, exportCode, InputError, LIMITS, parseDegrees, verify } from "sg-hdg";
import { expect, test } from "vitest";
import { checkDegrees, formatDegrees } from "../../src/input/degrees.js";
import { checkType, checkWhole, quote } from "../../src/input/errors.js";
import { parseDouble, parseNumber, parseWhole, splitNumbers } from "../../src/input/numbers.js";
import { noise, orRefusal } from "../support/fuzz.js";

test.for([
  ["3", [3]],
  ["0..3", [0, 1, 2, 3]],
  ["0-2", [0, 1, 2]],
  ["1,2,5", [1, 2, 5]],
  ["1 2 5", [1, 2, 5]],
  ["7\t0 .. 2\n4-5, 9", [7, 0, 1, 2, 4, 5, 9]],
  [" 5, 0 .. 1 ,5,1000", [5, 0, 1, 1000]],
])("the degrees %j", ([text, degrees]) => expect(parseDegrees(text)).toEqual(degrees));

test.for([
  ...["", "-1", "1.5", "1,,2", "0..", "1e2", "0x10", "NaN", "1 2.5", "1 ..", "0...4"].map((text) => [
    text,
    "whole numbers",
  ]),
  ["8..0", "write 0..8"],
  ["1001", "at most 1000"],
  [`0..${"9".repeat(400)}`, "at most 1000"],
])("the degrees %j are refused", ([text, remedy]) => expect(() => parseDegrees(text)).toThrow(remedy));

test("each limit admits its edge, and refuses the next value", () => {
  const long = (length) => "1".padStart(length, "0");
  for (const [attempt, edge, step = 1] of [
    [(k) => parseDegrees(`${k}`, 7), 7],
    [(k) => parseDegrees(`0..${k}`), LIMITS.degree.hierarchical],
    [(k) => checkDegrees([k], 7), 7],
    [(k) => checkDegrees([k], 7), 0, -1],
    [(k) => checkDegrees([3, k], 9, 10), 7],
    [(n) => checkWhole("n", n, 2, 5), 5],
    [(n) => checkWhole("n", n, 2, 5), 2, -1],
    [(n) => parseWhole("n", `${n}`, 2, 5), 5],
    [(n) => parseWhole("n", `${n}`, 2, 5), 2, -1],
    [(n) => parseNumber("x", long(n)), LIMITS.numberLength],
    [(n) => parseNumber("x", `1e${n}`), LIMITS.exponent],
    [(n) => parseNumber("x", `1e${n}`), -LIMITS.exponent, -1],
    [(n) => parseNumber("x", `1/1e${n}`), LIMITS.exponent],
  ]) {
    expect(() => attempt(edge), `${attempt}`).not.toThrow();
    expect(() => attempt(edge + step), `${attempt}`).toThrow(InputError);
  }
});

test.for([
  [() => verify(2), "the list of degrees cannot be the number 2; give an array"],
  [() => exportCode(2, "c"), "the list of degrees cannot be the number 2; give an array"],
  [() => exportCode("0..2", "c"), 'cannot be the string "0..2"; give an array'],
  [() => exportCode(["2"], "c"), 'degree cannot be the string "2"; give a number'],
  [() => exportCode([2]), "the language cannot be undefined; give a string"],
  [() => parseDegrees(3), "cannot be the number 3; give a string"],
  [() => derive("2"), 'degree cannot be the string "2"; give a number'],
  [() => derive(2n), "cannot be a bigint"],
  [() => derive([2]), "cannot be an array"],
  [() => derive(null), "cannot be null"],
  [() => derive(Symbol()), "cannot be a symbol"],
  [() => derive(Object.create(null)), "cannot be an object"],
  [() => checkType("beta", true, "number", "function"), "the boolean true; give a number or a function"],
])("a wrong type is named: %s", async ([call, message]) => {
  const error = await (async () => call())().catch((thrown) => thrown);
  expect([error instanceof InputError, error.message]).toEqual([true, expect.stringContaining(message)]);
});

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
  ["-1e400/3e399", -10 / 3],
  ["1e-322/3e-323", 10 / 3],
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

test.for(["256", "+256", "256.", "512/2", "2.56D2", "2560e-1", ".5 / 1953125d-9", "256e400/1e400"])(
  "the count %j",
  (text) => expect(parseWhole("n", text, 1, 1000)).toBe(256),
);

test.for([
  ["513/2", "not whole"],
  ["256.00000000000000000001", "not whole"],
  ["1e-400", "not whole"],
  ["-4/2", "out of range"],
  ["1e400", "out of range"],
  ["1,000", "not a number"],
  ["1/0", "divides by zero"],
])("the count %j is refused", ([text, cause]) => expect(() => parseWhole("n", text, 0, 1000)).toThrow(cause));

test.for([
  [" 1 / 3 ", ["1 / 3"]],
  ["1,2,3", ["1", "2", "3"]],
  ["1 2 3", ["1", "2", "3"]],
  ["1, 5", ["1", "5"]],
  ["1,10,100", ["1", "10", "100"]],
  ["0.5,1", ["0.5", "1"]],
  ["1,-1 / 3", ["1", "-1 / 3"]],
  ["1d-8,1", ["1d-8", "1"]],
])("the list %j", ([text, items]) => expect(splitNumbers("x", text)).toEqual(items));

test.for([
  ...["1,5", "1 5", "-0,5", "1,5e-3", "1/2,5", "1,5/2,5", ",5", "1,", "1,,2"],
  ...["1,5 2,5", "1,5, 2,5", "0,05,0,1", "1,234,567", "1 234 567", "1,234.5", "1.234,5", "1,2,x"],
])("the list %j is refused", (text) => expect(orRefusal(() => splitNumbers("x", text))).toBeUndefined());

test("no number in a local notation is read as several", () => {
  const locales = fc.constantFrom("en-US", "de-DE", "fr-FR", "sv-SE");
  fc.assert(
    fc.property(locales, fc.integer(), fc.nat(6), (locale, digits, places) => {
      const text = (digits / 10 ** places).toLocaleString(locale, { maximumFractionDigits: places });
      expect(orRefusal(() => splitNumbers("x", text)) ?? [text]).toEqual([text]);
    }),
  );
});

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
