import { terms } from "../algebra/polynomial.js";
import { powerBy, type Ring } from "./evaluate.js";

/** A polynomial's terms in Algebrite's notation. They are worked out only if something asks for them. */
export type Terms = () => readonly string[];

/**
 * Algebrite as a ring of polynomials. It is asked only to expand: its `simplify` and `gcd` miss real zeros.
 * The variables are v0, v1, …, since it reserves names such as beta and e.
 */
export async function loadAlgebrite(): Promise<Ring<Terms>> {
  const { default: algebrite } = await import("algebrite");
  // It keeps bindings between calls, and another user of the module may have left some.
  algebrite.run("clearall");

  // Each of its additions copies its whole stack, so a sum goes to it as one call of add(), and only once.
  const known = new Map<string, string[]>();
  const expand = (summands: readonly string[]): readonly string[] => {
    const script = `add(${["0", ...summands].join(",")})`;
    const list = known.get(script) ?? split(algebrite.run(script));
    known.set(script, list);
    return list;
  };
  const sum = (summands: () => readonly string[]): Terms => {
    let list: readonly string[] | undefined;
    return () => {
      list ??= expand(summands());
      return list;
    };
  };
  // To multiply two powers of a variable it adds too. Asked for apart, each such product is needed only once.
  const product = (left: string, right: string): string => {
    const groups = new Map<string, string>();
    for (const factor of [left, right].flatMap((term) => term.replace(/^-/, "-1*").split("*"))) {
      const name = /^v\d+/.exec(factor)?.[0] ?? "number";
      const other = groups.get(name);
      const both = other === undefined ? factor : `${other}*(${factor})`;
      groups.set(name, other === undefined || name === "number" ? both : expand([both]).join());
    }
    return [...groups.values()].map((factor) => `(${factor})`).join("*");
  };
  const multiply = (a: Terms, b: Terms): Terms =>
    sum(() => a().flatMap((left) => b().map((right) => product(left, right))));

  return {
    lift: (p) =>
      sum(() =>
        terms(p).map(({ coefficient, exponents }) =>
          [coefficient, ...exponents.flatMap((n, i) => (n > 0 ? `v${i}^${n}` : []))].join("*"),
        ),
      ),
    add: (a, b) => sum(() => [...a(), ...b()]),
    multiply,
    power: powerBy(multiply),
    same: (a, b) => a().join() === b().join(),
    isZero: (a) => a().length === 0,
  };
}

/** Algebrite returns errors as text, so anything but an expanded polynomial is one. */
function split(output: string): string[] {
  if (!/^[-+*^v\d]+$/.test(output)) throw new Error(`Algebrite failed: ${output.split("\n").at(-1)}`);
  return output === "0" ? [] : (output.match(/-?[^-+]+/g) ?? []);
}
