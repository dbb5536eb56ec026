import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { cli, scratch } from "../support/process.js";

const SOLVE = "solve --cells 8 --beta 1";
const TAKE_DEGREES = ["derive", "table", "export --lang c", "eval --pe 1", "verify", SOLVE, "report"];

/** One line that holds `phrase`, exit code 2, and the folder as it was. */
function expectRefused(args, phrase) {
  const cwd = scratch();
  writeFileSync(join(cwd, "old"), "precious");
  const { status, stdout, stderr } = cli(args, { cwd });
  expect({ status, stdout, stderr }).toEqual({
    status: 2,
    stdout: "",
    stderr: expect.stringMatching(/^sg-hdg: .+; .+\n$/),
  });
  expect(stderr).toContain(phrase);
  expect([readdirSync(cwd), readFileSync(join(cwd, "old"), "utf8")]).toEqual([["old"], "precious"]);
}

test.for(TAKE_DEGREES)("%s refuses bad degrees and a missing folder", (command) => {
  for (const degrees of ["-1", "1.5", "5..2", "", "0..99999999999999999999"]) {
    expectRefused([...command.split(" "), "-o", "old", "-k", degrees], degrees.replace("0..", ""));
  }
  expectRefused(`${command} -k 1 -o missing/file`, '"missing/file": its folder does not exist');
});

test.for([
  ["plot", 'unknown command "plot"'],
  ["derive", "--degrees"],
  ["derive -k 1 2", 'unexpected argument "2"'],
  ["derive -k 1 --formt json", "Did you mean --format"],
  ["derive -k 1 --format xml -o old", 'unknown format "xml"'],
  ["derive -k 41 --basis legendre", "at most 40"],
  ["derive -k 1 -o .", "it is a folder"],
  ["derive -k 1 -o old/file", "part of the path is a file"],
  ["table -k 0..1000 -o old", "limit of 50000"],
  ["table -k 1 --format json", 'unknown format "json"'],
  ["export -k 1 -o old", "add --lang"],
  ["export -k 1 --lang cobol", '"cobol"'],
  ["export -k 1 --lang c --prefix 1st -o old", '"1st" is no identifier'],
  ["eval -k 1", "--pe is missing"],
  ["eval -k 1 --alpha 1 --beta 1", "--h is missing"],
  ["eval -k 1 --pe 1 --h 1", "mixed"],
  ["eval -k 1 --pe 1,5", "with a point"],
  ["eval -k 1 --pe 1 --pe NaN -o old", '"NaN"'],
  ["eval -k 1 --pe 1 --digits 2001", "1 to 2000"],
  ["eval -k 1 --alpha -1 --beta 1 --h 1 -o old", 'alpha "-1"'],
  ["verify -k 101", "at most 100"],
  ["verify -k 1 --format csv", 'unknown format "csv"'],
  ["verify -k 0..2 --claim 1/(k-2)=0 -o old", "division by zero at k = 2"],
  ["verify -k 1 --claim a\nb=1", 'unknown name "a"'],
  [`${SOLVE} -k 21`, "at most 20"],
  [`${SOLVE} -k 1 --cells 1e9`, '"1e9"'],
  [`${SOLVE} -k 20 --cells 1e6`, "past the limit"],
  [`${SOLVE} -k 1 --source 1,5`, "with a point"],
  [`${SOLVE} -k 1 --alpha 0`, "alpha 0"],
  [`${SOLVE} -k 1 --tau NaN`, '"NaN"'],
  [`${SOLVE} -k 1 --grading -2`, "grading -2"],
  [`${SOLVE} -k 1 --plot u.png`, ".svg"],
  [`${SOLVE} -k 1 --plot missing/u.svg -o old`, "does not exist"],
  ["figures -o old", "it is a file"],
  ["report -k 21", "at most 20"],
])("%j is refused", ([command, phrase]) => expectRefused(command, phrase));
