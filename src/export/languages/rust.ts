import { body, bracketedRows, summary } from "../braces.js";
import { TABLE_SUMMARY } from "../header.js";
import { file, type Language, printer } from "../print.js";

export const rust: Language = {
  title: "Rust",
  extensions: [".rs"],
  untypedDegree: false,
  print({ prefix, header, table, routines }) {
    const tableName = `${prefix.toUpperCase()}_TABLE`;
    const print = printer({
      real: (literal) => literal,
      nan: "f64::NAN",
      unary: { not: (x) => `!(${x})`, abs: (x) => `f64::abs(${x})`, real: (x) => `f64::from(${x})` },
      call: (name) => `${prefix}_${name}`,
      coefficient: (i) => `c[${i}]`,
    });
    // Attributes go on each item, so that the file works through `mod` and `include!` alike.
    const style = /[A-Z]/.test(prefix) ? ["#[allow(non_snake_case)]"] : [];
    return file([
      header(`${prefix}_tau(k, alpha, beta, h), with k an i32`).map((line) => `// ${line}`),
      ...routines.map((routine) => {
        const parameters = routine.parameters
          .map((name) => `${name}: ${name === "k" ? "i32" : "f64"}`)
          .join(", ");
        const signature = `fn ${prefix}_${routine.name}(${parameters}) -> ${routine.returnsInteger ? "i32" : "f64"} {`;
        return [
          ...summary(routine, "///"),
          ...style,
          ...(routine.exported
            ? ["#[allow(dead_code)]", "#[inline]", `pub ${signature}`]
            : ["#[inline]", signature]),
          ...body(routine, {
            indent: "    ",
            print,
            define: (name, value) => `let ${name} = ${value};`,
            row: (index) => `let c = &${tableName}[(${index}) as usize];`,
            select: (condition, value, otherwise) =>
              `if ${condition} { ${value} } else ${otherwise.startsWith("if ") ? otherwise : `{ ${otherwise} }`}`,
            guard: (condition, value) => `if ${condition} { return ${value}; }`,
            result: (value) => value,
          }),
        ];
      }),
      [
        `/// ${TABLE_SUMMARY}`,
        "#[rustfmt::skip]",
        `static ${tableName}: [[f64; ${table[0]?.values.length}]; ${table.length}] = [`,
        ...bracketedRows(table, "    ", "//", "[]"),
        "];",
      ],
    ]);
  },
};
