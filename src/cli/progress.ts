import type { Progress } from "../algebra/bordered.js";

/** A run that is over within this many milliseconds shows nothing. */
const PATIENCE = 700;
const REFRESH = 100;

let showing = false;

/** A line of progress on stderr, if that is a terminal. */
export function progressLine(label: string): Progress | undefined {
  if (!process.stderr.isTTY) return undefined;
  let next = Date.now() + PATIENCE;
  return (done) => {
    if (Date.now() < next) return;
    next = Date.now() + REFRESH;
    showing = true;
    process.stderr.write(`\r${label} ${Math.floor(100 * done)}%\x1b[K`);
  };
}

export function clearProgress(): void {
  if (showing) process.stderr.write("\r\x1b[K");
  showing = false;
}
