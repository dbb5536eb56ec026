import type { Progress } from "../algebra/bordered.js";
import { type Derivation, derive, forDegrees } from "../hdg/derive.js";
import { checkDegrees, formatDegrees } from "../input/degrees.js";
import { choose, InputError, quote } from "../input/errors.js";
import { LIMITS } from "../input/limits.js";
import { checkProgram } from "./check.js";
import { header, LAST_FULL_FORMULA } from "./header.js";
import { interpret } from "./interpret.js";
import { c } from "./languages/c.js";
import { cpp } from "./languages/cpp.js";
import { javascript, typescript } from "./languages/ecmascript.js";
import { fortran } from "./languages/fortran.js";
import { matlab } from "./languages/matlab.js";
import { python } from "./languages/python.js";
import { rust } from "./languages/rust.js";
import type { Language } from "./print.js";
import { routines, tableRows } from "./program.js";

const TABLE = { ts: typescript, js: javascript, c, cpp, python, fortran, rust, matlab };

export type LanguageName = keyof typeof TABLE;
export const LANGUAGES: Readonly<Record<LanguageName, Language>> = TABLE;
export const LANGUAGE_NAMES = Object.keys(TABLE) as readonly LanguageName[];

export interface ExportOptions {
  /** Starts every name in the file; `sg` by default. */
  readonly prefix?: string;
  /** The file's name without its extension, after which MATLAB names its function; `<prefix>_hdg` by default. */
  readonly stem?: string;
  readonly progress?: Progress;
}

/** One self-contained source file. Each degree's constants are checked against its derived formula first. */
export function exportCode(
  degrees: readonly number[],
  name: LanguageName,
  options: ExportOptions = {},
): string {
  checkNames(name, options);
  return prepareExport(degrees, options.progress)(name, options);
}

/** Does the work that all languages share, and returns a function that prints any of them. */
export function prepareExport(
  degrees: readonly number[],
  progress?: Progress,
): (name: LanguageName, options?: ExportOptions) => string {
  checkDegrees(degrees, LIMITS.degree.hierarchical);
  const sorted = [...new Set(degrees)].sort((a, b) => a - b);
  const formulas: Derivation[] = [];
  const tables = forDegrees(sorted, progress, (k, report) => {
    const derivation = derive(k, { progress: report });
    const rows = tableRows(k);
    checkProgram(interpret({ table: rows, routines: routines([k], false) }), k, derivation);
    if (k <= LAST_FULL_FORMULA) formulas.push(derivation);
    return rows;
  });
  const table = [...tables].flat();
  const list = formatDegrees(sorted);

  return (name, options = {}) => {
    const { language, prefix, stem } = checkNames(name, options);
    const flags =
      (prefix === "sg" ? "" : ` --prefix ${prefix}`) +
      (language.checkStem ? ` -o ${stem}${language.extensions[0]}` : "");
    return language.print({
      prefix,
      stem,
      table,
      routines: routines(sorted, language.untypedDegree),
      header: (usage) => header(list, formulas, `sg-hdg export -k ${list} --lang ${name}${flags}`, usage),
    });
  };
}

function checkNames(
  name: LanguageName,
  options: ExportOptions,
): { language: Language; prefix: string; stem: string } {
  const { prefix = "sg", stem = `${prefix}_hdg` } = options;
  const language = LANGUAGES[choose("language", name, LANGUAGE_NAMES)];
  checkPrefix(prefix);
  language.checkStem?.(stem);
  return { language, prefix, stem };
}

/** The language that a file extension such as `.f90` stands for. */
export function languageOf(extension: string): LanguageName | undefined {
  return LANGUAGE_NAMES.find((name) => LANGUAGES[name].extensions.includes(extension.toLowerCase()));
}

/** Every top-level name is the prefix and a suffix of ours, so a prefix that passes makes no keyword or clash. */
function checkPrefix(prefix: string): void {
  const refuse = (cause: string): InputError => new InputError(`the prefix ${quote(prefix)} ${cause}`);
  if (!/^[A-Za-z_]\w*$/.test(prefix))
    throw refuse("is no identifier; use ASCII letters, digits and _, a letter first");
  if (/^_|__|_$/.test(prefix)) {
    throw refuse("makes names that C and C++ reserve; use single underscores, and none at either end");
  }
  if (prefix.length > LIMITS.prefixLength) {
    throw refuse(
      `makes names too long for Fortran and MATLAB; use at most ${LIMITS.prefixLength} characters`,
    );
  }
}
