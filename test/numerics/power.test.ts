import fc from "fast-check";
import { expect, it } from "vitest";
import { quickPower } from "../../src/numerics/power";

it("agrees with ** to nine digits", () => {
  const between = (min: number, max: number) =>
    fc.integer({ min: min * 1000, max: max * 1000 }).map((n) => n / 1000);
  fc.assert(
    fc.property(between(0.5, 1.5), between(-2, 12), (base, exponent) => {
      expect(Math.abs(quickPower(base, exponent) / base ** exponent - 1)).toBeLessThan(2e-9);
    }),
    { seed: 1, numRuns: 3000 },
  );
  expect([quickPower(0, 2), quickPower(1, 7)]).toEqual([0, 1]);
});
