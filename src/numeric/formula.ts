import { abs, bitLength } from "../algebra/integer.js";
import type { Polynomials } from "../hdg/extract.js";

export interface FormulaValues {
  readonly delta: number;
  readonly slope: number;
  /** x·δ' - δ, which both ∂τ/∂α and ∂τ/∂h scale. */
  readonly gap: number;
}

/** x is a multiple of 2^-POINT, which is also the step of the difference quotient. */
const POINT = 160n;

/**
 * The derived formula itself, -(e^x (s0 - q0 x) - (s0 + q0 x)) / (e^x (s1 - q1 x) - (s1 + q1 x)), at a
 * double x ≥ 2^-30. Integers long enough to absorb its cancellation carry it, so the doubles that it
 * returns are correctly rounded but for near-ties. It shares nothing with the scheme that it checks.
 */
export function evaluateFormula(polynomials: Polynomials, x: number): FormulaValues {
  const at = BigInt(x * 2 ** Number(POINT));
  // The numerator is about x^(2k+3)/s0(0), and its terms about s0(0).
  const order = 2 * polynomials.s0.length + 3;
  const lost = 2 * bitLength(polynomials.s0[0] ?? 0n) + order * Math.max(0, -Math.floor(Math.log2(x)));
  const bits = BigInt(lost) + 4n * POINT;
  const [value, next] = [fixedDelta(polynomials, at, bits), fixedDelta(polynomials, at + 1n, bits)];
  return {
    delta: toDouble(value, 3n * POINT),
    slope: toDouble(next - value, 2n * POINT),
    gap: toDouble(at * (next - value) - value, 3n * POINT),
  };
}

/** δ·2^(3·POINT), from a working precision of `bits` after the point. */
function fixedDelta({ s0, s1, q0, q1 }: Polynomials, x: bigint, bits: bigint): bigint {
  const evaluate = (ascending: readonly bigint[]): bigint =>
    ascending.reduceRight((sum, c) => ((sum * x) >> POINT) + (c << bits), 0n);
  const decay = inverseExponential(x, bits);
  const half = (s: readonly bigint[], q: readonly bigint[]): bigint => {
    const [even, odd] = [evaluate(s), (evaluate(q) * x) >> POINT];
    return even - odd - ((decay * (even + odd)) >> bits);
  };
  return -(half(s0, q0) << (3n * POINT)) / half(s1, q1);
}

/** e^-x, by the series of e^x. */
function inverseExponential(x: bigint, bits: bigint): bigint {
  if (x >> POINT > bits) return 0n;
  let sum = 0n;
  for (let [term, n] = [1n << bits, 1n]; term > 0n; term = ((term * x) >> POINT) / n++) sum += term;
  return (1n << (2n * bits)) / sum;
}

function toDouble(fixed: bigint, point: bigint): number {
  const spare = BigInt(Math.max(0, bitLength(abs(fixed)) - 128));
  return Number(fixed >> spare) * 2 ** Number(spare - point);
}
