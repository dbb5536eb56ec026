/** Halvings of [0, ∞] before a polynomial that comes this close to zero is given up. */
const DEPTH = 40;

/**
 * Proves that a polynomial, in ascending powers, is above zero on the whole of [0, ∞). By Descartes' rule it has no
 * positive root if no coefficient is negative. Otherwise each of [1, ∞) and [0, 1] is mapped onto [0, ∞) in turn.
 */
export function isPositive(ascending: readonly bigint[], depth = DEPTH): boolean {
  if ((ascending[0] ?? 0n) <= 0n || (ascending.at(-1) ?? 0n) <= 0n) return false;
  if (ascending.every((c) => c >= 0n)) return true;
  const halves = [ascending, [...ascending].reverse()];
  return depth > 0 && halves.every((half) => isPositive(upperHalf(half), depth - 1));
}

/** p(1 + 2x), which bisects the range of x/(1 + x). */
function upperHalf(ascending: readonly bigint[]): bigint[] {
  return ascending.reduceRight<bigint[]>(
    (p, c) => p.concat(0n).map((own, i) => own + (i === 0 ? c : 2n * (p[i - 1] ?? 0n))),
    [],
  );
}
