import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { estimator } from "../../src/cli/progress.js";
import { scratch } from "../support/process.js";
import { call, stdout } from "./support.js";

const TAU = "eval -k 2 --alpha 1 --beta 100";
const SOLVE = "solve -k 1 --cells 8 --beta 9";

/** `~` stands for a space inside an argument. */
const words = (line) => line.split(" ").map((word) => word.replaceAll("~", " "));

test.for([
  ...["-h 0.1", "-h0.1", "-h=0.1", "--h=0.1", "-h 1/10"].map((h) => [`${TAU} ${h}`, `${TAU} --h 0.1`]),
  ["eval -h 1d-1 -k 2 --beta -1/2 --alpha 1", "eval -k 2 --alpha 1 --beta 0.5 --h 0.1"],
  ...[`${TAU} -h`, "eval -h -k 2", "-h eval", "help eval"].map((line) => [line, "eval --help"]),
  ["-h", "--help"],
  ["table -k 1~2~5", "table -k 1,2,5"],
  ["eval -k 1 --pe 1,2,3", "eval -k 1 --pe 1 2 3"],
  ["eval -k 1 --pe 1~2~3", "eval -k 1 --pe 1 2 3"],
  ["eval --pe=1 -2,-3 -k1", "eval -k 1 --pe 1 -2 -3"],
  ["eval -k 1 --pe 1 --digits 1d1", "eval -k 1 --pe 1 --digits 10"],
  ["solve -k 1 --beta 9 --cells 512/2", "solve -k 1 --beta 9 --cells 256"],
  ["solve -k 1 --beta 9 --cells 1d3", "solve -k 1 --beta 9 --cells 1000"],
])("%s means %s", async ([typed, plain]) => {
  expect(await stdout(words(typed))).toBe(await stdout(plain));
});

const SPELLINGS = ["2", "+2", "2.", ".2E1", "20d-1", "0.2D+1", "4/2", "1 / .5"];

test("--pe takes a run of numbers in every spelling, with either minus", async () => {
  const numbers = SPELLINGS.flatMap((two) => ["-", "−"].map((minus) => minus + two.replace(/^\+/, "")));
  const table = await stdout(["eval", "--pe", "2", ...numbers, "-k", "0", "--digits", "5"]);
  // δ_0 = Pe·coth(Pe/2) - 2
  const value = (2 / Math.tanh(1) - 2).toPrecision(5);
  expect(table).toBe(["2", ...numbers].map((pe) => `0\t${pe}\t${value}\n`).join(""));
});

test.for([
  [SOLVE, "cells alpha beta source left right grading tau tau-min"],
  [`${TAU} --h 1`, "alpha beta h digits"],
])("every number of %s takes every spelling", async ([line, names]) => {
  for (const name of names.split(" ")) {
    const given = (value) => stdout([...words(line), `--${name}`, value]);
    const expected = await given("2");
    for (const two of SPELLINGS) expect(await given(two), `--${name} ${two}`).toBe(expected);
    if (/beta|source|left|right/.test(name)) expect(await given("-4D0/2")).toBe(await given("-2"));
  }
});

/** What a run leaves in the file `name`, and on stderr. */
async function written(line, name) {
  const cwd = scratch();
  const { status, stderr } = await call(`${line} -o ${name}`, { cwd });
  expect(status, stderr).toBe(0);
  return [readFileSync(join(cwd, name), "utf8"), stderr];
}

test.for([
  ["derive -k 1", "d.json", "json"],
  ["derive -k 1", "d.v2.TeX", "latex"],
  ["derive -k 1 --steps", "d.out", "text"],
  ["derive -k 1", "json", "text"],
  ["table -k 1 --standalone", "t.tex", "latex"],
  ["table -k 1", "t.MD", "markdown"],
  ["table -k 1", "t.tex.log", "text"],
  ["verify -k 1", "v.json", "json"],
  ["verify -k 1", "v.tex", "latex"],
  ["verify -k 1", "v.txt", "text"],
  [SOLVE, "s.CSV", "csv"],
  [SOLVE, "s.json", "json"],
  ["derive -k 1 --format text", "d.json", "text"],
  ["table -k 1 --format text", "t.json", "text"],
])("%s -o %s writes %s", async ([line, name, format]) => {
  expect(await written(line, name)).toEqual([await stdout(`${line} --format ${format}`), ""]);
});

test.for([
  ["table -k 1", "t.json", "table writes no json; end its name in .txt or .tex or .md, or give --format"],
  ["derive -k 1", "d.pdf", "derive writes no pdf"],
  ["verify -k 1", "v.csv", "verify writes no csv"],
  [SOLVE, "u.svg", "solve writes no svg"],
  ["eval -k 1 --pe 1 2", "e.csv", "eval writes no csv; end its name in .txt\n"],
])("%s -o %s writes text, and says so", async ([line, name, phrase]) => {
  expect(await written(line, name)).toEqual([
    await stdout(line),
    expect.stringContaining(`sg-hdg: warning: "${name}" holds text, since ${phrase}`),
  ]);
});

test.for([
  [0, 50, "0%"],
  [0.01, 2, "1%"],
  [0.25, 10, "25%, about 30 s left"],
  [0.999, 10, "99%, about 1 s left"],
  [0.1, 20, "10%, about 3 min left"],
  [0.001, 18, "0%, about 5.0 h left"],
  [1, 5, "100%"],
])("a share of %f in %i s reads %j", ([done, seconds, text]) => {
  expect(estimator(0)(done, 1000 * seconds)).toBe(text);
});

test("the time left follows a change of pace", () => {
  const estimate = estimator(0);
  // Half is done in a second, and then a sixty-fourth a second.
  const lines = [0, 1, 2, 3, 4].map((i) => estimate(0.5 + i / 64, 1000 * (1 + i)));
  expect([lines[0], lines[4]]).toEqual(["50%, about 1 s left", "56%, about 28 s left"]);
});
