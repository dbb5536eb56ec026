import { schemeRows } from "../numeric/approximation.js";
import { BEFORE_LAST_PIECE, DEGREE_CONSTANTS, IS_NEAR, kernel, LIFT, TINY, UPWIND } from "./kernel.js";
import {
  add,
  and,
  apply,
  call,
  define,
  div,
  type Expression,
  guard,
  is,
  mul,
  type Program,
  type Routine,
  type Step,
  sub,
} from "./tree.js";

/** The table's rows for one degree. */
export function tableRows(k: number): Program["table"] {
  return schemeRows(k).map((values) => ({ label: `k = ${k}, |Pe| from ${values[0]}`, values }));
}

/** Every routine of an export, for ascending degrees. `checkWhole`: the language cannot type k as an integer. */
export function routines(degrees: readonly number[], checkWhole: boolean): Routine[] {
  const fixed = degrees.flatMap((k) =>
    API.map(({ name, parameters: [, ...parameters] }): Routine => {
      const result = call(name, BigInt(k), ...parameters);
      return { name: `${name}_${k}`, exported: true, parameters, steps: [], result };
    }),
  );
  return [...kernel(degrees, checkWhole), ...API, ...fixed];
}

const CELL = ["alpha", "beta", "h"];
const KNOWN_DEGREE = guard(is(call("first_row", "k"), "<", 0n), Number.NaN);
const peclet = (factor: Expression): Expression => call("peclet", factor, ...CELL);

/** d = D(x), and its parts. */
const DENOMINATOR: readonly Step[] = [
  ...DEGREE_CONSTANTS,
  define("lead", "x", [IS_NEAR, add("m", 2)]),
  define("e", call("tail", "k", "x")),
  define("d", add("lead", "m", "e")),
];

/** w = N/D², so that x·δ' - δ = w·x². */
const CURVATURE: readonly Step[] = [
  KNOWN_DEGREE,
  define("x", peclet(1)),
  ...DENOMINATOR,
  define("w", div(call("intercept", "k", "x"), mul("d", "d"))),
];

const API: readonly Routine[] = [
  {
    name: "delta",
    summary: "delta_k(Pe). The rounding errors of D and of x / D are found exactly and put back.",
    parameters: ["k", "pe"],
    steps: [
      KNOWN_DEGREE,
      define("x", apply("abs", "pe")),
      guard(is("x", ">", UPWIND), "x"),
      ...DENOMINATOR,
      define("ratio", div("x", "d")),
      define("xh", call("head", "x")),
      define("dh", call("head", "d")),
      define("rh", call("head", "ratio")),
      define("rest", sub("x", mul("rh", "dh"), mul("rh", add(sub("lead", sub("dh", "m")), "e")))),
    ],
    result: add(mul("xh", "rh"), add(mul(sub("x", "xh"), "rh"), mul("rest", "ratio"))),
  },
  {
    name: "delta_prime",
    summary: "The derivative of delta_k in Pe.",
    parameters: ["k", "pe"],
    steps: [
      KNOWN_DEGREE,
      define("x", apply("abs", "pe"), [is(apply("abs", "pe"), ">", UPWIND), UPWIND]),
      ...DENOMINATOR,
      define("slope", mul(div("x", "d"), add(1, div(call("intercept", "k", "x"), "d")))),
      guard(is("pe", "<", 0), apply("negate", "slope")),
    ],
    result: "slope",
  },
  {
    name: "tau",
    summary: "tau_k = (alpha / h) delta_k(beta h / alpha). A Pe that would underflow is lifted by 2^600.",
    parameters: ["k", ...CELL],
    steps: [
      KNOWN_DEGREE,
      define("b", apply("abs", "beta")),
      define("x", peclet(1)),
      ...DENOMINATOR,
      guard(is("x", "<", TINY), div(mul("b", peclet(LIFT)), "d", LIFT)),
      guard(BEFORE_LAST_PIECE, mul("b", div("x", "d"))),
    ],
    // The same value, in a form whose automatic derivatives do not cancel as Pe grows, nor vanish at α = 0.
    result: sub("b", call("scaled", div("x", "d"), add("m", "e"), "alpha", "h")),
  },
  {
    name: "dtau_dalpha",
    summary: "The partial derivative of tau_k in alpha.",
    parameters: ["k", ...CELL],
    steps: [...CURVATURE, define("lift", 1, [is("x", "<", TINY), LIFT]), define("y", peclet("lift"))],
    result: apply("negate", div(call("scaled", "w", "y", "y", "h"), "lift", "lift")),
  },
  {
    name: "dtau_dbeta",
    summary: "The partial derivative of tau_k in beta.",
    parameters: ["k", ...CELL],
    steps: [define("x", peclet(1)), define("pe", "x", [is("beta", "<", 0), apply("negate", "x")])],
    result: call("delta_prime", "k", "pe"),
  },
  {
    name: "dtau_dh",
    summary: "The partial derivative of tau_k in h.",
    parameters: ["k", ...CELL],
    steps: [
      ...CURVATURE,
      define("b", apply("abs", "beta")),
      guard(and(is("x", "<", 1), is("alpha", ">", 0)), call("scaled", "w", "b", "b", "alpha")),
      define("lift", 1, [is(div("alpha", "h"), "<", TINY), LIFT]),
    ],
    result: div(call("scaled", 1, mul("w", "x", "x"), div(mul("alpha", "lift"), "h"), "h"), "lift"),
  },
].map((routine) => ({ ...routine, exported: true }));
