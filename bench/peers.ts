import { readFileSync } from "node:fs";
import { assemble, basis, type JsonDerivation } from "sg-hdg";
import { terms } from "../src/algebra/polynomial.js";
import { highestModeFirst } from "../src/hdg/condense.js";
import { type Command, path, run, works } from "./support.js";

/** Ã bordered by p_r and b_l. An entry is its row, its column, and its coefficients of 1, δ and Pe. */
export interface Matrix {
  readonly order: number;
  readonly entries: readonly (readonly (number | bigint)[])[];
  /** The factor by which the border was cleared of denominators. */
  readonly borderScale: bigint;
}

/** The banded integer matrix that sg-hdg expands, or the same with the lowest mode first. */
export function bandedMatrix(k: number, reversed: boolean): Matrix {
  const system = assemble(basis(k));
  const { size, rows } = highestModeFirst(system);
  const place = (i: number): number => (i >= size ? size : reversed ? size - 1 - i : i);
  const entries = rows.slice(0, size + 1).flatMap((row, i) =>
    [...row]
      .filter(([j]) => j !== size)
      .map(([j, entry]) => {
        const parts = [0n, 0n, 0n];
        for (const { coefficient, exponents } of terms(entry)) parts[1 + exponents.indexOf(1)] = coefficient;
        return [place(i), place(j), ...parts];
      }),
  );
  return { order: size + 1, entries, borderScale: system.scales[size + 1] ?? 1n };
}

/** Each routine prints its seconds, then det Ã and the bordered determinant at δ = 1 and 2, ascending in Pe. */
export interface Peer {
  readonly name: string;
  readonly debian: string;
  /** Empty if the peer is not installed. */
  readonly routines: () => Command[];
  readonly input: (matrix: Matrix) => string;
}

const lines = ({ order, entries }: Matrix): string =>
  `${order}\n${entries.map((entry) => `${entry.join(" ")}\n`).join("")}`;

export const PEERS: readonly Peer[] = [
  {
    name: "PARI/GP",
    debian: "pari-gp",
    routines: () => (works(["gp", "--version"]) ? [["gp", "-q", "-f", "-s", "4G"]] : []),
    input: ({ order, entries }) =>
      `order = ${order}; entries = [${entries.map((entry) => `[${entry}]`)}];\n${readFileSync(path("bench/peers/pari.gp"))}`,
  },
  {
    name: "SymPy",
    debian: "python3-sympy",
    routines: () =>
      ["python3", "/usr/bin/python3"]
        .filter((python) => works([python, "-c", "import sympy"]))
        .slice(0, 1)
        .map((python) => [python, path("bench/peers/sympy_det.py")]),
    input: lines,
  },
  {
    name: "FLINT",
    debian: "libflint-dev",
    routines: () =>
      (works(["gcc", "-E", "-"], "#include <flint/flint.h>") ? ["fflu", "interpolate"] : []).map((name) => {
        const flags = ["-O2", `-DROUTINE=fmpz_poly_mat_det_${name}`, "-o", name];
        run(["gcc", ...flags, path("bench/peers/flint.c"), "-lflint", "-lgmp"]);
        return [`./${name}`];
      }),
    input: lines,
  },
];

/** Whether a peer's determinants give our c1 = -bordered / (scale · det), as polynomials in Pe. */
export function agrees(output: readonly string[], { borderScale }: Matrix, { c1 }: JsonDerivation): boolean {
  // A polynomial is its value at a power of two that is too large for any two coefficients to overlap.
  const shift = BigInt(
    8 *
      Math.max(
        ...output
          .join(" ")
          .split(" ")
          .map((word) => word.length),
      ) +
      64,
  );
  const packed = (ascending: readonly string[]): bigint =>
    ascending.reduceRight((sum, c) => (sum << shift) + BigInt(c), 0n);
  return [1n, 2n].every((delta, i) => {
    const ours = (p: string[][]): bigint => p.reduceRight((sum, c) => sum * delta + packed(c), 0n);
    const [det = 0n, bordered = 0n] = [i, 2 + i].map((line) => packed(output[line]?.split(" ") ?? []));
    return det !== 0n && -bordered * ours(c1.denominator) === borderScale * det * ours(c1.numerator);
  });
}
