import type { BorderedMatrix } from "./bordered.js";
import { isBanded } from "./expansion.js";
import { bitLength } from "./integer.js";
import { degree, terms } from "./polynomial.js";

/** An operation on a coefficient costs as much as this many machine words do, however short it is. */
const OVERHEAD = 40;

/**
 * A generous estimate of the work of `determinants` for entries in x₀ and x₁, in products of two machine words. It
 * lets a minor's degrees and length grow with each row by those of the row's largest entry.
 */
export function determinantWork(matrix: BorderedMatrix): number {
  const { size, rows } = matrix;
  const banded = isBanded(matrix);
  let [work, depth, length, words] = [0, 1, 1, 0];
  rows.slice(0, size).forEach((row, i) => {
    const entries = [...row.values()];
    const parts = entries.flatMap((entry) => terms(entry));
    const growth = Math.max(0, ...parts.map(({ coefficient }) => bitLength(coefficient))) / 64;
    const deepest = Math.max(0, ...entries.map((entry) => degree(entry, 0)));
    // x₀ comes with the two ends of a cell, so in a dense matrix its terms have a low rank.
    depth = banded ? depth + deepest : Math.max(depth, 1 + 2 * deepest);
    length += Math.max(0, ...entries.map((entry) => degree(entry, 1)));
    words += growth;
    if (banded) {
      const columns = [...row.keys()].filter((column) => column < size);
      const minors = centralBinomial(Math.max(i, ...columns) - Math.min(i, ...columns));
      work += minors * parts.length * depth * length * (OVERHEAD + words * (1 + growth));
    } else work += (size + 2 - i) ** 2 * (depth * length) ** 2 * (OVERHEAD + words ** 2);
  });
  return work;
}

function centralBinomial(n: number): number {
  return n < 2 ? 1 : (centralBinomial(n - 1) * n) / Math.ceil(n / 2);
}
