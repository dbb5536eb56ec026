import type { Polynomials } from "../hdg/extract.js";
import { ERROR_BOUNDS, switchPoints } from "../numeric/approximation.js";
import { evaluateFormula } from "../numeric/formula.js";
import { ulp } from "../numeric/ulp.js";
import type { Runner } from "./interpret.js";

/** Throws unless the program keeps its error bounds against the derived formula, in and around every piece. */
export function checkProgram(run: Runner, k: number, polynomials: Polynomials): void {
  const points = switchPoints(k).flatMap((x) => [0.6 * x, 0.8 * x, x - ulp(x), x]);
  for (const x of [2 ** -20, 0.390625, ...points, 40 * (k + 2), 1e3 * (k + 2), 1e12]) {
    const { delta, slope, gap } = evaluateFormula(polynomials, x);
    // Powers of two for α and h scale the results exactly.
    const [alpha, beta, h] = [2, -8 * x, 0.25];
    const expect = (name: string, args: number[], exact: number, tolerance: number): void => {
      const value = run(name, k, ...args);
      if (Math.abs(value - exact) <= tolerance) return;
      throw new Error(
        `the scheme's ${name} is ${value} at k = ${k}, |Pe| = ${x}, where the derived formula gives ${exact}`,
      );
    };
    expect("delta", [-x], delta, ERROR_BOUNDS.delta * ulp(delta));
    expect("delta_prime", [x], slope, ERROR_BOUNDS.deltaPrime * ulp(slope));
    expect("tau", [alpha, beta, h], 8 * delta, ERROR_BOUNDS.tau * ulp(8 * delta));
    for (const [name, exact] of [
      ["dtau_dalpha", -4 * gap],
      ["dtau_dbeta", -slope],
      ["dtau_dh", 32 * gap],
    ] as const) {
      expect(name, [alpha, beta, h], exact, ERROR_BOUNDS.partial * Math.abs(exact));
    }
  }
}
