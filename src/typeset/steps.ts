import { gcd } from "../algebra/integer.js";
import { content, divide, leadingCoefficient, type Polynomial } from "../algebra/polynomial.js";
import type { Quotient, RationalFunction } from "../algebra/rational.js";
import type { LocalSystem } from "../hdg/assemble.js";
import type { Derivation } from "../hdg/derive.js";
import { POLYNOMIAL_NAMES } from "../hdg/extract.js";
import { inPeclet } from "../hdg/symbols.js";
import { enclose, type Notation, type Pieces, polynomialPieces, rationalPieces } from "./expression.js";

export const COEFFICIENT_NAMES = ["c1", "c2", "c3", "r"] as const;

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

/** The same as a full grid of text. */
export function matrixGrid(system: LocalSystem, notation: Notation): string[][] {
  const grid = system.rows.map(() => new Array<string>(system.columnCount).fill("0"));
  for (const { row, column, value } of matrixEntries(system)) {
    grid[row]?.splice(column, 1, rationalPieces(value, notation).join(" "));
  }
  return grid;
}

/** Up to this degree the matrix is shown as a grid, and above it entry by entry. */
export const LAST_GRID = 4;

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
    const whole = (leadingCoefficient(determinant) < 0n ? -1n : 1n) * (content(determinant) || 1n);
    const common = gcd(factor.denominator / shared, whole);
    return {
      border,
      factor: {
        numerator: (factor.numerator / shared) * (whole / common),
        denominator: factor.denominator / shared / common,
      },
      polynomial: divide(determinant, whole),
    };
  };
  const bordered = (row: string, list: readonly Polynomial[]): NamedDeterminant[] =>
    ["b_l", "b_r", "f"].map((column, i) => named([row, column], list[i] ?? 0n));
  return [named([], matrix), ...bordered("p_l", left), ...bordered("p_r", right)];
}

/** Its name reads the same in plain text and in LaTeX. */
export interface Equation {
  readonly name: string;
  readonly pieces: Pieces;
}

export function determinantEquations(derivation: Derivation, notation: Notation): Equation[] {
  return namedDeterminants(derivation).map(({ border, factor, polynomial }) => {
    const scale = rationalPieces(factor, notation);
    const last = scale.at(-1) ?? "";
    const lead = /^-?1$/.test(last) ? last.slice(0, -1) : last + notation.times;
    const product = enclose(`${lead}(`, polynomialPieces(polynomial, notation), ")");
    return {
      name: border.length > 0 ? `D(${border.join(", ")})` : "D",
      pieces: [...scale.slice(0, -1), ...product],
    };
  });
}

export function coefficientEquations(derivation: Derivation, notation: Notation): Equation[] {
  return COEFFICIENT_NAMES.map((name) => ({ name, pieces: rationalPieces(derivation[name], notation) }));
}

export function polynomialEquations(derivation: Derivation, notation: Notation): Equation[] {
  return POLYNOMIAL_NAMES.map((name) => ({
    name,
    pieces: polynomialPieces(inPeclet(derivation[name]), notation),
  }));
}

/** What each step says, with its mathematics between dollar signs. */
export const CAPTIONS = {
  matrix:
    "The local matrix $A$, bordered by the rows $p_l$, $p_r$ and the columns $b_l$, $b_r$ and the load $f$:",
  determinants: "Its determinant $D$, and the determinant with one row and one column of the border:",
  coefficients:
    "By Cramer's rule, $c1 = -D(p_r, b_l)/D$, $c2 = -(D(p_l, b_l) + D(p_r, b_r))/D$, $c3 = -D(p_l, b_r)/D$ and $r = (D(p_l, f) + D(p_r, f))/D$:",
  polynomials: "The even polynomials in $c1 = ((s1 + q1 Pe) delta + s0 + q0 Pe)/(2 (q1 delta + q0))$:",
  delta: "The $delta$ for which $c1$ is the Scharfetter-Gummel weight $B(-Pe)$:",
} as const;

/** A name or a caption's formula, with subscripts and symbols set for LaTeX. */
export function typeset(plain: string): string {
  return plain
    .replace(/\b([csq])(\d)\b/g, "$1_$2")
    .replace(/delta|tau|alpha|beta/g, "\\$&")
    .replaceAll("Pe", "\\mathrm{Pe}");
}
