import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished } from "vitest";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const MAIN = join(ROOT, "dist/cli/main.js");

export function run(command, args, options = {}) {
  return spawnSync(command, args, { encoding: "utf8", maxBuffer: 1 << 28, ...options });
}

/** The output of a command that must succeed. */
export function output(command, args, options = {}) {
  const { status, stdout, stderr, error } = run(command, args, options);
  expect(status, `${command} ${args.join(" ")}\n${error ?? ""}${stderr}${stdout?.slice(-3000)}`).toBe(0);
  return stdout;
}

/** Runs the built CLI. A string is split at its spaces. */
export function cli(args, options = {}) {
  return run(process.execPath, [MAIN, ...(typeof args === "string" ? args.split(" ") : args)], options);
}

/** An empty folder that goes when the test ends. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), "sg-hdg-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** The first of `candidates` that runs with `args`. With none, the test is skipped, but in CI it fails. */
export function tool(context, candidates, args = ["--version"]) {
  const found = [candidates].flat().find((command) => run(command, args).status === 0);
  if (found) return found;
  if (process.env.CI) throw new Error(`${candidates} is not installed`);
  return context.skip(`${candidates} is not installed`);
}

/** Debian's Python packages serve its own interpreter, which need not be the first on the path. */
export function python(context, module) {
  return tool(context, ["python3", "/usr/bin/python3"], ["-c", `import ${module}`]);
}
