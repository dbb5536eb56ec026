import { mkdirSync, readdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { blocks, PAGES } from "../support/docs.js";
import { MAIN, output, ROOT, scratch } from "../support/process.js";

const everywhere = (language) => PAGES.flatMap((page) => blocks(page, language));

/** What the docs show, as a pattern in which `...` stands for anything. */
const pattern = (shown) =>
  new RegExp(`^${shown.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&").replaceAll("\\.\\.\\.", ".*")}$`, "s");

const COMMANDS = everywhere("console")
  .flatMap((block) => block.split(/^\$ /m).slice(1))
  .map((step) => /^(.*?)\n(.*)$/s.exec(step).slice(1));

test.skipIf(process.platform === "win32").for(COMMANDS)("%s", ([command, shown]) => {
  const script = `node="$0" main="$1"; sg_hdg() { "$node" "$main" "$@"; }; ${command.replaceAll("sg-hdg", "sg_hdg")}`;
  const cwd = scratch();
  expect(output("sh", ["-c", script, process.execPath, MAIN], { cwd })).toMatch(pattern(shown));
  expect(readdirSync(cwd)).toEqual(command.match(/(?<=-o )\S+/g) ?? []);
});

test.for(everywhere("js"))("library example %# prints what its comments say", (code) => {
  const cwd = scratch();
  mkdirSync(join(cwd, "node_modules"));
  symlinkSync(ROOT, join(cwd, "node_modules/sg-hdg"), "junction");
  writeFileSync(join(cwd, "main.mjs"), code);
  const env = { ...process.env, FORCE_COLOR: "0" };
  expect(output(process.execPath, ["main.mjs"], { cwd, env }).trim().split("\n")).toEqual(
    code.match(/(?<=; \/\/ ).*/g),
  );
});

test("the examples are found, and a wrong one would be noticed", () => {
  expect([COMMANDS.length > 10, everywhere("js").length > 3]).toEqual([true, true]);
  expect(["1.5 and more\n", "125 and more\n"].map((text) => pattern("1.5 ...\n").test(text))).toEqual([
    true,
    false,
  ]);
});
