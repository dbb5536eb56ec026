/* The errors of the exported scheme, run operation for operation in doubles, against decimal.js. */
import { drawChart } from "sg-hdg";
import { interpret, type Runner } from "../src/export/interpret.js";
import { routines, tableRows } from "../src/export/program.js";
import { ERROR_BOUNDS } from "../src/numeric/approximation.js";
import { preciseDelta } from "../src/numeric/precise.js";
import { COLORS, type Panel, type Point } from "../src/report/chart.js";
import { accuracyCases, errorOf, exactly, NAMES, ulpError } from "./measure.js";
import { save, saveTable } from "./save.js";

const DEGREES = [0, 1, 2, 4, 8, 100, 1000];
const scheme = (k: number): Runner => interpret({ table: tableRows(k), routines: routines([k], false) });

const worst = DEGREES.map((k) => {
  const [run, cases] = [scheme(k), accuracyCases(k, k < 100 ? 80 : 30)];
  return NAMES.map((name, i) =>
    cases.reduce((most, { input: [, pe, ...cell], exact }) => {
      const value = run(name, k, ...(i < 2 ? [pe] : cell));
      return Math.max(most, errorOf(i, value, exact[i] ?? exactly(Number.NaN)));
    }, 0),
  );
});
const { delta, deltaPrime, tau, partial } = ERROR_BOUNDS;
const rows = NAMES.map((name, i) => [
  `\`sg_${name}\``,
  i < 3 ? `${[delta, deltaPrime, tau][i]} ulp` : String(partial),
  ...worst.map((errors) => (i < 3 ? errors[i]?.toFixed(1) : errors[i]?.toExponential(0)) ?? ""),
]);
saveTable("accuracy.md", ["function", "bound", ...DEGREES.map((k) => `k = ${k}`)], rows);

const panels = [0, 2, 8, 100].map((k): Panel => {
  const run = scheme(k);
  const points = Array.from({ length: 601 }, (_, i): Point => {
    const pe = Number((10 ** (i / 100 - 2)).toPrecision(6));
    return [pe, ulpError(run("delta", k, pe), preciseDelta(k, exactly(pe), 30))];
  });
  const series = [{ label: "|computed − exact|", color: COLORS.blue, style: "thin", points }] as const;
  return { title: `k = ${k}`, x: { label: "Pe", decades: [-2, 4] }, y: { label: "ulp" }, series };
});
save("ulp.svg", await drawChart({ title: "The error of the exported δₖ", columns: 2, panels }));
