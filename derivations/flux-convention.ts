/* What each choice of τ does in a code whose numerical flux convects the trace. */
import { type Errors, solveModel, tau } from "sg-hdg";
import { saveTable, shown } from "./save.js";

const CELLS = 8;
const CHOICES: Record<string, (optimal: number, betaN: number) => number> = {
  "5 + \\|β·n\\|, as in step-51": (_, betaN) => 5 + Math.abs(betaN),
  "τ_k + \\|β·n\\|": (optimal, betaN) => optimal + Math.abs(betaN),
  "max(τ_k + β·n, 0)": (optimal, betaN) => Math.max(optimal + betaN, 0),
  "τ_k + max(β·n, 0), an upwind flux with τ_k": (optimal, betaN) => optimal + Math.max(betaN, 0),
  τ_k: (optimal) => optimal,
  "τ_k + β·n": (optimal, betaN) => optimal + betaN,
};

const rows = Object.entries(CHOICES).map(([name, choice]) => {
  const errors = (k: number, beta: number): Errors => {
    const onFace = (_: number, normal: number): number => choice(tau(k, 1, beta, 1 / CELLS), beta * normal);
    return solveModel({ k, beta, cells: CELLS, flux: "trace", tau: onFace }).errors;
  };
  const worst = Math.max(...[1, 20, -20, 100].map((beta) => errors(2, beta).trace));
  return [name, shown(worst), shown(errors(0, 1).l2)];
});
saveTable("solver/flux-convention.md", ["τ", "worst trace error, k = 2", "L² error, k = 0, β = 1"], rows);
