import type { Derivation } from "../hdg/derive.js";
import { halves } from "../hdg/extract.js";
import { BREAKABLE_LATEX, deltaExpression, halfPieces, LATEX, pack, rationalPieces } from "./expression.js";
import {
  CAPTIONS,
  coefficientEquations,
  determinantEquations,
  type Equation,
  LAST_GRID,
  matrixEntries,
  matrixGrid,
  polynomialEquations,
  typeset,
} from "./steps.js";

/** The last degree of Table 1, and the last whose formula fits across a page. */
export const LAST_FRACTION = 4;

/** A fragment needs no package. It starts with the macros that it uses. */
export const LATEX_MACROS = String.raw`% \sglong sets a formula that may break across lines and pages.
\providecommand{\sglong}[1]{{\par\raggedright\noindent\hangindent2em$#1$\par}}
% \sgfit displays a fraction. If that is wider than the line, it gets a slash and breaks.
\providecommand{\sgfit}[1]{\par\medskip\sbox0{$\displaystyle#1$}\ifdim\wd0>\linewidth
  {\def\frac##1##2{[##1]/\allowbreak[##2]}\def\left{}\def\right{}\sglong{#1}}%
  \else\noindent\usebox0\par\fi\medskip}
`;

export const MATRIX_MACRO = String.raw`% \sgmatrix displays a matrix, shrunk to the line if it is too wide and graphicx is loaded.
\providecommand{\sgmatrix}[1]{\par\medskip\noindent\sbox0{$#1$}%
  \ifdim\wd0>\linewidth\ifdefined\resizebox\sbox0{\resizebox{\linewidth}{!}{\usebox0}}\fi\fi
  \usebox0\par\medskip}
`;

export function* latexDocument(body: Iterable<string>, standalone: boolean): Generator<string> {
  if (standalone) {
    yield "\\documentclass{article}\n\\usepackage[a4paper,landscape,margin=2cm]{geometry}\n";
    yield "\\usepackage{graphicx}\n\\begin{document}\n";
  }
  yield* body;
  if (standalone) yield "\\end{document}\n";
}

/** δ_k as -N_k/D_k, for when the fraction is too wide. */
export function deltaEquations(derivation: Derivation): Equation[] {
  const { top, bottom } = halves(derivation);
  const [numerator, denominator] = [`N_{${derivation.k}}`, `D_{${derivation.k}}`];
  return [
    { name: `delta_{${derivation.k}}`, pieces: [`-${numerator}/${denominator}`] },
    { name: numerator, pieces: halfPieces(top, BREAKABLE_LATEX) },
    { name: denominator, pieces: halfPieces(bottom, BREAKABLE_LATEX) },
  ];
}

export function deltaFraction(derivation: Derivation): string {
  return `\\delta_{${derivation.k}} = ${deltaExpression(derivation, LATEX)}`;
}

export function deltaLatex(derivation: Derivation): string {
  if (derivation.k <= LAST_FRACTION) return `\\sgfit{${deltaFraction(derivation)}}\n`;
  return `\\medskip\n${paragraphs(deltaEquations(derivation))}`;
}

/** The bordered matrix as an array, with rules before its borders. */
export function matrixArray({ system }: Derivation): string {
  const rows = matrixGrid(system, LATEX).map(
    (row, i) => (i === system.size ? "\\hline " : "") + row.join(" & "),
  );
  const layout = `${"c".repeat(system.size)}|${"c".repeat(system.columnCount - system.size)}`;
  return `\\left[\\begin{array}{${layout}}\n${rows.join(" \\\\[3pt]\n")}\n\\end{array}\\right]`;
}

export function entryEquations({ system }: Derivation): Equation[] {
  return matrixEntries(system).map(({ row, column, value }) => ({
    name: `A_{${row + 1},${column + 1}}`,
    pieces: rationalPieces(value, BREAKABLE_LATEX),
  }));
}

export function derivationLatex(derivation: Derivation, steps: boolean): string {
  const { k, basis } = derivation;
  const heading = `\\par\\bigskip\\noindent\\textbf{Degree ${k}${steps ? `, ${basis} basis` : ""}}\\par\\nobreak\n`;
  const polynomials = paragraphs(polynomialEquations(derivation, BREAKABLE_LATEX));
  if (!steps) return heading + polynomials + deltaLatex(derivation);
  const sections = [
    [
      CAPTIONS.matrix,
      k <= LAST_GRID ? `\\sgmatrix{${matrixArray(derivation)}}\n` : paragraphs(entryEquations(derivation)),
    ],
    [CAPTIONS.determinants, paragraphs(determinantEquations(derivation, BREAKABLE_LATEX))],
    [CAPTIONS.coefficients, paragraphs(coefficientEquations(derivation, BREAKABLE_LATEX))],
    [CAPTIONS.polynomials, polynomials],
    [CAPTIONS.delta, deltaLatex(derivation)],
  ] as const;
  const caption = (text: string): string =>
    `{\\par\\medskip\\raggedright\\noindent ${typeset(text)}\\par}\\nobreak\n`;
  return heading + sections.map(([text, body]) => caption(text) + body).join("");
}

/** TeX holds a paragraph in memory whole, so a formula longer than this many characters becomes several. */
const LONGEST_PARAGRAPH = 20_000;

export function paragraphs(equations: readonly Equation[]): string {
  return equations
    .flatMap(({ name, pieces }) =>
      pack(pieces, LONGEST_PARAGRAPH).map((group, i) => {
        const lines = pack(
          group.map((piece) => breakableDigits(piece)),
          100,
        ).map((line) => line.join(" "));
        return `\\sglong{${i === 0 ? `${typeset(name)} =` : "\\qquad{}"} ${lines.join("\n  ")}}\n`;
      }),
    )
    .join("");
}

/** Lets a line break within a number that might not fit one, and after a slash. */
export function breakableDigits(piece: string, longest = 55): string {
  return piece
    .replace(/\d+/g, (digits) =>
      digits.length > longest ? digits.replace(/\d{10}(?=\d)/g, "$&\\allowbreak ") : digits,
    )
    .replace(/^\//, "/\\allowbreak");
}
