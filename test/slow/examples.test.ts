import { mkdirSync, readdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { cli, scratch } from "../support/process.js";

const COMMANDS = cli("--help").stdout.match(/(?<=^ {2})[a-z]+(?= {2})/gm);

test.for(COMMANDS)("the examples in %s --help run", (command) => {
  const cwd = scratch();
  const examples = cli(`${command} --help`).stdout.match(/(?<=^ {2}sg-hdg ).*/gm);
  expect(examples.length).toBeGreaterThan(0);
  for (const example of examples) {
    const args = example.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', ""));
    const { status, stdout, stderr } = cli(args, { cwd });
    expect([status, stderr], example).toEqual([0, ""]);
    expect(stdout.length + readdirSync(cwd).length).toBeGreaterThan(0);
  }
});

test.skipIf(process.platform === "win32")("figures finds its folder as the system does", () => {
  const cwd = scratch();
  mkdirSync(join(cwd, "a/b"), { recursive: true });
  symlinkSync("a/b", join(cwd, "link"));
  expect(cli("figures -o link/../new/../figures", { cwd }).stderr).toBe("");
  expect(readdirSync(join(cwd, "a/figures"))).toHaveLength(14);
});

test("report warns of a name that promises another format", () => {
  const cwd = scratch();
  expect(cli("report -k 0 -o r.pdf", { cwd }).stderr).toMatch(
    /^sg-hdg: warning: "r.pdf" holds html.*\.html\n$/,
  );
});
