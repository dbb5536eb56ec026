import type Fraction from "fraction.js";
import { shapes } from "../hdg/basis.js";
import { matrices } from "../hdg/matrices.js";
import { collected } from "../hdg/terms.js";
import { units } from "../hdg/units.js";
import type { Integral, WeakForm } from "../hdg/weak-form.js";
import { differentiate } from "./legendre.js";
import { sensitivityWeights, solveDense } from "./linear.js";
import { at } from "./problem.js";

/** What drives a cell: û = 1 at its left end, û = 1 at its right end, or the source. */
export const [LEFT, RIGHT, LOAD] = [0, 1, 2] as const;
export type Drive = typeof LEFT | typeof RIGHT | typeof LOAD;
type End = typeof LEFT | typeof RIGHT;

/** A cell in the units of `units`: δ is τ·h/α on the left and on the right face. */
export interface ScaledCell {
  readonly alpha: number;
  readonly h: number;
  readonly peclet: number;
  readonly delta: readonly [number, number];
}

/** The local problem on the cell (0, 1), in doubles and in the Legendre basis. */
export interface LocalSolver {
  /** Whether the two outflows add up to the source, whatever the cell. */
  readonly conservative: boolean;
  /** `moments` are ∫ f·L_j. The functions below then describe this cell. */
  solve(cell: ScaledCell, moments: Float64Array): void;
  /** The numerical flux out of one end. */
  outflow(end: End, drive: Drive): number;
  /** What a unit of rounding is multiplied by in it: through the terms of its sum, or through the elimination. */
  outflowSize(end: End, drive: Drive): number;
  /** The modes of u and of J·h/α that a drive gives. */
  interior(drive: Drive): { readonly u: Float64Array; readonly J: Float64Array };
}

/** The highest degree of a form's unknowns, which is that of u and J as the solver returns them. */
export function topDegree({ fields }: WeakForm): number {
  return Math.max(...fields.map(({ degree }) => degree));
}

export function localSolver(form: WeakForm): LocalSolver {
  const bases = form.fields.map(({ degree }) => shapes(degree, "legendre", 0));
  const size = bases.flat().length;
  const { excess } = units(form);
  const factors: ((cell: ScaledCell) => number)[] = [];
  const keys: string[] = [];
  /** Which of `factors` multiplies an integral. */
  const factorOf = (integral: Integral): number => {
    const { beta, tau, place } = integral;
    const [ofAlpha, ofH] = excess(integral);
    const key = [beta, tau, tau && place, ofAlpha, ofH].join();
    if (keys.includes(key)) return keys.indexOf(key);
    factors.push(
      ({ alpha, h, peclet, delta }) =>
        raised(peclet, beta) *
        raised(delta[place < 0 ? 0 : 1], tau) *
        raised(alpha, ofAlpha) *
        raised(h, ofH),
    );
    return keys.push(key) - 1;
  };

  // The source is Σ_j moment_j · L_j / ∫ L_j², with the integrals by the scheme's own rule.
  const sources = shapes(form.lobatto ? form.k : topDegree(form), "legendre", 0).map(
    (shape, j) =>
      new Map([...shape].map(([n, a]) => [n, a.mul(form.lobatto && j === form.k ? j : 2 * j + 1)])),
  );
  const sums = new Map<string, ExactEntry>();
  for (const [integral, entries] of matrices(form, bases, sources)) {
    const factor = factorOf(integral);
    for (const { row, column, value } of entries) {
      const place = [row, column, factor].join();
      sums.set(place, { row, column, factor, value: value.add(sums.get(place)?.value ?? 0) });
    }
  }
  // What cancels has done so exactly, and never will in floating point.
  const exact = [...sums.values()].filter(({ value }) => value.n !== 0n);
  const entries = exact.map(({ row, column, factor, value }) => ({
    row,
    column,
    factor,
    value: Number(value),
  }));
  const flux = interiorFlux(form).map((integral) => ({
    ...integral,
    value: Number(integral.value),
    factor: factorOf(integral),
  }));

  const values = new Float64Array(factors.length);
  const weights = new Float64Array(size);
  const blank = (count: number): Float64Array[] =>
    Array.from({ length: count }, () => new Float64Array(size + 3));
  const [rows, borders, borderSizes] = [blank(size), blank(2), blank(2)];
  const rowAt = (i: number): Float64Array => (i < size ? rows[i] : borders[i - size]) as Float64Array;
  const response = (unknown: number, drive: Drive): number => at(rowAt(unknown), size + drive);
  const spans = new Map(
    form.fields.map(({ unknown, degree }, i) => [unknown, [bases.slice(0, i).flat().length, degree + 1]]),
  );
  const modes = (unknown: string, drive: Drive, into: Float64Array): Float64Array => {
    const [first = 0, count = 0] = spans.get(unknown) ?? [];
    for (let j = 0; j < into.length; j++) into[j] = j < count ? response(first + j, drive) : 0;
    return into;
  };
  const field = (): Float64Array => new Float64Array(topDegree(form) + 1);
  const [interiors, part] = [
    [LEFT, RIGHT, LOAD].map(() => ({ u: field(), J: field(), known: false })),
    field(),
  ];

  let weighed = false;
  const weigh = (): void => {
    borderSizes.forEach((sizes, end) => {
      sensitivityWeights(rows, rowAt(size + end), weights);
      for (let j = 0; j < size; j++) sizes[j] = Math.max(at(sizes, j), at(weights, j));
    });
    weighed = true;
  };

  return {
    conservative: isConservative(exact, size, keys.indexOf("0,0,0,0,0")),
    solve(cell, moments) {
      for (let i = 0; i < values.length; i++) values[i] = factors[i]?.(cell) ?? 0;
      for (let i = 0; i < size + 2; i++) clear(rowAt(i));
      for (const sizes of borderSizes) clear(sizes);
      for (const { row, column, value, factor } of entries) {
        const target = Math.min(column, size + LOAD);
        const term = value * at(values, factor) * (target < size + LOAD ? 1 : at(moments, column - target));
        const [into, sizes] = [rowAt(row), row < size ? undefined : borderSizes[row - size]];
        into[target] = at(into, target) + term;
        if (sizes) sizes[target] = at(sizes, target) + Math.abs(term);
      }
      solveDense(rows);
      for (const interior of interiors) interior.known = false;
      weighed = false;
    },
    outflow(end, drive) {
      const border = rowAt(size + end);
      let sum = -at(border, size + drive);
      for (let j = 0; j < size; j++) sum += at(border, j) * response(j, drive);
      return sum;
    },
    outflowSize(end, drive) {
      if (!weighed) weigh();
      const sizes = borderSizes[end] as Float64Array;
      let sum = at(sizes, size + drive);
      for (let j = 0; j < size; j++) sum += at(sizes, j) * Math.abs(response(j, drive));
      return sum;
    },
    interior(drive) {
      const result = interiors[drive] as (typeof interiors)[number];
      if (result.known) return result;
      const { u, J } = result;
      modes("u", drive, u);
      J.fill(0);
      for (const { trial, value, factor } of flux) {
        differentiate(modes(trial.name, drive, part), trial.order);
        for (let j = 0; j < J.length; j++) J[j] = at(J, j) + value * at(values, factor) * at(part, j);
      }
      result.known = true;
      return result;
    },
  };
}

/** These two run for each cell, where `**` and `fill` would take as long as the elimination. */
function raised(x: number, n: number): number {
  return n === 0 ? 1 : n === 1 ? x : x ** n;
}

function clear(row: Float64Array): void {
  for (let j = 0; j < row.length; j++) row[j] = 0;
}

interface ExactEntry {
  readonly row: number;
  readonly column: number;
  readonly factor: number;
  readonly value: Fraction;
}

/** J is what the numerical flux becomes where u has no jump: its part along n, with u for û. */
function interiorFlux({ integrals }: WeakForm): Integral[] {
  const parts = integrals.filter(({ test, tau }) => test.name === "flux" && tau === 0);
  return collected(
    parts.map(
      (part): Integral => ({
        ...part,
        trial: part.trial.name === "uhat" ? { name: "u", order: 0 } : part.trial,
        value: part.value.mul(part.place, 2),
        place: 1,
      }),
    ),
  );
}

/** Whether some equation is, up to its sign, the two outflows less the source's mean. */
function isConservative(entries: readonly ExactEntry[], size: number, unit: number): boolean {
  const outflows = entries.filter(({ row }) => row >= size);
  const balances = (equation: number, sign: number): boolean => {
    const rest = new Map<string, Fraction>();
    const put = ({ column, factor, value }: ExactEntry, weight: number): void =>
      void rest.set([column, factor].join(), value.mul(weight).add(rest.get([column, factor].join()) ?? 0));
    for (const entry of outflows) put(entry, -1);
    for (const entry of entries) if (entry.row === equation) put(entry, sign);
    const [only, other] = [...rest].filter(([, value]) => value.n !== 0n);
    return !other && only?.[0] === [size + LOAD, unit].join() && only[1].equals(1);
  };
  return Array.from({ length: size }).some((_, equation) => balances(equation, 1) || balances(equation, -1));
}
