import { abs } from "../algebra/integer.js";
import { type Polynomial, terms } from "../algebra/polynomial.js";
import type { RationalFunction } from "../algebra/rational.js";
import { type Half, halves, type Polynomials } from "../hdg/extract.js";
import { VARIABLES } from "../hdg/symbols.js";

/** How formulas are spelled. */
export interface Notation {
  readonly variables: readonly string[];
  readonly times: string;
  readonly power: (exponent: number) => string;
  /** e^Pe, ready to stand before a parenthesis if `factor` is set. */
  readonly exponential: (factor: boolean) => string;
  readonly parentheses: readonly [string, string];
  readonly fraction: (numerator: string, denominator: string) => string;
  /** Past this many characters a fraction no longer fits a line, and is written with a slash. */
  readonly longestFraction: number;
}

/** What SymPy, Maxima and PARI/GP all read. */
export const PLAIN: Notation = {
  variables: VARIABLES,
  times: "*",
  power: (exponent) => `^${exponent}`,
  exponential: (factor) => (factor ? "exp(Pe)*" : "exp(Pe)"),
  parentheses: ["(", ")"],
  longestFraction: 60,
  fraction: (numerator, denominator) => {
    const grouped = (text: string, simple: RegExp): string => (simple.test(text) ? text : `(${text})`);
    return `${grouped(numerator, /^\S+$/)}/${grouped(denominator, /^\w+$/)}`;
  },
};

/** The paper's typography. */
export const LATEX: Notation = {
  variables: ["\\delta", "\\mathrm{Pe}", "E", "\\tau", "\\beta", "\\alpha", "h"],
  times: " \\, ",
  power: (exponent) => `^{${exponent}}`,
  exponential: () => "\\mathrm{e}^{\\mathrm{Pe}}",
  parentheses: ["\\left(", "\\right)"],
  longestFraction: 60,
  fraction: (numerator, denominator) => `\\frac{${numerator}}{${denominator}}`,
};

/** For formulas that break across lines, which \left and \right forbid. KaTeX counts each \, against a limit. */
export const BREAKABLE_LATEX: Notation = { ...LATEX, times: " ", parentheses: ["(", ")"] };

/** A formula as pieces, each after the first led by its operator. A line may break between them. */
export type Pieces = readonly string[];

export function polynomialPieces(p: Polynomial, { variables, times, power }: Notation): Pieces {
  const pieces = terms(p).map(({ coefficient, exponents }, i) => {
    const factors = exponents.flatMap((n, v) => (n === 0 ? [] : [variables[v] + (n === 1 ? "" : power(n))]));
    if (abs(coefficient) !== 1n || factors.length === 0) factors.unshift(String(abs(coefficient)));
    const sign = coefficient < 0n ? "-" : "+";
    return (i > 0 ? `${sign} ` : sign.replace("+", "")) + factors.join(times);
  });
  return pieces.length > 0 ? pieces : ["0"];
}

export function enclose(open: string, pieces: Pieces, close: string): Pieces {
  return pieces.map((piece, i) => (i === 0 ? open : "") + piece + (i === pieces.length - 1 ? close : ""));
}

export function rationalPieces({ numerator, denominator }: RationalFunction, notation: Notation): Pieces {
  const top = polynomialPieces(numerator, notation);
  if (denominator === 1n) return top;
  const bottom = polynomialPieces(denominator, notation);
  const [over, under] = [top.join(" "), bottom.join(" ")];
  if (Math.max(over.length, under.length) > notation.longestFraction) {
    return [...enclose("(", top, ")"), ...enclose("/ (", bottom, ")")];
  }
  return top.length === 1 && over.startsWith("-")
    ? [`-${notation.fraction(over.slice(1), under)}`]
    : [notation.fraction(over, under)];
}

/** e^Pe (s - q·Pe) - (s + q·Pe). */
export function halfPieces({ minus, plus }: Half, notation: Notation): Pieces {
  if (minus === 1n && plus === 1n) return [notation.exponential(false), "- 1"];
  const [open, close] = notation.parentheses;
  return [
    ...enclose(notation.exponential(true) + open, polynomialPieces(minus, notation), close),
    ...enclose(`- ${open}`, polynomialPieces(plus, notation), close),
  ];
}

/** δ_k on one line, in the form of Table 1. */
export function deltaExpression(polynomials: Polynomials, notation: Notation = PLAIN): string {
  const { top, bottom } = halves(polynomials);
  return `-${notation.fraction(halfPieces(top, notation).join(" "), halfPieces(bottom, notation).join(" "))}`;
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
