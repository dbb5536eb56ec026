/** A chart as data. figures.ts and solution.ts make them, and svg.ts draws them. */
export interface Chart {
  readonly title: string;
  /** Panels across. */
  readonly columns: number;
  readonly panels: readonly Panel[];
}

export interface Panel {
  readonly title?: string;
  readonly x: Axis;
  readonly y: Axis;
  readonly series: readonly Series[];
}

export interface Axis {
  readonly label: string;
  /** A logarithmic axis from 10^a to 10^b; without it, a linear one that fits the data. */
  readonly decades?: readonly [a: number, b: number];
}

export type Point = readonly [x: number, y: number];

export interface Series {
  /** Series that share a label share a legend entry. */
  readonly label: string;
  readonly color: string;
  readonly style?: "dashed" | "thin" | "dots" | "marked";
  /** A NaN breaks the line. */
  readonly points: readonly Point[];
}

/** From Okabe and Ito's palette, which stays distinct under colour blindness. */
export const COLORS = {
  red: "#d55e00",
  blue: "#0072b2",
  green: "#009e73",
  orange: "#e69f00",
  purple: "#cc79a7",
  sky: "#56b4e9",
  grey: "#999999",
  black: "#222222",
} as const;

/** Columns of numbers by name, all of one length. */
export type Columns = ReadonlyMap<string, ArrayLike<number>>;

/** A line for the names, then a line a row. pgfplots reads it with `col sep=comma`. */
export function* csvLines(columns: Columns): Generator<string> {
  const lists = [...columns.values()];
  yield `${[...columns.keys()].join(",")}\n`;
  for (let i = 0; i < (lists[0]?.length ?? 0); i++) yield `${lists.map((list) => list[i]).join(",")}\n`;
}
