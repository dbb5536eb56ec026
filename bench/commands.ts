import { SCHEME_NAMES } from "sg-hdg";
import { best, CLI, duration, rounded, run, table } from "./support.js";

const COMMANDS = [
  "eval -k 4 --pe 100/256",
  "derive -k 4",
  "eval -k 1000 --pe 5000 --digits 2000",
  "derive -k 1000 --format json",
  ...SCHEME_NAMES.map((name) => `derive -k 100 --scheme ${name}`),
  "table -k 0..100",
  "verify -k 0..30",
  "verify -k 29 --basis lagrange",
  "verify -k 0..4 --cross-check",
  "export -k 0..4 --lang c",
  "solve -k 2 --cells 1e6 --beta 100",
  "figures -o figures",
  "report -k 0..4",
];

/** Has the process report its own peak memory, in kilobytes, as its last line. */
const PEAK = `data:text/javascript,process.on("exit",()=>console.log(process.resourceUsage().maxRSS))`;

/** Whole processes, against a Node that does nothing. */
export function benchCommands(): void {
  const row = table("Commands", ["command", "time", "against `node -e 0`", "peak memory"]);
  const [node, ...main] = CLI;
  const bare = best(() => run([node, "-e", "0"])).seconds;
  row(["`node -e 0`", duration(bare), "1×", ""]);
  for (const command of COMMANDS) {
    const args = [...main, ...command.split(" ")];
    const { seconds } = best(() => run([node, ...args]));
    const { output } = run([node, "--import", PEAK, ...args]);
    const megabytes = Number(output.trimEnd().split("\n").at(-1)) / 1024;
    row([`\`${command}\``, duration(seconds), `${rounded(seconds / bare)}×`, `${rounded(megabytes)} MB`]);
  }
}
