import type { Decimal } from "decimal.js";
import { interpolate, type Point } from "./interpolate.js";
import { decimals, preciseDelta } from "./precise.js";

/*
 * The double-precision scheme, as data. With x = |Pe|, m = 2k + 2 and s = m + 5,
 *
 *     δ_k = x² / D        D = (x < s ? m + 2 : x) + m + e        δ_k' = (x/D)(1 + N/D),  N = D - x D'
 *
 * Every term of D is positive, and only the tail e, at most 40% of it, is approximated: by one rational
 * function P(t)/Q(t) on each of five pieces.
 *
 *     [0, s)  t = x²        [s, 2s), [2s, 4s), [4s, 8s)  t = x - start        [8s, ∞)  t = 1/x
 *
 * Up to s the tail is small because x is. The octaves follow e^-x down, and from 8s ≥ 56 it is below rounding.
 */

/** s - m. */
export const SWITCH_OFFSET = 5;
/** Where the pieces after the first start, in units of s. */
export const PIECE_STARTS = [1, 2, 4, 8] as const;
/** The number of coefficients in P, and in Q after its leading 1. The first octave needs 9 for small k. */
export const ORDER = 9;
/** The same on the first piece, where most calls land and the shorter sum saves time. */
export const NEAR_ORDER = 7;

/** The bounds that the exported functions keep: in ulp, but relative for the partial derivatives of τ. */
export const ERROR_BOUNDS = { delta: 2, deltaPrime: 8, tau: 6, partial: 1e-14 } as const;

/** The error allowed in a fit, relative to D and to N: about a tenth of an ulp, and one ulp. */
const TOLERANCE = { denominator: 1e-17, intercept: 2e-16 };
/** Thiele's differences lose about 20 digits on the way to a fit that is good to 20. */
const PRECISION = 50;
const Real = decimals(PRECISION);

/** The values of |Pe| at which the scheme changes piece. */
export function switchPoints(k: number): number[] {
  return PIECE_STARTS.map((start) => start * (2 * k + 2 + SWITCH_OFFSET));
}

/** A row a piece: its start, then P's coefficients, then Q's from t¹ up. Each is rounded once. */
export function schemeRows(k: number): number[][] {
  const ends = switchPoints(k);
  return [0, ...ends].map((start, i) => [start, ...fitPiece(k, piece(start, ends[i]))]);
}

interface Piece {
  readonly start: number;
  /** The x at a share u of the way along the piece, measured in x² or in 1/x. */
  readonly at: (u: number) => number;
  /** t, and x·dt/dx. */
  readonly argument: (x: Decimal) => [t: Decimal, stretch: Decimal];
}

function piece(start: number, end: number | undefined): Piece {
  if (end === undefined) {
    return { start, at: (u) => start / Math.max(u, 1e-6), argument: (x) => [x.pow(-1), x.pow(-1).neg()] };
  }
  if (start > 0)
    return { start, at: (u) => 1 / ((1 - u) / start + u / end), argument: (x) => [x.sub(start), x] };
  return { start, at: (u) => end * Math.sqrt(u), argument: (x) => [x.mul(x), x.mul(x).mul(2)] };
}

/**
 * Interpolates at Chebyshev points, with the lowest order that is good enough: a higher one would spend its
 * freedom on poles that a zero nearly cancels. The error of such a fit peaks at the ends, so it is judged there.
 */
function fitPiece(k: number, { start, at, argument }: Piece): number[] {
  const sample = (u: number) => {
    // Short nodes are cheap, and make the constants independent of the last bit of Math.cos.
    const x = new Real(at(u)).toSignificantDigits(6);
    const next = preciseDelta(k + 1, x, PRECISION);
    const denominator = new Real(4 * k + 6).add(next);
    // x D' = (x² - δ_(k+1) D) / 2, from the differential equation of δ.
    const growth = x.mul(x).sub(denominator.mul(next)).div(2);
    const [tail, tailGrowth] =
      start > 0 ? [denominator.sub(x).sub(2 * k + 2), growth.sub(x)] : [next, growth];
    return { x, tail, tailGrowth, denominator, intercept: denominator.sub(growth) };
  };
  const ends = [sample(0), sample(1)];

  const highest = start > 0 ? ORDER : NEAR_ORDER;
  for (let order = 1; order <= highest; order++) {
    const points = Array.from({ length: 2 * order }, (_, i): Point => {
      const { x, tail } = sample(Math.sin((Math.PI * (2 * i + 1)) / (8 * order)) ** 2);
      return [argument(x)[0], new Real(tail)];
    });
    const { numerator, denominator } = interpolate(points);
    const good = ends.every((exact) => {
      const [t, stretch] = argument(exact.x);
      const [[p, dp], [q, dq]] = [horner(numerator, t), horner(denominator, t)];
      const growth = dp.sub(p.mul(dq).div(q)).div(q).mul(stretch);
      return (
        p.div(q).sub(exact.tail).div(exact.denominator).abs().lt(TOLERANCE.denominator) &&
        growth.sub(exact.tailGrowth).div(exact.intercept).abs().lt(TOLERANCE.intercept)
      );
    });
    if (good) return [...padded(numerator), ...padded(denominator.slice(1))];
  }
  throw new Error(`no fit of order ${highest} is accurate for degree ${k} from |Pe| = ${start}`);
}

/** A polynomial's value and slope. */
function horner(ascending: readonly Decimal[], t: Decimal): [Decimal, Decimal] {
  return ascending.reduceRight<[Decimal, Decimal]>(
    ([value, slope], c) => [value.mul(t).add(c), slope.mul(t).add(value)],
    [new Real(0), new Real(0)],
  );
}

function padded(list: readonly Decimal[]): number[] {
  return Array.from({ length: ORDER }, (_, i) => list[i]?.toNumber() ?? 0);
}
