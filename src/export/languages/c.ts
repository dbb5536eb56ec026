import { body, bracketedRows, summary } from "../braces.js";
import { TABLE_SUMMARY } from "../header.js";
import { file, type Language, type Module, printer } from "../print.js";

/** The parts that the C and C++ headers share, around the given paragraphs. */
export function cHeader(
  module: Module,
  usage: string,
  suffix: string,
  includes: string[],
  rest: string[][],
): string {
  const { prefix, header, table } = module;
  const guard = `${prefix.toUpperCase()}_HDG_${suffix}`;
  return file([
    header(usage).map((line) => `// ${line}`),
    [`#ifndef ${guard}`, `#define ${guard}`],
    includes.map((name) => `#include <${name}>`),
    [
      `// ${TABLE_SUMMARY}`,
      `static const double ${prefix}_table[${table.length}][${table[0]?.values.length}] = {`,
      ...bracketedRows(table, "  ", "//", "{}"),
      "};",
    ],
    ...rest,
    ["#endif"],
  ]);
}

export const c: Language = {
  title: "C",
  extensions: [".h", ".c"],
  untypedDegree: false,
  print(module) {
    const { prefix, routines } = module;
    const print = printer({
      real: (literal) => literal,
      nan: "(double)NAN",
      unary: { not: (x) => `!(${x})`, abs: (x) => `fabs(${x})`, real: (x) => x },
      call: (name) => `${prefix}_${name}`,
      coefficient: (i) => `c[${i}]`,
    });
    const functions = routines.map((routine) => {
      const parameters = routine.parameters.map((name) => `${name === "k" ? "int" : "double"} ${name}`);
      return [
        ...summary(routine, "//"),
        `static inline ${routine.returnsInteger ? "int" : "double"} ${prefix}_${routine.name}(${parameters.join(", ")}) {`,
        ...body(routine, {
          indent: "  ",
          print,
          define: (name, value) => `const double ${name} = ${value};`,
          row: (index) => `const double *c = ${prefix}_table[${index}];`,
        }),
      ];
    });
    return cHeader(
      module,
      `${prefix}_tau(k, alpha, beta, h); C99, with nothing to link`,
      "H",
      ["math.h"],
      functions,
    );
  },
};
