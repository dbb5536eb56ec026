import { expect, test } from "vitest";
import { copyWith } from "../cli/support.js";
import { output } from "../support/process.js";

test.for([
  ["derive -k 4", ["commander", "fraction.js"]],
  ["verify -k 1", ["commander", "fraction.js"]],
  ["solve -k 2 --cells 8 --beta 100", ["commander", "fraction.js", "decimal.js"]],
  ["eval -k 4 --pe 1", ["commander", "decimal.js"]],
])("%s needs only %j", ([command, packages]) => {
  expect(output(process.execPath, [copyWith(packages), ...command.split(" ")])).toContain("\n");
});
