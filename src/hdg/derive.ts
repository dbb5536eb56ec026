import type { Progress } from "../algebra/bordered.js";
import { checkDegrees } from "../input/degrees.js";
import { LIMITS } from "../input/limits.js";
import { assemble, type LocalSystem } from "./assemble.js";
import { type BasisName, basis, checkBasis } from "./basis.js";
import { type Coefficients, condense } from "./condense.js";
import { extract, type Polynomials } from "./extract.js";

/** Everything that the pipeline finds for one degree. */
export interface Derivation extends Coefficients, Polynomials {
  readonly k: number;
  readonly basis: BasisName;
  readonly system: LocalSystem;
}

export interface DeriveOptions {
  readonly basis?: BasisName;
  readonly progress?: Progress;
}

export function derive(k: number, options: DeriveOptions = {}): Derivation {
  const name = options.basis ?? "hierarchical";
  const system = assemble(basis(k, name));
  const coefficients = condense(system, options.progress);
  const polynomials = extract(coefficients);
  return { k, basis: name, system, ...coefficients, ...polynomials };
}

/** Runs `work` for one degree after another, and joins their progress, weighted by their cost, into one. */
export function* forDegrees<T>(
  degrees: readonly number[],
  progress: Progress | undefined,
  work: (k: number, progress: Progress) => T,
): Generator<T> {
  const cost = (k: number): number => (k + 30) ** 3;
  const total = degrees.reduce((sum, k) => sum + cost(k), 0);
  let before = 0;
  for (const k of degrees) {
    const result = work(k, (done) => progress?.((before + done * cost(k)) / total));
    before += cost(k);
    progress?.(before / total);
    yield result;
  }
}

/** Derives on demand, so that a long range holds one degree at a time. A bad request is refused at once. */
export function deriveEach(degrees: readonly number[], options: DeriveOptions = {}): Iterable<Derivation> {
  for (const k of degrees) checkBasis(k, options.basis ?? "hierarchical");
  checkDegrees(degrees, LIMITS.degree.hierarchical, LIMITS.degreeSum);
  return forDegrees(degrees, options.progress, (k, progress) => derive(k, { ...options, progress }));
}
