import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { cli, MAIN, output, python, scratch } from "../support/process.js";

const ARGS = ["derive", "-k", "1000", "--format", "json", "-o", "out.json"];

test("degree 1000 shows progress on a terminal, and none in a pipe", (context) => {
  const [first, second] = [scratch(), scratch()];
  const terminal = ["-c", "import pty, sys; pty.spawn(sys.argv[1:])", process.execPath, MAIN, ...ARGS];
  const shown = output(python(context, "pty"), terminal, { cwd: first }).replaceAll("\x1b[K", "");
  expect(shown).toMatch(/^(\rderiving \d+%(, about [\d.]+ (s|min|h) left)?)+\r$/);
  expect(shown).toMatch(/ \d\d%, about \d+ s left/);
  expect(cli(ARGS, { cwd: second })).toMatchObject({ status: 0, stdout: "", stderr: "" });

  const [text, again] = [first, second].map((cwd) => readFileSync(join(cwd, "out.json"), "utf8"));
  expect(text === again).toBe(true);
  const [{ s1, q1 }] = JSON.parse(text);
  // p_1000 starts with 2000!/1000! and half of that, and is monic.
  const constant = Array.from({ length: 1000 }, (_, i) => BigInt(1001 + i)).reduce((a, b) => a * b);
  expect([s1[0], q1[0], s1[1000]]).toEqual([String(constant), String(constant / 2n), "1"]);
});
