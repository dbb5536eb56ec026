import { gcd } from "../algebra/integer.js";
import { content, divide, leadingCoefficient, type Polynomial } from "../algebra/polynomial.js";
import { type Quotient, type RationalFunction, whole } from "../algebra/rational.js";
import type { LocalSystem } from "../hdg/assemble.js";
import type { Derivation } from "../hdg/derive.js";
import { halves, POLYNOMIAL_NAMES, type Polynomials } from "../hdg/extract.js";
import { inPeclet } from "../hdg/symbols.js";
import { collected, scaled } from "./collect.js";
import {
  type Equation,
  expanded,
  type Formula,
  halfPieces,
  type Notation,
  polynomialPieces,
  quotient,
  tableForm,
  typeset,
} from "./expression.js";

/** One step of a derivation, as text, LaTeX and HTML all show it. */
export interface Step {
  /** What it says, with its mathematics between dollar signs. */
  readonly caption: string;
  /** The equations of one line run on, with commas between them. */
  readonly lines: readonly (readonly Equation[])[];
  /** Stands in for the lines wherever it fits. */
  readonly grid?: Grid;
}

/** A bordered matrix, whose first `size` rows and columns are ruled off. */
export interface Grid {
  readonly size: number;
  readonly cells: readonly (readonly Formula[])[];
}

/** The steps from the local matrix to δ_k, in order. */
export function derivationSteps(derivation: Derivation, notation: Notation): Step[] {
  const apart = (equations: readonly Equation[]): Equation[][] => equations.map((equation) => [equation]);
  const determinants = namedDeterminants(derivation).map(({ border, factor, polynomial }) => ({
    name: border.length > 0 ? `D(${border.join(", ")})` : "D",
    ...scaled(factor, polynomial, notation),
  }));
  const coefficients = (["c1", "c2", "c3", "r"] as const).map((name) => ({
    name,
    ...collected(derivation[name], notation),
  }));
  return [
    matrixStep(derivation.system, notation),
    {
      caption: "Its determinant $D$, and the determinants with one row and one column of the border:",
      lines: apart(determinants),
    },
    { caption: "By Cramer's rule:", lines: [cramersRule(notation)] },
    { caption: "In lowest terms:", lines: apart(coefficients) },
    {
      caption: "The even polynomials $s0$, $s1$, $q0$ and $q1$ are read off $c1$:",
      lines: apart([generalWeight(notation), ...polynomialEquations(derivation, notation)]),
    },
    {
      caption: "The $delta$ for which $c1$ is the Scharfetter-Gummel weight $B(-Pe)$:",
      lines: apart(deltaEquations(derivation, notation)),
    },
  ];
}

/** Up to this order the matrix may be shown as a grid, and above it only entry by entry. */
const LARGEST_GRID = 10;

function matrixStep(system: LocalSystem, notation: Notation): Step {
  const lines = system.rows.map((): Equation[] => []);
  for (const { row, column, value } of matrixEntries(system)) {
    lines[row]?.push({ name: `A[${row + 1},${column + 1}]`, ...collected(value, notation) });
  }
  return {
    caption: `The local matrix $A$, of order ${system.size}, bordered by the rows $p_l$, $p_r$ and by the columns $b_l$, $b_r$ and the load $f$:`,
    lines: lines.filter((line) => line.length > 0),
    ...(system.size <= LARGEST_GRID && {
      grid: { size: system.size, cells: dense(system, (value) => collected(value, notation)) },
    }),
  };
}

/** Pieces in names such as s0 and D(p_l, f), written in plain text. */
export function symbolic(pieces: readonly string[], notation: Notation): string[] {
  return pieces.map((piece) => (notation.typeset ? typeset(piece) : piece).replaceAll("*", notation.times));
}

function cramersRule(notation: Notation): Equation[] {
  const overD = (name: string, sign: "" | "-", ...top: string[]): Equation => {
    const parts = { numerator: symbolic(top, notation), denominator: ["D"] };
    return { name, ...quotient(sign, parts, { numerator: top.length > 1, denominator: false }, notation) };
  };
  return [
    overD("c1", "-", "D(p_r, b_l)"),
    overD("c2", "-", "D(p_l, b_l)", "+ D(p_r, b_r)"),
    overD("c3", "-", "D(p_l, b_r)"),
    overD("r", "", "D(p_l, f)", "+ D(p_r, f)"),
  ];
}

/** c1 as Theorem 3.1 has it. */
function generalWeight(notation: Notation): Equation {
  const numerator = symbolic(["(s1", "+ q1*Pe)*delta", "+ s0", "+ q0*Pe"], notation);
  const denominator = symbolic(["2*(q1*delta", "+ q0)"], notation);
  const needs = { numerator: true, denominator: true };
  return { name: "c1", ...quotient("", { numerator, denominator }, needs, notation) };
}

export function polynomialEquations(polynomials: Polynomials, notation: Notation): Equation[] {
  return POLYNOMIAL_NAMES.map((name) => ({
    name,
    pieces: polynomialPieces(inPeclet(polynomials[name]), notation),
  }));
}

/** The last degree of Table 1. Above it, a fraction is too long to read as one. */
const LAST_FRACTION = 4;

/** δ_k in the form of Table 1; where that is a long fraction, as -N_k/D_k followed by N_k and D_k. */
export function deltaEquations(result: Polynomials & { readonly k: number }, notation: Notation): Equation[] {
  const { k } = result;
  const name = `delta_${k}`;
  if (k <= LAST_FRACTION || !notation.typeset) return [{ name, ...tableForm(result, notation) }];
  const { top, bottom } = halves(result);
  return [
    { name, pieces: [typeset(`-N_${k}/D_${k}`)] },
    { name: `N_${k}`, pieces: halfPieces(top, notation) },
    { name: `D_${k}`, pieces: halfPieces(bottom, notation) },
  ];
}

export interface MatrixEntry {
  readonly row: number;
  readonly column: number;
  readonly value: RationalFunction;
}

/** The non-zero entries of the bordered matrix, row by row, each over its own least denominator. */
export function matrixEntries({ rows, scales }: LocalSystem): MatrixEntry[] {
  return rows.flatMap((entries, row) =>
    [...entries]
      .filter(([, entry]) => entry !== 0n)
      .sort(([a], [b]) => a - b)
      .map(([column, entry]) => {
        const scale = scales[row] ?? 1n;
        const common = content(entry, scale);
        return { row, column, value: { numerator: divide(entry, common), denominator: scale / common } };
      }),
  );
}

/** Every entry of the bordered matrix, zeros too, as `write` gives it. */
function dense<T>(system: LocalSystem, write: (value: RationalFunction) => T): T[][] {
  const grid = system.rows.map(() => new Array<T>(system.columnCount).fill(write(whole(0n))));
  for (const { row, column, value } of matrixEntries(system)) grid[row]?.splice(column, 1, write(value));
  return grid;
}

/** The bordered matrix as text, each entry expanded. */
export function matrixGrid(system: LocalSystem, notation: Notation): string[][] {
  return dense(system, (value) => expanded(value, notation).pieces.join(" "));
}

/** A determinant as a fraction times a primitive polynomial. The border is the names of its row and column. */
export interface NamedDeterminant {
  readonly border: readonly string[];
  readonly factor: Quotient<bigint>;
  readonly polynomial: Polynomial;
}

export function namedDeterminants({ determinants }: Derivation): NamedDeterminant[] {
  const { factor, matrix, left, right } = determinants;
  const shared = gcd(factor.numerator, factor.denominator);
  const named = (border: string[], determinant: Polynomial): NamedDeterminant => {
    const signed = (leadingCoefficient(determinant) < 0n ? -1n : 1n) * (content(determinant) || 1n);
    const common = gcd(factor.denominator / shared, signed);
    return {
      border,
      factor: {
        numerator: (factor.numerator / shared) * (signed / common),
        denominator: factor.denominator / shared / common,
      },
      polynomial: divide(determinant, signed),
    };
  };
  const bordered = (row: string, list: readonly Polynomial[]): NamedDeterminant[] =>
    ["b_l", "b_r", "f"].map((column, i) => named([row, column], list[i] ?? 0n));
  return [named([], matrix), ...bordered("p_l", left), ...bordered("p_r", right)];
}
