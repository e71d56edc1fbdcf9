import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { diagnose, extended, hasConverged } from "../../src/numerics/convergence";
import { Random } from "../../src/numerics/random";

/** Four stationary chains x' = φ·x + noise, each passed through `change`. */
function chains(
  phi: number,
  change: (x: number, chain: number, share: number) => number = (x) => x,
  length = 4000,
) {
  return [0, 1, 2, 3].map((chain) => {
    const random = new Random(7, chain);
    let x = random.normal();
    return Float64Array.from({ length }, (_, i) =>
      change((x = phi * x + Math.sqrt(1 - phi ** 2) * random.normal()), chain, i / length),
    );
  });
}

describe("diagnose", () => {
  it.each([0, 0.5, 0.8])("finds N·(1 − φ)/(1 + φ) effective draws at φ = %f", (phi) => {
    const { rhat, ess } = diagnose(chains(phi));
    expect(ess / ((16_000 * (1 - phi)) / (1 + phi))).toBeGreaterThan(0.85);
    expect(ess / ((16_000 * (1 - phi)) / (1 + phi))).toBeLessThan(1.15);
    expect(rhat).toBeLessThan(1.01);
  });

  it("gives the R-hat of theory when one chain of four is shifted by half an SD", () => {
    // Two half-chains of eight are shifted, so the variance of their means is 0.25 · 12/56.
    const { rhat } = diagnose(chains(0, (x, chain) => x + (chain === 0 ? 0.5 : 0)));
    expect(rhat).toBeCloseTo(Math.sqrt(1 + (0.25 * 12) / 56), 2);
  });

  it.each([
    ["differs only in spread", (x: number, chain: number) => (chain === 0 ? x / 3 : x)],
    ["drifts like all the others", (x: number, _: number, share: number) => x + share],
    [
      "is shifted under tails with no variance",
      (x: number, chain: number) => Math.tan(50 * x) + (chain === 0 ? 2 : 0),
    ],
  ])("fails a run in which a chain %s", (_, change) => {
    expect(diagnose(chains(0, change)).rhat).toBeGreaterThan(1.01);
  });

  it("fails chains that never move", () => {
    expect(diagnose(chains(0, () => 1, 100))).toEqual({ rhat: Infinity, ess: 0 });
    expect(hasConverged(diagnose(chains(0, (_, chain) => chain, 100)), 1)).toBe(false);
  });

  it("counts a draw that is repeated four times once", () => {
    const repeated = chains(0).map((chain) => chain.map((_, i) => chain[i - (i % 4)]));
    expect(diagnose(repeated).ess / 4000).toBeCloseTo(1, 0.7);
  });

  it("gives the same ESS on any rising scale", () => {
    const { ess } = diagnose(chains(0.5, undefined, 200));
    fc.assert(
      fc.property(fc.double({ min: 0.1, max: 5, noNaN: true }), (power) => {
        expect(diagnose(chains(0.5, (x) => Math.exp(power * x), 200)).ess).toBeCloseTo(ess, 6);
      }),
      { seed: 1, numRuns: 10 },
    );
  });
});

it("extends a chain with its draws evenly spaced", () => {
  expect([...extended(Float64Array.of(1, 2, 3, 4), Float64Array.of(6, 8))]).toEqual([2, 4, 6, 8]);
});
