/* τ_0 to τ_4 in each language. */
import { LANGUAGE_NAMES, LANGUAGES, prepareExport } from "../src/export/export.js";
import { save } from "./save.js";

const print = prepareExport([0, 1, 2, 3, 4]);
for (const name of LANGUAGE_NAMES) {
  save(`sg_hdg${LANGUAGES[name].extensions[0]}`, print(name));
}
