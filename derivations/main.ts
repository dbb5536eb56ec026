/* The main job, in a few seconds: Table 1, its verification, and the export in TypeScript. */
import { exportCode } from "sg-hdg";
import { save } from "./save.js";
import "./table1.js";
import "./verification.js";

save("sg_hdg.ts", exportCode([0, 1, 2, 3, 4], "ts"));
