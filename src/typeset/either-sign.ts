import {
  add,
  content,
  divide,
  multiply,
  type Polynomial,
  quotient,
  subtract,
} from "../algebra/polynomial.js";
import { halves, POLYNOMIAL_NAMES } from "../hdg/extract.js";
import { DELTA, PECLET } from "../hdg/symbols.js";
import { deltaExpression, halfPieces, negativeRatio, PLAIN } from "./expression.js";
import type { Result } from "./result.js";

/** δ does not occur in its own formula, so its variable stands for |Pe|. */
const SPEED = DELTA;
const NOTATION = { ...PLAIN, variables: PLAIN.variables.with(0, "abs(Pe)") };

/** δ as one expression in the form of Table 1. If it depends on the sign of β, its polynomials hold abs(Pe). */
export function eitherSignExpression(result: Result): string {
  const { negative } = result;
  if (!negative) return deltaExpression(result);
  // Each branch is fixed up to a factor. They meet at Pe = 0 if their constant terms are made to agree.
  const name = POLYNOMIAL_NAMES.find((known) => result[known][0] && negative[known][0]);
  const [a = 1n, b = 1n] = name ? [negative[name][0], result[name][0]] : [];
  const sign = a < 0n ? -1n : 1n;
  const [above, below] = [halves(result), halves(negative)];
  // (Pe + |Pe|)·p + (Pe - |Pe|)·q is 2·Pe times p for Pe > 0, and times q for Pe < 0.
  const joined = (["top", "bottom"] as const).flatMap((half) =>
    (["minus", "plus"] as const).map((part) =>
      add(
        multiply(add(PECLET, SPEED), multiply(sign * a, above[half][part])),
        multiply(subtract(PECLET, SPEED), multiply(sign * b, below[half][part])),
      ),
    ),
  );
  const number = joined.reduce<bigint>((common, p) => content(p, common), 0n);
  const common: Polynomial = joined.every((p) => quotient(p, PECLET) !== undefined)
    ? multiply(number, PECLET)
    : number;
  const parts = joined.map((p) => divide(p, common));
  const half = (i: number) => halfPieces({ minus: parts[i] ?? 0n, plus: parts[i + 1] ?? 0n }, NOTATION);
  return negativeRatio(half(0), half(2), NOTATION).pieces.join(" ");
}
