import { expect, test } from "vitest";
import { call, folder } from "./support.js";

const SOLVE = "solve --cells 8 --beta 1";
const TAKE_DEGREES = ["derive", "table", "export --lang c", "eval --pe 1", "verify", SOLVE, "report"];

/** One line that holds `phrase`, exit code 2, and the folder as it was. */
async function expectRefused(args, phrase) {
  const { cwd, expectUntouched } = folder();
  const { status, stdout, stderr } = await call(args, { cwd });
  expect({ status, stdout, stderr }).toEqual({
    status: 2,
    stdout: "",
    stderr: expect.stringMatching(/^sg-hdg: .+; .+\n$/),
  });
  expect(stderr).toContain(phrase);
  expectUntouched();
}

test.for(TAKE_DEGREES)("%s refuses bad degrees and a missing folder", async (command) => {
  for (const degrees of ["-1", "1.5", "5..2", "", "0..99999999999999999999"]) {
    await expectRefused([...command.split(" "), "-o", "old", "-k", degrees], degrees.replace("0..", ""));
  }
  await expectRefused(`${command} -k 1 -o missing/file`, '"missing/file": its folder does not exist');
});

test.for([
  ["plot", 'unknown command "plot"'],
  ["derive", "--degrees"],
  ["-k 0 table", '"-k" stands before the command; put the command first, as in sg-hdg table'],
  ["--steps derive -k 0", "put the command first"],
  ["-k 0", "no command"],
  ["-h 0.1", 'unknown command "0.1"'],
  ["table -k 0 -h 0.1", 'table takes no -h "0.1"'],
  [`${SOLVE} -k 1 -h -1/8`, 'solve takes no -h "-1/8"'],
  ["eval -k 1 --alpha 1 --beta 1 -h -1/8", 'h "-1/8" is not positive'],
  ["eval -k 1 --alpha 1 --beta --h 1", "--beta has no value"],
  ["eval -k 1 --alpha 1 --beta 1 2 --h 1", "give --beta one value"],
  ["verify -k 1 --claim r = -1", "in quotes"],
  ["table 3", "put its option before it"],
  ["table -k 1 -- 3", 'unexpected argument "3"'],
  ["table -k 1 -o", "argument missing"],
  ["table -k 1001 -o t.json", "at most 1000"],
  ["derive -k 1 2", 'unexpected argument "2"; join degrees with commas'],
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
  ["eval -k 1 --pe 1,234,567", "two ways"],
  ["eval -k 1 --pe 1 --pe NaN -o old", '"NaN"'],
  ["eval -k 1 --pe 1 --digits 2001", "1 to 2000"],
  ["eval -k 1 --alpha -1 --beta 1 --h 1 -o old", 'alpha "-1"'],
  ["verify -k 101", "at most 100"],
  ["verify -k 1 --format csv", 'unknown format "csv"'],
  ["verify -k 0..2 --claim 1/(k-2)=0 -o old", "division by zero at k = 2"],
  ["verify -k 1 --claim a\nb=1", 'unknown name "a"'],
  [`${SOLVE} -k 21`, "at most 20"],
  [`${SOLVE} -k 1 --cells 1e9`, '"1e9"'],
  [`${SOLVE} -k 1 --cells 7/2`, "not whole"],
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
