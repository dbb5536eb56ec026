import { bitLength, gcd as integerGcd } from "./integer.js";
import {
  add,
  coefficients,
  content,
  degree,
  divide,
  equal,
  fromCoefficients,
  leadingCoefficient,
  monomial,
  multiply,
  negate,
  type Polynomial,
  quotient,
  subtract,
  type Term,
  terms,
} from "./polynomial.js";

/** The largest prime below 2^26: a product of two residues is exact in a double. */
const PRIME = 67108859;

/** The greatest common divisor, with a positive leading coefficient. */
export function gcd(a: Polynomial, b: Polynomial): Polynomial {
  return quickGcd(a, b) ?? positive(gcdByValues(a, b));
}

/**
 * The greatest common divisor when it is cheap to prove, at any size: the polynomials share no more than
 * a monomial, or differ by no more than one.
 */
export function quickGcd(a: Polynomial, b: Polynomial): Polynomial | undefined {
  if (a === 0n || b === 0n) return positive(a === 0n ? b : a);
  const factors = [monomialFactor(a), monomialFactor(b)] as const;
  const shared = monomial({
    coefficient: integerGcd(factors[0].coefficient, factors[1].coefficient),
    exponents: leastExponents(factors),
  });
  const left = positive(divide(a, monomial(factors[0])));
  const right = positive(divide(b, monomial(factors[1])));
  if (equal(left, right)) return multiply(shared, left);
  return provablyCoprime(left, right) ? shared : undefined;
}

function positive(p: Polynomial): Polynomial {
  return leadingCoefficient(p) < 0n ? negate(p) : p;
}

function leastExponents(list: readonly Term[]): readonly number[] {
  return list
    .map((term) => term.exponents)
    .reduce((least, exponents) => least.map((power, i) => Math.min(power, exponents[i] ?? 0)));
}

function monomialFactor(p: Polynomial): Term {
  return { coefficient: content(p), exponents: leastExponents(terms(p)) };
}

/**
 * A common factor that holds a variable survives when the other variables take values modulo a prime,
 * provided that `a` keeps its degree. So coprime images, one pair a variable, prove that there is none.
 */
function provablyCoprime(a: Polynomial, b: Polynomial): boolean {
  const residues = (p: Polynomial): Term[] =>
    terms(p).map((term) => ({ ...term, coefficient: term.coefficient % BigInt(PRIME) }));
  const [left, right] = [residues(a), residues(b)];
  const variables = left.reduce((most, term) => Math.max(most, term.exponents.length), 0);
  for (let index = 0; index < variables; index++) {
    let [u, v] = [image(left, index), image(right, index)];
    if (u.length - 1 < degree(a, index)) return false;
    while (v.length > 0) [u, v] = [v, modularRemainder(u, v)];
    if (u.length > 1) return false;
  }
  return true;
}

/** The coefficients in one variable, modulo the prime, with the others at arbitrary fixed values. */
function image(list: readonly Term[], index: number): number[] {
  const result: number[] = [];
  for (const { coefficient, exponents } of list) {
    const value = exponents.reduce(
      (product, power, i) =>
        i === index ? product : (product * modularPower(7919 + 104729 * i, power)) % PRIME,
      Number(coefficient),
    );
    const power = exponents[index] ?? 0;
    result[power] = ((result[power] ?? 0) + value) % PRIME;
  }
  return trimmed(Array.from(result, (c) => c ?? 0));
}

function modularPower(base: number, power: number): number {
  if (power === 0) return 1;
  const half = modularPower((base * base) % PRIME, power >> 1);
  return power % 2 === 0 ? half : (half * base) % PRIME;
}

function modularRemainder(u: number[], v: readonly number[]): number[] {
  const inverse = modularPower(v.at(-1) ?? 0, PRIME - 2);
  while (u.length >= v.length) {
    const factor = ((u.at(-1) ?? 0) * inverse) % PRIME;
    const offset = u.length - v.length;
    v.forEach((c, i) => {
      u[offset + i] = ((u[offset + i] ?? 0) - factor * c) % PRIME;
    });
    trimmed(u);
  }
  return u;
}

function trimmed(list: number[]): number[] {
  while (list.at(-1) === 0) list.pop();
  return list;
}

/**
 * The gcd of the values at x₀ = 2^bits, read back as digits in that base (Char, Geddes and Gonnet). The base
 * need only pass the gcd's own coefficients, so a small factor of large polynomials is found quickly.
 */
function gcdByValues(a: Polynomial, b: Polynomial): Polynomial {
  const shared = content(a, content(b));
  const [left, right] = [divide(a, content(a)), divide(b, content(b))];
  const longest = [left, right]
    .flatMap((p) => terms(p))
    .reduce((most, t) => Math.max(most, bitLength(t.coefficient)), 0);
  for (let bits = 64n; ; bits *= 2n) {
    const at = (p: Polynomial): Polynomial =>
      coefficients(p).reduceRight((sum, c) => add(multiply(1n << bits, sum), c), 0n);
    const digits: Polynomial[] = [];
    for (let rest = gcd(at(left), at(right)); rest !== 0n; ) {
      const digit = lowBits(rest, bits);
      digits.push(digit);
      rest = divide(subtract(rest, digit), 1n << bits);
    }
    const raw = fromCoefficients(digits);
    const candidate = divide(raw, content(raw));
    const [u, v] = [left, right].map((p) => quotient(p, candidate));
    // Once the base passes the inputs' coefficients too, a common divisor found this way is the greatest.
    if (u && v && (bits > longest + 2 || provablyCoprime(u, v))) return multiply(shared, candidate);
  }
}

function lowBits(p: Polynomial, bits: bigint): Polynomial {
  if (typeof p === "bigint") return BigInt.asIntN(Number(bits), p);
  return fromCoefficients(p.map((c) => lowBits(c, bits)));
}
