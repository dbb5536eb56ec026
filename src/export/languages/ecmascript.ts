import { ORDER } from "../../numeric/approximation.js";
import { definition } from "../braces.js";
import {
  file,
  type Language,
  type Module,
  paragraphs,
  printer,
  TABLE_SUMMARY,
  tableLines,
} from "../print.js";

function print({ prefix, header, degrees, routines }: Module, typed: boolean): string {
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
    within: (first, last) => (first === last ? `k === ${first}` : `k >= ${first} && k <= ${last}`),
  });
  // A type with these indices keeps c[i] a number under noUncheckedIndexedAccess.
  const rowType = `${camel("row")}Type`;
  const indices = Array.from({ length: ORDER }, (_, i) => i).join(" | ");
  const row = `const c = ${camel("table")}[row]${typed ? ` as ${rowType}` : ""};`;
  return file([
    header((name, args) => `import { ${camel(name)} } from this module; ${camel(name)}(${args})`).map(
      (line) => `// ${line}`,
    ),
    ...paragraphs(routines, (routine) => {
      const parameters = routine.parameters.map((name) => name + type("number")).join(", ");
      const signature = `${routine.exported ? "export " : ""}function ${camel(routine.name)}(${parameters})${type("number")}`;
      return [
        ...(routine.fixes ? [] : [`/** ${routine.summary} */`]),
        ...definition(signature, routine, {
          indent: "  ",
          print: expression,
          declare: "const",
          joins: true,
          row,
        }),
      ];
    }),
    typed ? [`type ${rowType} = number[] & Record<${indices}, number>;`] : [],
    [
      `/** ${TABLE_SUMMARY} */`,
      `const ${camel("table")}${type("readonly number[][]")} = [`,
      ...tableLines(degrees, "  ", "//", ["[", "],"]),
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
