/*
 * GitHub reads a page as Markdown before it looks for mathematics. So no formula here holds what Markdown would
 * change: a backslash before punctuation (\, and \\), a star, a bar, an angle bracket, or a line that starts like a list.
 */

import { verbatimMarkdown } from "./escape.js";
import {
  type Equation,
  LATEX,
  leftSide,
  type Notation,
  type Pieces,
  pack,
  typeset,
  visibleLength,
} from "./expression.js";
import { compact } from "./latex.js";
import type { Table } from "./tables.js";

export const MARKDOWN: Notation = { ...LATEX, times: " ", relations: ["\\lt", "\\gt"] };

/** Characters on a line as it is rendered. No renderer breaks a display by itself, nor MathJax a formula in text. */
const WIDTH = 60;
/** In a table the browser puts such runs side by side, as many as fit. */
const CELL_WIDTH = 30;
/** A renderer limits the size of one formula: KaTeX by its macros, GitHub by its braces. */
const TERMS_PER_DISPLAY = 90;

/** A formula as runs of at most `width` characters. A number longer than a line is cut. */
function runs(pieces: Pieces, width: number): Pieces[] {
  const cut = new RegExp(`\\d{${WIDTH}}(?=\\d)`, "g");
  const short = pieces.flatMap((piece) => piece.replace(cut, "$&\n").split("\n"));
  return pack(short, width, (piece) => visibleLength([piece]));
}

export function formulasMarkdown(equations: readonly Equation[]): string {
  const display = (body: string): string => `$$\n${body}\n$$\n`;
  const [only, ...others] = equations;
  if (only?.stacked && others.length === 0) return display(leftSide(only) + compact(only));
  const lead = (equation: Equation): string => leftSide(equation).replace(/= $/, "&=") || "&";
  const lines = equations.flatMap((equation) =>
    (equation.stacked ? [[compact(equation)]] : runs(equation.pieces, WIDTH)).map(
      (line, i) => `${i === 0 ? lead(equation) : "&\\quad"} ${line.join(" ")}`,
    ),
  );
  return pack(lines, TERMS_PER_DISPLAY, (line) => line.split("^").length)
    .map((group) => display(`\\begin{aligned}\n${group.join(" \\cr\n")}\n\\end{aligned}`))
    .join("\n");
}

function inline(equation: Equation): string {
  if (equation.stacked) return `$\\displaystyle ${leftSide(equation)}${compact(equation)}$`;
  return runs(equation.pieces, CELL_WIDTH)
    .map((run, i) => `$${i === 0 ? leftSide(equation) : "{}"}${run.join(" ")}$`)
    .join(" ");
}

function prose(text: string): string {
  return text.replace(/\$[^$]*\$/g, typeset);
}

export function* tableMarkdown(table: Table): Generator<string> {
  const { subject, caption, label, formula, corner, heads, rows } = table;
  const scheme = subject === undefined ? "" : `Scheme ${verbatimMarkdown(subject)}. `;
  const line = (cells: readonly string[]): string => `| ${cells.join(" | ")} |\n`;
  yield `<a id="${label}"></a>**Table.** ${scheme}${prose(caption)}\n\n`;
  if (formula) yield `${formulasMarkdown([formula])}\n`;
  yield line([corner, ...heads].map(prose)) + line(["--:", ...heads.map(() => ":--")]);
  for (const { name, cells } of rows)
    yield line([name, ...cells.map((cell) => cell.map(inline).join(" <br> "))]);
}
