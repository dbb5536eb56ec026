/* The paper's seven figures. */
import { figureFiles } from "sg-hdg";
import { save } from "./save.js";

for (const [name, text] of await figureFiles()) save(`figures/${name}`, text);
