import type { BorderedMatrix, SparseRow } from "./bordered.js";
import { negate, type Polynomial } from "./polynomial.js";

/** A minor as a sum of signed entries of its last row, each times a minor of the step before, by index. */
export type Expansion = readonly { readonly from: number; readonly entry: Polynomial }[];

/** Which minors a Laplace expansion needs. It follows from where the entries are, with no arithmetic. */
export interface Plan {
  /** For each row of A, the minors that end with it. */
  readonly steps: readonly (readonly Expansion[])[];
  readonly core: Expansion;
  readonly bordered: readonly (readonly Expansion[])[];
}

interface Node {
  /** Bit c is set while column c of A is not part of the minor. */
  readonly free: bigint;
  /** The one border column that is part of it, or -1. */
  readonly border: number;
  readonly parts: { from: number; readonly entry: Polynomial }[];
}

export function planExpansion({ size, rows, columnCount }: BorderedMatrix): Plan {
  const mask = (columns: Iterable<number>): bigint =>
    [...columns].reduce((bits, column) => (column < size ? bits | (1n << BigInt(column)) : bits), 0n);
  const inner = rows.slice(0, size);
  const lastRow = new Map(inner.flatMap((row, i) => [...row.keys()].map((c) => [c, i] as const)));
  const borderReach = mask(rows.slice(size).flatMap((row) => [...row.keys()]));
  let closed = 0n;
  let nodes: Node[] = [{ free: (1n << BigInt(size)) - 1n, border: -1, parts: [] }];
  const layers = inner.map((row, i) => {
    closed |= mask([...row.keys()].filter((column) => lastRow.get(column) === i));
    // The columns that no later row of A reaches must be in the minor by now, but for one that a border can fill.
    nodes = extend(nodes, row, size, (free) => {
      const late = free & closed;
      return late === 0n || ((late & (late - 1n)) === 0n && (late & borderReach) !== 0n);
    });
    return nodes;
  });
  const core = nodes.flatMap(({ free, border }, from): Node["parts"] =>
    free === 0n && border < 0 ? [{ from, entry: 1n }] : [],
  );
  const bordered = rows.slice(size).map((row) => {
    const last = extend(nodes, row, size, (free) => free === 0n);
    const ending = (border: number) => last.find((node) => node.border === border)?.parts ?? [];
    return Array.from({ length: columnCount - size }, (_, j) => ending(size + j));
  });

  // From the end backwards, keep only the minors that a later one uses.
  let later = [core, ...bordered.flat()];
  const steps = layers.reverse().map((layer) => {
    const used = [...new Set(later.flatMap((parts) => parts.map(({ from }) => from)))];
    const places = new Map(used.map((from, place) => [from, place]));
    for (const parts of later) for (const part of parts) part.from = places.get(part.from) ?? 0;
    later = used.map((from) => layer[from]?.parts ?? []);
    return later;
  });
  return { steps: steps.reverse(), core, bordered };
}

function extend(
  nodes: readonly Node[],
  row: SparseRow,
  size: number,
  viable: (free: bigint) => boolean,
): Node[] {
  const next = new Map<string, Node>();
  for (const [column, entry] of row) {
    const bit = 1n << BigInt(column);
    const inCore = column < size;
    nodes.forEach((node, from) => {
      if (entry === 0n || (inCore ? (node.free & bit) === 0n : node.border >= 0)) return;
      const free = node.free & ~bit;
      if (!viable(free)) return;
      const border = inCore ? node.border : column;
      const key = `${free.toString(32)} ${border}`;
      const target = next.get(key) ?? { free, border, parts: [] };
      next.set(key, target);
      // The cofactor's sign is the column's position among those still free.
      target.parts.push({ from, entry: hasOddBitCount(free & (bit - 1n)) ? negate(entry) : entry });
    });
  }
  return [...next.values()];
}

function hasOddBitCount(mask: bigint): boolean {
  let odd = false;
  for (let rest = mask; rest !== 0n; rest &= rest - 1n) odd = !odd;
  return odd;
}
