import { type Basis, ONE } from "./basis.js";
import { derivative, type Entry, endValues, innerProducts } from "./integrals.js";

/**
 * What carries convection in the numerical flux, with q = -αu':
 * - `interior`, the paper's: (βu + q)·n + τ(u - û);
 * - `trace`: (βû + q)·n + τ(u - û);
 * - `shifted-trace`: the same with τ + β·n for τ.
 */
export type Flux = "interior" | "trace" | "shifted-trace";

/** The quantity that multiplies a term. */
export type Factor = "one" | "h" | "alpha" | "beta" | "betaH" | "tauLeft" | "tauRight";

/**
 * The equations of a cell (0, h) as a sum of constant matrices, each times a factor:
 *
 *     [ A  B ]     A x = B û + load      x = (J, u), or (q, u) with a trace flux
 *     [ P  C ]     outflow = P x - C û   û and outflow: left, then right
 *
 * The exact derivation and the solver in doubles both assemble from it.
 */
export function weakForm(basis: Basis, flux: Flux): Map<Factor, Entry[]> {
  const u = basis.length;
  const form = new Map<Factor, Entry[]>();
  const put = (factor: Factor, sign: number, row: number, column: number, block: readonly Entry[]): void => {
    const entries = form.get(factor) ?? [];
    for (const e of block)
      entries.push({ row: row + e.row, column: column + e.column, value: e.value.mul(sign) });
    form.set(factor, entries);
  };
  const mass = innerProducts(basis, basis);
  const gradient = innerProducts(basis.map(derivative), basis);

  // (J, v) - (αu, v') - (βu, v) and -(J, w'); or (q, v) - (αu, v') and -(q + βu, w').
  put("h", 1, 0, 0, mass);
  put("alpha", -1, 0, u, gradient);
  put("one", -1, u, 0, gradient);
  if (flux === "interior") put("betaH", -1, 0, u, mass);
  else put("beta", -1, u, u, gradient);

  for (const normal of [-1, 1] as const) {
    const face = 2 * u + (normal + 1) / 2;
    const values = endValues(basis, normal);
    const onFace: typeof values = [[0, ONE]];
    const outer = (tests: typeof values, trials: typeof values): Entry[] =>
      tests.flatMap(([row, a]) => trials.map(([column, b]) => ({ row, column, value: a.mul(b) })));

    // ⟨αû, v·n⟩, moved to the right-hand side.
    put("alpha", -normal, 0, face, outer(values, onFace));

    // The numerical flux, tested with each w and then with the face's own function.
    for (const [row, tests] of [
      [u, values],
      [face, onFace],
    ] as const) {
      const penalize = (factor: Factor, sign: number): void => {
        put(factor, sign, row, u, outer(tests, values));
        put(factor, sign, row, face, outer(tests, onFace));
      };
      put("one", normal, row, 0, outer(tests, values));
      penalize(normal < 0 ? "tauLeft" : "tauRight", 1);
      if (flux !== "interior") put("beta", -normal, row, face, outer(tests, onFace));
      if (flux === "shifted-trace") penalize("beta", normal);
    }
  }
  return new Map([...form].map(([factor, entries]) => [factor, merged(entries)]));
}

/** One entry a place, and no zeros. What cancels does so here, exactly, and never in floating point. */
function merged(entries: readonly Entry[]): Entry[] {
  const sums = new Map<string, Entry>();
  for (const entry of entries) {
    const place = `${entry.row} ${entry.column}`;
    sums.set(place, { ...entry, value: entry.value.add(sums.get(place)?.value ?? 0) });
  }
  return [...sums.values()].filter((entry) => entry.value.n !== 0n);
}
