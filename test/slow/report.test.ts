import { expect, test } from "vitest";
import { output, ROOT } from "../support/process.js";

/** In a process of its own, since the report finds KaTeX's fonts by import.meta.resolve, which vitest lacks. */
function progressOf(call) {
  const script = `import { readFile } from "node:fs/promises";
    import { figureFiles, renderReport } from "sg-hdg";
    const progress = (done) => console.log(done);
    await ${call};`;
  const lines = output(process.execPath, ["--input-type=module", "-e", script], { cwd: ROOT });
  return lines.trim().split("\n").map(Number);
}

test.for([
  "renderReport([0, 1, 2], readFile, progress)",
  'renderReport([1, 2, 3, 4], readFile, { scheme: "primal-upwind", progress })',
  "figureFiles(progress)",
])("the progress of %s rises to the end in small steps", (call) => {
  const shares = progressOf(call);
  const steps = shares.map((done, i) => done - (shares[i - 1] ?? 0));
  expect(Math.min(...steps)).toBeGreaterThan(-1e-12);
  expect(Math.max(...steps)).toBeLessThan(0.15);
  expect(shares.at(-1)).toBeCloseTo(1, 12);
});
