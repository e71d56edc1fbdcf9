/** The status and the advice as coded messages. */
import { worstOf, LEVELS, statusOf, SURE_ENOUGH, type Level } from "../../core/finding";
import { failureSentence, plainDoubt } from "./warnings";
import { sentences, type Message, type Text } from "../../core/messages";
import { STATUS } from "../common/messages";
import { amount, claimOf, difference } from "../common/statusWords";
import { SURE_TO_RISE, type Advice, type ReferencePoints } from "./advice";
import { ADVICE } from "./messages";
import type { ScenarioSet } from "./scenarioSet";
import type { StockStatus } from "./stockStatus";
import { SOURCES, type Source } from "./varianceShares";

/** A verdict's sentences, in the order that a manager reads them. */
export interface Words {
  /** How heavy the fishing is and, where that is known, how much of the stock is left. */
  state: Message[];
  advice: Message;
  /** What else is known of the stock, and what the advice would do. */
  details: Message[];
  /** The probabilities, and what would make the answer surer. */
  sureness: Message[];
}

/** A smaller change of effort, or of yield, is not worth a sentence. */
const NO_CHANGE = { effort: 0.05, yield: 0.015 };

export function directionOf(effort: number): "cut" | "hold" | "raise" {
  return effort < 1 ? "cut" : effort < 1 + NO_CHANGE.effort ? "hold" : "raise";
}

export function fishingSentence(
  { spr: estimate, fishingStatus, belowTarget }: Advice,
  { targetSPR: target, limitSPR: limit }: ReferencePoints,
  interval: "credible" | "confidence",
): Message {
  const [spr, claim] = [
    { ...estimate, intervalName: STATUS[interval] },
    claimOf("fishing", LEVELS[fishingStatus], belowTarget),
  ];
  return {
    "below limit": ADVICE.belowLimit({ claim, spr, limit }),
    "below target": ADVICE.belowTarget({ claim, spr, target }),
    "within target": ADVICE.withinTarget({ claim, spr, target }),
    uncertain: ADVICE.uncertain({ claim, spr, target, limit }),
  }[fishingStatus];
}

/** What can still be said where the target cannot be judged. */
export function limitSentence({ fishingStatus, belowLimit }: Advice): Message[] {
  if (fishingStatus !== "uncertain") return [];
  return [belowLimit <= 1 - SURE_ENOUGH ? ADVICE.probablyAboveLimit : ADVICE.perhapsBelowLimit];
}

/** @param caught A clause on the catch, which ends the sentence. */
export function adviceSentence(
  { effort, targetEffort, status, fishingStatus }: Advice,
  caught: Text = "",
): Message {
  const change = { share: Math.abs(effort - 1), catch: caught };
  if (effort === 0) return ADVICE.stop;
  if (directionOf(effort) === "raise")
    return ADVICE[status === "within target" ? "rise" : "riseAtMost"](change);
  if (directionOf(effort) === "hold") return ADVICE.hold(change);
  if (fishingStatus === "below limit" || fishingStatus === "below target") return ADVICE.cut(change);
  return ADVICE[effort < targetEffort ? "cutToRebuild" : "cutAsPrecaution"](change);
}

/** The probabilities, and the rule behind the advice. */
export function probabilitySentences(
  { belowTarget, belowLimit, targetEffort, effort }: Advice,
  { targetSPR: target, limitSPR: limit, risk, mostRise }: ReferencePoints,
): Message[] {
  const held =
    effort < Math.min(1, targetEffort)
      ? ADVICE.heldByBiomass
      : effort < targetEffort && ADVICE.heldByRule({ rise: mostRise, sure: SURE_TO_RISE });
  return [
    ADVICE.probabilities({ belowTarget, target, belowLimit, limit }),
    sentences(ADVICE.targetEffort({ effort: targetEffort, risk }), held),
  ];
}

/** What following the advice would do to the yield. */
export function yieldSentence({ results }: ScenarioSet): Message[] {
  const advised = results.find(({ kind }) => kind === "advised");
  if (!advised || Math.abs(advised.effort - 1) < NO_CHANGE.effort) return [];
  const change = (ratio: number): Message =>
    Math.abs(ratio - 1) < NO_CHANGE.yield
      ? ADVICE.same
      : ADVICE[ratio < 1 ? "lower" : "higher"]({ share: Math.abs(ratio - 1) });
  const [{ firstYear }, later] = [advised, change(advised.yield)];
  return [
    firstYear === undefined
      ? ADVICE.yieldLater({ later })
      : ADVICE.yieldBoth({ first: change(firstYear), later }),
  ];
}

const SURER = {
  M: ADVICE.surerM,
  growth: ADVICE.surerGrowth,
  maturity: ADVICE.surerMaturity,
  selection: ADVICE.surerSelection,
  model: ADVICE.surerModel,
  sampling: ADVICE.surerSampling,
} satisfies Record<Source, unknown>;

export function surerSentence({ shares }: StockStatus): Message {
  const [main] = SOURCES.toSorted((a, b) => shares[b] - shares[a]);
  return SURER[main]({ share: shares[main] });
}

export function trendSentence({ trend }: StockStatus): Message[] {
  if (!trend) return [];
  const { since: year, rising } = trend;
  if (rising >= SURE_ENOUGH) return [ADVICE.risen({ year, probability: rising })];
  return [
    rising <= 1 - SURE_ENOUGH ? ADVICE.fallen({ year, probability: 1 - rising }) : ADVICE.noTrend({ year }),
  ];
}

function stepsSentence({ stepping }: StockStatus): Message[] {
  if (!stepping) return [];
  const { efforts, risk } = stepping;
  return [sentences(ADVICE.steps({ efforts, count: efforts.length }), risk && ADVICE.stepsRisk(risk))];
}

/** Poor data cannot show that biomass is sound, any more than that fishing is. */
export function biomassLevel({ biomass, doubts, failure }: StockStatus): Level | undefined {
  if (failure) return biomass && "unknown";
  return biomass && LEVELS[worstOf(statusOf(biomass), doubts.length > 0 && "uncertain")];
}

/**
 * The status model's verdict. Poor data are named first. A result that cannot be relied on has no status, and no
 * advice but to hold effort.
 *
 * @param unit Of the catches.
 */
export function modelWords(status: StockStatus, scenarios?: ScenarioSet, unit?: string): Words {
  const { advice, points, biomass, failure, posterior, doubts } = status;
  if (failure) return { state: [], advice: STATUS.holdEffort, details: [], sureness: [] };
  const level = biomassLevel(status);
  const year = posterior.data.firstYear + posterior.data.years;
  const caught =
    biomass?.advisedCatch && ADVICE.catch({ catch: amount(biomass.advisedCatch.value, unit), year });
  const [probabilities, rule] = probabilitySentences(advice, points);
  return {
    state: [
      ...doubts.slice(0, 1).map(plainDoubt),
      fishingSentence(advice, points, "credible"),
      ...(biomass && level
        ? [
            ADVICE.biomass({
              claim: claimOf("biomass", level, biomass.belowTarget),
              depletion: biomass.depletion,
              target: biomass.target,
            }),
          ]
        : []),
    ],
    advice: adviceSentence(advice, caught),
    details: [
      ...(doubts.length > 0 ? [] : limitSentence(advice)),
      ...(level ? difference(level, LEVELS[advice.fishingStatus]) : []),
      ...(posterior.tables.length > 1 ? [ADVICE.bySex] : []),
      ...(posterior.design.todayYears > 1 ? [ADVICE.todayIsMean] : []),
      ...trendSentence(status),
      ...(scenarios ? yieldSentence(scenarios) : []).map((one) =>
        sentences(one, caught && ADVICE.yieldBasis),
      ),
      ...stepsSentence(status),
    ],
    sureness: [
      sentences(probabilities, biomass && ADVICE.biomassProbability({ belowTarget: biomass.belowTarget })),
      rule,
      surerSentence(status),
    ],
  };
}

/** The status and the advice, in English. */
export function headline(status: StockStatus): string {
  return String(verdictOf(modelWords(status), failureSentence(status))[0]);
}

/** @param failure Why the result cannot be relied on, for the biologist. */
export function verdictOf({ state, advice, details, sureness }: Words, failure?: string): Text[] {
  return [sentences(failure, ...state, advice), ...details, ...sureness];
}
