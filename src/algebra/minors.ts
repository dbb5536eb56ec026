import type { BorderedMatrix, Determinants, Progress } from "./bordered.js";
import { type Expansion, planExpansion } from "./expansion.js";
import { gcd } from "./integer.js";
import {
  add,
  coefficients,
  content,
  divide,
  fromCoefficients,
  multiply,
  type Polynomial,
  swapVariables,
} from "./polynomial.js";

/** A polynomial by powers of x₁, the variable whose degree grows. It may be a sum that is yet to be worked out. */
interface Series {
  readonly values: Polynomial[];
  /** A mask on the power: a sum on the way to others remembers only its last few values. */
  window: number;
  readonly length: number;
  /** Each stands for weight · x₁^shift · source. */
  readonly parts: readonly { readonly weight: Polynomial; readonly shift: number; readonly source: Series }[];
}

/** A minor's value. The short integer stands apart, so that scaling a minor costs nothing. */
interface Minor {
  readonly scale: bigint;
  readonly series: Series;
}

const WHOLE = -1;
const known = (values: readonly Polynomial[]): Series => ({
  values: [...values],
  window: WHOLE,
  length: values.length,
  parts: [],
});
const ZERO: Minor = { scale: 0n, series: known([]) };

/** After each block of rows the minors' integer factors are divided out, which costs several rows' work. */
const ROWS_PER_BLOCK = 128;

/**
 * Laplace expansion row by row, with each minor computed once. In a banded matrix only a few minors are
 * alive at a time, a step multiplies them by single entries, and all determinants share every row of A.
 */
export function expandByMinors(matrix: BorderedMatrix, progress?: Progress): Determinants {
  const { steps, core, bordered } = planExpansion(matrix);
  let minors: Minor[] = [{ scale: 1n, series: known([1n]) }];
  let factor = 1n;
  const pullOutFactor = (): void => {
    const common = minors.reduce((g, { scale }) => gcd(scale, g), 0n) || 1n;
    minors = minors.map(({ scale, series }) => ({ scale: scale / common, series }));
    factor *= common;
  };
  for (let start = 0; start < steps.length; start += ROWS_PER_BLOCK) {
    const sums: Series[] = [];
    for (const step of steps.slice(start, start + ROWS_PER_BLOCK)) {
      minors = step.map((expansion) => expand(expansion, minors, sums));
      pullOutFactor();
    }
    workOut(sums, minors);
    minors = primitiveParts(minors);
    pullOutFactor();
    // Both the length and the number of the coefficients grow with the row.
    progress?.(Math.min(1, (start + ROWS_PER_BLOCK) / steps.length) ** 3);
  }
  const finish = (expansion: Expansion): Polynomial => {
    const sums: Series[] = [];
    const minor = expand(expansion, minors, sums);
    workOut(sums, [minor]);
    return multiply(minor.scale, swapVariables(fromCoefficients([...minor.series.values])));
  };
  return {
    factor: { numerator: factor, denominator: 1n },
    core: finish(core),
    bordered: bordered.map((row) => row.map(finish)),
  };
}

/** Notes a minor's sum in `sums`. A mere multiple of another minor needs none, and shares its series. */
function expand(expansion: Expansion, minors: readonly Minor[], sums: Series[]): Minor {
  const weights = new Map<Series, Polynomial>();
  for (const { from, entry } of expansion) {
    const { scale, series } = minors[from] ?? ZERO;
    weights.set(series, add(weights.get(series) ?? 0n, multiply(scale, entry)));
  }
  const terms = [...weights].filter(([, weight]) => weight !== 0n);
  const [[first, multiple] = [ZERO.series, 0n]] = terms;
  if (terms.length <= 1 && typeof multiple === "bigint") return { scale: multiple, series: first };

  const scale = terms.reduce((g, [, weight]) => content(weight, g), 0n);
  const parts = terms.flatMap(([source, whole]) =>
    coefficients(swapVariables(divide(whole, scale))).flatMap((weight, shift) =>
      weight === 0n ? [] : { weight, shift, source },
    ),
  );
  const series = {
    values: [],
    window: WHOLE,
    length: Math.max(...parts.map((p) => p.shift + p.source.length)),
    parts,
  };
  sums.push(series);
  return { scale, series };
}

/**
 * Takes one power of x₁ through all the sums before the next, and keeps whole only those of `results`. The long
 * integers in between then die at once, in the cache, where a sum at a time would have the collector copy them.
 */
function workOut(sums: readonly Series[], results: readonly Minor[]): void {
  const reach = sums.reduce((most, { parts }) => Math.max(most, ...parts.map(({ shift }) => shift)), 0);
  const length = sums.reduce((most, series) => Math.max(most, series.length), 0);
  for (const series of sums) series.window = 2 ** Math.ceil(Math.log2(reach + 1)) - 1;
  for (const { series } of results) series.window = WHOLE;
  for (let power = 0; power < length; power++) {
    for (const { parts, values, window } of sums) {
      let sum: Polynomial = 0n;
      for (const { weight, shift, source } of parts) {
        const value = power < shift ? 0n : (source.values[(power - shift) & source.window] ?? 0n);
        if (value !== 0n) sum = addProduct(sum, weight, value);
      }
      values[power & window] = sum;
    }
  }
}

function addProduct(sum: Polynomial, weight: Polynomial, p: Polynomial): Polynomial {
  if (typeof sum !== "bigint" || typeof weight !== "bigint" || typeof p !== "bigint") {
    return add(sum, multiply(weight, p));
  }
  if (weight === -1n) return sum - p;
  const product = weight === 1n ? p : weight * p;
  return sum === 0n ? product : sum + product;
}

function primitiveParts(minors: readonly Minor[]): Minor[] {
  const primitive = new Map<Series, Minor>();
  for (const series of new Set(minors.map((minor) => minor.series))) {
    const p = fromCoefficients([...series.values]);
    const scale = content(p);
    primitive.set(series, { scale, series: known(coefficients(divide(p, scale))) });
  }
  return minors.map((minor) => {
    const { scale, series } = primitive.get(minor.series) ?? ZERO;
    return { scale: scale * minor.scale, series };
  });
}
