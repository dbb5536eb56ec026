import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

/** Every script writes into output/, or into the folder given as its argument. */
const FOLDER = process.argv[2] ?? fileURLToPath(new URL("../output", import.meta.url));

export function save(name: string, text: string): void {
  const path = join(FOLDER, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
  console.log(`wrote ${name}`);
}

export function saveTable(name: string, head: readonly string[], rows: readonly (readonly string[])[]): void {
  const lines = [head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |\n`);
  save(name, lines.join(""));
}

/** An error to two digits. What is only the rounding of a solve reads `exact`. */
export function shown(error: number | null): string {
  return error === null ? "undetermined" : error < 1e-13 ? "exact" : error.toExponential(1);
}
