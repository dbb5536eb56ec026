/* Which schemes need a floor under τ_k: at β = 0, and with a varying source. u = sin(πx) and α = 1. */
import { type Method, measureErrors, SCHEME_NAMES, solveHdg, unitMesh } from "sg-hdg";
import { saveTable, shown } from "./save.js";

const { PI, sin, cos } = Math;

function error(method: Method, beta: number, cells: number): number | null {
  const source = (x: number): number => beta * PI * cos(PI * x) + PI * PI * sin(PI * x);
  const solution = solveHdg({ mesh: unitMesh(cells), alpha: 1, beta, source, left: 0, right: 0 }, method);
  return measureErrors(solution, (x) => sin(PI * x)).l2;
}

function order(method: Method, beta: number): string {
  if (method.k === 0 && method.scheme === "mixed-lobatto") return "";
  const [coarse, fine] = [error(method, beta, 128), error(method, beta, 256)];
  return coarse && fine ? `${Math.abs(Math.log2(coarse / fine)).toFixed(1)} (${shown(fine)})` : "singular";
}

const CASES = [10, 0].flatMap((beta) => [0, 1, 2].map((k) => ({ beta, k })));
const rows = [0, 1].flatMap((tauMin) =>
  SCHEME_NAMES.map((scheme) => [
    `\`${scheme}\`${tauMin > 0 ? ", floor" : ""}`,
    ...CASES.map(({ beta, k }) => order({ k, scheme, tauMin }, beta)),
  ]),
);
saveTable("solver/floor.md", ["scheme", ...CASES.map(({ beta, k }) => `β = ${beta}, k = ${k}`)], rows);
