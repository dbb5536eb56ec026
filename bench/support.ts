import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const SCRATCH: string = mkdtempSync(join(tmpdir(), "sg-hdg-bench-"));
process.on("exit", () => rmSync(SCRATCH, { recursive: true, force: true }));

/** A path from the root of the project. */
export function path(relative: string): string {
  return fileURLToPath(new URL(`../${relative}`, import.meta.url));
}

export type Command = readonly [program: string, ...args: string[]];

export const CLI: Command = [process.execPath, path("dist/cli/main.js")];

export interface Run {
  readonly output: string;
  readonly seconds: number;
}

/** Runs a command to its end. Passing `limit` seconds gives undefined, and any other failure throws. */
export function runWithin(limit: number, [program, ...args]: Command, input = ""): Run | undefined {
  // Extra certificates cost Node a slow start, which would flatter every ratio to a bare Node.
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
  const start = performance.now();
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    ...{ input, env, cwd: SCRATCH, encoding: "utf8", maxBuffer: 1 << 30 },
    ...{ timeout: Math.ceil(1000 * limit), killSignal: "SIGKILL" },
  });
  if ((error as NodeJS.ErrnoException | undefined)?.code === "ETIMEDOUT") return undefined;
  if (status !== 0) throw new Error(`${program} failed: ${stderr || error?.message}`);
  return { output: stdout, seconds: (performance.now() - start) / 1000 };
}

export function run(command: Command, input = ""): Run {
  const result = runWithin(600, command, input);
  if (!result) throw new Error(`${command.join(" ")} did not finish`);
  return result;
}

/** Whether a command succeeds, as a sign that a peer is installed. */
export function works([program, ...args]: Command, input = ""): boolean {
  return spawnSync(program, args, { input, cwd: SCRATCH, stdio: ["pipe", "ignore", "ignore"] }).status === 0;
}

/** The quickest of as many runs as fit into two seconds. */
export function best(measure: () => Run): Run {
  const start = performance.now();
  let quickest = measure();
  while (performance.now() - start < 2000) {
    const next = measure();
    if (next.seconds < quickest.seconds) quickest = next;
  }
  return quickest;
}

export function rounded(value: number): string {
  return String(Number(value.toPrecision(value < 100 ? 2 : 3)));
}

export function duration(seconds: number): string {
  return seconds < 1 ? `${rounded(1000 * seconds)} ms` : `${rounded(seconds)} s`;
}

/** Prints a title and the head of a Markdown table, and returns a function that prints a row. */
export function table(title: string, head: readonly string[]): (cells: readonly string[]) => void {
  const row = (cells: readonly string[]): void => console.log(`| ${cells.join(" | ")} |`);
  console.log(`\n## ${title}\n`);
  row(head);
  row(head.map(() => "---"));
  return row;
}
