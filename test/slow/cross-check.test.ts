import { formatVerification, verify } from "sg-hdg";
import { expect, test } from "vitest";

test("Algebrite confirms k = 0..4, and the output says how far it went", async () => {
  const verification = await verify([0, 1, 2, 3, 4, 7], { crossCheck: true });
  expect(verification).toMatchObject({ holds: true, crossChecked: [0, 1, 2, 3, 4] });
  expect(formatVerification(verification)).toContain(
    "Algebrite cross-checked k = 0..4. Too large for Algebrite: k = 7.",
  );
});

test("Algebrite confirms another scheme", async () => {
  const verification = await verify([1], { crossCheck: true, scheme: "primal-upwind" });
  expect(verification).toMatchObject({ holds: true, crossChecked: [1] });
});
