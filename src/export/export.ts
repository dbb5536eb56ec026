import type { Progress } from "../algebra/bordered.js";
import { type Derivation, derive, forDegrees } from "../hdg/derive.js";
import { checkDegrees, formatDegrees } from "../input/degrees.js";
import { checkType, choose, InputError, quote } from "../input/errors.js";
import { LIMITS } from "../input/limits.js";
import { fitTail } from "../numeric/approximation.js";
import { enclosesDelta, PROVED_BITS, solvesRiccati } from "../numeric/proof.js";
import { header, LAST_FULL_FORMULA } from "./header.js";
import { c } from "./languages/c.js";
import { cpp } from "./languages/cpp.js";
import { javascript, typescript } from "./languages/ecmascript.js";
import { expression } from "./languages/expression.js";
import { fortran } from "./languages/fortran.js";
import { matlab } from "./languages/matlab.js";
import { python } from "./languages/python.js";
import { rust } from "./languages/rust.js";
import type { Language } from "./print.js";
import { type Degree, routines } from "./program.js";

const TABLE = { ts: typescript, js: javascript, c, cpp, python, fortran, rust, matlab, expression };

export type LanguageName = keyof typeof TABLE;
export const LANGUAGES: Readonly<Record<LanguageName, Language>> = TABLE;
export const LANGUAGE_NAMES = Object.keys(TABLE) as readonly LanguageName[];

/** How a file is named and built. */
export interface PrintOptions {
  /** Starts every name in the file; `sg` by default. */
  readonly prefix?: string;
  /** The file's name without its extension, after which MATLAB names its function; `<prefix>_hdg` by default. */
  readonly stem?: string;
  /** In C and C++: a source file to compile and link, in place of a header. */
  readonly linkable?: boolean;
}

export interface ExportOptions extends PrintOptions {
  readonly progress?: Progress;
}

export type Printer = (name: LanguageName, options?: PrintOptions) => string;

/** One self-contained source file. Each degree's constants are proved against its derived formula first. */
export function exportCode(
  degrees: readonly number[],
  name: LanguageName,
  options: ExportOptions = {},
): string {
  checkNames(name, options);
  return prepareExport(degrees, options.progress)(name, options);
}

/** Does the work that all languages share, and returns a function that prints any of them. */
export function prepareExport(degrees: readonly number[], progress?: Progress): Printer {
  checkDegrees(degrees, LIMITS.degree.hierarchical);
  checkType("progress", progress, "function", "undefined");
  const sorted = [...new Set(degrees)].sort((a, b) => a - b);
  const formulas: Derivation[] = [];
  const proved = forDegrees(sorted, progress, (k, report): Degree => {
    const derivation = derive(k, { progress: report });
    if (!solvesRiccati(k, derivation))
      throw new Error(`the formula derived for k = ${k} is not the one fitted`);
    const constants = fitTail(k);
    if (!enclosesDelta(k, constants))
      throw new Error(`the fit for k = ${k} is not proved within 2^-${PROVED_BITS}`);
    if (k <= LAST_FULL_FORMULA) formulas.push(derivation);
    return { k, ...constants };
  });
  return printerOf([...proved], formulas);
}

/** Prints ascending degrees as they are given. The header shows the `formulas`. */
export function printerOf(degrees: readonly Degree[], formulas: readonly Derivation[] = []): Printer {
  const list = formatDegrees(degrees.map(({ k }) => k));
  return (name, options = {}) => {
    const { language, prefix, stem } = checkNames(name, options);
    const source = options.linkable ? language.linkableExtensions?.[0] : undefined;
    const output = source ? `${prefix}_hdg${source}` : language.checkStem && stem + language.extensions[0];
    const flags = (prefix === "sg" ? "" : ` --prefix ${prefix}`) + (output ? ` -o ${output}` : "");
    const command = `sg-hdg export -k ${list} --lang ${name}${flags}`;
    return language.print({
      prefix,
      stem,
      linkable: source !== undefined,
      degrees,
      routines: routines(degrees, language),
      header: (usage) => header({ degrees: list, formulas, command }, usage),
    });
  };
}

function checkNames(
  name: LanguageName,
  options: PrintOptions,
): { language: Language; prefix: string; stem: string } {
  const language = LANGUAGES[choose("language", name, LANGUAGE_NAMES)];
  checkType("the options", options, "object");
  const { prefix = "sg", linkable = false } = options;
  checkPrefix(prefix);
  const { stem = `${prefix}_hdg` } = options;
  checkType("the stem", stem, "string");
  checkType("the option linkable", linkable, "boolean");
  language.checkStem?.(stem);
  return { language, prefix, stem };
}

/** The language that a file extension such as `.f90` stands for. */
export function languageOf(extension: string): LanguageName | undefined {
  return LANGUAGE_NAMES.find((name) => LANGUAGES[name].extensions.includes(extension.toLowerCase()));
}

/** Every top-level name is the prefix and a suffix of ours, so a prefix that passes makes no keyword or clash. */
function checkPrefix(prefix: string): void {
  checkType("the prefix", prefix, "string");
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
