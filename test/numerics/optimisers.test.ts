import fc from "fast-check";
import { expect, test } from "vitest";
import { finish } from "../../src/jobs/job";
import { offsetFrom } from "../../src/numerics/circular";
import { evolve } from "../../src/numerics/differentialEvolution";
import { descend, type ScoringProblem } from "../../src/numerics/fisherScoring";
import { dot, factorise, solve } from "../../src/numerics/flatMatrix";
import { Random } from "../../src/numerics/random";

test("differential evolution finds the top among many, where the year's ends meet", () => {
  const rastrigin = (x: number) => 100 * x ** 2 - 10 * Math.cos(20 * Math.PI * x);
  const f = ([x, time]: Float64Array) => -rastrigin(x - 0.7) - rastrigin(offsetFrom(0, time));
  const { point, value } = finish(
    evolve(f, { circular: [false, true], members: 60, generations: 150 }, new Random(1)),
  );
  expect(value).toBeCloseTo(20, 4);
  expect([point[0], offsetFrom(0, point[1])]).toEqual([expect.closeTo(0.7, 3), expect.closeTo(0, 3)]);
});

test("Fisher scoring follows Rosenbrock's valley to its end, or to a bound", () => {
  const valley = (highest: number): ScoringProblem => ({
    cost: ([x, y]) => 50 * (y - x * x) ** 2 + (1 - x) ** 2 / 2,
    curvature: ([x, y]) => ({
      gradient: Float64Array.of(-200 * x * (y - x * x) - (1 - x), 100 * (y - x * x)),
      information: Float64Array.of(400 * x * x + 1, -200 * x, -200 * x, 100),
    }),
    low: Float64Array.of(-5, -5),
    high: Float64Array.of(highest, 5),
  });
  const end = (highest: number) => [
    ...finish(descend(valley(highest), Float64Array.of(-1.2, 1), [0, 1], { steps: 100, tolerance: 1e-12 }))
      .point,
  ];
  expect(end(5)).toEqual([expect.closeTo(1, 4), expect.closeTo(1, 4)]);
  expect(end(0.5)).toEqual([0.5, expect.closeTo(0.25, 4)]);
});

test("Cholesky's method solves any positive definite system", () => {
  const property = fc.property(fc.integer({ min: 1, max: 8 }), fc.nat(), (size, seed) => {
    const random = new Random(seed);
    const vector = () => Float64Array.from({ length: size }, () => random.normal());
    const [roots, truth] = [Array.from({ length: size }, vector), vector()];
    const rows = roots.map((a, i) => Float64Array.from(roots, (b, j) => dot(a, b) + Number(i === j)));
    const [matrix, right] = [
      Float64Array.from(rows.flatMap((row) => [...row])),
      Float64Array.from(rows, (row) => dot(row, truth)),
    ];
    factorise(matrix, size);
    solve(matrix, right);
    truth.forEach((value, i) => expect(right[i]).toBeCloseTo(value, 9));
  });
  fc.assert(property, { seed: 1, numRuns: 30 });
});
