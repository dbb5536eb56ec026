import { coefficients, type Polynomial } from "../algebra/polynomial.js";
import type { Quotient, RationalFunction } from "../algebra/rational.js";
import type { Derivation } from "../hdg/derive.js";
import { checkDerivation } from "./arguments.js";
import { matrixEntries, namedDeterminants } from "./steps.js";

/** At [i][j], the coefficient of δ^i·Pe^j in decimal. */
export type JsonPolynomial = string[][];

export interface JsonDerivation {
  readonly k: number;
  readonly s0: string[];
  readonly s1: string[];
  readonly q0: string[];
  readonly q1: string[];
  readonly c1: Quotient<JsonPolynomial>;
  readonly c2: Quotient<JsonPolynomial>;
  readonly c3: Quotient<JsonPolynomial>;
  readonly r: Quotient<JsonPolynomial>;
  /** The rest come with `steps`. */
  readonly basis?: string;
  readonly matrix?: ({ row: number; column: number } & Quotient<JsonPolynomial>)[];
  readonly determinants?: { border: readonly string[]; factor: string; polynomial: JsonPolynomial }[];
}

export function toJson(derivation: Derivation, steps = false): JsonDerivation {
  checkDerivation(derivation);
  const { k, s0, s1, q0, q1, c1, c2, c3, r, basis, system } = derivation;
  return {
    k,
    ...{ s0: s0.map(String), s1: s1.map(String), q0: q0.map(String), q1: q1.map(String) },
    ...{ c1: rational(c1), c2: rational(c2), c3: rational(c3), r: rational(r) },
    ...(steps && {
      basis,
      matrix: matrixEntries(system).map(({ row, column, value }) => ({ row, column, ...rational(value) })),
      determinants: namedDeterminants(derivation).map(({ border, factor, polynomial: p }) => ({
        border,
        factor: `${factor.numerator}/${factor.denominator}`,
        polynomial: polynomial(p),
      })),
    }),
  };
}

function polynomial(p: Polynomial): JsonPolynomial {
  const list = (q: Polynomial): readonly Polynomial[] => (q === 0n ? [q] : coefficients(q));
  return list(p).map((inPeclet) => list(inPeclet).map(String));
}

function rational({ numerator, denominator }: RationalFunction): Quotient<JsonPolynomial> {
  return { numerator: polynomial(numerator), denominator: polynomial(denominator) };
}
