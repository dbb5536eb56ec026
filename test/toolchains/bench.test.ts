import { derive, toJson } from "sg-hdg";
import { expect, test } from "vitest";
import { agrees, bandedMatrix, PEERS } from "../../bench/peers.js";
import { run } from "../../bench/support.js";

test.for(PEERS)("$name finds our c1 from the same matrix, and no other", (peer, context) => {
  const routines = peer.routines();
  context.skip(routines.length === 0 && !process.env.CI, `${peer.name} is not installed`);
  expect(routines).not.toEqual([]);
  for (const command of routines) {
    const matrix = bandedMatrix(6, true);
    const [, ...determinants] = run(command, peer.input(matrix)).output.split("\n");
    expect([6, 5].map((k) => agrees(determinants, matrix, toJson(derive(k))))).toEqual([true, false]);
  }
});
