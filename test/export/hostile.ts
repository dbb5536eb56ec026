import { parseScheme, tau } from "sg-hdg";
import { editedText } from "../support/schemes.js";

const TRAPS = [
  "*/ /* \"\"\" ''' ??/",
  "</script>",
  "@ts-nocheck",
  "$omp barrier",
  "τ \u202e \0 😀",
  "x".repeat(300),
  "\\",
];

/** A scheme with every simple factor in its τ, whose name and comments try to leave a comment in each language. */
export const HOSTILE = parseScheme(
  TRAPS.map((trap) => `# ${trap}\n`).join("") +
    editedText("mixed", ["tau*", "(2*tau + k*alpha/h/3 - beta^2*h/alpha + 3*max(beta*n, 0) - k*abs(beta))*"]),
  `${TRAPS.join("\n")}\r\u2028#error\n%}\n\\`,
);

export function hostileTau(k, alpha, flow, h) {
  const added = (k * alpha) / h / 3 - (flow ** 2 * h) / alpha + 3 * Math.max(flow, 0) - k * Math.abs(flow);
  return (tau(k, alpha, flow, h) - added) / 2;
}
