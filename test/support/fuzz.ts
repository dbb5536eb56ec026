import fc from "fast-check";
import { InputError } from "sg-hdg";
import { expect } from "vitest";

/** Text that is mostly made of `words`, and so often nearly right. */
export function noise(words, maxLength = 8) {
  const word = fc.oneof(
    { arbitrary: fc.constantFrom(...words), weight: 20 },
    { arbitrary: fc.string({ unit: "binary", maxLength: 3 }), weight: 1 },
  );
  return fc.array(word, { maxLength }).map((list) => list.join(""));
}

/** A refusal must be an InputError of one line, with a remedy after the cause. */
export function expectRefusal(error) {
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toMatch(/^\P{C}+; \P{C}+$/u);
}

/** The error with which an action is refused. */
export function refusal(action) {
  try {
    action();
  } catch (error) {
    expectRefusal(error);
    return error;
  }
  throw new Error("it was not refused");
}

/** The result, or undefined after a refusal. */
export function orRefusal(action) {
  try {
    return action();
  } catch (error) {
    return expectRefusal(error);
  }
}
