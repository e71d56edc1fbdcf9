import { describe, expect, test } from "vitest";
import { GROWTH_ANALYSES } from "../../src/assessment/analyses/growth";
import { growthStep } from "../../src/assessment/growthStep";
import { growthSheet } from "../../src/assessment/sheets/growth";
import { plainJob } from "../../src/jobs/slicedPool";
import { fitLine } from "../../src/numerics/regression";
import type { SheetPlan } from "../../src/sheets/plan";
import { worksheetPlans } from "../../src/sheets/worksheetPlan";
import { firstSamples, lengthsFrom } from "../support/lengthTables";
import { sampleLengths } from "../support/samples";

const shrimp = lengthsFrom(firstSamples("sim-shrimp", 12));
const planOf = (...run: Parameters<typeof growthSheet>) => worksheetPlans([growthSheet(...run)])[0];
const plotsOf = ({ charts, heatMaps }: SheetPlan) => [...charts, ...heatMaps].map(({ id }) => id);

describe("given growth", () => {
  test("is used as it is, and drawn over the samples", async () => {
    const lengths = sampleLengths("digha-female");
    const step = await growthStep(lengths, { Linf: 29.3, K: 0.94, t0: -0.097 }, plainJob(), 200);
    expect(step).toMatchObject({ method: "given", draws: [], growth: { linf: 29.3, k: 0.94, t0: -0.097 } });
    const sheet = planOf(lengths, step);
    expect(plotsOf(sheet).join()).toBe(
      "growth-curves,length-at-age,restructured,k-scan,recruitment,powell-wetherall,score-surface",
    );
    // The Digha study prints 18.85, 25.22 and 27.71 cm at ages 1 to 3.
    for (const length of [18.85, 25.22, 27.71]) {
      expect(sheet.cells).toContainEqual(
        expect.objectContaining({ column: 1, value: expect.closeTo(length, 1) }),
      );
    }
  });

  test("needs no dates", async () => {
    const lengths = sampleLengths("sim-crab-years");
    const step = await growthStep(lengths, { Linf: 72, K: 1 }, plainJob(), 0);
    expect(step.quantities.map(({ label }) => label)).toEqual(["Linf", "K", "phi"]);
    expect(plotsOf(planOf(lengths, step))).toEqual(["growth-curves", "powell-wetherall"]);
  });
});

describe("estimated growth", () => {
  test("is the likelihood's, with draws in which Linf falls as K rises", async () => {
    const step = await growthStep(shrimp, { pulses: 1, t0: -0.05 }, plainJob(), 200);
    expect(step).toMatchObject({ method: "likelihood", other: { method: "elefan" }, growth: { t0: -0.05 } });
    const line = fitLine(
      step.draws.map(({ k }) => Math.log(k)),
      step.draws.map(({ linf }) => Math.log(linf)),
    );
    expect([line.n, line.slope < 0, line.r2 > 0.5]).toEqual([200, true, true]);
  });

  test("holds a Linf that is given alone, in both methods and in every draw", async () => {
    const step = await growthStep(shrimp, { Linf: 14.26, pulses: 1 }, plainJob(), 20);
    expect(new Set([step.growth, step.other?.growth, ...step.draws].map((curve) => curve?.linf))).toEqual(
      new Set([14.26]),
    );
    expect(Math.abs(step.growth.k / 1.77 - 1)).toBeLessThan(0.1);
  });

  test("goes on with ELEFAN where the likelihood has too few classes", async () => {
    const lengths = lengthsFrom([
      ["ML", "Jan", "Jun"],
      [10, 5, 1],
      [12, 30, 7],
      [14, 9, 28],
      [16, 2, 8],
    ]);
    const step = await growthStep(lengths, {}, plainJob(), 3);
    expect([step.method, step.determined, step.draws.length]).toEqual(["elefan", false, 3]);
    expect(step.warnings[0]).toMatch(/no estimate by likelihood/);
  });

  test("without months there is no K, and the analysis gives what it can", async () => {
    const lengths = sampleLengths("sim-crab-years");
    await expect(growthStep(lengths, {}, plainJob(), 0)).rejects.toThrow(/without months.*give Linf and K/);
    const report = await GROWTH_ANALYSES[0].run({ lengths }, {}, plainJob());
    expect(report.verdict[0]).toMatch(/K cannot be estimated/);
    expect(Math.abs(Number(report.quantities[0].value) / 72 - 1)).toBeLessThan(0.1);
  });

  test("ELEFAN's analysis shows plots that its sheet has, and fills the next step's inputs", async () => {
    const report = await GROWTH_ANALYSES[1].run({ lengths: shrimp }, { window: 7 }, plainJob());
    expect(plotsOf(worksheetPlans(report.sheets)[0])).toEqual(expect.arrayContaining(report.plots));
    expect(report.estimated).toMatchObject({
      Linf: report.quantities[0].value,
      K: report.quantities[1].value,
    });
    expect(report.formula).toEqual({
      name: "ELEFAN",
      arguments: [{ data: "lengths" }, { options: { window: 7 } }],
    });
  });
});
