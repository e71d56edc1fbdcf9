/** The risk that `rules` states, against the risk that each rule has in the simulated fishery itself. */
import quantile from "@stdlib/stats-base-dists-normal-quantile";
import type { Job } from "../src/jobs/job";
import { percent } from "../src/core/wording";
import { JUDGED_YEARS, testRules, type RuleResult } from "../src/methods/harvestRules/harvestRules";
import { IMPLEMENTATION, YEARS } from "../src/methods/harvestRules/loop";
import { YEARS_BETWEEN } from "../src/methods/harvestRules/reassessing";
import { decide, RULE_IDS, RULE_NAMES, setsCatch, type Seen } from "../src/methods/harvestRules/rules";
import type { Setting } from "../src/methods/harvestRules/setting";
import { MOST_EFFORT } from "../src/methods/harvestRules/stock";
import { meanLengthFrom } from "../src/methods/icesRules/equations";
import { DEFAULT_PRIORS } from "../src/methods/stockStatus/model/priors";
import { fitPosterior } from "../src/methods/stockStatus/posterior";
import { judge, referencePointsOf } from "../src/methods/stockStatus/stockStatus";
import { Random } from "../src/numerics/random";
import { clamp, mean, variance } from "../src/numerics/statistics";
import { standIn, trueSprOf, USUAL_ERRORS } from "./loop/assessors";
import { markdown } from "./markdown";
import { drawFishery, logUniform, type Design } from "./status/fishery";
import { typedOptions } from "./status/knowledge";
import { Simulation } from "./status/simulation";
import type { Study } from "./study";

/** The futures of each stock. Drawing length samples is slow, so the rules that need them get fewer. */
const FUTURES = { plain: 8, sampled: 2 };

/**
 * Two sets of stocks, each by the place of a stock in its set, from 0 to 1. A posterior's risk is right on average
 * only over stocks that are fished as its prior supposes, which the second set is.
 */
const SETS: Record<string, (place: number) => Design> = {
  "SPR spread evenly from 15% to 70%": (place) => ({ spr: 0.15 + 0.55 * place }),
  "F/M spread as its prior": (place) => {
    const { median, sd } = DEFAULT_PRIORS["F/M"];
    return { fOverM: median * Math.exp(quantile(place, 0, sd)) };
  },
};
/** Under this SSB/SSB0, there is no fishery left to sample. */
const LEAST_LEFT = 0.01;

const lastYear = ({ history }: Simulation): Simulation["history"][number] => history[history.length - 1];

/** The next year, fished until a catch is taken or the effort runs out. */
function afterCatch(now: Simulation, wanted: number, most: number): Simulation {
  let [effort, next] = [Math.min(1, most), now];
  for (let tries = 0; tries < 5; tries++) {
    next = now.after(effort, 1);
    const short = wanted / lastYear(next).yield;
    if (Math.abs(short - 1) < 0.02 || (effort === most && short > 1)) break;
    effort = clamp(effort * short, 1e-6, most);
  }
  return next;
}

/** The share of the judged years below the limit, in one future. */
async function trueRisk(
  start: Simulation,
  { rule, tuning }: RuleResult,
  setting: Setting,
  future: number,
  hasSeries: boolean,
): Promise<number> {
  const seed = 100 * start.fishery.seed + future;
  const [random, isCatch] = [new Random(seed, 51), setsCatch(rule)];
  const first = new Simulation({ ...start.fishery, seed, sampledYears: 1 }, start);
  const data = hasSeries ? "catches" : "lengths";
  const assess = rule === "reassess" ? standIn(start, data, USUAL_ERRORS[data], trueSprOf(start)) : undefined;
  const { records } = setting;
  const seen: Seen = {
    ...records,
    index: [...records.index],
    year: 0,
    last: isCatch ? records.catch : tuning.firstEffort,
  };
  let now = first;
  for (let year = 0; year < YEARS; year++) {
    if (rule !== "reassess") seen.last = decide(rule, { ...seen, year }, tuning);
    else if (year > 0 && year % YEARS_BETWEEN === 0)
      seen.last = Math.max(0.01, seen.last * Number((await assess?.(now))?.advice.effort));
    const sd = isCatch ? IMPLEMENTATION.catch : IMPLEMENTATION.effort;
    const [taken, today] = [seen.last * Math.exp(sd * random.normal() - sd ** 2 / 2), start.f / now.f];
    now = isCatch ? afterCatch(now, taken, MOST_EFFORT * today) : now.after(taken * today, 1);
    seen.index.push(Math.max(1e-12, Number(now.seriesTable().at(-1)?.[2])));
    if (rule === "length" || (rule === "rfb" && year % 2 === 1)) {
      const counts = now.samples("yearly")[0][0]?.counts ?? [];
      const lengths = counts.map((_, i) => (i + 0.5) * start.fishery.classWidth);
      seen.meanLength = meanLengthFrom(lengths, counts, tuning.length.lc) || tuning.length.lc;
    }
  }
  return mean(
    now.history.slice(-JUDGED_YEARS).map(({ ssbOverSsb0 }) => Number(ssbOverSsb0 < setting.biomass.limit)),
  );
}

/** Each stock has five yearly samples and a borrowed life history. Two in three also have catches and an index. */
async function tableFor(
  designAt: (place: number) => Design,
  seed: number,
  stocks: number,
  job: Job,
): Promise<string> {
  const found: { rule: string; stated: number; truth: number }[] = [];
  for (let i = 0; i < stocks; i++) {
    const k = logUniform(new Random(seed + i, 50), 0.25, 1);
    const start = new Simulation({
      ...drawFishery(seed + i, { k, ...designAt((i + 0.5) / stocks) }),
      sampledYears: 5,
    });
    if (lastYear(start).ssbOverSsb0 < LEAST_LEFT) continue;
    const [options, hasSeries] = [typedOptions(start.fishery, "borrowed"), i % 3 < 2];
    const stock = { lengths: start.lengths("yearly"), series: hasSeries ? start.series() : undefined };
    const status = judge(await fitPosterior(stock, options, job), referencePointsOf(options));
    if (status.failure) continue;
    const { results, setting } = await testRules(status, 1, job);
    for (const result of results) {
      const count = ["length", "rfb"].includes(result.rule) ? FUTURES.sampled : FUTURES.plain;
      const risks = Array.from({ length: count }, (_, future) =>
        trueRisk(start, result, setting, future, hasSeries),
      );
      found.push({ rule: result.rule, stated: result.risk, truth: mean(await Promise.all(risks)) });
    }
  }
  const rows = RULE_IDS.map((rule) => {
    const own = found.filter((one) => one.rule === rule);
    const errors = own.map(({ stated, truth }) => stated - truth);
    const figures = [
      mean(own.map(({ stated }) => stated)),
      mean(own.map(({ truth }) => truth)),
      Math.sqrt(variance(errors) / own.length),
      mean(errors.map(Math.abs)),
    ];
    return [RULE_NAMES[rule], String(own.length), ...figures.map(percent)];
  });
  return markdown(
    ["Rule", "Stocks", "Stated risk", "True risk", "SE of the difference", "Mean miss on one stock"],
    rows,
  );
}

export const rulesStudy: Study = async ({ seed, stocks }, job) => {
  const tables: string[] = [];
  for (const [name, designAt] of Object.entries(SETS))
    tables.push(`${name}\n\n${await tableFor(designAt, seed, stocks, job)}`);
  return tables.join("\n\n");
};
