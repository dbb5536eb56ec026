import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { output, ROOT, scratch } from "../support/process.js";

const files = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.includes("."))
    .sort();

test("derivations/ regenerates output/ without drift; `npm run generate` updates it", () => {
  const [fresh, committed] = [scratch(), join(ROOT, "output")];
  output(process.execPath, [join(ROOT, "node_modules/tsx/dist/cli.mjs"), "derivations/all.ts", fresh], {
    cwd: ROOT,
  });
  expect(files(fresh)).toEqual(files(committed));
  for (const name of files(fresh)) {
    expect(readFileSync(join(fresh, name), "utf8"), name).toBe(readFileSync(join(committed, name), "utf8"));
  }
});

test("`npm start` writes Table 1, the verification and the TypeScript export alone", () => {
  const fresh = scratch();
  output(process.execPath, [join(ROOT, "node_modules/tsx/dist/cli.mjs"), "derivations/main.ts", fresh], {
    cwd: ROOT,
  });
  expect(files(fresh)).toEqual([
    "derivation.txt",
    "sg_hdg.ts",
    "table1.md",
    "table1.tex",
    "verification.txt",
  ]);
  expect(readFileSync(join(fresh, "sg_hdg.ts"), "utf8")).toBe(
    readFileSync(join(ROOT, "output/sg_hdg.ts"), "utf8"),
  );
});
