/* What the figures are made with. */
import type { Errors } from "../solver/errors.js";
import { type Model, solveModel } from "../solver/model.js";
import { at } from "../solver/problem.js";
import { type Axis, type Chart, COLORS, type Columns, type Point, type Series } from "./chart.js";

export interface Figure extends Chart {
  /** Its files are name.svg and name.csv. */
  readonly name: string;
  readonly caption: string;
  /** The first column is the abscissa. */
  readonly data: Columns;
}

export const SERIES_COLORS = [
  COLORS.red,
  COLORS.blue,
  COLORS.green,
  COLORS.orange,
  COLORS.purple,
  COLORS.sky,
];
/** Smaller errors are the rounding of the solve, which varies by platform. They are recorded as this. */
const ROUNDING = 1e-13;

export function recorded(error: number | null): number {
  return Math.max(ROUNDING, Number(Number(error?.toFixed(13)).toPrecision(6)));
}

export function error(model: Model): (norm: keyof Errors) => number {
  const { errors } = solveModel(model);
  return (norm) => recorded(errors[norm]);
}

export function logSpace([from, to]: readonly [number, number], perDecade: number, digits: number): number[] {
  const length = (to - from) * perDecade + 1;
  return Array.from({ length }, (_, i) => Number((10 ** (from + i / perDecade)).toPrecision(digits)));
}

/** The dip at τ_k is infinitely narrow, so a sweep must hold τ_k itself, and crowds towards it. */
export function sweep(decades: readonly [number, number], optima: readonly number[]): number[] {
  const near = optima.flatMap((t) =>
    [0.9, 0.97, 0.99, 1.01, 1.03, 1.1].map((f) => Number((t * f).toPrecision(5))),
  );
  return [...new Set([...logSpace(decades, 8, 3), ...optima, ...near])].sort((a, b) => a - b);
}

/** Collects a figure's columns while its series are made. */
export function table(name: string, abscissa: readonly number[]) {
  const data = new Map([[name, abscissa]]);
  const column = (key: string, values: readonly number[]): Point[] => {
    data.set(key, values);
    return abscissa.map((x, i) => [x, at(values, i)]);
  };
  return { data, column };
}

/** The decades that the errors span, and at least one. */
export function errorAxis(label: string, series: readonly Series[]): Axis {
  const powers = series.flatMap(({ points }) => points.map(([, y]) => Math.log10(y))).filter(Number.isFinite);
  const from = Math.floor(Math.min(0, ...powers));
  return { label, decades: [from, Math.ceil(Math.max(from + 1, ...powers))] };
}
