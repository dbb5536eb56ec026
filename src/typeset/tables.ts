/* Tables as plain data, which text, LaTeX and Markdown each set in their own way. */
import { abs } from "../algebra/integer.js";
import { POLYNOMIAL_NAMES, type Polynomials } from "../hdg/extract.js";
import { formatDegrees } from "../input/degrees.js";
import { type Equation, type Notation, negativeRatio } from "./expression.js";
import { deltaEquations, polynomialEquations, symbolic } from "./steps.js";

/** The caption and the heads are text, with their mathematics between dollar signs. */
export interface Table {
  readonly caption: string;
  /** What a reference to it names. */
  readonly label: string;
  /** Stands above the heads. */
  readonly formula?: Equation;
  /** The head of the rows' names. */
  readonly corner: string;
  readonly heads: readonly string[];
  /** How the columns divide the width in LaTeX; equally by default. */
  readonly shares?: readonly number[];
  /** A page of LaTeX repeats no head, so a short table whose cells need theirs is kept on one. */
  readonly unbroken?: boolean;
  readonly rows: Iterable<Row>;
}

export interface Row {
  readonly name: string;
  /** A cell for each head, and in it an equation a line. In LaTeX only a lone column breaks within a row. */
  readonly cells: readonly (readonly Equation[])[];
}

type Result = Polynomials & { readonly k: number };

/** Table 1. */
export function deltaTable(results: readonly Result[], notation: Notation): Table {
  return {
    caption:
      "The $delta_k$ for which HDG of degree $k$ with $tau = (alpha/h) delta_k$ is exact at the nodes; $Pe = beta h/alpha$.",
    label: tableLabel(
      "delta",
      results.map(({ k }) => k),
    ),
    corner: "$k$",
    heads: ["$delta_k$"],
    rows: rows(results, (result) => {
      const equations = deltaEquations(result, notation);
      return [equations.length > 1 ? equations : equations.map(unnamed)];
    }),
  };
}

/** Whether a term fits a quarter of a journal's column: four digits before a power of Pe, or seven alone. */
function isShort(coefficient: bigint, power: number): boolean {
  return abs(coefficient) < (power === 0 ? 10n ** 7n : 10n ** 4n);
}

/** s0, s1, q0 and q1 under the general formula: side by side while they are short, and otherwise a line each. */
export function polynomialTable(results: readonly Result[], notation: Notation): Table {
  const names = POLYNOMIAL_NAMES.map((name) => `$${name}$`);
  const short = results.every((result) => POLYNOMIAL_NAMES.every((name) => result[name].every(isShort)));
  const half = (i: number): string[] => {
    const [first, ...rest] = symbolic([`(s${i}`, `- q${i}*Pe)`, `- (s${i}`, `+ q${i}*Pe)`], notation);
    return [notation.exponential(true) + first, ...rest];
  };
  return {
    caption:
      "The polynomials in $delta_k$. HDG of degree $k$ with $tau = (alpha/h) delta_k$ is exact at the nodes; $Pe = beta h/alpha$.",
    label: tableLabel(
      "polynomials",
      results.map(({ k }) => k),
    ),
    formula: { name: "delta_k", ...negativeRatio(half(0), half(1), notation) },
    corner: "$k$",
    heads: short ? names : [names.join(", ")],
    unbroken: short && results.length <= 10,
    rows: rows(results, (result) => {
      const equations = polynomialEquations(result, notation);
      return short ? equations.map((equation) => [unnamed(equation)]) : [equations];
    }),
  };
}

/** Spelled one at a time, since a high degree takes megabytes. */
function* rows(results: readonly Result[], cells: (result: Result) => Row["cells"]): Generator<Row> {
  for (const result of results) yield { name: String(result.k), cells: cells(result) };
}

function unnamed({ name: _, ...formula }: Equation): Equation {
  return formula;
}

/** tab:sg-delta-0-4+7, so that tables of different degrees can share a document. */
export function tableLabel(kind: string, degrees: readonly number[]): string {
  return `tab:sg-${kind}-${degreeRanges(degrees, "-").replaceAll(", ", "+")}`;
}

/** Degrees as a reader expects them: 0–4, 7. */
export function degreeRanges(degrees: readonly number[], dash: string): string {
  return formatDegrees(degrees).replaceAll("..", dash).replaceAll(",", ", ");
}
