import { beforeAll, describe, expect, it } from "vitest";
import { plainJob } from "../../../src/jobs/slicedPool";
import {
  bestOf,
  testRules,
  type RuleResult,
  type RuleTests,
} from "../../../src/methods/harvestRules/harvestRules";
import { rulesVerdict } from "../../../src/methods/harvestRules/report";
import { decide, setsCatch, type HandRule, type Tuning } from "../../../src/methods/harvestRules/rules";
import { ruleSheet } from "../../../src/methods/harvestRules/sheet";
import { ProjectedStock } from "../../../src/methods/harvestRules/stock";
import { meanLengthFrom } from "../../../src/methods/icesRules/equations";
import { statusFor } from "../../../src/methods/stockStatus/analysis";
import { TODAY } from "../../../src/methods/stockStatus/effortCurves";
import type { StockStatus } from "../../../src/methods/stockStatus/stockStatus";
import { Random } from "../../../src/numerics/random";
import { worksheetPlans } from "../../../src/sheets/worksheetPlan";
import { drawFishery } from "../../../study/status/fishery";
import { typedOptions } from "../../../study/status/knowledge";
import { Simulation } from "../../../study/status/simulation";
import { expectSameCells, recalculate } from "../../support/recalculate";

const TUNING: Tuning = {
  firstEffort: 0.5,
  fullEffort: 0.8,
  length: { lc: 20, target: 30 },
  index: { name: "CPUE", target: 4 },
  catch: { trigger: 3, lfm: 30, multiplier: 0.9 },
};
const RECORDS = { index: [4, 4, 4, 3, 3], meanLength: 27, catch: 100 };

describe("a rule", () => {
  it.each<[HandRule, number, number]>([
    ["index", 0.6, 0.8 * 0.75],
    ["index", 0.4, 0.4 * 1.2],
    ["length", 0.4, 0.8 * 0.49],
    ["rfb", 100, 70],
    ["oneOverTwo", 100, 300 / 3.5],
  ])("%s gives what it does by hand, after %d", (rule, last, wanted) => {
    expect(decide(rule, { ...RECORDS, year: 2, last }, TUNING)).toBeCloseTo(wanted, 9);
  });

  it.each<HandRule>(["advised", "length", "index", "rfb", "oneOverTwo"])(
    "%s is the same on its sheet as in the test",
    (rule) => {
      const sheet = ruleSheet({ rule, tuning: TUNING, records: RECORDS, firstYear: 2025 });
      const blank = worksheetPlans([sheet]);
      expectSameCells(recalculate(blank), blank);

      const [random, past] = [new Random(1), setsCatch(rule) ? RECORDS.index.length : 0];
      const columns = sheet.steps![0].columns!;
      const seen = { ...RECORDS, index: [...RECORDS.index], last: RECORDS.catch };
      const wanted = Array.from({ length: 12 }, (_, year) => {
        seen.last = decide(rule, { ...seen, year }, TUNING);
        const [index, meanLength] = [3.5 * Math.exp(0.5 * random.normal()), 28 + 4 * random.normal()];
        Object.assign(seen, { index: [...seen.index, index], meanLength });
        const typed = { index, length: meanLength, seen: rule === "length" ? meanLength : index };
        for (const [key, value] of Object.entries(typed))
          if (columns[key]) columns[key].values = columns[key].values.with(past + year, value);
        return expect.closeTo(seen.last, 6);
      });
      const header = past > 0 ? "Catch allowed" : "Share of today's";
      expect(
        recalculate(worksheetPlans([sheet]))
          .column("The rule", header, past + 12)
          .slice(past),
      ).toEqual(wanted);
    },
  );
});

it("the rule's sheet queries a slip of the decimal point, and text", () => {
  const sheet = ruleSheet({ rule: "length", tuning: TUNING, records: RECORDS, firstYear: 2025 });
  const { seen } = sheet.steps![0].columns!;
  seen.values = [29.2, 292, "29,2 cm", 2.9, ...seen.values.slice(4)];
  expect(recalculate(worksheetPlans([sheet])).column("The rule", "Warning", 5)).toEqual([
    ...["", "Check this", "Check this", "Check this", ""],
  ]);
});

it("the best rule is the safe one with the largest catch, and is constant only if it must be", () => {
  const result = (rule: string, value: number, isSafe = true) =>
    ({ rule, isSafe, yield: { value } }) as RuleResult;
  const results = [result("today", 3), result("length", 1), result("index", 2), result("rfb", 4, false)];
  expect(bestOf([...results, result("reassess", 5)])?.rule).toBe("index");
  expect(bestOf([results[0], results[3]])?.rule).toBe("today");
});

describe("the rules on an overfished stock whose life history is known", () => {
  const design = { k: 0.3, spr: 0.17, gear: "trawl", history: "steady", steepness: 0.75 } as const;
  const fishery = { ...drawFishery(4, design), sampledYears: 2, recruitmentSd: 0 };
  const truth = new Simulation(fishery);
  let status: StockStatus;
  let tests: RuleTests;

  beforeAll(async () => {
    status = await statusFor(
      { lengths: truth.lengths("yearly") },
      typedOptions(fishery, "known"),
      plainJob(),
    );
    tests = await testRules(status, 1, plainJob(), 100);
  });

  it("find today's effort unsafe, and a rule that leaves the true stock above its limit", () => {
    expect(truth.longRun().ssbOverSsb0).toBeLessThan(tests.setting.biomass.limit);
    expect(tests.results.find(({ rule }) => rule === "today")!.risk).toBeGreaterThan(0.5);
    expect(tests.best?.rule).toBe("length");
    const { fullEffort } = tests.best!.tuning;
    expect(truth.longRun({ effort: fullEffort }).ssbOverSsb0).toBeGreaterThan(tests.setting.biomass.limit);
  });

  it("aim at the mean length that the true stock settles to", () => {
    const { fullEffort, length } = tests.setting.tuning;
    const { classes, samples } = truth.after(fullEffort, 25).lengths("yearly");
    const settled = meanLengthFrom(
      classes.map(({ mid }) => mid),
      samples[1].counts,
      length.lc,
    );
    const rise = settled - tests.setting.records.meanLength;
    expect(Math.abs(length.target - settled)).toBeLessThan(rise / 3);
  });

  it("state the risk that the true stock has, given the sample that is nearest to it", async () => {
    const varying = new Simulation({ ...fishery, recruitmentSd: 0.6, recruitmentCorrelation: 0.4 });
    const years = varying.after(1, 800).history.slice(-750);
    const limit = 0.85 * truth.longRun().ssbOverSsb0;
    const risk = years.filter(({ ssbOverSsb0 }) => ssbOverSsb0 < limit).length / years.length;
    const miss = ({ spr }) => Math.abs(spr[TODAY] - design.spr);
    const [nearest] = status.posterior.draws.toSorted((a, b) => miss(a) - miss(b));
    const draws = [{ ...nearest, population: { ...nearest.population, steepness: design.steepness } }];
    const biomass = { target: 2 * limit, limit } as StockStatus["biomass"];
    const known = {
      ...status,
      biomass,
      points: { ...status.points, risk: 0.2 },
      posterior: { ...status.posterior, draws },
    };
    const [today] = (await testRules(known, 1, plainJob(), 100)).results;
    expect(risk).toBeGreaterThan(0.2);
    expect(Math.abs(today.risk - risk)).toBeLessThan(0.1);
    expect(today.isSafe).toBe(false);
  });

  it("take the catch that was set", () => {
    const stock = new ProjectedStock(status.posterior.draws[0], tests.setting.watched);
    for (const share of [0.2, 0.8, 1.3]) {
      const [state, wanted] = [stock.firstState(), share * stock.today.caught];
      expect(stock.advance(state, stock.effortFor(wanted, state, 1, 1)).caught / wanted).toBeCloseTo(1, 1);
    }
  });

  it("say so if none is safe", async () => {
    const biomass = { target: 0.9, limit: 0.8 } as StockStatus["biomass"];
    const strict = await testRules({ ...status, biomass }, 1, plainJob(), 20);
    expect(strict.best).toBeUndefined();
    expect(rulesVerdict(status, strict)[0]).toMatch(/^No rule that can be worked by hand is safe/);
    expect(rulesVerdict(status, strict).join(" ")).toMatch(/The assessment allows \d+% .* not safe to keep/);
  });
});
