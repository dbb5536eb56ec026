/* Table 1, from the weak form. */
import { deriveEach, formatDerivations, formatTable } from "sg-hdg";
import { save } from "./save.js";

const derivations = [...deriveEach([0, 1, 2, 3, 4])];
save("table1.tex", formatTable(derivations, { format: "latex", layout: "table", standalone: true }));
save("table1.md", formatTable(derivations, { format: "markdown", layout: "table" }));
save("derivation.txt", formatDerivations(derivations, { steps: true }));
