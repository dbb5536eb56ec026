import { body, summary } from "../braces.js";
import { type Language, type Module, printer, wrap } from "../print.js";
import type { Routine } from "../tree.js";
import { cHeader } from "./c.js";

/**
 * A public function takes each argument in its own type, so that `tau(k, 1, dual, 0.1)` compiles and
 * `delta(k, 1)` does no integer arithmetic. The private ones take the common scalar T.
 */
function printRoutine(routine: Routine, { prefix, routines }: Module): string[] {
  const { exported, name, parameters, steps } = routine;
  const reals = parameters.filter((parameter) => parameter !== "k");
  const types = exported ? reals.map((_, i) => "ABC".charAt(i)) : reals.slice(0, 1).map(() => "T");
  const scalar = exported ? `typename ${prefix}_scalar<${types.join(", ")}>::type` : "T";
  const declared = parameters.map((p) =>
    p === "k" ? "int k" : `const ${types[reals.indexOf(p)] ?? "T"} &${p}`,
  );
  const deduces = (callee: string): boolean =>
    routines.some((r) => r.name === callee && (r.exported || r.parameters.join() === "k"));
  const converts = exported && steps.length > 0;
  const print = printer({
    real: (literal) => `T(${literal})`,
    nan: "T(std::numeric_limits<double>::quiet_NaN())",
    unary: { not: (x) => `!(${x})`, abs: (x) => `${prefix}_abs<T>(${x})`, real: (x) => `T(double(${x}))` },
    variable: (variable) => (converts && reals.includes(variable) ? `T(${variable})` : variable),
    call: (callee) => `${prefix}_${callee}${deduces(callee) ? "" : "<T>"}`,
    coefficient: (i) => `T(c[${i}])`,
  });
  // Under expression templates, the branches of ?: have different types until they are converted.
  const plain = (value: string): string => (/^(\w+|T\([\w.-]+\))$/.test(value) ? value : `T(${value})`);
  return [
    ...summary(routine, "//"),
    // Without a template, the function would be one symbol for all headers, whatever their degrees.
    types.length > 0 ? `template <${types.map((type) => `class ${type}`).join(", ")}>` : "static",
    ...wrap(`inline ${routine.returnsInteger ? "int" : scalar} ${prefix}_${name}(${declared.join(", ")}) {`),
    ...(converts ? [`  using T = ${scalar};`] : []),
    ...body(routine, {
      indent: "  ",
      print,
      define: (variable, value) => `const T ${variable} = ${value};`,
      row: (index) => `const double *c = ${prefix}_table[${index}];`,
      select: (condition, value, otherwise) => `${condition} ? ${plain(value)} : ${plain(otherwise)}`,
    }),
  ];
}

export const cpp: Language = {
  title: "C++",
  extensions: [".hpp", ".hh", ".hxx", ".cpp", ".cc", ".cxx"],
  untypedDegree: false,
  print(module) {
    const { prefix, routines } = module;
    const usage = `${prefix}_tau(k, alpha, beta, h); C++11. A scalar needs T(double), + - * / and comparisons`;
    return cHeader(
      module,
      usage,
      "HPP",
      ["limits", "type_traits"],
      [
        [
          "// The scalar to compute in: the first argument's type that is not built in, or else double.",
          `template <class... A> struct ${prefix}_scalar { using type = double; };`,
          `template <class A, class... B> struct ${prefix}_scalar<A, B...>`,
          `    : std::conditional<std::is_arithmetic<A>::value, typename ${prefix}_scalar<B...>::type, A> {};`,
        ],
        [
          "template <class T>",
          `inline T ${prefix}_abs(const T &x) {`,
          "  return x < T(0.0) ? T(-x) : x;",
          "}",
        ],
        ...routines.map((routine) => printRoutine(routine, module)),
      ],
    );
  },
};
