import { readFile } from "node:fs/promises";
import type { Command } from "commander";
import { parseDegrees } from "../../input/degrees.js";
import { LIMITS } from "../../input/limits.js";
import { renderReport } from "../../report/render.js";
import { type Common, degreesOption, outputOption, withExamples } from "../options.js";
import { emit, outputTarget } from "../output.js";
import { progressLine } from "../progress.js";

export function define(command: Command): void {
  withExamples(command, "-k 0..4 -o report.html")
    .addOption(degreesOption())
    .addOption(outputOption("html"))
    .action(async (options: Common) => {
      const degrees = parseDegrees(options.degrees, LIMITS.reportDegree, " of the report");
      const output = outputTarget(options.output);
      const { html, holds } = await renderReport(degrees, readFile, progressLine("writing the report"));
      if (!holds) process.exitCode = 1;
      await emit([html], output);
    });
}
