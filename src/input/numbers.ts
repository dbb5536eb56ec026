import { InputError, quote } from "./errors.js";
import { LIMITS } from "./limits.js";

/** A number exactly as typed: two decimals in JavaScript's notation, the second positive. */
export interface TypedNumber {
  readonly numerator: string;
  readonly denominator: string;
}

const DECIMAL = String.raw`(?:\d+(?:\.\d*)?|\.\d+)(?:e([+-]?\d+))?`;
const NUMBER = new RegExp(`^([+-]?)(${DECIMAL})(?: */ *(${DECIMAL}))?$`);

/** Reads `-3`, `0.5`, `1e-8`, Fortran's `1d-8` or `100/256`. `what` names the value in a message. */
export function parseNumber(what: string, text: string): TypedNumber {
  const refuse = (reason: string): InputError => new InputError(`${what} ${quote(text)} ${reason}`);
  if (text.length > LIMITS.numberLength)
    throw refuse(`is too long; give at most ${LIMITS.numberLength} characters`);
  const plain = text.trim().toLowerCase().replaceAll("−", "-").replaceAll("d", "e");
  const [, sign = "", magnitude, exponent = "0", denominator = "1", lower = "0"] = NUMBER.exec(plain) ?? [];
  if (magnitude === undefined) {
    const remedy = /\d,\d/.test(text)
      ? "write decimals with a point, as 1.5"
      : "write it as -3, 0.5, 1e-8 or 100/256";
    throw refuse(`is not a finite number; ${remedy}`);
  }
  if (Math.max(Math.abs(Number(exponent)), Math.abs(Number(lower))) > LIMITS.exponent) {
    throw refuse(`is out of range; keep its exponent within ±${LIMITS.exponent}`);
  }
  if (isZero(denominator)) throw refuse("divides by zero; give a non-zero denominator");
  return { numerator: (sign === "-" ? sign : "") + magnitude, denominator };
}

/** The same as a double, which must neither overflow nor vanish. */
export function parseDouble(what: string, text: string): number {
  const { numerator, denominator } = parseNumber(what, text);
  if (isZero(numerator)) return 0;
  const value = Number(numerator) / Number(denominator);
  if (!Number.isFinite(value) || value === 0) {
    throw new InputError(
      `${what} ${quote(text)} does not fit a double; keep its size within 1e-308 to 1e308`,
    );
  }
  return value;
}

/** A count, such as `256` or `1e6`. */
export function parseWhole(what: string, text: string, least: number, most: number): number {
  const value = /^\s*\d+(\.\d+)?(e\+?\d+)?\s*$/i.test(text) ? Number(text) : Number.NaN;
  if (Number.isInteger(value) && value >= least && value <= most) return value;
  throw new InputError(
    `${what} ${quote(text)} is out of range; give a whole number from ${least} to ${most}`,
  );
}

function isZero(decimal: string): boolean {
  return !/^[^e]*[1-9]/.test(decimal);
}
