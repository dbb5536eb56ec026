import type Fraction from "fraction.js";
import type { BorderedMatrix } from "../algebra/bordered.js";
import { lcm } from "../algebra/integer.js";
import { add, multiply, type Polynomial } from "../algebra/polynomial.js";
import { type Basis, monomialShape, type Shape } from "./basis.js";
import { type Entry, innerProducts } from "./integrals.js";
import { DELTA, PECLET } from "./symbols.js";
import { type Factor, type Flux, weakForm } from "./weak-form.js";

/** The coefficients of a cell, as polynomials. */
export interface Cell {
  readonly alpha: Polynomial;
  readonly beta: Polynomial;
  readonly h: Polynomial;
  readonly tau: Polynomial;
}

export interface AssembleOptions {
  /** By default α = h = 1, β = Pe and τ = δ, which gives the paper's Ã. */
  readonly cell?: Cell;
  readonly flux?: Flux;
  /** The sources to carry a load column for; by default the constant 1. */
  readonly sources?: readonly Shape[];
}

/**
 *     [ Ã     b_l  b_r  loads ]
 *     [ p_lᵀ  δ    0    0     ]
 *     [ p_rᵀ  0    δ    0     ]
 *
 * with its denominators cleared: row i stands for `rows[i] / scales[i]`.
 */
export interface LocalSystem extends BorderedMatrix {
  readonly scales: readonly bigint[];
}

export function assemble(basis: Basis, options: AssembleOptions = {}): LocalSystem {
  const { cell, flux = "interior", sources = [monomialShape(0)] } = options;
  const { alpha, beta, h, tau }: Cell = cell ?? { alpha: 1n, beta: PECLET, h: 1n, tau: DELTA };
  const betaH = multiply(beta, h);
  const factors: Record<Factor, Polynomial> = { one: 1n, h, alpha, beta, betaH, tauLeft: tau, tauRight: tau };
  const size = 2 * basis.length;

  const parts = Array.from({ length: size + 2 }, (): [number, Fraction, Polynomial][] => []);
  const put = ({ row, column, value }: Entry, factor: Polynomial): void => {
    parts[row]?.push([column, value, factor]);
  };
  for (const [factor, entries] of weakForm(basis, flux)) {
    for (const entry of entries) put(entry, factors[factor]);
  }
  for (const { row, column, value } of innerProducts(basis, sources)) {
    put({ row: basis.length + row, column: size + 2 + column, value }, h);
  }

  const scales = parts.map((row) => row.reduce((scale, [, value]) => lcm(scale, value.d), 1n));
  const rows = parts.map((row, i) => {
    const sums = new Map<number, Polynomial>();
    for (const [column, value, factor] of row) {
      const integer = (value.s * value.n * (scales[i] ?? 1n)) / value.d;
      sums.set(column, add(sums.get(column) ?? 0n, multiply(integer, factor)));
    }
    return sums;
  });
  return { size, columnCount: size + 2 + sources.length, rows, scales };
}
