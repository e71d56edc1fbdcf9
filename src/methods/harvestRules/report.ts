/** The rules' results as a table and sentences. */
import { cite } from "../../core/citations";
import { dataTable, type DataTable } from "../../core/dataTable";
import { percent, probabilityText, rounded } from "../../core/wording";
import { median } from "../../numerics/statistics";
import { rangeWarning } from "../icesRules/icesRules";
import { RECRUITMENT } from "../stockStatus/model/priors";
import type { StockStatus } from "../stockStatus/stockStatus";
import { EARLY_YEARS, JUDGED_YEARS, SAMPLES, type RuleResult, type RuleTests } from "./harvestRules";
import { IMPLEMENTATION, YEARS } from "./loop";
import { YEARS_BETWEEN } from "./reassessing";
import { followsTarget, RULE_NAMES, STEP, type RuleId } from "./rules";

const LATE = `years ${YEARS - JUDGED_YEARS + 1} to ${YEARS}`;

/** A rule in a few words, to follow "is to". */
export function ruleWords({ rule, tuning }: Pick<RuleResult, "rule" | "tuning">, unit?: string): string {
  const { firstEffort, fullEffort, length, index } = tuning;
  const full = `allow up to ${percent(fullEffort)} of today's effort, and less while`;
  const words: Record<RuleId, string> = {
    today: "keep today's effort",
    advised: `keep effort at ${percent(firstEffort)} of today's`,
    length: `${full} the mean length is under ${rounded(length.target)}${unit ? ` ${unit}` : ""}`,
    index: `${full} the index is under ${rounded(index?.target ?? NaN)}`,
    rfb: "set the catch every second year from the index's trend and the mean length",
    oneOverTwo: "set the catch each year by the last index over the mean of the two before",
    reassess: `assess the stock every ${YEARS_BETWEEN} years, and follow the advice`,
  };
  return words[rule];
}

export function rulesTable({ points }: StockStatus, { results, best, setting }: RuleTests): DataTable {
  const about = {
    id: "rules",
    title: "The rules, tested on this stock",
    note: `Risk is the probability that a year's spawning biomass is under ${percent(setting.biomass.limit)} of its unfished level. Recruitment varies here, so it can be well above the assessment's risk of a low SPR. A rule is safe if that is at most ${percent(points.risk)} in ${LATE}. Catches are shares of next year's at today's effort.`,
    marked: best && results.indexOf(best),
  };
  const share = { format: "0%" };
  return dataTable(about, results, {
    Rule: { header: "Rule", of: ({ rule }) => RULE_NAMES[rule] },
    Safe: {
      header: "Safe",
      of: ({ isSafe }) => (isSafe ? { text: "Yes", level: "good" } : { text: "No", level: "poor" }),
    },
    Risk: { ...share, header: `Risk, ${LATE}`, of: ({ risk }) => risk },
    "Early risk": { ...share, header: "Risk before then", of: ({ earlyRisk }) => earlyRisk },
    Yield: { ...share, header: `Catch, ${LATE}`, credible: true, of: (result) => result.yield },
    "Early yield": {
      ...share,
      header: `Catch, years 1 to ${EARLY_YEARS}`,
      of: ({ earlyYield }) => earlyYield,
    },
    Variation: { ...share, header: "Yearly change in catch", of: ({ variation }) => variation },
  });
}

/** The assessment's advice may pass its own test and fail this one. A reader of both must be told why. */
function againstAdvice({ advice }: StockStatus, { results }: RuleTests): string[] {
  const [kept] = results.filter(({ rule }) => rule === (advice.effort === 1 ? "today" : "advised"));
  if (kept.isSafe) return [];
  const effort = advice.effort === 1 ? "today's effort" : `${percent(advice.effort)} of today's effort`;
  return [
    `The assessment allows ${effort} for now, but that is not safe to keep for ${YEARS} years: its risk is ${probabilityText(kept.risk)}.`,
    "The assessment judges the fishing by SPR. This test also counts weak year classes, and the recruits that are lost with the spawners.",
  ];
}

/** A safe constant effort may catch more than the rule that was chosen. */
function passedOver({ results, best }: RuleTests): string[] {
  const [other] = results.filter(
    ({ rule, isSafe, yield: { value } }) =>
      isSafe && rule !== "reassess" && value > Number(best?.yield.value),
  );
  if (!other) return [];
  return [
    `To ${ruleWords(other)} is safe too, with a catch of ${percent(other.yield.value)}. It was not chosen, since a constant effort cannot answer to a change in the stock.`,
  ];
}

export function rulesVerdict(status: StockStatus, tests: RuleTests): string[] {
  const [{ points, posterior }, { results, best }] = [status, tests];
  const riskOf = (rule: RuleId): string =>
    probabilityText(Number(results.find((one) => one.rule === rule)?.risk));
  if (!best) {
    const [least] = results.filter(({ rule }) => rule !== "reassess").sort((a, b) => a.risk - b.risk);
    return [
      `No rule that can be worked by hand is safe for this stock: the least risk is ${riskOf(least.rule)}, against the accepted ${percent(points.risk)}.`,
      `That is by the rule "${RULE_NAMES[least.rule]}". Assessing the stock every ${YEARS_BETWEEN} years has a risk of ${riskOf("reassess")}.`,
      ...againstAdvice(status, tests),
    ];
  }
  const { rule, tuning } = best;
  return [
    `The best safe rule is to ${ruleWords(best, posterior.tables[0].unit)}.`,
    ...(followsTarget(rule)
      ? [
          `It starts at ${percent(tuning.firstEffort)}. After that, in one year, effort falls by at most ${percent(1 - STEP[0])} and rises by at most ${percent(STEP[1] - 1)}.`,
        ]
      : []),
    `In ${LATE}, its risk of a spawning biomass below the limit is ${riskOf(rule)}${rule === "today" ? "" : `, against ${riskOf("today")} at today's effort`}.`,
    `Its catch is then about ${percent(best.yield.value)} of next year's at today's effort, and ${percent(best.earlyYield)} in the first ${EARLY_YEARS} years.`,
    ...passedOver(tests),
    ...againstAdvice(status, tests),
  ];
}

export function rulesWarnings(
  { knowsRates, knowsK, biomass, posterior }: StockStatus,
  { best }: RuleTests,
): string[] {
  const k = knowsK ? median(posterior.draws.map(({ population }) => population.sexes[0].k)) : undefined;
  return [
    !knowsRates &&
      "Nothing says how fast this stock grows or dies, so the years and the risks are guesses. Give K, tmax or M.",
    !biomass &&
      "Without catches, the test starts from a steady state at today's effort. A stock that is still declining is at more risk. Add the catches by year.",
    best?.rule === "rfb" && rangeWarning("rfb", k),
  ].filter((warning) => typeof warning === "string");
}

export function rulesSkipped({ setting: { rules } }: RuleTests): string[] {
  if (!rules.includes("index"))
    return ["The rules that follow an index: they need a current index, or catch and effort."];
  return rules.includes("rfb")
    ? []
    : [
        "ICES's rfb and one over two: they need an index in each of the last five years, and the last year's catch.",
      ];
}

export function rulesMethods({ setting: { errors, rules } }: RuleTests): string[] {
  const sds = `${rounded(errors.meanLength, 2)} for the mean length${rules.includes("index") ? `, ${rounded(errors.index, 2)} for the index` : ""}`;
  return [
    `Harvest control rules were tested in closed loop, in ${SAMPLES} runs of ${YEARS} years, each from a sample of the posterior. Recruitment had a log SD of ${RECRUITMENT.sd} and an autocorrelation of ${RECRUITMENT.correlation}.`,
    `The log SDs of the errors were ${sds}, ${IMPLEMENTATION.effort} for the effort that was used, and ${IMPLEMENTATION.catch} for a catch that was set. Reassessment was imitated by errors as large as the posterior's.`,
    ...(rules.includes("rfb") ? [`The rfb rule was ICES's ${cite("fischer2020", "fischer2021")}.`] : []),
  ];
}
