import { formatDegrees } from "../input/degrees.js";
import { choose } from "../input/errors.js";
import { CLAIM_SOURCE, type Outcome, type Verification } from "../verify/verify.js";
import { PLAIN, pack, rationalPieces } from "./expression.js";
import { checkStandalone } from "./formats.js";
import { latexDocument } from "./latex.js";
import { typeset } from "./steps.js";
import { columns } from "./text.js";

export const VERIFICATION_FORMATS = ["text", "json", "latex"] as const;

export interface VerificationOptions {
  readonly format?: (typeof VERIFICATION_FORMATS)[number];
  readonly standalone?: boolean;
}

export function formatVerification(verification: Verification, options: VerificationOptions = {}): string {
  const { format = "text", standalone = false } = options;
  checkStandalone(choose("format", format, VERIFICATION_FORMATS), standalone);
  if (format === "latex") return [...latexDocument([latex(verification)], standalone)].join("");
  return format === "json" ? json(verification) : text(verification);
}

function json({ holds, degrees, statements, crossChecked }: Verification): string {
  const rows = statements.map(({ id, source, label, outcomes }) => ({
    id,
    source,
    statement: label.replaceAll("$", ""),
    holds: outcomes.every((outcome) => outcome.holds),
    results: outcomes.map((outcome) => ({ ...outcome, residual: residualText(outcome) })),
  }));
  return `${JSON.stringify({ holds, degrees, crossChecked, statements: rows })}\n`;
}

function residualText({ residual }: Outcome): string | undefined {
  return residual && rationalPieces(residual, PLAIN).join(" ");
}

/** The table in blocks of `width` degrees: a head, then for each source a heading and its statements' rows. */
function blocks(
  { degrees, statements }: Verification,
  width: number,
  row: (label: string, source: string, marks: boolean[]) => string[],
): { head: string[]; rows: string[][] }[] {
  return Array.from({ length: Math.ceil(degrees.length / width) }, (_, block) => {
    const part = <T>(list: readonly T[]): T[] => list.slice(block * width, (block + 1) * width);
    const rows = statements.map(({ source, label, outcomes }, i) => [
      source === statements[i - 1]?.source ? "" : source,
      ...row(
        label,
        source,
        part(outcomes).map((outcome) => outcome.holds),
      ),
    ]);
    return { head: part(degrees).map(String), rows };
  });
}

function shortened(line: string, most: number): string {
  return line.length > most ? `${line.slice(0, most - 4)} ...` : line;
}

/** What follows the table: each failure at its first degree, the verdict, and the cross-check's reach. */
export function verdict({ degrees, statements, crossChecked }: Verification): string[] {
  const failures = statements.flatMap(({ source, outcomes }) => {
    const failed = outcomes.filter((outcome) => !outcome.holds);
    return failed.slice(0, 1).map((first) => {
      const where = `${first.identity} fails for k = ${formatDegrees(failed.map(({ k }) => k))}`;
      const why = first.reason ?? `the residual is ${shortened(residualText(first) ?? "", 1000)}`;
      return `${source === CLAIM_SOURCE ? "" : `${source}: `}${where}. At k = ${first.k}, ${why}`;
    });
  });
  const noun = statements[0]?.source === CLAIM_SOURCE ? "claim" : "statement";
  const summary =
    failures.length === 0
      ? `Every ${noun} holds for k = ${formatDegrees(degrees)}, as an exact identity.`
      : `${failures.length} of ${statements.length} ${noun}${statements.length > 1 ? "s" : ""} failed.`;
  if (!crossChecked) return [...failures, summary];
  const missed = degrees.filter((k) => !crossChecked.includes(k));
  const reach = [
    crossChecked.length > 0
      ? `Algebrite cross-checked k = ${formatDegrees(crossChecked)}.`
      : "No degree was cross-checked.",
    missed.length > 0 ? ` Too large for Algebrite: k = ${formatDegrees(missed)}.` : "",
  ];
  return [...failures, summary, reach.join("")];
}

function text(verification: Verification): string {
  const tables = blocks(verification, 21, (label, _, marks) => [
    shortened(label.replaceAll("$", ""), 48),
    ...marks.map((holds) => (holds ? "✓" : "✗")),
  ]).map(({ head, rows }) => {
    const marks = (cells: string[]): string =>
      cells.map((cell, j) => cell.padStart(head[j]?.length ?? 0)).join(" ");
    return columns(
      [["", "k =", ...head], ...rows].map((cells) => [...cells.slice(0, 2), marks(cells.slice(2))]),
    );
  });
  return `${[...tables, verdict(verification)].map((lines) => lines.join("\n")).join("\n\n")}\n`;
}

/** Plain text as LaTeX that may break after an operator, and within a long number. */
function verbatim(plain: string): string {
  const escaped = plain
    .replaceAll("δ", "delta")
    .replaceAll("·", "*")
    .replace(/[^ A-Za-z]/gu, (character) =>
      /[\d=(),.:+]/.test(character) ? character : `\\symbol{${character.codePointAt(0)}}`,
    )
    .replace(/[+(),]|\d{8}(?=\d)|\}/g, "$&\\allowbreak{}");
  return `\\texttt{${pack(escaped.split(" "), 100)
    .map((line) => line.join(" "))
    .join("\n")}}`;
}

function latex(verification: Verification): string {
  const tables = blocks(verification, 11, (label, source, marks) => [
    `\\raggedright ${source === CLAIM_SOURCE ? verbatim(shortened(label, 200)) : typeset(label).replace("é", "\\'e")}`,
    ...marks.map((holds) => (holds ? "$\\surd$" : "$\\times$")),
  ]).map(({ head, rows }) => {
    const lines = [["", "\\hfill $k$", ...head], ...rows].map(
      (cells, i) => `${cells.join(" & ")} \\\\${i === 0 ? " \\hline" : ""}\n`,
    );
    const layout = `@{}lp{0.3\\linewidth}${"c".repeat(head.length)}@{}`;
    return `{\\par\\medskip\\noindent\\footnotesize\\tabcolsep=2pt\n\\begin{tabular}{${layout}}\n${lines.join("")}\\end{tabular}\\par}\n`;
  });
  const notes = verdict(verification).map(
    (line) => `{\\par\\medskip\\raggedright\\noindent${verbatim(line)}\\par}\n`,
  );
  return [...tables, ...notes].join("");
}
