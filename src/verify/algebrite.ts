import { terms } from "../algebra/polynomial.js";
import type { Ring } from "./evaluate.js";

/**
 * Algebrite as a ring of polynomials, held as its own text. It is asked only to expand: its `simplify` and
 * `gcd` miss real zeros. The variables are v0, v1, …, since it reserves names such as beta and e.
 */
export async function loadAlgebrite(): Promise<Ring<string>> {
  const { default: algebrite } = await import("algebrite");
  // Every sum that it forms costs it milliseconds, so text waits until its value is needed, and is expanded once.
  const expanded = new Map<string, string>();
  const known = (text: string): string => expanded.get(text) ?? text;
  const expand = (text: string): string => {
    const result = expanded.get(text) ?? algebrite.run(text);
    // It returns errors as text, so anything but a polynomial is one.
    if (!/^[-+*^v\d ]+$/.test(result)) throw new Error(`Algebrite failed: ${result.split("\n").at(-1)}`);
    expanded.set(text, result);
    return result;
  };
  // It keeps bindings between calls, and another user of the module may have left some.
  algebrite.run("clearall");
  return {
    lift: (p) =>
      terms(p)
        .map(({ coefficient, exponents }) =>
          [coefficient, ...exponents.flatMap((n, i) => (n > 0 ? `v${i}^${n}` : []))].join("*"),
        )
        .join("+")
        .replaceAll("+-", "-") || "0",
    add: (a, b) => (a === "0" ? b : b === "0" ? a : `${known(a)}+${known(b)}`.replaceAll("+-", "-")),
    multiply: (a, b) => (a === "1" ? b : b === "1" ? a : `(${known(a)})*(${known(b)})`),
    power: (a, n) => (a === "1" ? a : `(${known(a)})^${n}`),
    same: (a, b) => a === b || expand(a) === expand(b),
    isZero: (a) => expand(a) === "0",
  };
}
