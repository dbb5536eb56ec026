import type { BorderedMatrix, Determinants, Progress, SparseRow } from "./bordered.js";
import { add, content, divide, multiply, negate, type Polynomial } from "./polynomial.js";

/** A minor of the rows expanded so far. */
interface Minor {
  /** Bit c is set while column c of A is not part of the minor. */
  readonly free: bigint;
  /** The one border column that is part of it, or -1. */
  readonly border: number;
  value: Polynomial;
}

/** Dividing out the minors' common integer factor costs several rows' work, so it is done this rarely. */
const ROWS_PER_REDUCTION = 32;

/**
 * Laplace expansion row by row, with each minor computed once. In a banded matrix only a few minors are
 * alive at a time, a step multiplies them by single entries, and all determinants share every row of A.
 */
export function expandByMinors(
  { size, rows, columnCount }: BorderedMatrix,
  progress?: Progress,
): Determinants {
  const mask = (columns: Iterable<number>): bigint =>
    [...columns].reduce((bits, column) => (column < size ? bits | (1n << BigInt(column)) : bits), 0n);
  const lastRow = new Map(
    rows.slice(0, size).flatMap((row, i) => [...row.keys()].map((c) => [c, i] as const)),
  );
  const borderReach = mask(rows.slice(size).flatMap((row) => [...row.keys()]));
  let closed = 0n;
  let minors: Minor[] = [{ free: (1n << BigInt(size)) - 1n, border: -1, value: 1n }];
  let factor = 1n;
  rows.slice(0, size).forEach((row, i) => {
    closed |= mask([...row.keys()].filter((column) => lastRow.get(column) === i));
    // The columns that no later row of A reaches must be in the minor by now, but for one that a border can fill.
    minors = expandRow(minors, row, size, (free) => {
      const late = free & closed;
      return late === 0n || ((late & (late - 1n)) === 0n && (late & borderReach) !== 0n);
    });
    if (i % ROWS_PER_REDUCTION === ROWS_PER_REDUCTION - 1) {
      const common = minors.reduce((g, minor) => content(minor.value, g), 0n);
      for (const minor of minors) minor.value = divide(minor.value, common);
      factor *= common;
    }
    // Both the length and the number of the coefficients grow with the row.
    progress?.(((i + 1) / size) ** 3);
  });
  const complete = (list: readonly Minor[], border: number): Polynomial =>
    list.find((minor) => minor.free === 0n && minor.border === border)?.value ?? 0n;
  return {
    factor: { numerator: factor, denominator: 1n },
    core: complete(minors, -1),
    bordered: rows.slice(size).map((row) => {
      const last = expandRow(minors, row, size, (free) => free === 0n);
      return Array.from({ length: columnCount - size }, (_, j) => complete(last, size + j));
    }),
  };
}

function expandRow(
  minors: readonly Minor[],
  row: SparseRow,
  size: number,
  viable: (free: bigint) => boolean,
): Minor[] {
  const next = new Map<string, Minor>();
  for (const [column, entry] of row) {
    const bit = 1n << BigInt(column);
    const inCore = column < size;
    for (const minor of minors) {
      if (inCore ? (minor.free & bit) === 0n : minor.border >= 0) continue;
      const free = minor.free & ~bit;
      if (!viable(free)) continue;
      const border = inCore ? minor.border : column;
      // The cofactor's sign is the column's position among those still free.
      const term = multiply(hasOddBitCount(free & (bit - 1n)) ? negate(entry) : entry, minor.value);
      const key = `${free.toString(32)} ${border}`;
      const known = next.get(key);
      if (known) known.value = add(known.value, term);
      else next.set(key, { free, border, value: term });
    }
  }
  return [...next.values()].filter((minor) => minor.value !== 0n);
}

function hasOddBitCount(mask: bigint): boolean {
  let odd = false;
  for (let rest = mask; rest !== 0n; rest &= rest - 1n) odd = !odd;
  return odd;
}
