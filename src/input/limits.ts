/** Every limit on a request. docs/cli.md states them, and a test holds the two together. */
export const LIMITS = {
  /** The highest degree, by basis. The dense bases cost far more than the banded one. */
  degree: { hierarchical: 1000, legendre: 40, lagrange: 30 },
  /** The sum of the degrees in one derivation, table or set of claims; it bounds the size of the output. */
  degreeSum: 50_000,
  verifyDegree: 100,
  crossCheckDegree: 6,
  reportDegree: 20,
  solveDegree: 20,
  cells: 4_000_000,
  /** Cells times (k + 1). */
  unknowns: 12_000_000,
  /** The size of βh/α in the solver. */
  solvePeclet: 1e100,
  digits: 2000,
  /** Characters in a number, and the size of its decimal exponent. */
  numberLength: 2000,
  exponent: 100_000,
  prefixLength: 24,
  claimLength: 2000,
  claimDepth: 40,
  /** Products of two machine words in expanding all claims at all degrees: about ten seconds. */
  claimWork: 1e10,
} as const;
