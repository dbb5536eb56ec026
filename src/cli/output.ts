import { stream, writeFiles } from "./files.js";
import { clearProgress } from "./progress.js";
import { type Target, target } from "./target.js";

const STDOUT: Target = { path: "stdout", descriptor: 1 };

/** The target of `-o`; none stands for stdout. */
export function outputTarget(path: string | undefined): Target | undefined {
  return path === undefined || path === "-" ? undefined : target(path);
}

/** Streams to stdout, or writes a file once it is complete; `others` are further files to write with it. */
export async function emit(
  chunks: Iterable<string>,
  output: Target = STDOUT,
  others: readonly (readonly [Target, readonly string[]])[] = [],
): Promise<void> {
  const streams = output.descriptor === STDOUT.descriptor;
  const files = streams
    ? others
    : [...others, [output, Array.from(batches(chunks), (text) => Buffer.from(text))] as const];
  clearProgress();
  if (files.length > 0) await writeFiles(files);
  if (streams) await stream(output, withoutProgress(batches(chunks)));
}

/** Takes the progress line off the terminal before each chunk goes there. */
function* withoutProgress(chunks: Iterable<string>): Generator<string> {
  for (const chunk of chunks) {
    clearProgress();
    yield chunk;
  }
}

/** Joins small chunks, but holds none back while later ones are slow to come. */
function* batches(chunks: Iterable<string>): Generator<string> {
  let [text, since] = ["", Date.now()];
  for (const chunk of chunks) {
    text += chunk;
    if (text.length < 65_536 && Date.now() - since < 100) continue;
    yield text;
    [text, since] = ["", Date.now()];
  }
  yield text;
}
