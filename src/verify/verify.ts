import type { Progress } from "../algebra/bordered.js";
import { quickGcd } from "../algebra/gcd.js";
import { cancel, type RationalFunction } from "../algebra/rational.js";
import { BASES, type BasisName } from "../hdg/basis.js";
import { forDegrees } from "../hdg/derive.js";
import { ShapeError } from "../hdg/extract.js";
import { checkDegrees } from "../input/degrees.js";
import { choose, InputError } from "../input/errors.js";
import { LIMITS } from "../input/limits.js";
import { loadAlgebrite, type Terms } from "./algebrite.js";
import { type Claim, parseClaim } from "./claim.js";
import { claimCost } from "./cost.js";
import { evaluate, POLYNOMIALS, type Ring, type Scope } from "./evaluate.js";
import { CLAIM_VOCABULARY, factsFor, PIPELINE, type Pipeline, scopeOf } from "./facts.js";
import { STATEMENTS } from "./statements.js";

export interface VerifyOptions {
  readonly basis?: BasisName;
  /** Identities to decide in place of the paper's statements. */
  readonly claims?: readonly string[];
  /** Has Algebrite expand the identities too; or a ring of your own, as a second opinion. */
  readonly crossCheck?: boolean | Ring<Terms>;
  readonly pipeline?: Partial<Pipeline>;
  readonly progress?: Progress;
}

export interface Outcome {
  readonly k: number;
  readonly holds: boolean;
  /** The first identity that fails, and its left side less its right. */
  readonly identity?: string;
  readonly residual?: RationalFunction;
  /** Why it fails, where there is no residual to show. */
  readonly reason?: string;
}

export interface Verification {
  readonly holds: boolean;
  readonly degrees: readonly number[];
  readonly statements: readonly {
    readonly id: string;
    readonly source: string;
    readonly label: string;
    readonly outcomes: readonly Outcome[];
  }[];
  /** The degrees at which the second opinion expanded every identity. A disagreement is a failure. */
  readonly crossChecked?: readonly number[];
}

export const CLAIM_SOURCE = "Claims";

/** The highest degree that `verify` takes. The statements need degree k + 1 too, for the continued fraction. */
export function verifyLimit(basis: BasisName, hasClaims: boolean): number {
  const most = LIMITS.degree[choose("basis", basis, BASES)];
  return hasClaims ? most : Math.min(most - 1, LIMITS.verifyDegree);
}

/** Decides each statement, or each claim, for each degree as an exact polynomial identity. */
export async function verify(degrees: readonly number[], options: VerifyOptions = {}): Promise<Verification> {
  const { basis = "hierarchical", crossCheck = false } = options;
  const claims = (options.claims ?? []).map((text) => parseClaim(text, CLAIM_VOCABULARY));
  checkDegrees(degrees, verifyLimit(basis, claims.length > 0), LIMITS.degreeSum);
  // The highest degree goes first: if any is too costly, it is that one.
  let budget: number = LIMITS.claimWork;
  for (const k of degrees.toSorted((a, b) => b - a))
    for (const claim of claims) budget -= claimCost(claim, k, budget);

  const second = crossCheck === true ? await loadAlgebrite() : crossCheck || undefined;
  const crossChecked = degrees.filter(
    (k) => k <= LIMITS.crossCheckDegree && claims.every((c) => isSmall(c, k)),
  );
  const rows =
    claims.length > 0
      ? claims.map((claim, i) => ({ id: `claim-${i + 1}`, source: CLAIM_SOURCE, label: claim.text }))
      : STATEMENTS.map(({ id, source, label }) => ({ id, source, label }));

  const columns = [
    ...forDegrees(degrees, options.progress, (k, progress) => {
      const facts = factsFor(k, basis, { ...PIPELINE, ...options.pipeline });
      const vocabulary = new Map([...facts.keys()].map((name) => [name, [1, 2]]));
      const groups =
        claims.length > 0
          ? claims.map((claim) => [claim])
          : STATEMENTS.map(({ identities }) => identities(k).map((text) => parseClaim(text, vocabulary)));
      return groups.map((group, i) => {
        progress(i / groups.length);
        return decide(group, k, scopeOf(facts), crossChecked.includes(k) ? second : undefined);
      });
    }),
  ];
  return {
    holds: columns.flat().every((outcome) => outcome.holds),
    degrees,
    statements: rows.map((row, i) => ({ ...row, outcomes: columns.flatMap((column) => column[i] ?? []) })),
    ...(second && { crossChecked }),
  };
}

function decide(identities: readonly Claim[], k: number, scope: Scope, second?: Ring<Terms>): Outcome {
  for (const claim of identities) {
    const failure = { k, holds: false, identity: claim.text };
    try {
      const difference = evaluate(claim, k, scope, POLYNOMIALS);
      const { numerator, denominator } = difference;
      if (second && second.isZero(evaluate(claim, k, scope, second).numerator) !== (numerator === 0n)) {
        return {
          ...failure,
          reason: `the cross-check disagrees: it finds this ${numerator === 0n ? "false" : "true"}`,
        };
      }
      if (numerator !== 0n)
        return { ...failure, residual: cancel(difference, quickGcd(numerator, denominator) ?? 1n) };
    } catch (error) {
      if (error instanceof ShapeError) return { ...failure, reason: error.message };
      throw error;
    }
  }
  return { k, holds: true };
}

/** Algebrite is some thousand times slower than our arithmetic, so it gets that much less. */
function isSmall(claim: Claim, k: number): boolean {
  try {
    claimCost(claim, k, LIMITS.claimWork / 5000);
    return true;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}
