import type { Derivation } from "../hdg/derive.js";
import { deltaExpression, PLAIN, rationalPieces } from "./expression.js";
import {
  CAPTIONS,
  coefficientEquations,
  determinantEquations,
  type Equation,
  LAST_GRID,
  matrixEntries,
  matrixGrid,
  polynomialEquations,
} from "./steps.js";

export function deltaLine(derivation: Derivation): string {
  return `delta_${derivation.k} = ${deltaExpression(derivation)}`;
}

export function derivationText(derivation: Derivation, steps: boolean): string {
  const { k, basis, system } = derivation;
  const lines = (equations: readonly Equation[]): string[] =>
    equations.map(({ name, pieces }) => `${name} = ${pieces.join(" ")}`);
  const indented = (list: readonly string[]): string => list.map((line) => `  ${line}\n`).join("");
  const polynomials = lines(polynomialEquations(derivation, PLAIN));
  if (!steps) return `k = ${k}\n${indented([...polynomials, deltaLine(derivation)])}`;

  const matrix =
    k <= LAST_GRID
      ? columns(matrixGrid(system, PLAIN).map((row) => row.toSpliced(system.size, 0, "|")))
      : lines(
          matrixEntries(system).map(({ row, column, value }) => ({
            name: `A[${row + 1},${column + 1}]`,
            pieces: rationalPieces(value, PLAIN),
          })),
        );
  if (k <= LAST_GRID)
    matrix.splice(system.size, 0, "-".repeat(Math.max(...matrix.map((line) => line.length))));
  const sections = [
    [CAPTIONS.matrix, matrix],
    [CAPTIONS.determinants, lines(determinantEquations(derivation, PLAIN))],
    [CAPTIONS.coefficients, lines(coefficientEquations(derivation, PLAIN))],
    [CAPTIONS.polynomials, polynomials],
    [CAPTIONS.delta, [deltaLine(derivation)]],
  ] as const;
  const body = sections.map(([caption, list]) => `\n${caption.replaceAll("$", "")}\n${indented(list)}`);
  return `k = ${k}, ${basis} basis\n${body.join("")}`;
}

/** A grid as lines, each column padded to its widest cell. */
export function columns(grid: readonly (readonly string[])[]): string[] {
  const widths = (grid[0] ?? []).map((_, j) =>
    grid.reduce((most, row) => Math.max(most, row[j]?.length ?? 0), 0),
  );
  return grid.map((row) =>
    row
      .map((cell, j) => cell.padEnd(widths[j] ?? 0))
      .join("  ")
      .trimEnd(),
  );
}
