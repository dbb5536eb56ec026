/* τ_0 to τ_4 in each language. */
import { exportCode, LANGUAGE_NAMES, LANGUAGES } from "sg-hdg";
import { save } from "./save.js";

for (const name of LANGUAGE_NAMES) {
  save(`sg_hdg${LANGUAGES[name].extensions[0]}`, exportCode([0, 1, 2, 3, 4], name));
}
