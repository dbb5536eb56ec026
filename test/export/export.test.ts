import { derive, exportCode, InputError, LANGUAGE_NAMES, LANGUAGES } from "sg-hdg";
import { expect, test, vi } from "vitest";
import { accuracyCases, exactCase, NAMES } from "../../derivations/measure.js";
import { checkProgram } from "../../src/export/check.js";
import { languageOf } from "../../src/export/export.js";
import { interpret } from "../../src/export/interpret.js";
import { routines, tableRows } from "../../src/export/program.js";
import { schemeRows } from "../../src/numeric/approximation.js";
import { DEGREES, hardCases, specialCases, violations } from "../support/reference.js";

vi.mock("../../src/numeric/approximation.js", { spy: true });

const scheme = (k, table = tableRows(k)) => interpret({ table, routines: routines([k], true) });
const values = (run, { input: [k, pe, ...cell] }) =>
  NAMES.map((name, i) => run(name, k, ...(i < 2 ? [pe] : cell)));
const load = (code) => import(`data:text/javascript;base64,${btoa(code)}`);

test.for(DEGREES)("the scheme keeps its bounds at k = %i", (k) => {
  const hard = hardCases().filter(({ input }) => input[0] === k);
  const [run, cases] = [scheme(k), [...hard, ...specialCases(k), ...accuracyCases(k, 20)]];
  expect(
    violations(
      cases,
      cases.map((row) => values(run, row)),
    ),
  ).toEqual([]);
});

test("a value past its bound is noticed", () => {
  const row = exactCase(2, 3, 1, 3, 1);
  const off = values(scheme(2), row).map((value, i) => value * (1 + (i < 3 ? 3e-15 : 2e-14)));
  expect(violations([row], [off])).toHaveLength(6);
  expect(violations(specialCases(2).slice(0, 1), [[NaN, 1e-300, 0, 0, 0, 0]])).toHaveLength(2);
});

test("the printed JavaScript is the scheme, bit for bit", async () => {
  const module = await load(exportCode([7, 2], "js"));
  const camel = (name) => `sg_${name}`.replace(/_(.)/g, (_, letter) => letter.toUpperCase());
  const run = scheme(7);
  for (const row of [...specialCases(7), ...accuracyCases(7, 5)]) {
    expect(values((name, ...args) => module[camel(name)](...args), row)).toEqual(values(run, row));
  }
  expect(module.sgTau2(1, 5, 0.5)).toBe(module.sgTau(2, 1, 5, 0.5));
  expect([module.sgDelta(3, 1), module.sgDelta(2.5, 1)]).toEqual([NaN, NaN]);
  expect(Object.keys(module)).toHaveLength(18);
});

test.for([0, 1, 2, 3, 4])("the export's check catches a wrong constant in piece %i", (piece) => {
  const table = tableRows(2);
  table[piece].values[2] *= 1 + 1e-9;
  expect(() => checkProgram(scheme(2, table), 2, derive(2))).toThrow("where the derived formula gives");
});

test("nothing is exported if the scheme and the derived formula differ", () => {
  vi.mocked(schemeRows).mockReturnValueOnce(schemeRows(3));
  expect(() => exportCode([2], "c")).toThrow("where the derived formula gives");
});

test.for(LANGUAGE_NAMES)("the %s header says what users need, in ASCII and with no date", (language) => {
  const code = exportCode([1, 0, 9], language, { prefix: "my" });
  for (const phrase of [
    "Piani, Heltai and Lei",
    "delta_0 = -(exp(Pe)*(-Pe + 2) - (Pe + 2))/(exp(Pe) - 1)",
    "I_(k+3/2)",
    "tau_k + beta n",
    "delta 2 ulp",
    `sg-hdg export -k 0..1,9 --lang ${language} --prefix my`,
  ]) {
    expect(code).toContain(phrase);
  }
  expect(code).toMatch(/^[ -~\n]+$/);
  expect(code).not.toMatch(/\b20\d\d-\d\d|\bsg[_A-Z]/);
});

test.for(["", "2fast", "a-b", "a b", "x;y", "τ", "a\n", "_a", "a_", "a__b", "a".repeat(25)])(
  "the prefix %j is refused",
  (prefix) => expect(() => exportCode([0], "c", { prefix })).toThrow(InputError),
);

test.for(["my-file", "zeros", "end", "flat_where"])("MATLAB's file may not be named %s", (stem) => {
  expect(() => exportCode([0], "matlab", { stem })).toThrow(InputError);
});

test("extensions name languages", () => {
  const extensions = [".ts", ".mjs", ".h", ".hpp", ".py", ".F90", ".rs", ".m", ".txt"];
  expect(extensions.map(languageOf)).toEqual([...LANGUAGE_NAMES, undefined]);
});

test.for(LANGUAGE_NAMES)(
  "scattered degrees add no nesting in %s, where MATLAB allows 32 levels",
  (language) => {
    const scattered = Array.from({ length: 300 }, (_, i) => 2 * i);
    const program = { table: tableRows(0), routines: routines(scattered, LANGUAGES[language].untypedDegree) };
    const code = LANGUAGES[language].print({ ...program, prefix: "sg", stem: "sg_hdg", header: () => [] });
    let depth = 0;
    const depths = code.match(/[()]/g).map((bracket) => (bracket === "(" ? ++depth : --depth));
    expect(Math.max(...depths)).toBeLessThan(10);
  },
);
