import { beforeAll, describe, expect, it } from "vitest";
import { plainJob } from "../../../src/jobs/slicedPool";
import { catalogueOf } from "../../../src/languages";
import { plansOf } from "../../../src/methods/common/sheetPlans";
import type { Centre, PlanStock } from "../../../src/methods/fishery/centre";
import { commonEffort, gearsOf, measureOptions, ownMeasure } from "../../../src/methods/fishery/measure";
import { planOf, type Plan } from "../../../src/methods/fishery/plan";
import { preview, profitOf, prospectsOf, yearBack } from "../../../src/methods/fishery/prospects";
import { responsesOf } from "../../../src/methods/fishery/response";
import { planSheet, planTables } from "../../../src/methods/fishery/sheet";
import { workingSheet } from "../../../src/methods/fishery/sheetOwnRow";
import { planWords } from "../../../src/methods/fishery/words";
import { withEffort } from "../../../src/methods/stockStatus/draws";
import { EFFORTS } from "../../../src/methods/stockStatus/effortCurves";
import { EVEN_SEASON, type Population } from "../../../src/methods/stockStatus/engine/population";
import { projectionOf } from "../../../src/methods/stockStatus/engine/projection";
import { logistic } from "../../../src/methods/stockStatus/engine/selectivity";
import { layoutFaults } from "../../support/layout";
import { expectSameCells, recalculate } from "../../support/recalculate";

const FRAME = {
  ...{
    stepsPerYear: 12,
    ages: 60,
    bins: { lowest: 0, width: 0.5, count: 70 },
    hasGrowthSeason: false,
    hasCohorts: false,
  },
  ...{ weights: [{ a: 0.01, b: 3 }], spawningSeason: EVEN_SEASON },
};
const [LINF, K, M, LM50, STEEPNESS] = [30, 1, 1.5, 16, 0.8];
const L50 = [15, 9];
const JOB = plainJob();

function populationOf(fs: number[]): Population {
  return {
    ...{ sexes: [{ linf: LINF, k: K, m: M }], cv: 0.02, cvK: 0, lm50: LM50, lm95: LM50 + 3 },
    ...{ isLorenzen: false, c: 0, ts: 0, frame: FRAME, steepness: STEEPNESS, births: [] },
    gears: fs.map((f, i) => ({
      f,
      season: EVEN_SEASON,
      selectivity: logistic(L50[i], 1.3 * L50[i], 0, LINF),
    })),
  };
}

/** The same stock by small steps of age, sharing no code with the engine. */
function truth(fs: number[], meshes = [1, 1]) {
  const ogive = (length: number, l50: number, l95: number) => 1 / (1 + 19 ** ((l50 - length) / (l95 - l50)));
  const catches = [0, 0];
  let [alive, spawning, unfished] = [1, 0, 0];
  for (let age = 0.005; age < 10; age += 0.01) {
    const length = LINF * (1 - Math.exp(-K * age));
    const deaths = fs.map((f, i) => f * ogive(length, meshes[i] * L50[i], 1.3 * meshes[i] * L50[i]));
    deaths.forEach((f, i) => (catches[i] += f * alive * length ** 3));
    spawning += alive * length ** 3 * ogive(length, LM50, LM50 + 3);
    unfished += Math.exp(-M * (age - 0.005)) * length ** 3 * ogive(length, LM50, LM50 + 3);
    alive *= Math.exp(-0.01 * (M + deaths[0] + deaths[1]));
  }
  const spr = spawning / unfished;
  const recruits = (4 * STEEPNESS * spr - 1 + STEEPNESS) / ((5 * STEEPNESS - 1) * spr);
  return { spr, catches: catches.map((caught) => caught * recruits) };
}

/** F lies evenly from 0.7 to 1.3 times these, the heaviest first. */
function stockOf(name: string, fs: number[] | undefined, revenues: number[], risk = 0.1): PlanStock {
  const plain = { name, revenues, seasons: [EVEN_SEASON, EVEN_SEASON], landed: revenues[0] + revenues[1] };
  if (!fs) return plain;
  const populations = Array.from({ length: 120 }, (_, i) =>
    populationOf(fs.map((f) => f * (1.3 - (i + 0.5) / 200))),
  );
  const curves = populations.map((one) => {
    const projection = projectionOf(one);
    return EFFORTS.map((effort) => projection.perRecruit(withEffort(one.gears, effort)).spawning);
  });
  const points = { targetSPR: 0.4, limitSPR: 0.2, risk, mostRise: 0.2 };
  return { ...plain, model: { populations, places: [0, 1], curves, points } };
}

function centreOf(...stocks: PlanStock[]): Centre {
  const gears = [{ name: "Large" }, { name: "Small", mesh: 20, cost: 0.6 }].map((gear, i) => ({
    ...gear,
    season: EVEN_SEASON,
    share: stocks.reduce((total, { revenues }) => total + revenues[i], 0),
  }));
  return { gears, stocks, hasPrices: true, unpriced: [] };
}

describe("one stock's answer to a measure", () => {
  const fs = [0.8, 0.7];
  const respond = (measure: object, years = 0) =>
    responsesOf(populationOf(fs), {
      places: [0, 1],
      measures: [{ ...commonEffort(2, 1), ...measure }],
      years,
    })[0];

  it.each([
    { efforts: [1, 0.5], meshes: [1, 1] },
    { efforts: [1.2, 1], meshes: [1, 1.5] },
  ])("agrees with a model of its own for %j", ({ efforts, meshes }) => {
    const [before, after] = [truth(fs), truth([fs[0] * efforts[0], fs[1] * efforts[1]], meshes)];
    const { spr, longRun } = respond({ efforts, meshes });
    expect(spr).toBeCloseTo(after.spr, 1.7);
    longRun.forEach((multiple, i) =>
      expect(multiple! / (after.catches[i] / before.catches[i])).toBeCloseTo(1, 1.5),
    );
  });

  it("stays as it is with no change, and after a change goes to the long run", () => {
    for (const multiple of respond({}, 4).byYear.flat()) expect(multiple).toBeCloseTo(1, 6);
    const { byYear, longRun } = respond({ efforts: [1, 0.5] }, 30);
    expect(byYear[0][1]).toBeLessThan(longRun[1]!);
    expect(byYear[29][1]).toBeCloseTo(longRun[1]!, 4);
  });

  it("closes only the gears that are named", () => {
    const [open, closed] = respond({
      closure: { first: 11, months: 6, movesEffort: false, gears: [1] },
    }).longRun;
    const [large, small] = respond({ efforts: [1, 0.5] }).longRun;
    expect([open! / large!, closed! / small!]).toEqual([expect.closeTo(1, 1), expect.closeTo(1, 1)]);
  });
});

describe("the plan", () => {
  const WEAK = [1.2, 1];
  let plan: Plan;
  beforeAll(async () => {
    const stocks = [
      stockOf("Strong", [0.2, 0.2], [0.4, 0.2]),
      stockOf("Weak", WEAK, [0.1, 0.1]),
      stockOf("Squid", undefined, [0, 0.2]),
    ];
    plan = await planOf(centreOf(...stocks), 1.2, { efforts: [1.3, 0.4], meshes: [1, 1] }, JOB);
  });

  it("takes the effort at which the weak stock's risk is just accepted", () => {
    // One draw in ten has F above 1.24 times the middle one's.
    const spr = (effort: number) => truth(WEAK.map((f) => 1.24 * f * effort)).spr;
    expect([spr(plan.effort - 0.02) > 0.2, spr(plan.effort + 0.03) < 0.2]).toEqual([true, true]);
    expect(plan.limit).toMatchObject({ by: "stock", stock: 1 });
    expect(plan.covered).toBeCloseTo(0.8, 9);
    const { order, reasons, details } = planWords(plan);
    expect(`${order}`).toBe(
      `Cut every gear's effort by ${Math.round(100 - 100 * plan.effort)}%. Keep today's meshes and fishing months.`,
    );
    expect([...reasons, ...details].join(" ")).toMatch(
      /^Weak restricts the plan.*80% of the landings.*Not assessed.*Squid/,
    );
  });

  it("finds safe plans by gear that earn more, and changes no mesh that it was not given", () => {
    const [, common, mix, best] = plan.scenarios;
    expect(plan.scenarios.map(({ kind }) => kind)).toEqual(["today", "plan", "mix", "best", "own"]);
    expect([common, mix, best].map(({ isSafe }) => isSafe)).toEqual([true, true, true]);
    expect(mix.measure.efforts[0]).toBeGreaterThan(mix.measure.efforts[1]);
    expect(best.measure.meshes).toEqual([1, expect.toSatisfy((mesh: number) => mesh > 1)]);
    for (const { efforts, meshes } of [mix.measure, best.measure])
      expect(
        truth(
          WEAK.map((f, i) => 1.24 * f * efforts[i]),
          meshes,
        ).spr,
      ).toBeGreaterThan(0.19);
  });

  it("adds the species up by their revenue, with one not assessed at a constant catch rate", () => {
    const own = plan.scenarios.at(-1)!;
    const multiple = ([large, small]: number[]) =>
      truth([1.3 * large, 0.4 * small]).catches[1] / truth([large, small]).catches[1];
    const wanted = (0.2 * multiple([0.2, 0.2]) + 0.1 * multiple(WEAK) + 0.2 * 0.4) / 0.5;
    expect(own.gears[1].longRun.value).toBeCloseTo(wanted, 1.8);
    expect(preview(plan.centre, own.measure).gears[1].longRun.value).toBeCloseTo(wanted, 1.8);
    expect(profitOf(plan.centre, own, 1)!.value).toBeCloseTo(wanted - 0.6 * 0.4, 1.8);
    expect([profitOf(plan.centre, own, 0), yearBack(own.gears[0]), yearBack(own.gears[1])]).toEqual([
      undefined,
      1,
      undefined,
    ]);
  });

  it("lets effort rise only as far as it is allowed", async () => {
    const centre = centreOf(stockOf("Strong", [0.1, 0.1], [0.5, 0.5]));
    expect(await planOf(centre, 1, undefined, JOB)).toMatchObject({ effort: 1, limit: { by: "doubts" } });
  });

  it("has one page in each language, whose row to type in agrees with the model", async () => {
    const said = planWords(plan);
    const sheets = [planSheet(plan, said, planTables(plan)), workingSheet(plan)];
    const document = { verdict: [said.order], quantities: [], warnings: [], methods: [], sheets };
    for (const language of ["en", "es", "fr", "pt", "id"] as const)
      expect(layoutFaults(plansOf(document, await catalogueOf(language)))).toEqual([]);
    const plans = plansOf(document);
    expect(expectSameCells(recalculate(plans), plans)).toBeGreaterThan(20);
    const inputs = plans[0].cells.filter(({ role }) => role === "input");
    const typed = (efforts: (number | string)[]) => {
      inputs.forEach((cell, i) => (cell.value = efforts[i]));
      const { cell } = recalculate(plans);
      return [3, 4, 5, 6, 7].map((column) => cell("Plan", inputs[0].row, column));
    };
    for (const efforts of [
      [0.55, 0.55],
      [1.3, 0.4],
      [0.3, 1.5],
      [1, 0],
    ]) {
      const [{ gears, total, isSafe }] = await prospectsOf(
        plan.centre,
        [{ efforts, meshes: [1, 1] }],
        {},
        JOB,
      );
      const near = [...gears, total].map(({ longRun }) => expect.closeTo(longRun.value, 1.2));
      expect(typed(efforts)).toEqual([...near, expect.any(Number), isSafe ? "Yes" : "No"]);
    }
    for (const odd of [2.5, -1, "half"])
      expect(typed([1, odd])).toEqual([...Array(4).fill("Out of range"), ""]);
  });
});

describe("the user's own scenario", () => {
  const NAMES = ["Large trawl", "Small trawl", "Gillnet"];
  const own = (options: object) =>
    ownMeasure(gearsOf(NAMES, { meshes: "large trawl=40, Small trawl=20", ...options }), options);

  it("is read by gear or for all, and written back the same", () => {
    const measure = own({
      newEfforts: "Small trawl=50%",
      newMesh: "30",
      closedFrom: 12,
      closedMonths: 2,
      closedGears: "gillnet, Small trawl",
    })!;
    const closure = { first: 12, months: 2, movesEffort: false, gears: [2, 1] };
    expect(measure).toEqual({ efforts: [1, 0.5, 1], meshes: [0.75, 1.5, 1], closure });
    expect(
      own(measureOptions(gearsOf(NAMES, { meshes: "Large trawl=40; Small trawl=20" }), measure)),
    ).toEqual(measure);
    expect([own({ newEfforts: "0,8" })?.efforts, own({})]).toEqual([[0.8, 0.8, 0.8], undefined]);
  });

  it.each([
    [{ newEfforts: "Seine=0.5" }, /no gear "Seine"/],
    [{ newEfforts: "50" }, /from 0 to 5/],
    [{ newMesh: "Gillnet=60" }, /needs today's mesh/],
    [{ newMesh: "Small trawl=3.5" }, /from 10 to 50 mm/],
    [{ closedFrom: 4 }, /how many months/],
    [{ closedMonths: 2 }, /in which month/],
    [{ closedFrom: 4, closedMonths: 2, closedGears: "Trap" }, /no gear "Trap"/],
    [{ costs: "70" }, /share of the gear's revenue/],
  ])("refuses %j", (options, message) => expect(() => own(options)).toThrow(message));
});
