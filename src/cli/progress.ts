import type { Progress } from "../algebra/bordered.js";

/** A run that is over within this many milliseconds shows nothing. */
const PATIENCE = 700;
const REFRESH = 100;
/** Until this share or this time has passed, the work of setting up would make an estimate wildly long. */
const SETTLED = { share: 0.05, time: 10_000 };

let showing = false;

/** A line of progress on stderr, if that is a terminal. */
export function progressLine(label: string): Progress | undefined {
  if (!process.stderr.isTTY) return undefined;
  const estimate = estimator(Date.now());
  let next = Date.now() + PATIENCE;
  return (done) => {
    const now = Date.now();
    if (now < next) return;
    next = now + REFRESH;
    showing = true;
    process.stderr.write(`\r${label} ${estimate(done, now)}\x1b[K`);
  };
}

/**
 * Words the share done at a time in milliseconds, and the time left. That goes by the pace in the later half of the
 * run so far, since equal shares seldom cost the same from start to end.
 */
export function estimator(start: number): (done: number, now: number) => string {
  let since = { time: start, done: 0 };
  const later: (typeof since)[] = [];
  return (done, now) => {
    while (later[0] && later[0].time <= (start + now) / 2 && later[0].done < done)
      since = later.shift() ?? since;
    later.push({ time: now, done });
    const share = `${Math.floor(100 * done)}%`;
    const isEarly = done < SETTLED.share && now - start < SETTLED.time;
    if (isEarly || done <= since.done || done >= 1) return share;
    const seconds = ((now - since.time) / 1000) * ((1 - done) / (done - since.done));
    return `${share}, about ${duration(seconds)} left`;
  };
}

function duration(seconds: number): string {
  if (seconds < 90) return `${Math.ceil(seconds)} s`;
  return seconds < 90 * 60 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`;
}

export function clearProgress(): void {
  if (showing) process.stderr.write("\r\x1b[K");
  showing = false;
}
