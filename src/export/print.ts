import type { BinaryOperator, Choice, Expression, Program, Routine, UnaryOperator } from "./tree.js";

/** What a printer is given. */
export interface Module extends Program {
  readonly prefix: string;
  /** The file's name without its extension, for a language that names something after it. */
  readonly stem: string;
  /** The header comment's lines, given the line that shows a call. */
  readonly header: (usage: string) => readonly string[];
}

export interface Language {
  readonly title: string;
  /** The first is the usual one. */
  readonly extensions: readonly string[];
  /** Whether k can arrive as a number that is not whole. */
  readonly untypedDegree: boolean;
  /** For a language that names something after the file: throws an InputError if that name cannot work. */
  readonly checkStem?: (stem: string) => void;
  readonly print: (module: Module) => string;
}

/** How a language spells expressions. Operands arrive printed, in parentheses where they need them. */
export interface Syntax {
  readonly real: (literal: string) => string;
  readonly nan: string;
  readonly operators?: Partial<Record<BinaryOperator, string>>;
  /** `and` and `or` bind tighter than comparisons, as Python's & and | do. */
  readonly tightLogic?: boolean;
  /** Each gives a call, or something else that binds as tightly. */
  readonly unary: Partial<Record<Exclude<UnaryOperator, "negate">, (operand: string) => string>>;
  readonly variable?: (name: string) => string;
  readonly call: (name: string) => string;
  readonly coefficient: (index: number) => string;
}

const PRECEDENCE: Record<BinaryOperator, number> = {
  ...{ or: 1, and: 1, "<": 2, "<=": 2, ">": 2, ">=": 2 },
  ...{ "+": 3, "-": 3, "*": 4, "/": 4 },
};
const ATOM = 5;
const C_OPERATORS: Syntax["operators"] = { and: "&&", or: "||" };

/** Keeps the tree's order of operations exactly: floating point is not associative. */
export function printer(syntax: Syntax): (expression: Expression) => string {
  const print = (e: Expression, context: number): string => {
    if (typeof e === "string") return syntax.variable?.(e) ?? e;
    if (typeof e === "bigint") return String(e);
    if (typeof e === "number") return Number.isNaN(e) ? syntax.nan : syntax.real(literal(e));
    if (e.op === "call") return `${syntax.call(e.name)}(${e.args.map((a) => print(a, 0)).join(", ")})`;
    if (e.op === "coefficient") return syntax.coefficient(e.index);
    if ("operand" in e) {
      if (e.op === "negate") return parenthesized(`-${print(e.operand, ATOM)}`, context > 2);
      const spell = syntax.unary[e.op];
      if (!spell) throw new Error(`the language has no operator ${e.op}`);
      return spell(print(e.operand, 0));
    }
    const own = PRECEDENCE[e.op];
    // Compilers warn of an `and` within an `or`, so a run of one operator alone goes without parentheses.
    const inner = own === 1 && syntax.tightLogic ? 3 : own + 1;
    const continues = typeof e.left === "object" && (own === 1 ? e.left.op === e.op : true);
    const operator = (syntax.operators ?? C_OPERATORS)?.[e.op] ?? e.op;
    return parenthesized(
      `${print(e.left, continues ? own : inner)} ${operator} ${print(e.right, inner)}`,
      own < context,
    );
  };
  return (expression) => print(expression, 0);
}

function parenthesized(text: string, needed: boolean): string {
  return needed ? `(${text})` : text;
}

/** The shortest decimal that reads back as the same double, in a form that no language takes for an integer. */
export function literal(value: number): string {
  const text = (Math.abs(value) < 1e-4 && value !== 0 ? value.toExponential() : String(value)).replace(
    "e+",
    "e",
  );
  return /[.e]/.test(text) ? text : `${text}.0`;
}

/** A choice as one expression, from the last case outwards. */
export function nest(
  { cases, otherwise }: Choice,
  print: (expression: Expression) => string,
  select: (condition: string, value: string, otherwise: string) => string,
): string {
  return cases.reduceRight(
    (rest, [condition, value]) => select(print(condition), print(value), rest),
    print(otherwise),
  );
}

/**
 * A routine as assignments, for a language that runs every step; the result is `r`. Each guard gets a line of
 * its own, the last first, since a long list of degrees would pass the languages' limits on nesting.
 */
export function assignments(
  { steps, result }: Routine,
  print: (expression: Expression) => string,
  where: string,
  row: (index: string) => string,
): string[] {
  const select = (...parts: string[]): string => `${where}(${parts.join(", ")})`;
  const values = steps.flatMap((step) => {
    if (step.kind === "let") return `${step.name} = ${nest(step.value, print, select)}`;
    return step.kind === "row" ? `c = ${row(print(step.index))}` : [];
  });
  const guards = steps.flatMap((step) =>
    step.kind === "guard" ? `r = ${select(print(step.condition), print(step.value), "r")}` : [],
  );
  return [...values, `r = ${print(result)}`, ...guards.reverse()];
}

const WIDTH = 100;

/**
 * Breaks a long line after a comma or before an operator. `continuation` ends each broken line; a language
 * that has none may break anywhere that `breakable` allows, given the text before.
 */
export function wrap(line: string, continuation = "", breakable = (_before: string) => true): string[] {
  const indent = `${/^ */.exec(line)?.[0]}    `;
  const lines: string[] = [];
  let [current, before] = ["", ""];
  for (const word of line.split(/(?<=,) | (?=(?:[-+?:]|\|\||\.or\.) )/)) {
    if (current !== "" && current.length + word.length + continuation.length >= WIDTH && breakable(before)) {
      lines.push(current + continuation);
      current = indent + word;
    } else current += current === "" ? word : ` ${word}`;
    before += word;
  }
  return [...lines, current];
}

/** Paragraphs of lines as a file's text. */
export function file(paragraphs: readonly (readonly string[])[], gap = "\n\n"): string {
  return `${paragraphs.map((lines) => lines.map((line) => line.trimEnd()).join("\n")).join(gap)}\n`;
}
