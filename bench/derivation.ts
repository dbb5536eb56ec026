import { pathToFileURL } from "node:url";
import type { JsonDerivation } from "sg-hdg";
import { agrees, bandedMatrix, PEERS, type Peer } from "./peers.js";
import { best, CLI, duration, path, rounded, run, runWithin, table } from "./support.js";

/** The derivation against each peer's determinants, with `limit` seconds for any one attempt. */
export function benchDerivation(degrees: readonly number[], limit: number): void {
  const peers = PEERS.flatMap((peer) => contender(peer, limit) ?? []);
  const head = ["k", "sg-hdg", "whole process", ...peers.map(({ name }) => name), "recurrence"];
  const row = table("Derivation", head);
  for (const k of degrees) {
    const whole = best(() => run([...CLI, "derive", "-k", String(k), "--format", "json"]));
    const [ours] = JSON.parse(whole.output) as [JsonDerivation];
    const { seconds } = best(() => inProcess(k));
    const cells = peers.map(({ time }) => {
      const theirs = time(ours);
      return theirs === undefined ? `over ${limit} s` : `${duration(theirs)} (${rounded(theirs / seconds)}×)`;
    });
    row([String(k), duration(seconds), duration(whole.seconds), ...cells, duration(recurrence(ours))]);
  }
}

/** `derive(k)` alone in a new process. Like the peers, it repeats for 0.2 s and gives the mean. */
function inProcess(k: number): { output: string; seconds: number } {
  const script = `import { derive } from "${pathToFileURL(path("dist/hdg/derive.js"))}";
    let runs = 0;
    const start = performance.now();
    for (; performance.now() - start < 200; runs++) derive(${k});
    console.log((performance.now() - start) / runs);`;
  const { output } = run([process.execPath, "--input-type=module", "-e", script]);
  return { output, seconds: Number(output) / 1000 };
}

/** A peer's best time over its routines and both orders of the matrix. One that falls far behind is dropped. */
function contender(
  peer: Peer,
  limit: number,
): { name: string; time: (ours: JsonDerivation) => number | undefined } | undefined {
  let attempts = peer
    .routines()
    .flatMap((command) => [false, true].map((reversed) => ({ command, reversed })));
  if (attempts.length === 0)
    return void console.log(`${peer.name} is not installed (Debian: ${peer.debian}).`);
  const time = (ours: JsonDerivation): number | undefined => {
    let least: number | undefined;
    attempts = attempts.filter(({ command, reversed }) => {
      const matrix = bandedMatrix(ours.k, reversed);
      const result = runWithin(Math.min(limit, 2 + 2 * (least ?? limit)), command, peer.input(matrix));
      if (!result) return false;
      const [seconds, ...determinants] = result.output.split("\n");
      if (!agrees(determinants, matrix, ours)) throw new Error(`${peer.name} disagrees at k = ${ours.k}`);
      least = Math.min(Number(seconds), least ?? Number.POSITIVE_INFINITY);
      return true;
    });
    return least;
  };
  return { name: peer.name, time };
}

/** The floor: p_(n+2) = (4n + 6) p_(n+1) + x² p_n writes s1 + q1·Pe and s0 + q0·Pe down, and derives nothing. */
function recurrence({ k, s0, q0 }: JsonDerivation): number {
  const { output, seconds } = best(() => {
    const start = performance.now();
    let [low, high] = [[1n], [2n, 1n]];
    for (let n = 0; n < k; n++) {
      const factor = BigInt(4 * n + 6);
      [low, high] = [high, [0n, 0n, ...low].map((c, i) => c + factor * (high[i] ?? 0n))];
    }
    return { seconds: (performance.now() - start) / 1000, output: high.join() };
  });
  const derived = Array.from({ length: k + 2 }, (_, i) => (i % 2 === 0 ? s0[i] : q0[i - 1]));
  if (output !== derived.join()) throw new Error(`the recurrence disagrees at k = ${k}`);
  return seconds;
}
