import { type Target, target, writeError, writeFiles } from "./files.js";
import { clearProgress } from "./progress.js";

/** The target of `-o`; none stands for stdout. */
export function outputTarget(path: string | undefined): Target | undefined {
  return path === undefined || path === "-" ? undefined : target(path);
}

/** Streams to stdout, or writes a file atomically; `others` are further files to write with it. */
export async function emit(
  chunks: Iterable<string>,
  output: Target | undefined,
  others: readonly (readonly [Target, readonly string[]])[] = [],
): Promise<void> {
  const files = [
    ...others,
    ...(output ? [[output, Array.from(batches(chunks), (text) => Buffer.from(text))] as const] : []),
  ];
  clearProgress();
  if (files.length > 0) await writeFiles(files);
  if (output) return;
  for (const text of batches(chunks)) {
    clearProgress();
    const error = await new Promise<NodeJS.ErrnoException | null | undefined>((done) =>
      process.stdout.write(text, done),
    );
    // The reader has seen enough, as with `| head`.
    if (error?.code === "EPIPE") return;
    if (error) throw writeError("stdout", error);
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
