import type { Derivation } from "../hdg/derive.js";
import { pack } from "./expression.js";
import { deltaEquations, deltaFraction, LAST_FRACTION } from "./latex.js";
import { typeset } from "./steps.js";

/** Characters on a line as it is rendered. KaTeX breaks no display by itself. */
const WIDTH = 72;
/** KaTeX limits the macros that one formula may expand. */
const LINES_PER_DISPLAY = 100;

export function deltaMarkdown(derivation: Derivation): string {
  if (derivation.k <= LAST_FRACTION) return `$$\n${deltaFraction(derivation)}\n$$\n`;
  const lines = deltaEquations(derivation).flatMap(({ name, pieces }) => {
    const short = pieces.flatMap((piece) => piece.replace(/\d{60}(?=\d)/g, "$&\n").split("\n"));
    return pack(short, WIDTH, (piece) => piece.replace(/\\mathrm|[{}^]/g, "").length).map(
      (line, i) => `${i === 0 ? `${typeset(name)} &=` : "&\\quad"} ${line.join(" ")}`,
    );
  });
  return pack(lines, LINES_PER_DISPLAY, () => 1)
    .map((display) => `$$\n\\begin{aligned}\n${display.join(" \\\\\n")}\n\\end{aligned}\n$$\n`)
    .join("\n");
}
