import { InputError, quote } from "./errors.js";
import { LIMITS } from "./limits.js";

export type Formula =
  | { readonly op: "integer"; readonly value: bigint }
  | { readonly op: "name"; readonly name: string; readonly args: readonly Formula[] }
  | { readonly op: "+" | "-" | "*" | "/" | "^"; readonly left: Formula; readonly right: Formula };

export interface Claim {
  /** As typed, in ASCII and on one line. */
  readonly text: string;
  /** The left side less the right; the claim is that this vanishes. */
  readonly difference: Formula;
}

/** For each name, as it is spelled, the numbers of arguments that it takes besides none. */
export type Vocabulary = ReadonlyMap<string, readonly number[]>;

export function claimError(text: string, reason: string): InputError {
  return new InputError(`in the claim ${quote(text)}: ${reason}`);
}

/** What people paste from papers and other programs, as its ASCII. */
function normalize(text: string): string {
  return text
    .replace(/[⁻⁰¹²³⁴-⁹]+/g, (power) => `^${power}`)
    .normalize("NFKC")
    .replace(/\\?delta|[δΔ]/giu, (word) => (word.length === 5 ? word : "delta"))
    .replace(/[−–‐]/g, "-")
    .replace(/[·⋅×∗]/g, "*")
    .replace(/[÷∕⁄]/g, "/")
    .replace(/\s+/g, " ")
    .trim();
}

const TOKEN = /(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|\p{L}[\p{L}\d]*(?:_\{\w+\}|_\w+)?|\*\*|==|\S/giu;
const SYNONYMS: Readonly<Record<string, string>> = { "**": "^", "==": "=" };

/** Recursive descent into a tree of arithmetic. No part of the text is ever run. */
export function parseClaim(typed: string, vocabulary: Vocabulary): Claim {
  if (typed.length > LIMITS.claimLength) {
    throw claimError(typed, `it is too long; give at most ${LIMITS.claimLength} characters`);
  }
  const text = normalize(typed);
  const tokens = (text.match(TOKEN) ?? []).reverse();
  const fail = (reason: string): InputError => claimError(typed, reason);
  const accept = <T extends string>(...choices: T[]): T | undefined => {
    const next = tokens.at(-1) ?? "";
    const found = choices.find((choice) => choice === next || choice === SYNONYMS[next]);
    if (found !== undefined) tokens.pop();
    return found;
  };
  const unexpected = (wanted: string): InputError => {
    const next = tokens.at(-1);
    return fail(`syntax error at ${next === undefined ? "the end" : quote(next)}; write ${wanted}`);
  };
  /** Ends a sum. If an operand stands here instead, a product was meant. */
  const close = (token: string | undefined, wanted: string): void => {
    if (token === undefined ? tokens.length === 0 : accept(token)) return;
    throw unexpected(/^[\p{L}\d(.]/u.test(tokens.at(-1) ?? "") ? "an operator before it, such as *" : wanted);
  };

  const chain = (operand: () => Formula, ...operators: ("+" | "-" | "*" | "/")[]): Formula => {
    let left = operand();
    for (let op = accept(...operators); op; op = accept(...operators)) left = { op, left, right: operand() };
    return left;
  };
  const sum = (depth: number): Formula => chain(() => chain(() => signed(depth), "*", "/"), "+", "-");

  function signed(depth: number): Formula {
    if (depth > LIMITS.claimDepth)
      throw fail(`it is nested too deeply; use at most ${LIMITS.claimDepth} levels`);
    const sign = accept("+", "-");
    if (sign) return { op: sign, left: integer(0), right: signed(depth + 1) };
    const left = atom(depth);
    return accept("^") ? { op: "^", left, right: signed(depth + 1) } : left;
  }

  function atom(depth: number): Formula {
    if (accept("(")) {
      const inner = sum(depth + 1);
      close(")", "a closing parenthesis");
      return inner;
    }
    const token = tokens.at(-1) ?? "";
    if (!/^(\p{L}|\.?\d)/u.test(token)) throw unexpected("a number, a name or an opening parenthesis");
    tokens.pop();
    if (/^[\d.]/.test(token)) return decimal(token);

    const key = (spelling: string): string => spelling.toLowerCase().replace(/[_{}]/g, "");
    const [name, counts] = [...vocabulary].find(([known]) => key(known) === key(token)) ?? [];
    if (!name || !counts)
      throw fail(`unknown name ${quote(token)}; use ${[...vocabulary.keys()].join(", ")}`);
    const args: Formula[] = [];
    if (counts.length > 0 && accept("(")) {
      do args.push(sum(depth + 1));
      while (accept(","));
      close(")", "a closing parenthesis");
      if (!counts.includes(args.length)) {
        throw fail(
          `${name} is given ${args.length} arguments; write ${name}(${counts.includes(1) ? "Pe" : "delta, Pe"})`,
        );
      }
    }
    return { op: "name", name, args };
  }

  const left = sum(0);
  close("=", tokens.at(-1) === "," ? "decimals with a point" : "an equation, as c3 - c1 = -Pe");
  const right = sum(0);
  close(undefined, tokens.at(-1) === "," ? "decimals with a point" : "one equation, as c3 - c1 = -Pe");
  return { text, difference: { op: "-", left, right } };
}

function integer(value: string | number | bigint): Formula {
  return { op: "integer", value: BigInt(value) };
}

/** Digits times a power of ten, which is sized up like any other power before it is formed. */
function decimal(token: string): Formula {
  const [whole = "", fraction = "", exponent = "0"] =
    /^(\d*)\.?(\d*)(?:e(.*))?$/i.exec(token)?.slice(1) ?? [];
  const power = BigInt(exponent) - BigInt(fraction.length);
  const digits = integer(whole + fraction);
  return power === 0n
    ? digits
    : { op: "*", left: digits, right: { op: "^", left: integer(10), right: integer(power) } };
}
