import { type Command, Option } from "commander";
import { quote } from "../input/errors.js";

/** The format that a file's extension promises. No command writes the last ones. */
const FORMATS: Readonly<Record<string, readonly string[]>> = {
  text: ["txt", "text"],
  json: ["json"],
  latex: ["tex", "latex", "ltx"],
  markdown: ["md", "markdown"],
  csv: ["csv"],
  html: ["html", "htm"],
  ...Object.fromEntries(
    "svg pdf png xml yaml yml toml xlsx docx ipynb mat npy h5 vtk".split(" ").map((name) => [name, [name]]),
  ),
};

/** An option that tells which formats its command writes. The first is the default. */
export class OptionWithFormats extends Option {
  constructor(
    flags: string,
    description: string,
    readonly formats: readonly string[],
  ) {
    super(flags, description);
  }
}

/**
 * Sets the format by the extension of `-o`, unless `--format` is given. Where the command lacks that format it
 * writes its default, as scripts may rely on, and the result is a warning that says so.
 */
export function followExtension(command: Command): string | undefined {
  const formats = command.options.find((option) => option instanceof OptionWithFormats)?.formats;
  const path: string = command.getOptionValue("output") ?? "";
  const extension = /\.(\w+)$/.exec(path)?.[1]?.toLowerCase() ?? "";
  const promised = Object.keys(FORMATS).find((format) => FORMATS[format]?.includes(extension));
  if (!formats || !promised || command.getOptionValueSource("format") === "cli") return undefined;
  if (formats.includes(promised)) {
    command.setOptionValueWithSource("format", promised, "implied");
    return undefined;
  }
  const endings = formats.flatMap((format) => FORMATS[format]?.slice(0, 1) ?? []).map((name) => `.${name}`);
  const remedy = `end its name in ${endings.join(" or ")}${formats.length > 1 ? ", or give --format" : ""}`;
  return `${quote(path)} holds ${formats[0]}, since ${command.name()} writes no ${promised}; ${remedy}`;
}
