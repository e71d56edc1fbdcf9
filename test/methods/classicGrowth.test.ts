import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { vbgfFit } from "../../functions/growthAtAge";
import { powellWetherallPlot } from "../../functions/powellWetherall";
import { recruitment } from "../../functions/recruitmentPattern";
import { sampleDate } from "../../src/core/dates";
import type { Cell } from "../../src/core/grid";
import { powellWetherall } from "../../src/methods/powellWetherall/powellWetherall";
import { recruitmentPattern } from "../../src/methods/recruitmentPattern/recruitmentPattern";
import { lengthAtAge } from "../../src/methods/vonBertalanffy/vonBertalanffy";
import { Random } from "../../src/numerics/random";
import { indexOfMax, sum } from "../../src/numerics/statistics";
import { binLengths } from "../../src/read/reshape/bin";
import { cellOf, columnOf, errorOf, warningsOf } from "../support/customFunctions";
import { sampleCells, sampleLengths } from "../support/samples";

const column = (cells: Cell[]) => cells.map((cell) => [cell]);
const holds = (spill: unknown[][], label: string, truth: number) =>
  Number(cellOf(spill, label, "Lower")) < truth && Number(cellOf(spill, label, "Upper")) > truth;

describe("VBGF.FIT", () => {
  const TRUTH = { linf: 60, k: 0.4, t0: -0.5 };
  const exact = (ages: number[], growth = TRUTH) => column(ages.map((age) => lengthAtAge(growth, age)));

  it("gives back any exact curve", () => {
    const between = (min: number, max: number) => fc.double({ min, max, noNaN: true });
    fc.assert(
      fc.property(between(5, 3000), between(0.03, 4), between(-1, 0.1), (linf, k, start) => {
        const ages = [0.3, 0.6, 1, 1.5, 2.5].map((age) => age / k);
        const fit = vbgfFit(column(ages), exact(ages, { linf, k, t0: start / k }));
        expect(Number(cellOf(fit, "Linf")) / linf).toBeCloseTo(1, 4);
        expect(Number(cellOf(fit, "K")) / k).toBeCloseTo(1, 4);
        expect(Number(cellOf(fit, "t0")) * k).toBeCloseTo(start, 4);
      }),
      { seed: 1, numRuns: 60 },
    );
  });

  it("has limits that hold the truth about 95% of the time", () => {
    const random = new Random(1);
    const ages = Array.from({ length: 48 }, (_, i) => 1 + (i % 8));
    const fits = Array.from({ length: 300 }, () =>
      vbgfFit(
        column(ages),
        exact(ages).map(([length]) => [Number(length) + 2 * random.normal()]),
      ),
    );
    for (const [label, truth] of Object.entries({ Linf: 60, K: 0.4, t0: -0.5 }))
      expect(fits.filter((fit) => holds(fit, label, truth)).length / fits.length).toBeCloseTo(0.95, 1.1);
  });

  it.each([null, 0])(
    "keeps animals of age 0, and leaves out a large one whose age arrives as %j",
    (blank) => {
      for (const ages of [
        [0, 0, 1, 2, 3, 5],
        [1, 2, 3, 5],
      ]) {
        const fit = vbgfFit(column([...ages, blank]), [...exact(ages), [40]]);
        expect(cellOf(fit, "n")).toBe(ages.length);
        expect(cellOf(fit, "K")).toBeCloseTo(0.4, 5);
        expect(warningsOf(fit)).toMatch(/Left out: 1 row/);
      }
    },
  );

  it.each([
    [[1, 2, 3, 4], [40, 30, 20, 10], /does not rise/],
    [[1, 2, 3, 4], [10, 20, 31, 43], /does not slow down/],
    [[1, 2, 3, 4], [10, 31, 30, 29], /Only the youngest/],
    [[1, 1, 2, 2], [10, 11, 20, 21], /3 different ages/],
  ])("has no answer for ages %j and lengths %j", async (ages, lengths, message) => {
    expect(await errorOf(() => vbgfFit(column(ages), column(lengths)))).toMatchObject({
      code: "#N/A",
      message: expect.stringMatching(message),
    });
  });
});

describe("POWELLWETHERALL", () => {
  it.each([
    ["digha-female", 21.9, 26.1, 39.39077, 12.86329],
    ["sim-shrimp", 9.75, 12.75, 13.67789, 2.095504],
    ["sim-fish", 25, 49, 62.39146, 2.993124],
  ])("agrees with TropFishR on %s", (name, from, to, linf, zk) => {
    const fit = powellWetherallPlot(sampleCells(name), from, to);
    expect(cellOf(fit, "Linf")).toBeCloseTo(linf, 4);
    expect(cellOf(fit, "Z/K")).toBeCloseTo(zk, 4);
    expect(warningsOf(fit)).toMatch(/overstates Linf/);
  });

  it("holds the truth of a steady stock within its limits, on a range of its own choice", () => {
    const random = new Random(3);
    const held = Array.from({ length: 150 }, () => {
      const lengths = Array.from({ length: 1500 }, () => 60 - 40 * (1 - random.uniform()) ** (1 / 3));
      const { linf } = powellWetherall(binLengths({ lengths }, 1));
      return Number(linf.lower) < 60 && Number(linf.upper) > 60;
    });
    expect(held.filter(Boolean).length / held.length).toBeGreaterThan(0.88);
  });

  it("takes its limits from the animals measured, not from raised numbers", () => {
    const lengths = sampleLengths("sim-fish");
    const samples = lengths.samples.map((sample) => ({
      ...sample,
      measured: sample.counts,
      counts: sample.counts.map((count) => 1000 * count),
    }));
    expect(powellWetherall({ ...lengths, samples }, 25, 49).linf.upper).toBeCloseTo(
      Number(powellWetherall(lengths, 25, 49).linf.upper),
      4,
    );
    const unmeasured = samples.map((sample) => ({ ...sample, measured: undefined }));
    const warned = (table) => /too narrow/.test(powellWetherall(table, 25, 49).warnings.join());
    expect([samples, unmeasured].map((one) => warned({ ...lengths, samples: one }))).toEqual([false, true]);
  });

  it("names a range that is too short, and a slope of the wrong sign", async () => {
    expect((await errorOf(() => powellWetherallPlot(sampleCells("sim-fish"), 25, 27))).message).toMatch(
      /^to is 27.*holds 2/,
    );
    expect(await errorOf(() => powellWetherallPlot(sampleCells("digha-male"), 18.3, 21.3))).toMatchObject({
      code: "#N/A",
      message: expect.stringMatching(/slope/),
    });
  });
});

describe("RECRUITMENT", () => {
  it("peaks in the simulated shrimp's month of birth, and adds to 100", () => {
    const percentages = columnOf(recruitment(sampleCells("sim-shrimp"), 14.26, 1.77), "Percent") as number[];
    // They are born around 0.35 of the year, in May.
    expect(indexOfMax(percentages)).toBe(4);
    expect(sum(percentages)).toBeCloseTo(100, 9);
    expect(Math.min(...percentages)).toBe(0);
  });

  it.each([{}, { t0: -0.25 }, { c: 0.8, ts: 0.1 }])("traces one cohort back to its birth with %j", (more) => {
    const growth = { linf: 100, k: 0.8, t0: 0, ...more };
    const dates = [1, 4, 9].map((month) => sampleDate(2022, month, 15));
    const born = 2021 + 6.5 / 12;
    const lengths = dates.map(({ time }) => lengthAtAge({ ...growth, t0: born + growth.t0 }, time));
    expect(recruitmentPattern(binLengths({ lengths, dates }, 0.2), growth)[6]).toBeCloseTo(100, 6);
  });

  it("needs months, and animals below Linf", async () => {
    expect((await errorOf(() => recruitment(sampleCells("sim-crab-years"), 72, 1))).message).toMatch(
      /"2018".*month/,
    );
    expect((await errorOf(() => recruitment(sampleCells("sim-shrimp"), 1.4, 1))).message).toMatch(
      /below linf/,
    );
  });
});
