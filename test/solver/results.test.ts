import { formatSolutions, measureErrors, solveFiniteVolume, solveHdg, solveModel, unitMesh } from "sg-hdg";
import { expect, test } from "vitest";

const model = { k: 1, cells: 4, beta: 10 };

test("the finite-volume source is the integral over each dual cell", () => {
  // -u'' = 6x on the nodes 0, 1/4, 1: the dual cell (1/8, 5/8) holds 9/8, and the weights are 4 and 4/3.
  const values = solveFiniteVolume({
    mesh: [0, 0.25, 1],
    alpha: 1,
    beta: 0,
    source: (x) => 6 * x,
    left: 0,
    right: 0,
  });
  expect(values[1]).toBeCloseTo(9 / 8 / (16 / 3), 14);
});

test("each column of the CSV holds its own values", () => {
  const result = solveModel({ ...model, tau: 1, source: 3, grading: 2 });
  const [head, ...rows] = formatSolutions([result], "csv")
    .trim()
    .split("\n")
    .map((line) => line.split(","));
  const column = (name) => rows.map((row) => Number(row[head.indexOf(name)]));
  expect(column("trace")).toEqual([...result.solution.trace]);
  expect(column("finite_volume")).toEqual([...solveFiniteVolume({ ...result.model, mesh: unitMesh(4, 2) })]);
  expect(new Set(["trace", "exact", "finite_volume"].map((name) => column(name)[2])).size).toBe(3);
});

test.for([{ cells: 8 }, { grading: 2 }, { beta: 1 }, { source: 1 }, { k: 1, tau: 3 }])(
  "one CSV refuses results that differ by %j",
  (change) => {
    const results = [solveModel(model), solveModel({ ...model, k: 2, ...change })];
    expect(() => formatSolutions(results, "csv")).toThrow(/one CSV cannot hold.*; format them apart/);
    expect(JSON.parse(formatSolutions(results, "json"))).toHaveLength(2);
  },
);

test("the boundary layer is resolved at the outflow end, for either sign of β", () => {
  const [forward, backward] = [
    solveModel({ ...model, beta: 1e4, left: 0, right: 1 }),
    solveModel({ ...model, beta: -1e4, left: 1, right: 0 }),
  ];
  expect(Math.max(...backward.layer)).toBeCloseTo(40e-4, 12);
  // The two problems are mirror images.
  expect(backward.errors.l2 / forward.errors.l2).toBeCloseTo(1, 10);
});

test("no error is measured against an exact solution that is not finite", () => {
  const { solution } = solveModel(model);
  for (const exact of [
    () => Number.NaN,
    (x) => (x > 0.3 && x < 0.4 ? Number.NaN : x),
    (x) => 1 / x,
    () => undefined,
  ]) {
    expect(() => measureErrors(solution, exact)).toThrow(/the exact solution is/);
  }
  solution.interior.u[2] = Number.NaN;
  expect(measureErrors(solution, (x) => x)).toMatchObject({
    l2: Number.NaN,
    linf: Number.NaN,
    midpoint: Number.NaN,
  });
});

test.for([
  [() => solveModel(2), "the model cannot be the number 2"],
  [() => solveModel({ ...model, beta: "10" }), 'beta cannot be the string "10"'],
  [() => solveHdg({ mesh: 4 }, { k: 1 }), "the mesh cannot be the number 4"],
  [
    () => solveHdg({ mesh: [0, "1"], alpha: 1, beta: 1, left: 0, right: 1 }, { k: 1 }),
    'a node of the mesh cannot be the string "1"',
  ],
  [
    () => solveHdg({ mesh: [0, 1], alpha: 1, beta: 1, left: 0, right: 1 }, 1),
    "the method cannot be the number 1",
  ],
  [() => formatSolutions(solveModel(model)), "the results cannot be an object"],
])("a wrong type is named: $1", ([action, message]) => {
  expect(action).toThrow(message);
});
