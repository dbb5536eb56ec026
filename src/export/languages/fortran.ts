import { summary } from "../braces.js";
import { TABLE_SUMMARY } from "../header.js";
import { file, type Language, literal, printer, wrap } from "../print.js";
import type { Routine, Step } from "../tree.js";

const real = (text: string): string => `${text}_dp`;

function printRoutine(routine: Routine, prefix: string): string[] {
  const print = printer({
    real,
    nan: "nan",
    operators: { and: ".and.", or: ".or." },
    unary: { not: (x) => `.not. (${x})`, abs: (x) => `abs(${x})`, real: (x) => `real(${x}, dp)` },
    call: (name) => `${prefix}_${name}`,
    coefficient: (i) => `table(${i}, i)`,
  });
  // `merge` would evaluate both branches, and trap under -ffpe-trap.
  const statement = (step: Step): string[] => {
    if (step.kind === "row") return [`i = ${print(step.index)}`];
    if (step.kind === "guard")
      return [`if (${print(step.condition)}) then`, `  r = ${print(step.value)}`, "  return", "end if"];
    const { cases, otherwise } = step.value;
    const last = `${step.name} = ${print(otherwise)}`;
    if (cases.length === 0) return [last];
    const branches = cases.flatMap(([condition, value], i) => [
      `${i === 0 ? "if" : "else if"} (${print(condition)}) then`,
      `  ${step.name} = ${print(value)}`,
    ]);
    return [...branches, "else", `  ${last}`, "end if"];
  };
  const { name, parameters, steps, result, returnsInteger } = routine;
  const declare = (type: string, names: readonly string[]): string[] =>
    names.length > 0 ? [`${type} :: ${names.join(", ")}`] : [];
  const lines = [
    ...declare(
      "integer, intent(in)",
      parameters.filter((parameter) => parameter === "k"),
    ),
    ...declare(
      "real(dp), intent(in)",
      parameters.filter((parameter) => parameter !== "k"),
    ),
    ...declare(
      "real(dp)",
      steps.flatMap((step) => (step.kind === "let" ? [step.name] : [])),
    ),
    ...declare(
      "integer",
      steps.flatMap((step) => (step.kind === "row" ? ["i"] : [])),
    ),
    ...steps.flatMap(statement),
    `r = ${print(result)}`,
  ];
  return [
    ...summary(routine, "  !"),
    `  elemental ${returnsInteger ? "integer" : "real(dp)"} function ${prefix}_${name}(${parameters.join(", ")}) result(r)`,
    ...lines.flatMap((line) => wrap(`    ${line}`, " &")),
    "  end function",
  ];
}

export const fortran: Language = {
  title: "Fortran",
  extensions: [".f90", ".f08", ".f03", ".f95"],
  untypedDegree: false,
  print({ prefix, header, table, routines }) {
    const hidden = routines.filter((routine) => !routine.exported).map(({ name }) => `${prefix}_${name}`);
    return file([
      header(`use ${prefix}_hdg; ${prefix}_tau(k, alpha, beta, h), elemental, in real64`).map(
        (line) => `! ${line}`,
      ),
      [
        `module ${prefix}_hdg`,
        "  use, intrinsic :: iso_fortran_env, only: dp => real64, int64",
        "  implicit none",
        ...wrap(`  private :: dp, int64, nan, table, ${hidden.join(", ")}`, " &"),
      ],
      [
        "  ! A quiet NaN by its bits: using ieee_arithmetic would make callers save the floating-point state.",
        "  real(dp), parameter :: nan = transfer(9221120237041090560_int64, 1.0_dp)",
      ],
      [
        `  ! ${TABLE_SUMMARY}`,
        `  real(dp), save :: table(0:${(table[0]?.values.length ?? 0) - 1}, 0:${table.length - 1})`,
        // A statement a row keeps within the standard's 255 continuation lines at any number of degrees.
        ...table.flatMap(({ label, values }, i) => [
          `  ! ${label}`,
          ...wrap(`  data table(:, ${i}) /${values.map((value) => real(literal(value))).join(", ")}/`, " &"),
        ]),
      ],
      ["contains"],
      ...routines.map((routine) => printRoutine(routine, prefix)),
      ["end module"],
    ]);
  },
};
