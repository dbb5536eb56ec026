/*
 * δ_k and τ_k in double precision for any degree, by the formula that is exported. A degree is fitted at its first
 * use. This module loads no package and derives nothing: it is the light entry point, `sg-hdg/double`.
 */
import { type Fit, fitTail, ORDER, SCALE_OFFSET, UPWIND } from "./approximation.js";

const MAX_DEGREE = 1000;
const fits: Fit[] = [];

/** δ_k(Pe), within 3 ulp. NaN gives NaN. Throws a RangeError unless k is a whole number up to 1000. */
export function delta(k: number, pe: number): number {
  checkDegree(k);
  const x = Math.abs(pe);
  if (x > UPWIND) return x;
  // x²/D with the rounding of D and of x/D put back; products of two 26-bit heads are exact.
  const [lead, m, e] = denominator(k, x);
  const sum = lead + m + e;
  const [d, q] = [head(sum), head(x / sum)];
  return x * q + (x * (x - q * d - q * (lead - (d - m) + e))) / sum;
}

/**
 * τ_k = (α/h)·δ_k(βh/α), within 6 ulp even where βh/α overflows or underflows; α = 0 gives |β|.
 * Throws a RangeError for α < 0, h ≤ 0 or a bad degree.
 */
export function tau(k: number, alpha: number, beta: number, h: number): number {
  checkDegree(k);
  if (!(alpha >= 0)) throw new RangeError(`alpha ${alpha} is out of range; give 0 or more`);
  if (!(h > 0)) throw new RangeError(`h ${h} is out of range; give a cell width above 0`);
  const speed = Math.abs(beta);
  if (alpha === 0 || speed === 0) return speed;
  // Splitting off the exponents keeps every intermediate in range, and changes no rounding.
  const [[a, i], [b, j], [w, l]] = [split(alpha), split(speed), split(h)];
  const [peclet, exponent] = [(b * w) / a, j + l - i];
  const x = timesPowerOfTwo(peclet, exponent);
  if (x > UPWIND) return speed;
  const [lead, m, e] = denominator(k, x);
  return timesPowerOfTwo(b * (peclet / (lead + m + e)), j + exponent);
}

/** D = x²/δ_k = 4k + 6 + δ_(k+1), as three positive terms of which only the last and least is inexact. */
function denominator(k: number, x: number): [lead: number, m: number, e: number] {
  const [n, g] = [2 * k + 4, tail(k, x / (2 * k + SCALE_OFFSET))];
  return x < n ? [n, n - 2, (x * x) / (x + (n + g))] : [x, n - 2, (n * n + g * (n - x)) / (x + (n + g))];
}

function tail(k: number, t: number): number {
  fits[k] ??= fitTail(k);
  const { p, q } = fits[k];
  let [above, below] = [0, 0];
  for (let i = ORDER - 1; i >= 0; i--) {
    above = above * t + (p[i] ?? 0);
    below = below * t + (q[i] ?? 0);
  }
  return above / (1 + t * below);
}

function head(x: number): number {
  const shifted = x * 2 ** 27;
  return x + shifted - shifted;
}

/** x as a moderate number and a power of two. */
function split(x: number): [number, number] {
  const exponent = x > 1e60 || x < 1e-60 ? Math.min(Math.round(Math.log2(x)), 1024) : 0;
  return [timesPowerOfTwo(x, -exponent), exponent];
}

function timesPowerOfTwo(x: number, exponent: number): number {
  const step = Math.max(-1000, Math.min(1000, exponent));
  return exponent === 0
    ? x
    : step === exponent
      ? x * 2 ** step
      : timesPowerOfTwo(x * 2 ** step, exponent - step);
}

function checkDegree(k: number): void {
  if (!Number.isInteger(k) || k < 0 || k > MAX_DEGREE) {
    throw new RangeError(`degree ${k} is out of range; give a whole number from 0 to ${MAX_DEGREE}`);
  }
}
