/* What people type, put in the form that commander reads as they mean it. */
import type { Command, Option } from "commander";
import { InputError, quote } from "../input/errors.js";

/** Not an option. No flag starts with a digit or a point, so `-1/3` and `-.5D3` are values. */
const isValue = (word: string | undefined): boolean => word !== undefined && !/^-[^\d.]/.test(word);

/** The command that `args` name, if any, and the words with `-h COMMAND` as a request for its help. */
export function findCommand(
  args: readonly string[],
  names: readonly string[],
): [name: string | undefined, args: readonly string[]] {
  const [first = "", second] = args;
  const helps = ["help", "-h", "--help"].includes(first);
  const name = helps ? (isValue(second) ? second : undefined) : args.find(isValue);
  if (name === undefined || name === "help" || first === "-V" || first === "--version")
    return [undefined, args];
  if (!helps && name !== first) {
    const late = args.find((word) => names.includes(word));
    throw new InputError(
      late === undefined
        ? `no command stands before ${quote(first)}; start with one of ${names.join(", ")}`
        : `${quote(first)} stands before the command; put the command first, as in sg-hdg ${late} [options]`,
    );
  }
  if (!names.includes(name)) throw new InputError(`unknown command ${quote(name)}; use ${names.join(", ")}`);
  return [name, helps ? ["help", name] : args];
}

/** The words after the command's name, with each value joined to its option as `--name=value`. */
export function bindValues(command: Command, words: readonly string[]): string[] {
  const find = (flag?: string): Option | undefined =>
    flag === undefined
      ? undefined
      : command.options.find(({ short, long }) => flag === short || flag === long);
  const bound: string[] = [];
  const rest = [...words];
  let last: Option | undefined;
  for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
    if (word === "--help") return [word];
    if (word === "--") return [...bound, word, ...rest];
    if (isValue(word)) {
      if (last?.variadic) bound.push(`${last.long}=${word}`);
      else if (command.registeredArguments.length > 0) bound.push(word);
      // After an unknown option, commander has the better message.
      else if (last || bound.length === 0) throw unexpected(word, last);
      continue;
    }
    const [, flag = word, attached] =
      /^(--[^=]+)=(.*)$/s.exec(word) ?? /^(-h)=?([-+.\d].*)$/s.exec(word) ?? [];
    const isWidth = flag === "-h" && (attached !== undefined || isValue(rest[0]));
    last = find(isWidth ? "--h" : flag);
    if (isWidth && !last) {
      throw new InputError(
        `${command.name()} takes no -h ${quote(attached ?? rest[0])}; give -h alone for the help`,
      );
    }
    const takesValue = last?.required && (attached !== undefined || rest.length > 0);
    if (takesValue && attached === undefined && find(rest[0])) {
      throw new InputError(`${flag} has no value; give one before ${rest[0]}`);
    }
    bound.push(takesValue ? `${last?.long}=${attached ?? rest.shift()}` : word);
    last ??= find(word.slice(0, 2));
  }
  return bound;
}

export function unexpected(word: string, after?: Option): InputError {
  const remedy =
    after?.name() === "degrees"
      ? "join degrees with commas"
      : after?.required
        ? `give ${after.long} one value, in quotes if it has spaces`
        : "put its option before it, such as -k or -o";
  return new InputError(`unexpected argument ${quote(word)}; ${remedy}`);
}
