import * as fs from "node:fs";
import { dirname, join, resolve } from "node:path";
import { setImmediate } from "node:timers/promises";
import { InputError, quote } from "../input/errors.js";

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "its folder does not exist; create the folder first",
  ENOTDIR: "part of the path is a file; choose another path",
  EEXIST: "it is a file; name a folder",
  EISDIR: "it is a folder; name a file",
  EACCES: "permission is denied; choose another path",
  EPERM: "permission is denied; choose another path",
  EROFS: "the file system is read-only; choose another path",
  ENOSPC: "the device is full; free some space",
  ENAMETOOLONG: "the name is too long; shorten it",
};

export function writeError(path: string, error: unknown): InputError {
  const { code = "an error" } = error as NodeJS.ErrnoException;
  // A virtual folder, such as /proc, refuses a new file as if it did not exist itself.
  const cause = CAUSES[code === "ENOENT" && fs.existsSync(dirname(path)) ? "EPERM" : code];
  return new InputError(
    `cannot write ${quote(path)}: ${cause ?? `the system reports ${code}; choose another path`}`,
  );
}

function attempt<T>(path: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw writeError(path, error);
  }
}

/** Where a file will go. */
export interface Target {
  readonly path: string;
  /** With links followed, so that a link stays one. Absent for a device or a pipe, which cannot be replaced. */
  readonly real?: string;
  readonly mode?: number;
}

/** Refuses a path that cannot be written, before any work is spent on its content. */
export function target(path: string): Target {
  if (path === "") throw new InputError('the path "" is empty; name a file');
  return attempt(path, () => {
    const existing = fs.statSync(path, { throwIfNoEntry: false });
    if (existing?.isDirectory() || /[/\\]$/.test(path)) throw Object.assign(new Error(), { code: "EISDIR" });
    if (existing) fs.accessSync(path, fs.constants.W_OK);
    if (existing && (!existing.isFile() || /^\/dev\/(std|fd\/)/.test(path))) return { path };
    let real = resolve(path);
    while (fs.lstatSync(real, { throwIfNoEntry: false })?.isSymbolicLink()) {
      real = resolve(fs.realpathSync(dirname(real)), fs.readlinkSync(real));
    }
    if (!fs.statSync(dirname(real)).isDirectory()) throw Object.assign(new Error(), { code: "ENOTDIR" });
    fs.accessSync(dirname(real), fs.constants.W_OK);
    return { path, real, mode: existing?.mode };
  });
}

export function makeFolder(path: string): void {
  if (path === "") throw new InputError('the path "" is empty; name a folder');
  // Not `recursive`, which can loop for ever where a file system refuses new folders.
  if (attempt(path, () => fs.statSync(path, { throwIfNoEntry: false }))?.isDirectory()) return;
  if (!fs.existsSync(dirname(path))) makeFolder(dirname(path));
  attempt(path, () => fs.mkdirSync(path));
}

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/**
 * Writes each file beside its target, and renames them once all are whole. The content is ready by now, so
 * signals are held back only for the write itself, and one that came in the meantime cancels it.
 */
export async function writeFiles(
  files: readonly (readonly [Target, readonly (string | Uint8Array)[]])[],
): Promise<void> {
  const drafts: { path: string; draft: string; real: string }[] = [];
  let interruption: NodeJS.Signals | undefined;
  const hold = (signal: NodeJS.Signals): void => {
    interruption = signal;
  };
  try {
    for (const [{ path, real, mode }, chunks] of files) {
      if (real && drafts.length === 0) for (const signal of SIGNALS) process.on(signal, hold);
      const draft = real ? join(dirname(real), `.sg-hdg-${crypto.randomUUID()}.tmp`) : path;
      attempt(path, () => {
        const descriptor = fs.openSync(draft, real ? "wx" : "a");
        if (real) drafts.push({ path, draft, real });
        try {
          if (mode !== undefined) fs.fchmodSync(descriptor, mode);
          for (const chunk of chunks) fs.writeFileSync(descriptor, chunk);
          if (real) fs.fsyncSync(descriptor);
        } finally {
          fs.closeSync(descriptor);
        }
      });
    }
    // Signals arrive when the event loop polls, which it is sure to do between two of these.
    await setImmediate();
    await setImmediate();
    if (!interruption)
      for (const { path, draft, real } of drafts) attempt(path, () => fs.renameSync(draft, real));
  } finally {
    for (const { draft } of drafts) fs.rmSync(draft, { force: true });
    for (const signal of SIGNALS) process.off(signal, hold);
  }
  if (interruption) process.kill(process.pid, interruption);
}
