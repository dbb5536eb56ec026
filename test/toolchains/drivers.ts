import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { NAMES } from "../../derivations/measure.js";
import { output, python, ROOT, scratch, tool } from "../support/process.js";

/*
 * For each language: its file, and a program that reads lines of `k pe alpha beta h` and prints each function's value.
 * Where k is 2, it calls the functions of fixed degree. Everything is compiled with warnings as errors.
 */

const calls = (spell = (name) => `sg_${name}`, k = "k, ") =>
  NAMES.map((name, i) => `${spell(name)}(${k}${i < 2 ? "pe" : "a, b, h"})`);
const fixed = (spell = (name) => `sg_${name}`) => calls((name) => spell(`${name}_2`), "");
const camel = (name) => `m.sg${`_${name}`.replace(/_(.)/g, (_, letter) => letter.toUpperCase())}`;

export const WARNINGS =
  "-Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wdouble-promotion -Wfloat-equal -Werror".split(" ");

export function write(cwd, name, text) {
  writeFileSync(join(cwd, name), text);
  return name;
}

const cMain = (header) => `#include "${header}"
#include "${header}"
#include <stdio.h>
int main(void) {
  int k;
  double pe, a, b, h;
  while (scanf("%d %lf %lf %lf %lf", &k, &pe, &a, &b, &h) == 5) {
    if (k == 2) printf("${"%.17g ".repeat(NAMES.length)}\\n", ${fixed()});
    else printf("${"%.17g ".repeat(NAMES.length)}\\n", ${calls()});
  }
  return 0;
}
`;

function compiled(compiler, main, source, flags) {
  return (context, cwd, edit) => {
    output(tool(context, compiler), [...flags, write(cwd, main, edit(source)), "-o", "main"], { cwd });
    return [join(cwd, "main"), []];
  };
}

function ecmascript(_context, cwd, edit) {
  const source = `import { readFileSync } from "node:fs";
import * as m from "./sg_hdg.mjs";
for (const line of readFileSync(0, "utf8").trim().split("\\n")) {
  const [k, pe, a, b, h] = line.split(" ").map(Number);
  console.log((k === 2 ? [${fixed(camel)}] : [${calls(camel)}]).join(" "));
}`;
  return [process.execPath, [write(cwd, "main.mjs", edit(source))]];
}

const STRICT =
  "--strict --noUncheckedIndexedAccess --noUnusedLocals --noUnusedParameters --noImplicitReturns --module nodenext";

const PYTHON = `import sys
import numpy as np
from sg_hdg import *
np.seterr(all="raise")
rows = np.loadtxt(sys.stdin)
k, pe, a, b, h = rows.T
arrays = np.array([${calls().slice(0, -1)}]).T
for (k, pe, a, b, h), values in zip(rows.tolist(), arrays):
    scalars = [${fixed().slice(0, -1)}] if k == 2 else [${calls().slice(0, -1)}]
    assert np.array_equal(scalars, values, equal_nan=True)
    plain = np.nan if h <= 0 or a < 0 else ${fixed().at(-1)} if k == 2 else ${calls().at(-1)}
    print(*map(float, scalars), plain)
`;

const FORTRAN = `program main
  use sg_hdg
  implicit none
  integer :: k, status
  double precision :: pe, a, b, h
  do
    read (*, *, iostat=status) k, pe, a, b, h
    if (status /= 0) exit
    if (k == 2) then
      print '(${NAMES.length}es26.17e3)', ${fixed().join(", &\n")}
    else
      print '(${NAMES.length}es26.17e3)', ${calls().join(", &\n")}
    end if
  end do
end program
`;

const RUST = `mod sg_hdg;
use sg_hdg::*;
fn main() {
    for line in std::io::stdin().lines() {
        let v: Vec<f64> = line.unwrap().split(' ').map(|s| s.parse().unwrap()).collect();
        let (k, pe, a, b, h) = (v[0] as i32, v[1], v[2], v[3], v[4]);
        let values = if k == 2 { [${fixed()}] } else { [${calls()}] };
        println!("{}", values.map(|x| format!("{:e}", x)).join(" "));
    }
}
`;

const field = (name) => `f.sg_${name}`;
export const OCTAVE = ["--no-gui", "--no-init-file", "--quiet", "--eval"];
const MATLAB = `warning('error', 'Octave:language-extension'); f = sg_hdg(); warning('off', 'Octave:language-extension');
rows = reshape(sscanf(strrep(fread(stdin, Inf, 'char=>char')', 'Infinity', 'Inf'), '%f'), 5, [])';
k = rows(:,1); pe = rows(:,2); a = rows(:,3); b = rows(:,4); h = rows(:,5);
values = [${calls(field)}]; second = [${fixed(field)}];
values(k == 2, :) = second(k == 2, :);
fprintf('${"%.17g ".repeat(NAMES.length)}\\n', values'); assert(isempty(lastwarn()));`;

/** A label, the language, the export's file name, and a function that edits and builds the program and gives its command. */
export const DRIVERS = [
  ["JavaScript", "js", "sg_hdg.mjs", ecmascript],
  [
    "TypeScript",
    "ts",
    "sg_hdg.mts",
    (context, cwd, edit) => {
      output(join(ROOT, "node_modules/.bin/tsc"), [...STRICT.split(" "), "sg_hdg.mts"], { cwd });
      return ecmascript(context, cwd, edit);
    },
  ],
  ["C", "c", "sg_hdg.h", compiled("gcc", "main.c", cMain("sg_hdg.h"), ["-std=c99", "-O2", ...WARNINGS])],
  [
    "C with fused multiply-add",
    "c",
    "sg_hdg.h",
    compiled("gcc", "main.c", cMain("sg_hdg.h"), ["-O3", "-march=native", "-ffp-contract=fast", ...WARNINGS]),
  ],
  [
    "C by clang",
    "c",
    "sg_hdg.h",
    compiled("clang", "main.c", cMain("sg_hdg.h"), ["-O3", "-march=native", ...WARNINGS]),
  ],
  [
    "C++",
    "cpp",
    "sg_hdg.hpp",
    compiled("g++", "main.cpp", cMain("sg_hdg.hpp"), ["-std=c++11", "-O2", ...WARNINGS]),
  ],
  [
    "Python",
    "python",
    "sg_hdg.py",
    (context, cwd, edit) => [python(context, "numpy"), ["-W", "error", write(cwd, "main.py", edit(PYTHON))]],
  ],
  [
    "Fortran",
    "fortran",
    "sg_hdg.f90",
    compiled(
      "gfortran",
      "main.f90",
      FORTRAN,
      "-std=f2008 -pedantic -Wall -Wextra -Werror -fcheck=all -O2 sg_hdg.f90".split(" "),
    ),
  ],
  [
    "Rust",
    "rust",
    "sg_hdg.rs",
    compiled("rustc", "main.rs", RUST, "--edition 2021 -O -D warnings".split(" ")),
  ],
  [
    "MATLAB",
    "matlab",
    "sg_hdg.m",
    (context, _, edit) => [tool(context, "octave"), [...OCTAVE, edit(MATLAB)]],
  ],
];

/** Runs a driver's program on the inputs, and gives a row of values for each. */
export function drive([, language, file, build], context, print, inputs, edit = (source) => source) {
  const cwd = scratch();
  write(cwd, file, print(language));
  const spell = (x) => (Object.is(x, -0) ? "-0.0" : String(x));
  const read = (word) => Number(word.replace(/inf(inity)?/i, "Infinity"));
  const input = inputs.map((row) => `${row.map(spell).join(" ")}\n`).join("");
  const lines = output(...build(context, cwd, edit), { cwd, input })
    .trim()
    .split("\n");
  expect(lines).toHaveLength(inputs.length);
  return lines.map((line) => line.trim().split(/\s+/).map(read));
}
