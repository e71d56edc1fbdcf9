import { beforeAll, describe, expect, it } from "vitest";
import { runFull } from "../../../src/assessment/analyses/runFull";
import { CancelledError, finish, type Job } from "../../../src/jobs/job";
import { plainJob } from "../../../src/jobs/slicedPool";
import { managerWarnings } from "../../../src/methods/common/sheetPlans";
import { stockChecks } from "../../../src/methods/stockChecks/library";
import { REFIT_TASK } from "../../../src/methods/stockChecks/refit";
import { outcomesOf } from "../../../src/methods/stockChecks/outcomes";
import { checksVerdict, failedRefits } from "../../../src/methods/stockChecks/report";
import { peelsOf } from "../../../src/methods/stockChecks/retrospective";
import { changeOf } from "../../../src/methods/stockChecks/sensitivity";
import { sensitivityCharts } from "../../../src/methods/stockChecks/sheetCharts";
import { allChecks, type Checks } from "../../../src/methods/stockChecks/stockChecks";
import { variationsOf } from "../../../src/methods/stockChecks/variations";
import { drawsAt } from "../../../src/methods/stockStatus/draws";
import { TODAY } from "../../../src/methods/stockStatus/effortCurves";
import { StatusModel } from "../../../src/methods/stockStatus/model/model";
import { statusFor } from "../../../src/methods/stockStatus/analysis";
import type { StockStatus } from "../../../src/methods/stockStatus/stockStatus";
import { tickLabel } from "../../../src/pictures/scales";
import { causesOf, type Fault } from "../../../study/checks";
import { drawFishery } from "../../../study/status/fishery";
import { Simulation } from "../../../study/status/simulation";

describe("the checks of a stock with three yearly samples", () => {
  const fishery = { ...drawFishery(4, { k: 0.3, spr: 0.35, gear: "trawl" }), sampledYears: 3 };
  const stock = { lengths: new Simulation(fishery).lengths("yearly") };
  const options = { Linf: fishery.linf, K: fishery.k, M: fishery.m, Lm50: fishery.lm50 };
  let status: StockStatus;
  let checks: Required<Checks>;
  const found = (name: string) => checks.refits.sensitivities.find((one) => one.name === name)!;

  beforeAll(async () => {
    status = await statusFor(stock, options, plainJob());
    checks = await allChecks(status, plainJob());
  });

  it("move SPR as a whole fit with that M does, and say that the advice turns on it", async () => {
    const whole = await statusFor(stock, { ...options, M: 0.75 * fishery.m }, plainJob());
    const fall = status.advice.spr.value - whole.advice.spr.value;
    expect(fall).toBeGreaterThan(0.05);
    expect(Math.abs(found("M 25% lower").spr - whole.advice.spr.value)).toBeLessThan(fall / 2);
    expect(found("M 30% higher").effort).toBeGreaterThan(found("M 25% lower").effort);
    expect(checksVerdict(status, checks).slice(0, 2).join()).toMatch(/with M \d+% (higher|lower)/);
  });

  it("plot SPR in percentages, with no scale under the names", () => {
    const [{ x }] = sensitivityCharts(status, checks.refits.sensitivities);
    expect([0.2, Number(x.max)].map(tickLabel({ ...x, title: "" }))).toEqual(["20%", ""]);
  });

  it("peel only the years that there are", () => {
    expect(checks.refits.retrospective?.peels.map(({ years }) => years.at(-1))).toEqual([2023, 2022]);
    const { mode } = status.posterior;
    const data = { ...mode.spec.data, sampledYears: [2] };
    expect(peelsOf({ ...status.posterior, mode: { ...mode, spec: { ...mode.spec, data } } })).toEqual([]);
    const without = { ...checks, refits: { ...checks.refits, retrospective: undefined } };
    expect(outcomesOf(status, without).at(-1)).toEqual({
      check: "Retrospective",
      found: expect.stringMatching(/two years/),
    });
  });

  it("give each peel the SPR of a whole fit to those years, and Mohn's ρ from them", async () => {
    const { peels, sprRho } = checks.refits.retrospective!;
    const wholes = [];
    for (const count of [2, 1]) {
      const lengths = { ...stock.lengths, samples: stock.lengths.samples.slice(0, count) };
      wholes.push((await statusFor({ lengths }, options, plainJob())).advice.spr.value);
    }
    const [ends, full] = [peels.map(({ spr }) => spr.at(-1)!), status.years.map(({ spr }) => spr.value)];
    for (const i of [0, 1]) expect(Math.abs(ends[i] - wholes[i])).toBeLessThan(0.05);
    expect(sprRho).toBeCloseTo((ends[0] / full[1] + ends[1] / full[0]) / 2 - 1, 9);
    const kept = peelsOf(status.posterior).map(({ spec }) => spec.data.gears[0].sexes[0].samples.length);
    expect(kept).toEqual([2, 1]);
  });

  it("name a refit that fails, and give the others", async () => {
    const job = plainJob();
    let calls = 0;
    const run: Job["pool"]["run"] = (...given) =>
      ++calls === 2 ? Promise.reject(new Error("lost")) : job.pool.run(...given);
    const partial = await allChecks(status, { ...job, pool: { run } });
    expect(failedRefits(partial)).toEqual([expect.stringContaining("M 25% lower")]);
    expect(partial.refits.sensitivities).toEqual(checks.refits.sensitivities.slice(1));
  });

  it("stop on Cancel", async () => {
    const job = plainJob();
    const running = allChecks(status, {
      ...job,
      onProgress: ({ done }) => done > 0 && job.cancellation.cancel(),
    });
    await expect(running).rejects.toThrow(CancelledError);
  });
});

describe("a fault that was put into a stock", () => {
  const fishery = drawFishery(1000, { k: 0.3, gear: "trawl" });

  it.each<[Fault, string | undefined]>([
    ["None", undefined],
    ["M typed twice too high", "M"],
    ["Index drifts by 4% a year", "index"],
    ["Mesh raised by 30% three years ago", "gear"],
  ])("is named first: %s", async (fault, cause) => {
    expect((await causesOf(fishery, fault, plainJob()))[0]).toBe(cause);
  });
});

it.each([
  [0.6, 0.55, false, false],
  [0.6, 0.3, false, true],
  [0.16, 0.08, false, true],
  [0.13, 0.08, false, true],
  [0.04, 0.02, false, false],
  [0.9, 1, true, false],
  [0.97, 1, false, false],
  [1, 1.15, true, false],
])(
  "an advised effort of %d against %d: changes %s, size differs %s",
  (from, to, changesAdvice, changesSize) => {
    expect(changeOf(from, to)).toEqual({ changesAdvice, changesSize });
    expect(changeOf(to, from)).toEqual({ changesAdvice, changesSize });
  },
);

describe("the checks of a stock whose catchability truly rises by 3% a year", () => {
  const fishery = { ...drawFishery(1006, { k: 0.3, gear: "trawl" }), sampledYears: 6, creep: 3 };
  const truth = new Simulation(fishery);
  const stock = { lengths: truth.lengths("yearly"), series: truth.series() };
  const options = { Linf: fishery.linf, K: fishery.k, M: fishery.m, Lm50: fishery.lm50 };

  it("give an interval that holds that, and the advice that a whole fit with that creep gives", async () => {
    const status = await statusFor(stock, options, plainJob());
    const { drifts, refits } = await allChecks(status, plainJob());
    expect(Math.abs(drifts[0].rate - 0.03)).toBeLessThan(2 * drifts[0].error);
    expect(drifts[0].error).toBeLessThan(0.03);

    const whole = await statusFor(stock, { ...options, creep: 3 }, plainJob());
    const row = refits.sensitivities.find(({ name }) => name.startsWith("catchability"))!;
    const fall = status.biomass!.depletion.value - whole.biomass!.depletion.value;
    expect(fall).toBeGreaterThan(0.05);
    expect(Math.abs(row.depletion! - whole.biomass!.depletion.value)).toBeLessThan(fall / 2);
    expect(row.support).toBeGreaterThan(0);
  });
});

describe("a stock whose index rises by 7% a year too much", () => {
  const fishery = { ...drawFishery(1006, { k: 0.3, gear: "trawl" }), sampledYears: 6, creep: 7 };
  const truth = new Simulation(fishery);
  const stock = { lengths: truth.lengths("yearly"), series: truth.series() };
  const options = { Linf: fishery.linf, K: fishery.k, M: fishery.m, Lm50: fishery.lm50 };
  const job = plainJob();

  it("has the manager warned, in a full assessment", async () => {
    const result = await runFull(stock, { ...options, uncertainty: false }, job);
    expect(managerWarnings(result).join()).toMatch(/boats may have become better/);
  });

  it("is refitted without that index to where a whole fit without it ends", async () => {
    const left = variationsOf(await statusFor(stock, options, job), []).find(({ name }) =>
      /index left out/.test(name),
    )!;
    const series = { ...stock.series, index: stock.series.index.map(() => null), indices: undefined };
    const { mode } = (await statusFor({ ...stock, series }, options, job)).posterior;
    const [whole] = drawsAt(new StatusModel(mode.spec), mode.laplace.point, [0]);
    expect(Math.abs(finish(REFIT_TASK.steps(left))!.spr[TODAY] - whole.spr[TODAY])).toBeLessThan(0.03);
  });
});

it("the library's checks show their progress, and stop on Cancel", async () => {
  const lengths = {
    midLengths: [13, 15, 17, 19, 21, 23, 25, 27, 29],
    counts: [12, 95, 310, 342, 231, 139, 76, 36, 14],
  };
  const job = plainJob();
  job.onProgress = () => job.cancellation.cancel();
  await expect(stockChecks(lengths, { Linf: 40, MK: 1.5 }, undefined, job)).rejects.toThrow(CancelledError);
});
