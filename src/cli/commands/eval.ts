import type { Command } from "commander";
import { parseDegrees } from "../../input/degrees.js";
import { InputError } from "../../input/errors.js";
import { LIMITS } from "../../input/limits.js";
import { parseWhole, splitNumbers } from "../../input/numbers.js";
import { evaluateDelta, evaluateTau } from "../../numeric/precise.js";
import { type Common, degreesOption, outputOption, withExamples } from "../options.js";
import { emit, outputTarget } from "../output.js";
import { progressLine } from "../progress.js";

interface Options extends Common {
  readonly pe?: readonly string[];
  readonly alpha?: string;
  readonly beta?: string;
  readonly h?: string;
  readonly digits: string;
}

export function define(command: Command): void {
  withExamples(
    command,
    "-k 4 --pe 100/256",
    "-k 0..2 --pe 1e-8 -1/3 --digits 50",
    "-k 2 --alpha 1 --beta 100 --h 1/256",
  )
    .addOption(degreesOption())
    .option("--pe <number...>", "print delta_k at these Peclet numbers: -3, 1e-8, 1d-8 or 100/256")
    .option("--alpha <number>", "or print tau_k, for this diffusion,")
    .option("--beta <number>", "this velocity")
    .option("--h <number>", "and this cell width; also -h <number>")
    .option("--digits <count>", "significant digits", "17")
    .addOption(outputOption("text"))
    .action((options: Options) => {
      const degrees = parseDegrees(options.degrees);
      return emit(lines(degrees, requests(options)), outputTarget(options.output));
    });
}

/** The fields that stand between the degree and the value on a line, and how to find the value. */
type Request = readonly [fields: readonly string[], evaluate: (k: number) => string];

function requests({ pe, alpha, beta, h, digits: typed }: Options): Request[] {
  const digits = parseWhole("--digits", typed, 1, LIMITS.digits);
  const missing = Object.entries({ alpha, beta, h }).flatMap(([name, value]) =>
    value === undefined ? `--${name}` : [],
  );
  if (pe && missing.length === 3) {
    return pe
      .flatMap((text) => splitNumbers("Pe", text))
      .map((value) => [[value], (k) => evaluateDelta(k, value, digits)]);
  }
  if (!pe && alpha !== undefined && beta !== undefined && h !== undefined) {
    return [[[], (k) => evaluateTau(k, alpha, beta, h, digits)]];
  }
  const problem = pe
    ? "--pe is mixed with a cell's coefficients"
    : `${missing.length === 3 ? "--pe" : missing[0]} is missing`;
  throw new InputError(`${problem}; give --pe for delta, or --alpha, --beta and --h for tau`);
}

function* lines(degrees: readonly number[], list: readonly Request[]): Generator<string> {
  const progress = progressLine("evaluating");
  const alone = degrees.length === 1 && list.length === 1;
  for (const [i, k] of degrees.entries()) {
    for (const [j, [fields, evaluate]] of list.entries()) {
      yield `${[...(alone ? [] : [k, ...fields]), evaluate(k)].join("\t")}\n`;
      progress?.((i + (j + 1) / list.length) / degrees.length);
    }
  }
}
