/* Writes files as a shell's `>` would leave them, but so that a failure or a signal leaves the old ones whole. */
import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { setImmediate } from "node:timers/promises";
import { attempt, codeOf, type Target, writeError } from "./target.js";

type Chunks = readonly (string | Uint8Array)[];

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Changes no file until there is room for all. The content is ready by now. */
export async function writeFiles(files: readonly (readonly [Target, Chunks])[]): Promise<void> {
  // A pipe can block for ever, so pipes go first, while a signal still ends the process and leaves nothing.
  for (const [target, chunks] of files) if (!target.real) await stream(target, chunks);

  const changes: [path: string, change: Change][] = [];
  let interruption: NodeJS.Signals | undefined;
  const hold = (signal: NodeJS.Signals): void => {
    interruption = signal;
  };
  for (const signal of SIGNALS) process.on(signal, hold);
  try {
    for (const [{ path, real }, chunks] of files) {
      if (real)
        changes.push([path, attempt(path, () => replacement(real, chunks) ?? overwrite(real, chunks))]);
    }
    await takeSignals();
    if (!interruption) for (const [path, change] of changes) attempt(path, change.commit);
    await takeSignals();
  } finally {
    for (const [path, change] of changes) attempt(path, change.close);
    for (const signal of SIGNALS) process.off(signal, hold);
  }
  if (interruption) process.kill(process.pid, interruption);
}

/** Signals arrive when the event loop polls, which it is sure to do between two of these. */
async function takeSignals(): Promise<void> {
  await setImmediate();
  await setImmediate();
}

/** Writes to a descriptor, a pipe or a device, and stops quietly once the reader has seen enough. */
export async function stream({ path, descriptor }: Target, chunks: Iterable<Chunks[number]>): Promise<void> {
  const standard = descriptor === 1 ? process.stdout : descriptor === 2 ? process.stderr : undefined;
  // An open file is written at its descriptor's offset, so that output before and after ours stays whole.
  const isOpen = descriptor !== undefined && (standard !== undefined || !fs.fstatSync(descriptor).isFIFO());
  const file = isOpen ? descriptor : attempt(path, () => fs.openSync(path, "a"));
  try {
    for (const chunk of chunks) {
      const error = await new Promise((done) =>
        standard ? standard.write(chunk, done) : fs.writeFile(file, chunk, done),
      );
      if (error && codeOf(error) === "EPIPE") return;
      if (error) throw writeError(path, error);
    }
  } finally {
    if (!isOpen) fs.closeSync(file);
  }
}

/** New content that has its room on the disk. Without `commit`, `close` leaves the file as it was. */
interface Change {
  commit(): void;
  close(): void;
}

/** Runs `prepare`, and closes the change if that fails. */
function prepared(change: Change, prepare: () => void): Change {
  try {
    prepare();
    return change;
  } catch (error) {
    change.close();
    throw error;
  }
}

/**
 * A draft beside the file, to be renamed onto it, which even a crash cannot leave half done. There is none where
 * the folder is closed to us, or a new file would differ in its owner, its links or its setuid bits.
 */
function replacement(real: string, chunks: Chunks): Change | undefined {
  const old = fs.statSync(real, { throwIfNoEntry: false });
  if (old && (old.nlink > 1 || old.mode & 0o7000)) return undefined;
  const draft = join(dirname(real), `.sg-hdg-${crypto.randomUUID()}.tmp`);
  let file: number;
  try {
    file = fs.openSync(draft, "wx", old ? 0o600 : 0o666);
  } catch (error) {
    if (old) return undefined;
    throw error;
  }
  let isOpen = true;
  const closeDraft = (): void => {
    if (isOpen) fs.closeSync(file);
    isOpen = false;
  };
  const close = (): void => {
    closeDraft();
    fs.rmSync(draft, { force: true });
  };
  const { uid, gid } = fs.fstatSync(file);
  if (old && (uid !== old.uid || gid !== old.gid)) return void close();

  const commit = (): void => {
    try {
      fs.renameSync(draft, real);
    } catch (error) {
      // A file that is mounted by itself, as into a container, cannot be renamed over.
      if (codeOf(error) !== "EBUSY") throw error;
      const change = overwrite(real, chunks);
      prepared(change, change.commit).close();
    }
  };
  return prepared({ commit, close }, () => {
    if (old) fs.fchmodSync(file, old.mode);
    for (const chunk of chunks) fs.writeFileSync(file, chunk);
    fs.fsyncSync(file);
    closeDraft();
  });
}

/** Writes into the file itself. The part past its old end goes first, so a full disk harms nothing. */
function overwrite(real: string, chunks: Chunks): Change {
  const content = Buffer.concat(
    chunks.map((chunk) => (typeof chunk === "string" ? Buffer.from(chunk) : chunk)),
  );
  const file = fs.openSync(real, fs.constants.O_WRONLY);
  const { size, atime, mtime } = fs.fstatSync(file);
  const shared = Math.min(size, content.length);
  let [written, committed] = [0, false];
  const write = (bytes: Buffer, from: number, to: number): void => {
    for (written = from; written < to; ) written += fs.writeSync(file, bytes, written, to - written, written);
  };

  const commit = (): void => {
    const old = ifPermitted(() => readStart(real, shared));
    try {
      write(content, 0, shared);
      fs.ftruncateSync(file, content.length);
      committed = true;
    } catch (error) {
      if (old) write(old, 0, written);
      throw error;
    }
  };
  const close = (): void => {
    if (!committed) {
      fs.ftruncateSync(file, size);
      // Or make would take the old content for up to date.
      ifPermitted(() => fs.futimesSync(file, atime, mtime));
    }
    fs.closeSync(file);
  };
  return prepared({ commit, close }, () => {
    write(content, shared, content.length);
    fs.fsyncSync(file);
  });
}

function readStart(path: string, length: number): Buffer {
  const [file, bytes] = [fs.openSync(path, "r"), Buffer.alloc(length)];
  try {
    return bytes.subarray(0, fs.readSync(file, bytes));
  } finally {
    fs.closeSync(file);
  }
}

function ifPermitted<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch (error) {
    if (codeOf(error) === "EACCES" || codeOf(error) === "EPERM") return undefined;
    throw error;
  }
}
