import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../support/process.js";

/* What docs/solvers.md says of each table. output.test.ts ties the tables to the scripts that compute them. */

function table(name) {
  const lines = readFileSync(join(ROOT, `output/solver/${name}.md`), "utf8")
    .trim()
    .split("\n")
    .slice(2);
  const rows = lines.map((line) => line.slice(2, -2).replaceAll("\\", "").split(" | "));
  return Object.fromEntries(rows.map(([label, ...cells]) => [label, cells]));
}
const exactness = (cells) => cells.map((cell) => cell === "exact");

test("a trace flux needs τ_k + β·n, signed and unclipped; the figures are deal.II's", () => {
  expect(table("flux-convention")).toEqual({
    "5 + |β·n|, as in step-51": ["6.5e-2", "4.1e-2"],
    "τ_k + |β·n|": ["1.2e-1", "6.9e-2"],
    "max(τ_k + β·n, 0)": [expect.stringMatching(/e-2$/), expect.anything()],
    "τ_k + max(β·n, 0), an upwind flux with τ_k": [expect.stringMatching(/e-2$/), expect.anything()],
    τ_k: ["exact", "3.1e+0"],
    "τ_k + β·n": ["exact", "3.8e-2"],
  });
});

test("τ_k cell by cell is exact on graded meshes and across jumps", () => {
  const rows = table("meshes");
  for (const label of ["graded, no source", "jumping α and β, no source", "uniform, constant source"]) {
    expect(exactness(rows[label])).toEqual([true, true, true, true]);
  }
  expect(exactness(rows["the same with one τ_k, from the mean h"])).toEqual([false, false, false, false]);
});

test.for([0, 1, 2])("a source of degree %i needs a higher k", (degree) => {
  expect(exactness(table("meshes")[`graded, source of degree ${degree}`])).toEqual(
    [0, 1, 2, 3].map((k) => k > degree),
  );
});

test("three schemes need the floor, for their order and at β = 0, and two do not", () => {
  const orders = (label) => table("floor")[label].map((cell) => cell.split(" ")[0]);
  const full = ["1.0", "2.0", "3.0", "1.0", "2.0", "3.0"];
  for (const scheme of ["mixed", "mixed-trace", "mixed-upwind"]) {
    expect(orders(`\`${scheme}\``)).toEqual(["0.0", "1.0", "2.0", "singular", "singular", "singular"]);
    expect(orders(`\`${scheme}\`, floor`)).toEqual(full);
  }
  expect(orders("`primal-upwind`")).toEqual(full);
  expect(orders("`mixed-lobatto`")).toEqual(["", "2.0", "3.0", "", "2.0", "3.0"]);
});

test("β = 0 needs the floor, which costs exactness only where it binds", () => {
  const rows = table("small-velocity");
  expect(rows[0]).toEqual(["exact", "undetermined", "exact", rows["1e-8"][1]]);
  expect([exactness(rows[4]), exactness(rows[100])]).toEqual([
    [true, false, false, false],
    [true, false, true, false],
  ]);
});
