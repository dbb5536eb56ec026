import { Decimal } from "decimal.js";
import { checkWhole, InputError, quote } from "../input/errors.js";
import { LIMITS } from "../input/limits.js";
import { parseNumber } from "../input/numbers.js";

/** Carried beyond the digits asked for: rounding can then go wrong only within 1e-15 units of a tie. */
const GUARD_DIGITS = 20;

/** δ_k(Pe) to `digits` significant digits, from the number as typed: `-3`, `1e-8`, `1d-8` or `100/256`. */
export function evaluateDelta(k: number, pe: string, digits = 17): string {
  const Real = workingPrecision(k, digits);
  return rounded(preciseDelta(k, read(Real, "Pe", pe), Real.precision), digits);
}

/** τ_k = (α/h)·δ_k(βh/α) in the same way. α = 0 gives the upwind limit |β|. */
export function evaluateTau(k: number, alpha: string, beta: string, h: string, digits = 17): string {
  const Real = workingPrecision(k, digits);
  return rounded(preciseTau(k, ...readCell(Real, alpha, beta, h), Real.precision), digits);
}

/** A scheme's exact δ and its own τ on a face, for one degree, from numbers as typed. */
export interface Evaluator {
  delta(pe: string, digits: number): string;
  tau(cell: readonly [alpha: string, beta: string, h: string], normal: -1 | 1, digits: number): string;
}

export function paperEvaluator(k: number): Evaluator {
  return {
    delta: (pe, digits) => evaluateDelta(k, pe, digits),
    tau: (cell, _, digits) => evaluateTau(k, ...cell, digits),
  };
}

export function readCell(
  Real: Decimal.Constructor,
  alpha: string,
  beta: string,
  h: string,
): [Decimal, Decimal, Decimal] {
  const [a, b, width] = [read(Real, "alpha", alpha), read(Real, "beta", beta), read(Real, "h", h)];
  if (a.lt(0)) throw new InputError(`alpha ${quote(alpha)} is negative; give 0 or more`);
  if (width.lte(0)) throw new InputError(`h ${quote(h)} is not positive; give a cell width above 0`);
  return [a, b, width];
}

export function preciseTau(k: number, alpha: Decimal, beta: Decimal, h: Decimal, precision: number): Decimal {
  return alpha.isZero() ? beta.abs() : preciseDelta(k, beta.mul(h).div(alpha), precision).mul(alpha).div(h);
}

/** δ_k(Pe) with about `precision` correct digits, by δ_j·(4j + 6 + δ_(j+1)) = Pe². */
export function preciseDelta(k: number, pe: Decimal, precision: number): Decimal {
  const x = Math.abs(pe.toNumber());
  // A step of the recurrence scales an error by (δ_j/Pe)², and Pe/δ_j lies between e^asinh((2j+2)/Pe) and
  // e^asinh((2j+3)/Pe) (Amos's bounds on ratios of Bessel functions). This is that factor, in digits.
  const digitsAt = (order: number): number => 2 * Math.LOG10E * Math.asinh(order / x);
  let lost = 0;
  for (let j = 0; j < k; j++) lost += digitsAt(2 * j + 3);

  // Far out, δ_0 = |Pe| - 2 to all digits that matter, and the recurrence can run upwards. That takes k steps,
  // against about √(k² + |Pe|·precision) - k cheaper ones downwards.
  if (x * Math.LOG10E > precision + lost + 5 && x * precision > 12 * k * k) {
    const size = real(Math.ceil(precision + lost), pe).abs();
    const square = size.mul(size);
    let delta = size.sub(2);
    for (let j = 0; j < k; j++) delta = square.div(delta).sub(4 * j + 6);
    return delta;
  }

  // Otherwise downwards, as a ratio upper/lower with no division. Every term is positive: nothing cancels.
  let depth = k;
  for (let gained = 0; gained < precision + 2; depth++) gained += digitsAt(2 * depth + 2);
  const square = real(precision, pe).mul(pe);
  let [upper, lower] = [square.mul(0), square.mul(0).add(1)];
  for (let j = depth; j >= k; j--) [upper, lower] = [lower.mul(square), lower.mul(4 * j + 6).add(upper)];
  return upper.div(lower);
}

const constructors = new Map<number, Decimal.Constructor>();

/** Decimals whose operations round to `precision` digits, whatever decimal.js's global settings are. */
export function decimals(precision: number): Decimal.Constructor {
  const known = constructors.get(precision) ?? Decimal.clone({ defaults: true, precision });
  constructors.set(precision, known);
  return known;
}

function real(precision: number, value: Decimal): Decimal {
  return new (decimals(precision))(value);
}

export function workingPrecision(k: number, digits: number): Decimal.Constructor {
  checkWhole("degree", k, 0, LIMITS.degree.hierarchical);
  checkWhole("digits", digits, 1, LIMITS.digits);
  return decimals(digits + GUARD_DIGITS);
}

export function read(Real: Decimal.Constructor, what: string, text: string): Decimal {
  const { numerator, denominator } = parseNumber(what, String(text));
  return new Real(numerator).div(denominator);
}

export function rounded(value: Decimal, digits: number): string {
  return value.isZero() ? "0" : value.toPrecision(digits);
}
