import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { derive } from "sg-hdg";
import { afterAll, beforeEach, expect, test } from "vitest";
import { output, ROOT, run, scratch, tool } from "../support/process.js";

const PROOFS = join(ROOT, "proofs");
const FILES = readFileSync(join(PROOFS, "_CoqProject"), "utf8").match(/^\w+\.v$/gm);
const SOURCES = [...FILES, "_CoqProject", "Makefile", ".gitignore"].sort();
const NAMES = ["s0", "s1", "q0", "q1"];
const CLOSED = /^\w+(?=\nClosed under the global context$)/gm;

// One build from the sources serves every test.
const built = mkdtempSync(join(tmpdir(), "sg-hdg-"));
let build = null;

beforeEach((context) => {
  tool(context, "coqc");
  tool(context, "make");
  if (!build) {
    for (const name of SOURCES) cpSync(join(PROOFS, name), join(built, name));
    build = run("make", ["-j2"], { cwd: built });
  }
  expect(build.status, build.stderr + build.stdout).toBe(0);
});

afterAll(() => rmSync(built, { recursive: true, force: true }));

/** The copy keeps the files' times, so make rebuilds only what a test edits. */
function copyOfBuild() {
  const folder = scratch();
  output("cp", ["-Rp", `${built}/.`, folder]);
  return folder;
}

/** Runs a script against the built proof. */
function coq(script) {
  const cwd = scratch();
  writeFileSync(join(cwd, "Script.v"), script);
  return run("coqc", ["-q", "-w", "none", "-Q", built, "SgHdg", "Script.v"], { cwd });
}

test("each statement is proved with no assumption", () => {
  // Coq lists the statements itself, so the Makefile's list cannot miss one.
  const { stdout } = coq(`From SgHdg Require Import Statements.
    Set Search Output Name Only. Search _ inside Statement.`);
  const statements = stdout.match(/(?<=^Statement\.)\w+$/gm);
  expect(statements).toContain("theorem_3_1");
  expect(build.stdout.match(CLOSED).sort()).toEqual(statements.sort());
  expect(build.stdout).toContain(`All ${statements.length} statements are proved.`);
});

test.for([
  ["an admitted lemma", /(Lemma in_field0.*?)Proof\..*?Qed\./s, "$1Admitted.", /Axioms:\nTheorems.in_field0/],
  [
    "an axiom",
    /(Theorem lemma_3_4 .*?)Proof\..*?Qed\./s,
    "Axiom wish : False. $1Proof. case: wish. Qed.",
    /lemma_3_4\nAxioms:\nTheorems.wish/,
  ],
  [
    "a proof of something else",
    /Theorem lemma_3_4 .*?Qed\./s,
    "Theorem lemma_3_4 : True. Proof. by []. Qed.",
    /expected to have type\s+"Statements.Statement.lemma_3_4"/,
  ],
])("%s is noticed", ([, proof, replacement, complaint]) => {
  const cwd = copyOfBuild();
  const path = join(cwd, "Theorems.v");
  writeFileSync(path, readFileSync(path, "utf8").replace(proof, replacement));
  const { status, stdout, stderr } = run("make", [], { cwd });
  expect(stdout + stderr).toMatch(complaint);
  expect(stdout).not.toContain("are proved");
  expect(status).not.toBe(0);
});

const integer = (c) => `(${c})%coqZ`;
const lists = (derivation) =>
  NAMES.map((name) => `[:: ${derivation[name].map(integer).join("; ")}]`).join(" ");

/** For each scheme, the claim that a derivation's s0, s1, q0 and q1 are the theorem's, and its proof. */
const CLAIMS = {
  mixed: (found) => `are_the_polynomials ${found.k} ${lists(found)}.
    Proof. apply by_computing; vm_compute; reflexivity. Qed.`,
  "primal-upwind": (found) => {
    expect([found.shift.denominator, found.negative]).toEqual([1n, undefined]);
    return `are_the_primal_polynomials ${found.k} ${integer(found.shift.numerator)} ${lists(found)}.
      Proof. apply by_shifting; [|apply by_computing]; vm_compute; reflexivity. Qed.`;
  },
};

function compare(scheme, derivations) {
  return coq(`From Coq Require Import ZArith. Delimit Scope Z_scope with coqZ.
    From SgHdg Require Import Calculus Coefficients.
    ${derivations.map((found) => `Lemma degree_${found.k} : ${CLAIMS[scheme](found)}`).join("\n")}
    Definition every_degree := (${derivations.map(({ k }) => `degree_${k}`)}).
    Print Assumptions every_degree.`);
}

test.for(Object.keys(CLAIMS))("what derive finds for %s and k ≤ 8 is the theorem's", (scheme) => {
  const derivations = Array.from({ length: 9 }, (_, k) => derive(k, { scheme }));
  const { stdout, stderr } = compare(scheme, derivations);
  expect(stderr + stdout).toBe("Closed under the global context\n");
});

test.for([
  ["mixed", "s0 off by 1", ({ s0 }) => ({ s0: s0.with(0, s0[0] + 1n) })],
  ["mixed", "an odd power in s1", ({ s1 }) => ({ s1: s1.with(1, 1n) })],
  ["mixed", "q0 without its last term", ({ q0 }) => ({ q0: q0.slice(0, -1) })],
  ["mixed", "a term too many in q1", ({ q1 }) => ({ q1: [...q1, 0n, 0n, 0n, 1n] })],
  ["primal-upwind", "q0 off by 1", ({ q0 }) => ({ q0: q0.with(2, q0[2] + 1n) })],
  // These polynomials do fit their shift of 0, so only the check of the shift can refuse them.
  ["primal-upwind", "the paper's shift and polynomials", ({ k }) => derive(k)],
])("%s with %s is rejected", ([scheme, , spoil]) => {
  const right = derive(8, { scheme });
  const { status, stderr } = compare(scheme, [{ ...right, ...spoil(right) }]);
  expect(stderr).toContain('Unable to unify "true" with "false"');
  expect(status).not.toBe(0);
});

test("git ignores what the build writes, and make clean removes it", () => {
  const cwd = copyOfBuild();
  output("git", ["init", "-q"], { cwd });
  const unignored = output("git", ["ls-files", "--others", "--exclude-standard"], { cwd });
  expect(unignored.trim().split("\n").sort()).toEqual(SOURCES);
  output("make", ["clean"], { cwd });
  expect(readdirSync(cwd).sort()).toEqual([".git", ...SOURCES]);
});
