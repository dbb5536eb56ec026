import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { MAIN, output, ROOT, scratch, tool } from "../support/process.js";
import { write } from "./drivers.js";

const latex = (args) => output(process.execPath, [MAIN, ...args, "--format", "latex"]);
const article = (body, preamble = "") =>
  `\\documentclass{article}\n${preamble}\\begin{document}\n${body}\\end{document}\n`;

/** The overfull boxes in the log, and the text of the PDF. */
function typeset(context, source) {
  const cwd = scratch();
  const flags = ["-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape"];
  output(tool(context, "pdflatex"), [...flags, write(cwd, "main.tex", source)], { cwd });
  return {
    overfull: readFileSync(join(cwd, "main.log"), "latin1").match(/^Overfull.*/gm) ?? [],
    text: output(tool(context, "pdftotext", ["-v"]), ["main.pdf", "-"], { cwd }).replace(/\s/g, ""),
  };
}

test.for([
  ["table -k 0..30", "30240"],
  ["table -k 100", "10302Pe100"],
  ["derive -k 0..6,30 --steps", "Degree30,hierarchicalbasis"],
  ["derive -k 4,9 --steps --basis lagrange", "Degree9,lagrangebasis"],
  ["verify -k 0..12", "Everystatementholds"],
])("%s runs off no page", ([command, phrase], context) => {
  const { overfull, text } = typeset(context, latex([...command.split(" "), "--standalone"]));
  expect(overfull).toEqual([]);
  expect(text).toContain(phrase);
});

test.for(["table -k 0..30", "verify -k 0..12"])("%s fits a bare portrait article", (command, context) => {
  expect(typeset(context, article(latex(command.split(" ")))).overfull).toEqual([]);
});

test("an overfull box is noticed", (context) => {
  expect(typeset(context, article(`\\mbox{${"wide ".repeat(40)}}\n`)).overfull).toHaveLength(1);
});

test("a claim stays text", (context) => {
  const claim = `c_{3} − c_1 + 0*\\delta^2 == -Pe + 0*${"9".repeat(150)}`;
  const { overfull, text } = typeset(context, latex(["verify", "-k", "1", "--standalone", "--claim", claim]));
  expect(overfull).toEqual([]);
  expect(text).toContain("c_{3}-c_1+0*delta^2==-Pe");
});

test("pgfplots reads each figure's CSV", (context) => {
  const folder = join(ROOT, "output/figures");
  const plots = readdirSync(folder)
    .filter((name) => name.endsWith(".csv"))
    .map((name) => {
      const columns = readFileSync(join(folder, name), "utf8").split("\n")[0].split(",");
      const plot = `\\addplot table[col sep=comma, x=${columns[0]}, y=${columns.at(-1)}] {${join(folder, name)}};`;
      return `\\begin{tikzpicture}\\begin{loglogaxis}[title=drawn]${plot}\\end{loglogaxis}\\end{tikzpicture}\\par\n`;
    });
  const { text } = typeset(context, article(plots.join(""), "\\usepackage{pgfplots}\n"));
  expect(text.match(/drawn/g)).toHaveLength(7);
});
