import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { eliminate } from "../../src/algebra/bareiss.js";
import { determinants } from "../../src/algebra/determinant.js";
import { expandByMinors } from "../../src/algebra/minors.js";
import { add, divide, multiply, negate, variable } from "../../src/algebra/polynomial.js";
import { polynomials } from "../support/polynomials.js";

/** By the definition. */
function cofactors([first, ...rest]) {
  if (!first) return 1n;
  const term = (entry, j) =>
    multiply(j % 2 ? negate(entry) : entry, cofactors(rest.map((r) => r.toSpliced(j, 1))));
  return first.map(term).reduce(add);
}

const sparse = (grid, size = grid.length) => ({
  size,
  columnCount: grid[0].length,
  rows: grid.map((row) => new Map([...row.entries()].filter(([, entry]) => entry !== 0n))),
});
const scaled = ({ factor }, p) => divide(multiply(factor.numerator, p), factor.denominator);
const grids = (rows, columns = rows) =>
  fc.array(fc.array(polynomials(2, 2, 1), { minLength: columns, maxLength: columns }), {
    minLength: rows,
    maxLength: rows,
  });
const regular = grids(3).filter((grid) => cofactors(grid) !== 0n);
const transposed = (grid) => grid[0].map((_, j) => grid.map((row) => row[j]));

describe.for([
  ["minors", expandByMinors],
  ["elimination", eliminate],
])("by %s", ([, method]) => {
  const det = (grid) => {
    const result = method(sparse(grid));
    return scaled(result, result.core);
  };

  test("the core and each bordering match the definition", () => {
    const bordered = fc.integer({ min: 1, max: 4 }).chain((n) => grids(n + 2, n + 3));
    fc.assert(
      fc.property(bordered, (grid) => {
        const n = grid.length - 2;
        const core = cofactors(grid.slice(0, n).map((row) => row.slice(0, n)));
        fc.pre(core !== 0n);
        const result = method(sparse(grid, n));
        const expected = [0, 1].map((i) =>
          [0, 1, 2].map((j) =>
            cofactors([...grid.slice(0, n), grid[n + i]].map((row) => [...row.slice(0, n), row[n + j]])),
          ),
        );
        expect(scaled(result, result.core)).toEqual(core);
        expect(result.bordered.map((row) => row.map((p) => scaled(result, p)))).toEqual(expected);
      }),
      { numRuns: 60 },
    );
  });

  test("it is multiplicative, alternating, and blind to transposition", () => {
    fc.assert(
      fc.property(regular, regular, (a, b) => {
        const product = a.map((row) =>
          transposed(b).map((c) => row.map((e, i) => multiply(e, c[i])).reduce(add)),
        );
        expect(det(product)).toEqual(multiply(det(a), det(b)));
        expect(det([a[1], a[0], a[2]])).toEqual(negate(det(a)));
        expect(det(transposed(a))).toEqual(det(a));
      }),
      { numRuns: 40 },
    );
  });

  test("a long band keeps the common factors that are divided out on the way", () => {
    const [n, x] = [140, variable(0)];
    const entry = (i, j) => (i === j ? multiply(6n, x) : Math.abs(i - j) === 1 ? 6n : 0n);
    let [before, last] = [0n, 1n];
    for (let i = 0; i < n; i++)
      [before, last] = [last, add(multiply(entry(0, 0), last), multiply(-36n, before))];
    expect(
      det(Array.from({ length: n }, (_, i) => Array.from({ length: n }, (_, j) => entry(i, j)))),
    ).toEqual(last);
  });
});

test.for([2, 12])("a singular matrix of order %i is refused", (n) => {
  const ones = Array.from({ length: n }, () => new Array(n).fill(1n));
  expect(() => determinants(sparse(ones))).toThrow("singular");
});

test("the two methods agree on ragged bands, as wide as the expansion takes them", () => {
  const n = 18;
  const entry = fc.tuple(fc.nat(n + 1), fc.nat(n + 2), polynomials(2, 2, 1));
  fc.assert(
    fc.property(fc.array(entry, { minLength: 40, maxLength: 90 }), fc.nat(n - 2), (entries, swap) => {
      // A permutation's entries keep the matrix regular, with zeros on its diagonal.
      const place = (i) => (i === swap ? i + 1 : i === swap + 1 ? swap : i);
      const grid = Array.from({ length: n + 2 }, (_, i) => new Array(n + 3).fill(0n).with(place(i), 1009n));
      for (const [i, j, p] of entries)
        if (i >= n || j >= n || Math.abs(i - j) <= 7) grid[i][j] = add(grid[i][j], p);
      const [ours, other] = [expandByMinors, eliminate].map((method) => {
        const result = method(sparse(grid, n));
        return [result.core, ...result.bordered.flat()].map((p) => scaled(result, p));
      });
      expect(ours).toEqual(other);
    }),
    { numRuns: 25 },
  );
});
