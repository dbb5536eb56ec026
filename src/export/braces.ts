import { literal, nest, wrap } from "./print.js";
import type { Expression, Program, Routine } from "./tree.js";

/** How a language of C's family spells statements. */
export interface Statements {
  readonly indent: string;
  readonly print: (expression: Expression) => string;
  readonly define: (name: string, value: string) => string;
  readonly row: (index: string) => string;
  readonly select?: (condition: string, value: string, otherwise: string) => string;
  readonly guard?: (condition: string, value: string) => string;
  readonly result?: (value: string) => string;
}

/** A routine's body and closing brace. */
export function body({ steps, result }: Routine, statements: Statements): string[] {
  const { print, define, row, indent } = statements;
  const {
    select = (condition, value, otherwise) => `${condition} ? ${value} : ${otherwise}`,
    guard = (condition, value) => `if (${condition}) return ${value};`,
    result: finish = (value) => `return ${value};`,
  } = statements;
  const lines = steps.map((step) => {
    if (step.kind === "let") return define(step.name, nest(step.value, print, select));
    return step.kind === "row" ? row(print(step.index)) : guard(print(step.condition), print(step.value));
  });
  return [...[...lines, finish(print(result))].flatMap((line) => wrap(indent + line)), "}"];
}

/** The table's rows, each after a comment and within the given brackets. */
export function bracketedRows(
  table: Program["table"],
  indent: string,
  comment: string,
  brackets: string,
): string[] {
  return table.flatMap(({ label, values }) => [
    `${indent}${comment} ${label}`,
    ...wrap(`${indent}${brackets[0]}${values.map(literal).join(", ")}${brackets[1]},`),
  ]);
}

/** A routine's summary as a comment, if it has one. */
export function summary(routine: Routine, open: string, close = ""): string[] {
  return routine.summary === undefined ? [] : [`${open} ${routine.summary}${close}`];
}
