/** A number is a real literal, a bigint an integer literal, and a string a variable. */
export type Expression =
  | number
  | bigint
  | string
  | { readonly op: BinaryOperator; readonly left: Expression; readonly right: Expression }
  | { readonly op: UnaryOperator; readonly operand: Expression }
  | { readonly op: "call"; readonly name: string; readonly args: readonly Expression[] }
  | { readonly op: "coefficient"; readonly index: number };

export type BinaryOperator = "+" | "-" | "*" | "/" | "<" | "<=" | ">" | ">=" | "and" | "or";

/** `real` converts an integer; `fractional` tests one, in languages where it might not be whole. */
export type UnaryOperator = "negate" | "not" | "abs" | "real" | "fractional";

export type Case = readonly [condition: Expression, value: Expression];

/** The value of the first case that holds. It is no expression, so a printer may make it a statement. */
export interface Choice {
  readonly cases: readonly Case[];
  readonly otherwise: Expression;
}

export type Step =
  | { readonly kind: "let"; readonly name: string; readonly value: Choice }
  /** Makes a row of the table current, for `coefficient`. */
  | { readonly kind: "row"; readonly index: Expression }
  /** Returns early. Array languages run every step and select at the end, so no step may fail. */
  | { readonly kind: "guard"; readonly condition: Expression; readonly value: Expression };

export interface Routine {
  /** In snake case, without the prefix. */
  readonly name: string;
  readonly summary?: string;
  readonly exported?: boolean;
  /** `k` is an integer, and the others are real. */
  readonly parameters: readonly string[];
  readonly returnsInteger?: boolean;
  readonly steps: readonly Step[];
  readonly result: Expression;
}

export interface Program {
  readonly table: readonly { readonly label: string; readonly values: readonly number[] }[];
  /** Each comes after those that it calls. */
  readonly routines: readonly Routine[];
}

const chain =
  (op: BinaryOperator) =>
  (first: Expression, ...rest: Expression[]): Expression =>
    rest.reduce((left, right) => ({ op, left, right }), first);

export const add = chain("+");
export const sub = chain("-");
export const mul = chain("*");
export const div = chain("/");
export const and = chain("and");
export const or = chain("or");

export function is(left: Expression, op: "<" | "<=" | ">" | ">=", right: Expression): Expression {
  return { op, left, right };
}

export function apply(op: UnaryOperator, operand: Expression): Expression {
  return { op, operand };
}

export function call(name: string, ...args: Expression[]): Expression {
  return { op: "call", name, args };
}

export function coefficient(index: number): Expression {
  return { op: "coefficient", index };
}

export function define(name: string, otherwise: Expression, ...cases: Case[]): Step {
  return { kind: "let", name, value: { cases, otherwise } };
}

export function guard(condition: Expression, value: Expression): Step {
  return { kind: "guard", condition, value };
}
