import * as fs from "node:fs";
import { join } from "node:path";
import { expect, vi } from "vitest";
import { main } from "../../src/cli/program.js";
import { ROOT, scratch } from "../support/process.js";

/** Runs a command line in this process, which is far quicker than starting one. A string is split at its spaces. */
export async function call(args, { cwd = ROOT } = {}) {
  const result = { status: 0, stdout: "", stderr: "" };
  const spies = ["stdout", "stderr"].map((name) =>
    vi.spyOn(process[name], "write").mockImplementation((text, done) => {
      result[name] += text;
      done?.();
      return true;
    }),
  );
  process.chdir(cwd);
  try {
    await main(typeof args === "string" ? args.split(" ") : args);
    return { ...result, status: process.exitCode ?? 0 };
  } finally {
    process.exitCode = undefined;
    process.chdir(ROOT);
    for (const spy of spies) spy.mockRestore();
  }
}

/** The stdout of a run that succeeds in silence. */
export async function stdout(args, options) {
  const result = await call(args, options);
  expect([result.status, result.stderr]).toEqual([0, ""]);
  return result.stdout;
}

/** A folder that holds the file `old`, and a check that it still holds just that. */
export function folder(content = "precious") {
  const cwd = scratch();
  const old = join(cwd, "old");
  fs.writeFileSync(old, content);
  const read = (name = "old") => fs.readFileSync(join(cwd, name), "utf8");
  const expectUntouched = (names = ["old"]) =>
    expect([fs.readdirSync(cwd), read()]).toEqual([names, content]);
  return { cwd, old, read, expectUntouched };
}

/** The entry point of a copy of the built package, which has only `packages` and which any user can read. */
export function copyWith(packages) {
  const home = scratch();
  for (const name of ["dist", "package.json", ...packages.map((name) => `node_modules/${name}`)]) {
    fs.cpSync(fs.realpathSync(join(ROOT, name)), join(home, name), { recursive: true });
  }
  for (const name of ["", ...fs.readdirSync(home, { recursive: true })])
    fs.chmodSync(join(home, name), 0o755);
  return join(home, "dist/cli/main.js");
}
