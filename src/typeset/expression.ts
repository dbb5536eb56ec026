import { abs } from "../algebra/integer.js";
import { negate, type Polynomial, type Term, terms } from "../algebra/polynomial.js";
import type { Quotient, RationalFunction } from "../algebra/rational.js";
import { type Half, halves, type Polynomials } from "../hdg/extract.js";
import { VARIABLES } from "../hdg/symbols.js";

/** How formulas are spelled. */
export interface Notation {
  readonly variables: readonly string[];
  readonly times: string;
  readonly power: (exponent: number) => string;
  /** e^Pe, ready to stand before a parenthesis if `factor` is set. */
  readonly exponential: (factor: boolean) => string;
  /** Whether it has stacked fractions, and square brackets around round ones. */
  readonly typeset: boolean;
  readonly relations: readonly [less: string, greater: string];
}

/** What SymPy, Maxima and PARI/GP all read. */
export const PLAIN: Notation = {
  variables: VARIABLES,
  times: "*",
  power: (exponent) => `^${exponent}`,
  exponential: (factor) => (factor ? "exp(Pe)*" : "exp(Pe)"),
  typeset: false,
  relations: ["<", ">"],
};

/** The paper's typography, without \left and \right, between which no line can break. */
export const LATEX: Notation = {
  variables: ["\\delta", "\\mathrm{Pe}", "E", "\\tau", "\\beta", "\\alpha", "h"],
  times: "\\,",
  power: (exponent) => `^{${exponent}}`,
  exponential: () => "\\mathrm{e}^{\\mathrm{Pe}}",
  typeset: true,
  relations: ["<", ">"],
};

/** A formula as pieces, each after the first led by its operator. A line may break between them. */
export type Pieces = readonly string[];

export interface Formula {
  /** The whole formula, with a slash for a quotient. */
  readonly pieces: Pieces;
  /** The same again, if it is a quotient, for setting as a fraction. */
  readonly stacked?: Quotient<Pieces> & { readonly sign: "" | "-" };
}

/** `name = formula`, or the formula alone. The name is plain text, which `typeset` turns into LaTeX. */
export interface Equation extends Formula {
  readonly name?: string;
}

/** A name or a caption's formula, with subscripts and symbols set for LaTeX. */
export function typeset(plain: string): string {
  return plain
    .replace(/_(\d+)|\[(\d+,\d+)\]/g, "_{$1$2}")
    .replace(/\b([csq])(\d)\b/g, "$1_$2")
    .replace(/delta|tau|alpha|beta/g, "\\$&")
    .replace("uhat", "\\hat{u}")
    .replace("<a, b>", "\\langle a, b\\rangle")
    .replaceAll("Pe", "\\mathrm{Pe}");
}

/** Pieces in names such as s0 and D(p_l, f), written in plain text. */
export function symbolic(pieces: readonly string[], notation: Notation): string[] {
  return pieces.map((piece) => (notation.typeset ? typeset(piece) : piece).replaceAll("*", notation.times));
}

/** So many characters fit the narrowest line that we set: a phone's, or a journal's column less its indents. */
export const SHORT = 22;

/** What stands before an equation's formula, in LaTeX. */
export function leftSide({ name }: Equation): string {
  return name === undefined ? "" : `${typeset(name)} = `;
}

/** About how many characters wide LaTeX is when it is set. */
export function visibleLength(pieces: Pieces): number {
  return pieces
    .join("")
    .replace(/\\(mathrm|mathit|mathopen|mathclose|allowbreak|frac|,)|[{}^_ ]|(?<=\\)[a-z]+/g, "").length;
}

/** The factors of a term, without its sign. A coefficient of 1 is left out. */
export function termFactors({ coefficient, exponents }: Term, { variables, power }: Notation): string[] {
  const factors = exponents.flatMap((n, v) => (n === 0 ? [] : [variables[v] + (n === 1 ? "" : power(n))]));
  return abs(coefficient) === 1n ? factors : [String(abs(coefficient)), ...factors];
}

/** The operator that leads a piece. */
export function operator(negative: boolean, first: boolean): string {
  if (first) return negative ? "-" : "";
  return negative ? "- " : "+ ";
}

/** A term of a sum with a fraction for its coefficient, and factors above and below: + 12*alpha/h. */
export function fractionPiece(
  coefficient: Quotient<bigint>,
  factors: Quotient<readonly string[]>,
  notation: Notation,
  first: boolean,
): string {
  const [top, bottom] = (["numerator", "denominator"] as const).map((part) => {
    const number = abs(coefficient[part]);
    return [...(number === 1n && factors[part].length > 0 ? [] : [number]), ...factors[part]].join(
      notation.times,
    );
  }) as [string, string];
  const lead = operator(coefficient.numerator < 0n, first);
  if (bottom === "1") return lead + top;
  if (notation.typeset && Math.max(visibleLength([top]), visibleLength([bottom])) <= SHORT)
    return `${lead}\\frac{${top}}{${bottom}}`;
  return `${lead}${top}/${bottom.includes(notation.times) ? `(${bottom})` : bottom}`;
}

/** A sum of terms. Unless `first` is set, it continues another. */
export function termPieces(list: readonly Term[], notation: Notation, first = true): Pieces {
  return list.map(
    (term, i) =>
      operator(term.coefficient < 0n, first && i === 0) +
      (termFactors(term, notation).join(notation.times) || "1"),
  );
}

export function polynomialPieces(p: Polynomial, notation: Notation): Pieces {
  return p === 0n ? ["0"] : termPieces(terms(p), notation);
}

export function enclose(open: string, pieces: Pieces, close: string): Pieces {
  return pieces.map((piece, i) => (i === 0 ? open : "") + piece + (i === pieces.length - 1 ? close : ""));
}

/** In parentheses, or where it is typeset and holds some already, in square brackets. */
export function bracket(pieces: Pieces, notation: Notation): Pieces {
  const square = notation.typeset && pieces.some((piece) => piece.includes("("));
  return square ? enclose("[", pieces, "]") : enclose("(", pieces, ")");
}

/** A quotient. A part that `needs` brackets gets them beside the slash, and none in the fraction. */
export function quotient(
  sign: "" | "-",
  parts: Quotient<Pieces>,
  needs: Quotient<boolean>,
  notation: Notation,
): Formula {
  const top = enclose(sign, needs.numerator ? bracket(parts.numerator, notation) : parts.numerator, "");
  const bottom = needs.denominator ? bracket(parts.denominator, notation) : parts.denominator;
  return {
    pieces: [...top.slice(0, -1), `${top.at(-1)}/${bottom[0]}`, ...bottom.slice(1)],
    stacked: { sign, ...parts },
  };
}

/** A rational function with both of its parts expanded. */
export function expanded({ numerator, denominator }: RationalFunction, notation: Notation): Formula {
  const top = polynomialPieces(numerator, notation);
  if (denominator === 1n) return { pieces: top };
  const bottom = polynomialPieces(denominator, notation);
  const needs = { numerator: top.length > 1, denominator: !/^\w+$/.test(bottom.join(" ")) };
  return quotient("", { numerator: top, denominator: bottom }, needs, notation);
}

/** e^Pe (s - q·Pe) - (s + q·Pe). */
export function halfPieces({ minus, plus }: Half, notation: Notation): Pieces {
  const [left, right] = [terms(minus), terms(plus)];
  // A single term needs no parentheses.
  const first =
    left.length > 1
      ? enclose(`${notation.exponential(true)}(`, termPieces(left, notation), ")")
      : left.map(
          (term) =>
            operator(term.coefficient < 0n, true) +
            [...termFactors(term, notation), notation.exponential(false)].join(notation.times),
        );
  if (right.length <= 1) return [...first, ...termPieces(terms(negate(plus)), notation, first.length === 0)];
  return [...first, ...enclose(`${operator(true, first.length === 0)}(`, termPieces(right, notation), ")")];
}

/** -top/bottom, where each is a sum. */
export function negativeRatio(top: Pieces, bottom: Pieces, notation: Notation): Formula {
  const needs = { numerator: true, denominator: true };
  return quotient("-", { numerator: top, denominator: bottom }, needs, notation);
}

/** δ_k in the form of Table 1. */
export function tableForm(polynomials: Polynomials, notation: Notation): Formula {
  const { top, bottom } = halves(polynomials);
  return negativeRatio(halfPieces(top, notation), halfPieces(bottom, notation), notation);
}

/** The same on one line. */
export function deltaExpression(polynomials: Polynomials, notation: Notation = PLAIN): string {
  return tableForm(polynomials, notation).pieces.join(" ");
}

/** Cuts a formula after each piece that closes a parenthesis: a line breaks best there. */
export function clauses(pieces: Pieces): Pieces[] {
  const groups: string[][] = [];
  pieces.forEach((piece, i) => {
    if (pieces[i - 1]?.includes(")") ?? true) groups.push([]);
    groups.at(-1)?.push(piece);
  });
  return groups;
}

/** Groups pieces into runs of at most `width` by `measure`; a longer piece stands alone. */
export function pack(pieces: Pieces, width: number, measure = (piece: string) => piece.length): string[][] {
  const groups: string[][] = [];
  let room = -1;
  for (const piece of pieces) {
    if (measure(piece) > room) {
      groups.push([]);
      room = width;
    }
    groups.at(-1)?.push(piece);
    room -= measure(piece);
  }
  return groups;
}
