/* The exact penalty of the primal scheme against the usual ones. */
import { solveModel } from "sg-hdg";
import { saveTable, shown } from "./save.js";

const [CELLS, DEGREES] = [8, [1, 2, 3, 4]];
const PENALTIES = { "4k²·α/h": 4, "16k²·α/h": 16, exact: undefined };

const errors = (factor: number | undefined, k: number, beta: number) =>
  solveModel({ k, beta, cells: CELLS, scheme: "primal-upwind", tau: factor && factor * k * k * CELLS })
    .errors;

const MEASURES: Record<string, (factor: number | undefined, k: number) => number | null> = {
  "worst at a node": (factor, k) =>
    Math.max(...[1, 20, -20, 100].map((beta) => errors(factor, k, beta).trace)),
  "L², β = 20": (factor, k) => errors(factor, k, 20).l2,
  "L², β = 100": (factor, k) => errors(factor, k, 100).l2,
};

const rows = Object.entries(MEASURES).flatMap(([name, measure]) =>
  Object.entries(PENALTIES).map(([penalty, factor], i) => [
    i === 0 ? name : "",
    penalty,
    ...DEGREES.map((k) => shown(measure(factor, k))),
  ]),
);
saveTable("solver/penalty.md", ["error", "τ", ...DEGREES.map((k) => `k = ${k}`)], rows);
