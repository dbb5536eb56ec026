import { runs } from "../input/degrees.js";
import { NEAR_ORDER, ORDER, PIECE_STARTS, SWITCH_OFFSET } from "../numeric/approximation.js";
import {
  add,
  and,
  apply,
  call,
  coefficient,
  define,
  div,
  type Expression,
  guard,
  is,
  mul,
  or,
  type Routine,
  type Step,
  sub,
} from "./tree.js";

/** From here on, D = |Pe| to the last bit for every degree. Capping |Pe| at it keeps infinities out. */
export const UPWIND = 1e21;
/** Values below this are lifted by LIFT while they are worked on, to keep them clear of the subnormals. */
export const TINY = 1e-300;
export const LIFT = 2 ** 600;

/** m = 2k + 2 and the first switch point s. */
export const DEGREE_CONSTANTS: readonly Step[] = [
  define("m", add(mul(2, apply("real", "k")), 2)),
  define("s", add("m", SWITCH_OFFSET)),
];
export const IS_NEAR: Expression = is("x", "<", "s");
export const BEFORE_LAST_PIECE: Expression = is("x", "<", mul(Math.max(...PIECE_STARTS), "s"));

/** The private routines of the scheme that numeric/approximation.ts describes. */
export function kernel(degrees: readonly number[], checkWhole: boolean): Routine[] {
  return [firstRow(degrees, checkWhole), PIECE, TAIL, INTERCEPT, HEAD, SCALED, PECLET];
}

function firstRow(degrees: readonly number[], checkWhole: boolean): Routine {
  const ranges = runs(degrees).map(([first, last]) => {
    const skipped = first - degrees.indexOf(first);
    const position = skipped === 0 ? "k" : sub("k", BigInt(skipped));
    const inRange = and(is("k", ">=", BigInt(first)), is("k", "<=", BigInt(last)));
    return guard(inRange, mul(BigInt(PIECE_STARTS.length + 1), position));
  });
  return {
    name: "first_row",
    summary: "Where degree k starts in the table, or -1 if it was not exported.",
    parameters: ["k"],
    returnsInteger: true,
    steps: [...(checkWhole ? [guard(apply("fractional", "k"), -1n)] : []), ...ranges],
    result: -1n,
  };
}

const PIECE: Routine = {
  name: "piece",
  summary: "The piece that holds x = |Pe|.",
  parameters: ["x", "s"],
  returnsInteger: true,
  steps: PIECE_STARTS.map((start, i) => guard(is("x", "<", start === 1 ? "s" : mul(start, "s")), BigInt(i))),
  result: BigInt(PIECE_STARTS.length),
};

const P = Array.from({ length: ORDER }, (_, i) => coefficient(1 + i));
const Q = [1, ...Array.from({ length: ORDER }, (_, i) => coefficient(1 + ORDER + i))];

/** a + t·b, or a alone. */
function linear([a = 0, b]: readonly Expression[]): Expression {
  return b === undefined ? a : add(a, mul("t", b));
}

/**
 * Five to ten terms by Estrin's scheme, whose short chains of dependent operations are a fifth quicker than
 * Horner's. The two leading terms are added last, which keeps the rounding as small.
 */
function polynomial([c0 = 0, c1 = 0, ...higher]: readonly Expression[]): Expression {
  const pairs = higher.flatMap((_, i) => (i % 2 === 0 ? linear(higher.slice(i, i + 2)) : []));
  const [second = 0, third = 0, ...rest] = pairs;
  const upper = add(third, ...rest.map((pair, i) => mul(i === 0 ? "t2" : "t4", pair)));
  return add(c0, add(mul("t", c1), add(mul("t2", second), mul("t4", upper))));
}

function derivative(ascending: readonly Expression[]): Expression[] {
  return ascending.slice(1).map((c, i) => (i === 0 ? c : mul(i + 1, c)));
}

const FIT: readonly Step[] = [
  ...DEGREE_CONSTANTS,
  { kind: "row", index: add(call("first_row", "k"), call("piece", "x", "s")) },
  define("t", div(1, "x"), [IS_NEAR, mul("x", "x")], [BEFORE_LAST_PIECE, sub("x", coefficient(0))]),
  define("t2", mul("t", "t")),
  define("t4", mul("t2", "t2")),
];

const TAIL: Routine = {
  name: "tail",
  summary: "The tail e of D = (x < s ? m + 2 : x) + m + e, where delta = x^2 / D.",
  parameters: ["k", "x"],
  steps: [
    ...FIT,
    define("p", polynomial(P.slice(0, NEAR_ORDER))),
    define("q", polynomial(Q.slice(0, NEAR_ORDER + 1))),
    guard(IS_NEAR, div("p", "q")),
    // The other pieces have two more terms each, from t^NEAR_ORDER up.
    define("t7", mul("t4", "t2", "t")),
  ],
  result: div(
    add("p", mul("t7", linear(P.slice(NEAR_ORDER)))),
    add("q", mul("t7", "t", linear(Q.slice(NEAR_ORDER + 1)))),
  ),
};

const INTERCEPT: Routine = {
  name: "intercept",
  summary: "N = D - x dD/dx. The large term of D drops out by hand, so nothing cancels.",
  parameters: ["k", "x"],
  steps: [
    ...FIT,
    define("p", polynomial(P)),
    define("q", polynomial(Q)),
    define("e", div("p", "q")),
    define("p1", polynomial(derivative(P))),
    define("q1", polynomial(derivative(Q))),
    define("e1", div(sub("p1", mul("e", "q1")), "q")),
    guard(IS_NEAR, add(mul(2, "m"), 2, sub("e", mul(2, "t", "e1")))),
    guard(BEFORE_LAST_PIECE, add("m", sub("e", mul("x", "e1")))),
  ],
  result: add("m", add("e", mul("t", "e1"))),
};

const HEAD: Routine = {
  name: "head",
  summary: "The leading 26 bits of x, with or without fused multiply-add.",
  parameters: ["x"],
  steps: [define("t", mul("x", 2 ** 27))],
  result: sub(add("x", "t"), "t"),
};

const SCALED: Routine = {
  name: "scaled",
  summary: "f a b / c for a, b >= 0, rescaled by 2^600 or 2^-530 if a b is out of range.",
  parameters: ["f", "a", "b", "c"],
  steps: [
    define("p", mul("a", "b")),
    guard(
      or(and(is("p", ">", TINY), is("p", "<", 1e300)), is("a", "<=", 0), is("b", "<=", 0)),
      div(mul("f", "p"), "c"),
    ),
    define("s", LIFT, [is("p", ">", 1), 2 ** -530]),
  ],
  result: div(mul("f", mul(mul("a", "s"), mul("b", "s"))), mul("c", "s"), "s"),
};

const PECLET: Routine = {
  name: "peclet",
  summary: "f |Pe|, capped where the scheme is upwind to the last bit; NaN for alpha < 0 or h <= 0.",
  parameters: ["f", "alpha", "beta", "h"],
  steps: [
    guard(apply("not", and(is("alpha", ">=", 0), is("h", ">", 0))), Number.NaN),
    define("b", apply("abs", "beta")),
    guard(and(is("alpha", "<=", 0), is("b", ">", 0)), UPWIND),
    guard(is("alpha", "<=", 0), "b"),
    define("x", call("scaled", "f", "b", "h", "alpha")),
    guard(is("x", ">", UPWIND), UPWIND),
  ],
  result: "x",
};
