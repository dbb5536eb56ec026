import * as fs from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { cli, MAIN, run, scratch } from "../support/process.js";

/** A folder that holds the file `old`, and a check that it still holds just that. */
function folder() {
  const cwd = scratch();
  fs.writeFileSync(join(cwd, "old"), "precious");
  const read = () => fs.readFileSync(join(cwd, "old"), "utf8");
  return {
    cwd,
    read,
    expectUntouched: () => expect([fs.readdirSync(cwd), read()]).toEqual([["old"], "precious"]),
  };
}

const shell = (script, cwd) => run("sh", ["-c", script, process.execPath, MAIN], { cwd });

test("-o replaces a file with what stdout would get, and leaves nothing else", () => {
  const { cwd, read } = folder();
  expect(cli("table -k 0..9 -o old", { cwd }).stdout).toBe("");
  expect([fs.readdirSync(cwd), read()]).toEqual([["old"], cli("table -k 0..9 -o -").stdout]);
});

describe.skipIf(process.platform === "win32")("on POSIX", () => {
  test("a link stays a link, and the file keeps its mode", () => {
    const { cwd, read } = folder();
    fs.chmodSync(join(cwd, "old"), 0o640);
    fs.symlinkSync("old", join(cwd, "link"));
    cli("table -k 0 -o link", { cwd });
    expect([fs.readlinkSync(join(cwd, "link")), fs.statSync(join(cwd, "old")).mode & 0o777]).toEqual([
      "old",
      0o640,
    ]);
    expect(read()).toContain("delta_0");
  });

  test("a write that fails midway leaves the old file whole", () => {
    const { cwd, expectUntouched } = folder();
    const { status, stderr } = shell('ulimit -f 4; exec "$0" "$1" table -k 0..30 -o old', cwd);
    expect([status, stderr]).toEqual([2, expect.stringMatching(/^sg-hdg: cannot write "old": .*\n$/)]);
    expectUntouched();
  });

  test.for(["SIGINT", "SIGTERM"])("%s during a write leaves the old file whole", (signal) => {
    const { cwd, expectUntouched } = folder();
    // A real signal, sent just as the first chunk has been written.
    const hook = `import fs from "node:fs"; import module from "node:module";
      const write = fs.writeFileSync;
      fs.writeFileSync = (...args) => { write(...args); process.kill(process.pid, "${signal}"); };
      module.syncBuiltinESMExports();`;
    const preload = ["--import", `data:text/javascript,${encodeURIComponent(hook)}`];
    const result = run(process.execPath, [...preload, MAIN, "table", "-k", "0..40", "-o", "old"], { cwd });
    expect([result.signal, result.stderr]).toEqual([signal, ""]);
    expectUntouched();
  });

  test("| head ends the run quietly", () => {
    const { stdout, stderr } = shell('{ "$0" "$1" table -k 0..300; echo "status $?" >&2; } | head -n 1');
    expect([stdout, stderr]).toEqual([cli("table -k 0").stdout, "status 0\n"]);
  });

  test.runIf(process.platform === "linux")("an unwritable path or a full device gets one line", () => {
    for (const [redirection, cause] of [
      ["-o /proc/file", "permission is denied"],
      ["-o /dev/full", "the device is full"],
      ["> /dev/full", "the device is full"],
    ]) {
      const { status, stderr } = shell(`"$0" "$1" table -k 0 ${redirection}`);
      expect([status, stderr]).toEqual([2, expect.stringMatching(`^sg-hdg: cannot write .*${cause}; .*\n$`)]);
    }
  });
});
