import { body, bracketedRows, summary } from "../braces.js";
import { TABLE_SUMMARY } from "../header.js";
import { file, type Language, type Module, printer } from "../print.js";

function print({ prefix, header, table, routines }: Module, typed: boolean): string {
  const camel = (name: string): string =>
    prefix + `_${name}`.replace(/_(.)/g, (_, first) => first.toUpperCase());
  const type = (name: string): string => (typed ? `: ${name}` : "");
  const expression = printer({
    real: (literal) => literal.replace(/\.0$/, ""),
    nan: "NaN",
    unary: {
      not: (x) => `!(${x})`,
      abs: (x) => `Math.abs(${x})`,
      real: (x) => x,
      fractional: (x) => `!Number.isInteger(${x})`,
    },
    call: camel,
    coefficient: (i) => `c[${i}]`,
  });
  // A tuple type keeps c[i] a number under noUncheckedIndexedAccess.
  const rowType = `${camel("row")}Type`;
  const indices = table[0]?.values.map((_, i) => i).join(" | ");
  return file([
    header(`import { ${camel("tau")} } from this module; ${camel("tau")}(k, alpha, beta, h)`).map(
      (line) => `// ${line}`,
    ),
    ...routines.map((routine) => {
      const parameters = routine.parameters.map((name) => name + type("number")).join(", ");
      return [
        ...summary(routine, "/**", " */"),
        `${routine.exported ? "export " : ""}function ${camel(routine.name)}(${parameters})${type("number")} {`,
        ...body(routine, {
          indent: "  ",
          print: expression,
          define: (name, value) => `const ${name} = ${value};`,
          row: (index) => `const c = ${camel("table")}[${index}]${typed ? ` as ${rowType}` : ""};`,
        }),
      ];
    }),
    ...(typed ? [[`type ${rowType} = number[] &`, `  Record<${indices}, number>;`]] : []),
    [
      `/** ${TABLE_SUMMARY} */`,
      `const ${camel("table")}${type("readonly number[][]")} = [`,
      ...bracketedRows(table, "  ", "//", "[]"),
      "];",
    ],
  ]);
}

export const typescript: Language = {
  title: "TypeScript",
  extensions: [".ts", ".mts"],
  untypedDegree: true,
  print: (module) => print(module, true),
};

export const javascript: Language = {
  title: "JavaScript",
  extensions: [".js", ".mjs"],
  untypedDegree: true,
  print: (module) => print(module, false),
};
