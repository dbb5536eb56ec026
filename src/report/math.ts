import katex from "katex";
import type { Derivation } from "../hdg/derive.js";
import { BREAKABLE_LATEX } from "../typeset/expression.js";
import {
  breakableDigits,
  deltaEquations,
  deltaFraction,
  entryEquations,
  LAST_FRACTION,
  matrixArray,
} from "../typeset/latex.js";
import {
  CAPTIONS,
  coefficientEquations,
  determinantEquations,
  type Equation,
  LAST_GRID,
  polynomialEquations,
  typeset,
} from "../typeset/steps.js";
import { escapeHtml } from "./html.js";

/** Inline, because only there does KaTeX let a formula wrap. */
function formula(latex: string): string {
  return katex.renderToString(latex, { strict: "error", maxExpand: Number.POSITIVE_INFINITY });
}

/** Text with its mathematics between dollar signs. */
export function prose(text: string): string {
  return text
    .split("$")
    .map((part, i) => (i % 2 === 0 ? escapeHtml(part) : formula(typeset(part))))
    .join("");
}

/** A phone's line holds about this many digits. */
const LONGEST_NUMBER = 22;

function equations(list: readonly Equation[], layout = ""): string {
  const lines = list.map(({ name, pieces }) => {
    const body = pieces.map((piece) => breakableDigits(piece, LONGEST_NUMBER)).join(" ");
    return `<div class="formula">${formula(`${typeset(name)} = ${body}`)}</div>`;
  });
  return `<div class="${layout}">\n${lines.join("\n")}\n</div>`;
}

/** A formula that cannot wrap, and what stands in for it on a screen where it would not fit. */
function either(wide: string | false, narrow: string): string {
  if (!wide) return narrow;
  return `<div class="formula wide">${formula(`\\displaystyle ${wide}`)}</div>\n<div class="narrow">${narrow}</div>`;
}

/** δ_k in the form of Table 1. */
export function deltaHtml(derivation: Derivation): string {
  return either(
    derivation.k <= LAST_FRACTION && deltaFraction(derivation),
    equations(deltaEquations(derivation)),
  );
}

export function stepsHtml(derivation: Derivation): string {
  const grid =
    derivation.k <= LAST_GRID && `\\footnotesize\\def\\arraystretch{1.3}${matrixArray(derivation)}`;
  const steps = [
    [CAPTIONS.matrix, either(grid, equations(entryEquations(derivation), "entries"))],
    [CAPTIONS.determinants, equations(determinantEquations(derivation, SLASHED))],
    [CAPTIONS.coefficients, equations(coefficientEquations(derivation, SLASHED))],
    [CAPTIONS.polynomials, equations(polynomialEquations(derivation, SLASHED))],
    [CAPTIONS.delta, deltaHtml(derivation)],
  ] as const;
  return `<ol>\n${steps.map(([caption, body]) => `<li><p>${prose(caption)}</p>\n${body}</li>`).join("\n")}\n</ol>`;
}

/** Only a short fraction is stacked; a long one could not wrap. */
const SLASHED = { ...BREAKABLE_LATEX, longestFraction: LONGEST_NUMBER };
