import { InputError, quote } from "../../input/errors.js";
import { summary } from "../braces.js";
import { TABLE_SUMMARY } from "../header.js";
import { assignments, file, type Language, literal, printer, wrap } from "../print.js";
import type { Routine } from "../tree.js";

/** Keywords, and the built-in functions that the file calls. Its own local functions start with `flat_`. */
const TAKEN = (
  "break case catch classdef continue do else elseif end for function global if otherwise parfor persistent " +
  "return spmd switch try until while abs api cellfun double fix isempty max NaN numel reshape size varargin zeros"
).split(" ");

const print = printer({
  real: (text) => text.replace(/\.0$/, ""),
  nan: "NaN",
  operators: { and: "&", or: "|", "*": ".*", "/": "./" },
  unary: {
    not: (x) => `~(${x})`,
    abs: (x) => `abs(${x})`,
    real: (x) => x,
    fractional: (x) => `${x} ~= fix(${x})`,
  },
  call: (name) => `flat_${name}`,
  coefficient: (i) => `c(:,${i + 1})`,
});

function printRoutine(routine: Routine): string[] {
  const lines = assignments(routine, print, "flat_where", (index) => `flat_rows(${index})`);
  return [
    `function r = flat_${routine.name}(${routine.parameters.join(", ")})`,
    ...summary(routine, "  %"),
    ...lines.flatMap((line) => wrap(`  ${line};`, " ...")),
    "end",
  ];
}

/** A file can publish one function, so that one returns the others as a struct of handles. */
function printHandle({ name, parameters, steps, result }: Routine, prefix: string): string[] {
  const forwards = steps.length === 0 && typeof result === "object" && result.op === "call";
  const [target, args] = forwards ? [result.name, result.args.map(print)] : [name, parameters];
  return wrap(
    `  api.${prefix}_${name} = @(${parameters.join(", ")}) flat_apply(@flat_${target}, ${args.join(", ")});`,
    " ...",
  );
}

export const matlab: Language = {
  title: "MATLAB",
  extensions: [".m"],
  untypedDegree: true,
  checkStem(stem) {
    const cause = !/^[A-Za-z]\w{0,62}$/.test(stem)
      ? "is no identifier"
      : (TAKEN.includes(stem) || stem.startsWith("flat_")) && "clashes with a name that the file needs";
    if (cause)
      throw new InputError(
        `MATLAB names a function after its file, and ${quote(stem)} ${cause}; try sg_hdg.m`,
      );
  },
  print: ({ prefix, stem, header, table, routines }) =>
    file([
      [
        `function api = ${stem}()`,
        ...header(`f = ${stem}(); f.${prefix}_tau(k, alpha, beta, h), with this file saved as ${stem}.m`).map(
          (line) => `% ${line}`,
        ),
        "",
        ...routines.filter((routine) => routine.exported).flatMap((routine) => printHandle(routine, prefix)),
        "end",
      ],
      [
        "function r = flat_apply(f, varargin)",
        "  % Expands the arguments to a common size, hands them over as columns, and restores the shape.",
        "  blank = 0;",
        "  for i = 1:numel(varargin)",
        "    blank = blank + zeros(size(varargin{i}));",
        "  end",
        "  columns = cellfun(@(a) reshape(double(a) + blank, [], 1), varargin, 'UniformOutput', false);",
        "  r = reshape(f(columns{:}), size(blank));",
        "end",
      ],
      [
        "function r = flat_where(condition, a, b)",
        "  % Selects by index: a product with a mask would let a NaN through from the branch not taken.",
        "  r = b + zeros(size(condition));",
        "  a = a + zeros(size(condition));",
        "  r(condition) = a(condition);",
        "end",
      ],
      ...routines.filter((routine) => routine.steps.length > 0).map(printRoutine),
      [
        "function c = flat_rows(index)",
        `  % ${TABLE_SUMMARY}`,
        "  persistent fits",
        "  if isempty(fits)",
        "    fits = [",
        ...table.flatMap(({ label, values }) => [
          `      % ${label}`,
          ...wrap(`      ${values.map(literal).join(", ")};`, " ..."),
        ]),
        "    ];",
        "  end",
        "  c = fits(max(index, 0) + 1, :);",
        "end",
      ],
    ]),
};
