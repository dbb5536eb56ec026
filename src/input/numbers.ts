import { checkType, InputError, quote } from "./errors.js";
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
  checkType(what, text, "string");
  const refuse = (reason: string): InputError => new InputError(`${what} ${quote(text)} ${reason}`);
  if (text.length > LIMITS.numberLength)
    throw refuse(`is too long; give at most ${LIMITS.numberLength} characters`);
  const [, sign = "", magnitude, exponent = "0", denominator = "1", lower = "0"] =
    NUMBER.exec(plain(text)) ?? [];
  if (magnitude === undefined) {
    const remedy = /\d,\d/.test(text)
      ? "give one number with no comma, and write decimals with a point, as 1.5"
      : "write it as -3, 0.5, 1e-8 or 100/256";
    throw refuse(`is not a finite number; ${remedy}`);
  }
  if (Math.max(Math.abs(Number(exponent)), Math.abs(Number(lower))) > LIMITS.exponent) {
    throw refuse(`is out of range; keep its exponent within ±${LIMITS.exponent}`);
  }
  if (isZero(denominator)) throw refuse("divides by zero; give a non-zero denominator");
  return { numerator: (sign === "-" ? sign : "") + magnitude, denominator };
}

/** Digits in groups of three, as in 1,234.5 or 1.234,5. */
const GROUPED = /^[+-]?[1-9]\d{0,2}(?:(?:,\d{3})+(?:\.\d*)?|(?:\.\d{3})+,\d+)(?:e[+-]?\d+)?$/;

/**
 * The numbers in `1,2,3`, `0.5, 1.5` or `1 2 3`, each as typed. A text that may hold a decimal comma or grouped
 * digits is refused. That goes for `1 5` too, which PowerShell makes of `1,5`.
 */
export function splitNumbers(what: string, text: string): string[] {
  const spaced = text.trim().replace(/\s+/g, " ");
  const items = spaced.split(/ ?, ?|(?<!\/) (?!\/)/);
  if (items.length === 1 || items.includes("")) {
    parseNumber(what, text);
    return [text.trim()];
  }
  const joined = (separator: string): string => plain(items.join(separator));
  const isOne = !spaced.includes(", ") && (NUMBER.test(joined(".")) || GROUPED.test(joined(",")));
  const isMixed = /\d,\d/.test(spaced) && spaced.includes(" ");
  if (isOne || isMixed || items.some((item) => /^0\d/.test(item))) {
    throw new InputError(
      `${what} ${quote(text)} can be read in two ways; write decimals with a point and digits ungrouped, and give several numbers as separate arguments`,
    );
  }
  for (const item of items) parseNumber(what, item);
  return items;
}

/** A number as a double, which must neither overflow nor vanish. */
export function parseDouble(what: string, text: string): number {
  const { numerator, denominator } = parseNumber(what, text);
  if (isZero(numerator)) return 0;
  const value = quotient(numerator, denominator);
  if (!Number.isFinite(value) || value === 0) {
    throw new InputError(
      `${what} ${quote(text)} does not fit a double; keep its size within 1e-308 to 1e308`,
    );
  }
  return value;
}

/** A count, in any spelling of a number that is exactly whole: `256`, `1e6`, `1d3` or `512/2`. */
export function parseWhole(what: string, text: string, least: number, most: number): number {
  const refuse = (reason: string): InputError =>
    new InputError(`${what} ${quote(text)} ${reason}; give a whole number from ${least} to ${most}`);
  if (!NUMBER.test(plain(text))) throw refuse("is not a number");
  const { numerator, denominator } = parseNumber(what, text);
  const [[a, m], [b, n]] = [scientific(numerator), scientific(denominator)];
  const [upper, lower] = m > n ? [a * 10n ** (m - n), b] : [a, b * 10n ** (n - m)];
  if (upper % lower !== 0n) throw refuse("is not whole");
  const value = Number(upper / lower);
  if (value < least || value > most) throw refuse("is out of range");
  return value;
}

/** A part that overflows, or loses digits below 1e-308, is divided exactly, since the quotient may fit. */
function quotient(numerator: string, denominator: string): number {
  const [x, y] = [Number(numerator), Number(denominator)];
  if ([x, y].every((part) => Number.isFinite(part) && Math.abs(part) >= 2 ** -1022)) return x / y;
  const [[a, m], [b, n]] = [scientific(numerator), scientific(denominator)];
  const shift = BigInt(denominator.length + 30);
  return Number(`${(a * 10n ** shift) / b}e${m - n - shift}`);
}

/** In JavaScript's notation. */
function plain(text: string): string {
  return text.trim().toLowerCase().replaceAll("−", "-").replaceAll("d", "e");
}

/** A decimal as an integer times a power of ten. */
function scientific(decimal: string): [integer: bigint, exponent: bigint] {
  const [mantissa = "", exponent = "0"] = decimal.split("e");
  const [whole = "", fraction = ""] = mantissa.split(".");
  return [BigInt(whole + fraction), BigInt(exponent) - BigInt(fraction.length)];
}

function isZero(decimal: string): boolean {
  return !/^[^e]*[1-9]/.test(decimal);
}
