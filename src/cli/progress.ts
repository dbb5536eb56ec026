import type { Progress } from "../algebra/bordered.js";

/** A run that is over within this many milliseconds shows nothing. */
const PATIENCE = 700;
const REFRESH = 100;

let showing = false;

/** A line of progress on stderr, if that is a terminal. */
export function progressLine(label: string): Progress | undefined {
  if (!process.stderr.isTTY) return undefined;
  const start = Date.now();
  let next = start + PATIENCE;
  return (done) => {
    const now = Date.now();
    if (now < next) return;
    next = now + REFRESH;
    showing = true;
    process.stderr.write(`\r${label} ${describeProgress(done, (now - start) / 1000)}\x1b[K`);
  };
}

/** The share done, and the time that the rest takes at the pace so far. */
export function describeProgress(done: number, seconds: number): string {
  const share = `${Math.floor(100 * done)}%`;
  return done > 0 && done < 1 ? `${share}, about ${duration((seconds * (1 - done)) / done)} left` : share;
}

function duration(seconds: number): string {
  if (seconds < 90) return `${Math.ceil(seconds)} s`;
  return seconds < 90 * 60 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`;
}

export function clearProgress(): void {
  if (showing) process.stderr.write("\r\x1b[K");
  showing = false;
}
