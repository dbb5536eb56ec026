import { checkType, checkWhole, InputError, quote } from "./errors.js";
import { LIMITS } from "./limits.js";

/** Reads `3`, `0..8`, `0-8`, `1,2,5`, `1 2 5` or a mix. The degrees keep their order, and each comes once. */
export function parseDegrees(text: string, most: number = LIMITS.degree.hierarchical, why = ""): number[] {
  checkType("the text of the degrees", text, "string");
  const degrees = new Set<number>();
  // A space between two digits parts them, since PowerShell hands on 1,2,5 as "1 2 5".
  for (const part of text.split(/,|(?<=\d)\s+(?=\d)/)) {
    const [, from, to = from] = /^(\d+)(?:\s*(?:\.\.|-|–)\s*(\d+))?$/.exec(part.trim()) ?? [];
    if (from === undefined || to === undefined) {
      throw new InputError(
        `cannot read the degrees ${quote(text)}; give whole numbers from 0, as 3, 0..8 or 1,2,5`,
      );
    }
    const [first, last] = [Number(from), Number(to)];
    if (Math.max(first, last) > most) {
      const value = quote(first > last ? from : to);
      throw new InputError(`degree ${value} is past the limit${why}; give at most ${most}`);
    }
    if (first > last) throw new InputError(`the range ${quote(part)} is reversed; write ${last}..${first}`);
    for (let k = first; k <= last; k++) degrees.add(k);
  }
  return [...degrees];
}

/** The runs of consecutive degrees, as [first, last]. */
export function runs(degrees: readonly number[]): [number, number][] {
  const result: [number, number][] = [];
  for (const k of degrees) {
    const run = result.at(-1);
    if (run && run[1] === k - 1) run[1] = k;
    else result.push([k, k]);
  }
  return result;
}

/** The shortest text that `parseDegrees` reads back. */
export function formatDegrees(degrees: readonly number[]): string {
  return runs(degrees)
    .map(([first, last]) => (first === last ? `${first}` : `${first}..${last}`))
    .join(",");
}

/** Refuses an empty list, a degree out of range, or degrees that add up to more than `sum`. */
export function checkDegrees(degrees: readonly number[], most: number, sum = Number.POSITIVE_INFINITY): void {
  checkType("the list of degrees", degrees, "array", "typed array");
  if (degrees.length === 0) throw new InputError("the list of degrees is empty; give at least one");
  for (const k of degrees) checkWhole("degree", k, 0, most);
  const total = degrees.reduce((a, b) => a + b);
  if (total > sum) {
    const list = quote(formatDegrees(degrees));
    throw new InputError(
      `the degrees ${list} add up to ${total}, past the limit of ${sum}; split the request`,
    );
  }
}
