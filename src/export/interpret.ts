import type { BinaryOperator, Expression, Program, UnaryOperator } from "./tree.js";

export type Runner = (name: string, ...args: number[]) => number;

const BINARY: Record<BinaryOperator, (a: number, b: number) => number | boolean> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b,
  and: (a, b) => a && b,
  or: (a, b) => a || b,
};

const UNARY: Record<UnaryOperator, (a: number) => number | boolean> = {
  negate: (a) => -a,
  not: (a) => !a,
  abs: Math.abs,
  real: (a) => a,
  fractional: (a) => !Number.isInteger(a),
};

/** Runs a program's routines in doubles, operation for operation as the printed code does. */
export function interpret({ table, routines }: Program): Runner {
  const byName = new Map(routines.map((routine) => [routine.name, routine]));
  return function run(name, ...args) {
    const routine = byName.get(name);
    if (!routine) throw new Error(`the program has no routine ${name}`);
    const scope = new Map(routine.parameters.map((parameter, i) => [parameter, args[i]]));
    let row: readonly number[] = [];
    const value = (e: Expression): number => {
      if (typeof e === "string") return scope.get(e) ?? Number.NaN;
      if (typeof e !== "object") return Number(e);
      if (e.op === "call") return run(e.name, ...e.args.map(value));
      if (e.op === "coefficient") return row[e.index] ?? Number.NaN;
      return Number(
        "operand" in e ? UNARY[e.op](value(e.operand)) : BINARY[e.op](value(e.left), value(e.right)),
      );
    };
    for (const step of routine.steps) {
      if (step.kind === "row") row = table[value(step.index)]?.values ?? [];
      else if (step.kind === "let") {
        const { cases, otherwise } = step.value;
        scope.set(step.name, value(cases.find(([condition]) => value(condition))?.[1] ?? otherwise));
      } else if (value(step.condition)) return value(step.value);
    }
    return value(routine.result);
  };
}
