import { describe, expect, it } from "vitest";
import { cellOf, errorOf, invocation } from "../../support/customFunctions";
import { columnsIn, stockOf } from "../../support/records";
import { sampleCells } from "../../support/samples";
import { gearMesh } from "../../../functions/gillnetSelection";
import { optionsOf } from "../../../functions/host/arguments";
import { stockStatus } from "../../../functions/stockStatus";
import { appeldoorn } from "../../../functions/tagGrowth";
import { gearCodend } from "../../../functions/trawlSelection";
import type { Cell } from "../../../src/core/grid";
import { FISH, lengthAt, lengthSamples, logistic } from "../../../src/examples/course/simulate";
import { growthAtAgeReport } from "../../../src/methods/growthAtAge/analysis";
import { withFittedIntervals } from "../../../src/methods/stockStatus/fittedPriors";
import { MODEL_INPUTS } from "../../../src/methods/stockStatus/options";
import { Random } from "../../../src/numerics/random";

const HEADER = ["Quantity", "Value", "Lower", "Upper"];
const priorsOf = (spill: Cell[][]) => withFittedIntervals(optionsOf(spill, MODEL_INPUTS), spill);
const [l1, l2, t1, t2] = columnsIn(sampleCells("sim-tags"));
const [lengths, codend, cover] = columnsIn(sampleCells("sim-codend"));

describe("a fit as a prior", () => {
  it("widens a typed value's spread, never narrows it, and yields to typed ends", () => {
    const spill = [HEADER, ["Linf", 20, 17, 60], ["K", 0.5, 0.49, 0.51]];
    expect(priorsOf(spill)).toEqual({ Linf: 20, LinfLow: 17, LinfHigh: 60, K: 0.5 });
    expect(priorsOf([...spill, ["LinfLow", 19], ["LinfHigh", 21]])).toMatchObject({ LinfHigh: 21 });
  });

  it("is refused if it does not determine the value", async () => {
    const spill = [HEADER, ["K", 0.2, -0.1, 0.5]];
    const error = await errorOf(() => stockStatus(sampleCells("sim-cohorts"), spill, null!, invocation()));
    expect(error.message).toMatch(/K is 0.2.*includes 0/);
  });

  it("takes a gillnet's kind with its curve", () => {
    expect(Object.keys(priorsOf(gearMesh(sampleCells("sim-nets"), 8)))).toEqual(
      expect.arrayContaining(["L50", "L95", "gear"]),
    );
  });

  it("is offered from aged animals", () => {
    const random = new Random(1);
    const ages = Array.from({ length: 120 }, (_, i) => 0.5 + (i % 12) / 2);
    const rows = ages.map((age) => [Math.round(10 * lengthAt(age) + 10 * random.normal()) / 10, age]);
    const [offer] = growthAtAgeReport(stockOf([["Length", "Age"], ...rows]).animals!, {}).offers!;
    expect(offer.analysis).toBe("status");
    expect(offer.options.Linf).toBeCloseTo(FISH.linf, 0);
  });

  it("gives one undated sample the growth of the tags and the curve of the trial", async () => {
    const [, ...rows] = lengthSamples(new Random(1), [6, 8, 10, 12, 14, 16], 300, logistic(16, 3));
    const lf = rows.map(([mid, ...counts]) => [mid, counts.reduce((a, b) => Number(a) + Number(b))]);
    const options = [...appeldoorn(l1, l2, t1, t2), ...gearCodend(lengths, codend, cover)];
    const status = await stockStatus(lf, options, null!, invocation());
    for (const [label, truth] of Object.entries({ Linf: FISH.linf, K: FISH.k, L50: 16 })) {
      expect(cellOf(status, label, "Lower"), label).toBeLessThan(truth);
      expect(cellOf(status, label, "Upper"), label).toBeGreaterThan(truth);
      expect(cellOf(status, label, "Upper"), label).toBeLessThan(1.5 * truth);
    }
  }, 120_000);
});
