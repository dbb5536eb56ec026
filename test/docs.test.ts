import { readdirSync } from "node:fs";
import { join } from "node:path";
import katex from "katex";
import { derive, formatTable, LIMITS } from "sg-hdg";
import { expect, test } from "vitest";
import { blocks, PAGES, read } from "./support/docs.js";
import { deadLinks } from "./support/links.js";
import { ROOT } from "./support/process.js";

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
  expect(deadLinks(ROOT)).toEqual([]);
  const { scripts } = JSON.parse(read("package.json"));
  for (const page of PAGES) {
    for (const name of read(page).match(/(?<=npm run )[\w:]+/g) ?? []) expect(scripts).toHaveProperty([name]);
  }
});

test("the mathematics renders", () => {
  const formulas = blocks("docs/mathematics.md", "math");
  expect(formulas.length).toBeGreaterThan(5);
  for (const formula of formulas)
    expect(katex.renderToString(formula, { displayMode: true })).toContain("katex");
});

test("the README's δ_1 is the derived one", () => {
  const [formula] = blocks("README.md", "math");
  expect(formatTable([derive(1)], { format: "markdown" })).toContain(formula);
});
