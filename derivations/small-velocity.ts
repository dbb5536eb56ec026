/* As β vanishes so does τ_k. A floor determines the interior, and where it binds the trace is not exact. */
import { solveModel } from "sg-hdg";
import { saveTable, shown } from "./save.js";

const rows = [0, 1e-8, 4, 100].map((beta) => [
  String(beta),
  ...[0, 1].flatMap((tauMin) => {
    const { trace, l2 } = solveModel({ k: 1, cells: 8, beta, source: 1, tauMin }).errors;
    return [shown(trace), shown(l2)];
  }),
]);
saveTable(
  "solver/small-velocity.md",
  ["β", "τ_k: trace", "τ_k: L²", "max(τ_k, 1): trace", "max(τ_k, 1): L²"],
  rows,
);
