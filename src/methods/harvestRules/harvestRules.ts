/** Tests the rules on a stock's posterior, and picks the best that is safe. */
import { NoAnswerError } from "../../core/errors";
import type { Estimate } from "../../core/result";
import { runTasks, type Job } from "../../jobs/job";
import { estimateFromDraws, mean, median, sum } from "../../numerics/statistics";
import { bySpr, thinned } from "../stockStatus/scenarioSet";
import type { StockStatus } from "../stockStatus/stockStatus";
import { LOOP_TASK, YEARS, type Course } from "./loop";
import { assessorOf } from "./reassessing";
import { followsTarget, type HandRule, type RuleId, type Tuning } from "./rules";
import { settingOf, type Setting } from "./setting";

export interface RuleResult {
  rule: RuleId;
  tuning: Tuning;
  /** The probability that spawning biomass is below its limit in a year: of the last ten, and of the first ten. */
  risk: number;
  earlyRisk: number;
  /** The mean catch of the last ten years, as a multiple of next year's at today's effort. */
  yield: Required<Estimate>;
  /** Medians: that multiple for the first five years, and the mean change in catch from year to year. */
  earlyYield: number;
  variation: number;
  /** The median SSB/SSB0, by year. */
  depletion: number[];
  isSafe: boolean;
}

export interface RuleTests {
  setting: Setting;
  results: RuleResult[];
  /** Absent if no rule that can be worked by hand is safe. */
  best?: RuleResult & { rule: HandRule };
}

export const SAMPLES = 500;
export const JUDGED_YEARS = 10;
export const EARLY_YEARS = 5;
const BATCH = 50;
/** A rule with a target that is not safe is tried again with these shares of its full effort. */
const LOWER_EFFORTS = [0.85, 0.7, 0.5, 0.35];

function resultOf(courses: Course[], limit: number): Omit<RuleResult, "rule" | "tuning" | "isSafe"> {
  const riskIn = (from: number, to: number): number =>
    mean(courses.flatMap(({ depletion }) => depletion.slice(from, to).map((one) => Number(!(one >= limit)))));
  const changeOf = ({ catches }: Course): number =>
    sum(catches.slice(1).map((caught, year) => Math.abs(caught - catches[year]))) / sum(catches.slice(1)) ||
    0;
  const risk = riskIn(YEARS - JUDGED_YEARS, YEARS);
  return {
    risk,
    earlyRisk: riskIn(0, YEARS - JUDGED_YEARS),
    yield: estimateFromDraws(courses.map(({ catches }) => mean(catches.slice(-JUDGED_YEARS)))),
    earlyYield: median(courses.map(({ catches }) => mean(catches.slice(0, EARLY_YEARS)))),
    variation: median(courses.map(changeOf)),
    depletion: courses[0].depletion.map((_, year) => median(courses.map(({ depletion }) => depletion[year]))),
  };
}

/** The safe rule with the largest catch. One that answers to the stock comes before a constant effort. */
export function bestOf(results: RuleResult[]): RuleTests["best"] {
  const isConstant = ({ rule }: RuleResult): number => Number(rule === "today" || rule === "advised");
  return results
    .filter((result): result is NonNullable<RuleTests["best"]> => result.isSafe && result.rule !== "reassess")
    .sort((a, b) => isConstant(a) - isConstant(b) || b.yield.value - a.yield.value)[0];
}

export async function testRules(
  status: StockStatus,
  seed: number,
  job: Job,
  samples = SAMPLES,
): Promise<RuleTests> {
  if (status.failure)
    throw new NoAnswerError(
      "The status model failed on these data, so no rule can be tested on it. Run the status to see why.",
    );
  const [setting, assessor] = [settingOf(status), assessorOf(status)];
  const draws = thinned(bySpr(status.posterior.draws), samples);
  const tried = async (rules: RuleId[], tuning: Tuning, stage: string): Promise<RuleResult[]> => {
    const batches = Array.from({ length: Math.ceil(samples / BATCH) }, (_, i) => ({
      ...{ setting: { ...setting, rules, tuning }, assessor, seed, first: i * BATCH },
      draws: draws.slice(i * BATCH, (i + 1) * BATCH),
    }));
    const courses = (await runTasks(job, LOOP_TASK, batches, stage)).flat();
    return rules.map((rule, i) => {
      const result = resultOf(
        courses.map((byRule) => byRule[i]),
        setting.biomass.limit,
      );
      return { rule, tuning, ...result, isSafe: result.risk <= status.points.risk };
    });
  };
  let results = await tried(setting.rules, setting.tuning, "Testing the rules");
  for (const share of LOWER_EFFORTS) {
    const unsafe = results
      .filter(({ rule, isSafe }) => !isSafe && followsTarget(rule))
      .map(({ rule }) => rule);
    if (unsafe.length === 0) break;
    const fullEffort = Math.max(0.01, Math.floor(100 * share * setting.tuning.fullEffort) / 100);
    const firstEffort = Math.min(fullEffort, setting.tuning.firstEffort);
    const again = await tried(unsafe, { ...setting.tuning, firstEffort, fullEffort }, "Trying less effort");
    results = results.map((result) => again.find(({ rule }) => rule === result.rule) ?? result);
  }
  return { setting, results, best: bestOf(results) };
}
