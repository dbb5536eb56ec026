import type { Command } from "commander";
import { figureFiles } from "../../report/render.js";
import { writeFiles } from "../files.js";
import { withExamples } from "../options.js";
import { clearProgress, progressLine } from "../progress.js";
import { inFolder, makeFolder, target } from "../target.js";

export function define(command: Command): void {
  withExamples(command, "-o figures")
    .requiredOption("-o, --output <folder>", "the folder to write into; it is created if need be")
    .action(async ({ output }: { output: string }) => {
      makeFolder(output);
      const files = await figureFiles(progressLine("solving"));
      clearProgress();
      await writeFiles([...files].map(([name, text]) => [target(inFolder(output, name)), [text]]));
    });
}
