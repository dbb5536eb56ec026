import { derive, evaluateDelta, formatDerivations, parseScheme } from "sg-hdg";
import { expect, test } from "vitest";
import { cli, output, python, scratch, tool } from "../support/process.js";
import { HARD_INPUTS } from "../support/reference.js";
import { FILES } from "../typeset/support.js";
import { write } from "./drivers.js";

/* Each system reads the line as it is, and evaluates it with enough digits to survive its cancellation. */

const rows = HARD_INPUTS.filter(([k, pe]) => k <= 100 && pe < 1e6);
const lines = rows.map(([k, pe]) => [
  cli(`derive -k ${k} --format expr`).stdout.trim(),
  `${Math.round(pe * 1e8)}/10^8`,
]);

// A δ that depends on the sign of β holds abs(Pe).
const scheme = parseScheme(FILES.diffusive);
for (const pe of [-3, 5]) {
  rows.push([2, pe, Number(evaluateDelta(2, String(pe), 17, { scheme }))]);
  lines.push([formatDerivations([derive(2, { scheme })], { format: "expr" }).trim(), String(pe)]);
}

function expectDeltas(text) {
  const values = text
    .match(/^ *(- ?)?[\d.]+ ?([eb][-+]?\d+)? *$/gim)
    .map((v) => Number(v.replace(/ /g, "").replace("b", "e")));
  expect(values.map((value, i) => value / rows[i][2])).toEqual(rows.map(() => expect.closeTo(1, 14)));
}

test("SymPy reads expr", (context) => {
  const script = `import sys
from sympy import sympify
for line in sys.stdin:
    formula, pe = line.split(";")
    print(float(sympify(formula).subs("Pe", sympify(pe).evalf(400))))`;
  const input = lines.map((line) => `${line.join(";")}\n`).join("");
  expectDeltas(output(python(context, "sympy"), ["-c", script], { input }));
});

test("Maxima reads expr", (context) => {
  const cwd = scratch();
  const script = lines.map(
    ([formula, pe]) => `print(float(bfloat(subst(bfloat(${pe}), Pe, ${formula}))))$\n`,
  );
  write(cwd, "main.mac", `fpprec: 400$\n${script.join("")}`);
  expectDeltas(output(tool(context, "maxima"), ["--very-quiet", "-r", 'batchload("main.mac")$'], { cwd }));
});

test("PARI/GP reads expr", (context) => {
  const script = lines.map(([formula, pe]) => `Pe = ${pe}; printf("%.17g\\n", ${formula});\n`);
  expectDeltas(output(tool(context, "gp"), ["-q", "-f"], { input: `\\p 400\n${script.join("")}` }));
});
