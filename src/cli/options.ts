import { type Command, Option } from "commander";
import { choose } from "../input/errors.js";

/** The options that every command with `-k` has. */
export interface Common {
  readonly degrees: string;
  readonly output?: string;
}

export function degreesOption(): Option {
  return new Option("-k, --degrees <list>", "the degrees: 3, 0..8, 0-8 or 1,2,5")
    .argParser((list, earlier?: string) => (earlier === undefined ? list : `${earlier},${list}`))
    .makeOptionMandatory();
}

export function outputOption(): Option {
  return new Option("-o, --output <file>", "write to this file, atomically, and not to stdout");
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
  const lines = examples.map((example) => `  sg-hdg ${command.name()} ${example}`);
  return command.addHelpText("after", `\nExamples:\n${lines.join("\n")}`);
}
