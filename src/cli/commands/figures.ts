import { join } from "node:path";
import type { Command } from "commander";
import { figureFiles } from "../../report/render.js";
import { makeFolder, target, writeFiles } from "../files.js";
import { withExamples } from "../options.js";

export function define(command: Command): void {
  withExamples(command, "-o figures")
    .requiredOption("-o, --output <folder>", "the folder to write into; it is created if need be")
    .action(async ({ output }: { output: string }) => {
      makeFolder(output);
      await writeFiles(
        [...(await figureFiles())].map(([name, text]) => [target(join(output, name)), [text]]),
      );
    });
}
