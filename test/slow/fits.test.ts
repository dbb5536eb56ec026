import { LIMITS } from "sg-hdg";
import { expect, test } from "vitest";
import { fitTail } from "../../src/numeric/approximation.js";
import { enclosesDelta } from "../../src/numeric/proof.js";

test("the fit of every degree is proved, and has no negative coefficient that could cancel", () => {
  for (let k = 0; k <= LIMITS.degree.hierarchical; k++) {
    const constants = fitTail(k);
    expect(enclosesDelta(k, constants), `k = ${k}`).toBe(true);
    expect(Math.min(...constants.p, ...constants.q), `k = ${k}`).toBeGreaterThan(0);
  }
});
