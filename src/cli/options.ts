import { type Command, Option } from "commander";
import { choose } from "../input/errors.js";
import { OptionWithFormats } from "./extensions.js";

/** The options that every command with `-k` has. */
export interface Common {
  readonly degrees: string;
  readonly output?: string;
  readonly scheme?: string;
}

export function degreesOption(): Option {
  return new Option("-k, --degrees <list>", "the degrees: 3, 0..8, 0-8 or 1,2,5")
    .argParser((list, earlier?: string) => (earlier === undefined ? list : `${earlier},${list}`))
    .makeOptionMandatory();
}

/** `-o`. A command with no `--format` may name the one `format` that it writes. */
export function outputOption(format?: string): Option {
  const [flags, description] = ["-o, --output <file>", "write to this file and not to stdout"];
  return format ? new OptionWithFormats(flags, description, [format]) : new Option(flags, description);
}

/** `--format`, which by default follows the extension of `-o`, or else is the first of `formats`. */
export function formatOption(formats: readonly string[]): Option {
  return new OptionWithFormats("--format <name>", formats.join(", "), formats)
    .argParser((value) => choose("format", value, formats))
    .default(formats[0], `by the extension of -o, or ${formats[0]}`);
}

export function standaloneOption(): Option {
  return new Option("--standalone", "wrap LaTeX in a complete document");
}

/** `--name <name>`, one of `choices`, of which the first is the default. */
export function choiceOption(name: string, choices: readonly string[]): Option {
  return new Option(`--${name} <name>`, choices.join(", "))
    .argParser((value) => choose(name, value, choices))
    .default(choices[0]);
}

export function withExamples(command: Command, ...examples: string[]): Command {
  const lines = examples.map((example) => `  sg-hdg ${command.name()} ${example}`.trimEnd());
  return command.addHelpText("after", `\nExamples:\n${lines.join("\n")}`);
}
