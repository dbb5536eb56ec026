import { bracketedRows } from "../braces.js";
import { TABLE_SUMMARY } from "../header.js";
import { assignments, file, type Language, printer, wrap } from "../print.js";

const withinBrackets = (before: string): boolean => before.split("(").length > before.split(")").length;

export const python: Language = {
  title: "Python",
  extensions: [".py"],
  untypedDegree: true,
  print({ prefix, header, table, routines }) {
    const hidden = new Set(routines.filter((routine) => !routine.exported).map((routine) => routine.name));
    const spell = (name: string): string => `${hidden.has(name) ? "_" : ""}${prefix}_${name}`;
    const print = printer({
      real: (literal) => literal,
      nan: "np.nan",
      operators: { and: "&", or: "|" },
      tightLogic: true,
      unary: {
        not: (x) => `np.logical_not(${x})`,
        abs: (x) => `abs(${x})`,
        real: (x) => x,
        fractional: (x) => `${x} % 1 != 0`,
      },
      call: spell,
      coefficient: (i) => `c[${i}]`,
    });
    const functions = routines.map((routine) => {
      const lines = assignments(
        routine,
        print,
        `_${prefix}_where`,
        (i) => `_${prefix}_table[:, np.intp(${i})]`,
      );
      const last = lines.pop()?.replace("r =", "return");
      return [
        ...(routine.exported && routine.steps.length > 0 ? [`@_${prefix}_elementwise`] : []),
        `def ${spell(routine.name)}(${routine.parameters.join(", ")}):`,
        ...(routine.summary === undefined ? [] : [`    """${routine.summary}"""`]),
        ...[...lines, last].flatMap((line) => wrap(`    ${line}`, "", withinBrackets)),
      ];
    });
    return file(
      [
        [
          ...header(
            `${prefix}_tau(k, alpha, beta, h); numbers, lists and NumPy arrays broadcast together`,
          ).map((line) => `# ${line}`),
          "",
          "import functools",
          "",
          "import numpy as np",
        ],
        [
          `def _${prefix}_elementwise(function):`,
          '    """Converts to doubles and keeps the shape. Branches not taken run too, so they must not warn."""',
          "    @functools.wraps(function)",
          "    def wrapper(*args, **named):",
          "        args = [np.asarray(a, dtype=float)[()] for a in args]",
          "        named = {name: np.asarray(a, dtype=float)[()] for name, a in named.items()}",
          "        zeros = np.zeros(np.broadcast(*args, *named.values()).shape)",
          '        with np.errstate(all="ignore"):',
          "            return function(*args, **named) + zeros",
          "    return wrapper",
        ],
        [
          `def _${prefix}_where(condition, a, b):`,
          "    if isinstance(condition, np.ndarray):",
          "        return np.where(condition, a, b)",
          "    return a if condition else b",
        ],
        ...functions,
        [
          `# ${TABLE_SUMMARY}`,
          `_${prefix}_table = np.array([`,
          ...bracketedRows(table, "    ", "#", "[]"),
          "]).T.copy()",
        ],
      ],
      "\n\n\n",
    );
  },
};
