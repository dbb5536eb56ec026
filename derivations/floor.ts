/* A varying source costs τ_k an order, and a floor restores it: u = sin(πx), α = 1, β = 10. */
import { type Errors, type Method, measureErrors, solveHdg, unitMesh } from "sg-hdg";
import { saveTable, shown } from "./save.js";

const { PI, sin, cos } = Math;

function errors(method: Method, cells: number): Errors {
  const source = (x: number): number => 10 * PI * cos(PI * x) + PI * PI * sin(PI * x);
  const solution = solveHdg({ mesh: unitMesh(cells), alpha: 1, beta: 10, source, left: 0, right: 0 }, method);
  return measureErrors(solution, (x) => sin(PI * x));
}

const CHOICES = { τ_k: {}, "1, fixed": { tau: 1 }, "max(τ_k, 1)": { tauMin: 1 } };
const rows = Object.entries(CHOICES).map(([name, choice]) => [
  name,
  ...[0, 1, 2].map((k) => {
    const [coarse, fine] = [errors({ k, ...choice }, 128).l2, errors({ k, ...choice }, 256).l2];
    return `${Math.abs(Math.log2(Number(coarse) / Number(fine))).toFixed(1)} (${shown(fine)})`;
  }),
]);
saveTable("solver/floor.md", ["τ", "k = 0", "k = 1", "k = 2"], rows);
