import { existsSync, mkdirSync, readdirSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import katex from "katex";
import { LIMITS } from "sg-hdg";
import { expect, test } from "vitest";
import { blocks, PAGES, read } from "./support/docs.js";
import { MAIN, output, ROOT, scratch } from "./support/process.js";

const everywhere = (language) => PAGES.flatMap((page) => blocks(page, language));

/** What the docs show, as a pattern in which `...` stands for anything. */
const pattern = (shown) =>
  new RegExp(`^${shown.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&").replaceAll("\\.\\.\\.", ".*")}$`, "s");

const COMMANDS = everywhere("console")
  .flatMap((block) => block.split(/^\$ /m).slice(1))
  .map((step) => /^(.*?)\n(.*)$/s.exec(step).slice(1));

test.skipIf(process.platform === "win32").for(COMMANDS)("%s", ([command, shown]) => {
  const script = `node="$0" main="$1"; sg_hdg() { "$node" "$main" "$@"; }; ${command.replace("sg-hdg", "sg_hdg")}`;
  const cwd = scratch();
  expect(output("sh", ["-c", script, process.execPath, MAIN], { cwd })).toMatch(pattern(shown));
  expect(readdirSync(cwd)).toEqual(command.match(/(?<=-o )\S+/g) ?? []);
});

test.for(everywhere("js"))("library example %# prints what its comments say", (code) => {
  const cwd = scratch();
  mkdirSync(join(cwd, "node_modules"));
  symlinkSync(ROOT, join(cwd, "node_modules/sg-hdg"), "junction");
  writeFileSync(join(cwd, "main.mjs"), code);
  const env = { ...process.env, FORCE_COLOR: "0" };
  expect(output(process.execPath, ["main.mjs"], { cwd, env }).trim().split("\n")).toEqual(
    code.match(/(?<=; \/\/ ).*/g),
  );
});

test("the examples are found, and a wrong one would be noticed", () => {
  expect([COMMANDS.length > 10, everywhere("js").length > 3]).toEqual([true, true]);
  expect(["1.5 and more\n", "125 and more\n"].map((text) => pattern("1.5 ...\n").test(text))).toEqual([
    true,
    false,
  ]);
});

test("the table of limits is LIMITS", () => {
  const rows = [...read("docs/cli.md").matchAll(/\| ([\de]+) \| `([\w.]+)` \|$/gm)];
  const { degree, ...others } = LIMITS;
  const byBasis = Object.entries(degree).map(([name, value]) => [`degree.${name}`, value]);
  expect(Object.fromEntries(rows.map(([, value, name]) => [name, Number(value)]))).toEqual({
    ...others,
    ...Object.fromEntries(byBasis),
  });
});

test("the measured tables are those in output/", () => {
  expect(read("docs/export.md")).toContain(read("output/accuracy.md"));
  for (const name of readdirSync(join(ROOT, "output/solver"))) {
    expect(read("docs/solvers.md")).toContain(read(`output/solver/${name}`));
  }
});

test("links lead somewhere, and npm scripts exist", () => {
  const { scripts } = JSON.parse(read("package.json"));
  for (const page of PAGES) {
    for (const link of read(page).match(/(?<=\]\()[^)#]+/g) ?? []) {
      expect(existsSync(join(ROOT, dirname(page), link)), `${link} in ${page}`).toBe(true);
    }
    for (const name of read(page).match(/(?<=npm run )[\w:]+/g) ?? []) expect(scripts).toHaveProperty([name]);
  }
});

test("the mathematics renders", () => {
  const formulas = blocks("docs/mathematics.md", "math");
  expect(formulas.length).toBeGreaterThan(5);
  for (const formula of formulas)
    expect(katex.renderToString(formula, { displayMode: true })).toContain("katex");
});
