/* The paper's lemmas, its theorem and its proposition, degree by degree. */
import { formatVerification, parseDegrees, verify } from "sg-hdg";
import { save } from "./save.js";

const verification = await verify(parseDegrees("0..20"));
save("verification.txt", formatVerification(verification));
if (!verification.holds) process.exitCode = 1;
