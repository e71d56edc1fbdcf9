/** Each cross-check beside the status model's own estimate of the same quantity. */
import type { Message } from "../core/messages";
import type { Estimate, Quantity } from "../core/result";
import type { Warning } from "../core/warning";
import { percent } from "../core/wording";
import { percentWithInterval } from "../methods/stockStatus/adviceReport";
import type { Doubt } from "../methods/stockStatus/doubts";
import { TODAY } from "../methods/stockStatus/effortCurves";
import { estimateOf, type StockStatus } from "../methods/stockStatus/stockStatus";
import { SUMMARY } from "./messages";

/** One method's estimate of how much of the unfished stock is left. */
export interface Comparison extends Estimate {
  method: string;
  indicator: string;
  credible?: boolean;
  /** The status model's own figure for the same thing, and what that is. */
  own?: Required<Estimate> & { name: string };
  /** Where it lies outside the model's interval: a sentence with the likely cause. */
  disagreement?: string;
}

export const METHOD_WORDS: Record<string, Message | undefined> = {
  "Status model": SUMMARY.model,
  "Cohort analysis": SUMMARY.cohort,
};

/** LBB's B/B0 is not the assessment's own B/B0, so no page calls it that. */
export const INDICATOR_WORDS: Record<string, Message | undefined> = {
  "B/B0": SUMMARY.exploitable,
  "B/k": SUMMARY.biomass,
};

const INDICATORS: Record<string, string> = {
  "Cohort analysis": "SPR",
  "LB-SPR": "SPR",
  LBB: "B/B0",
  BSM: "B/k",
  CMSY: "B/k",
  PELLA: "B/k",
};

function likelyCause(method: string, isHighAndUnraised: boolean, { posterior, trend }: StockStatus): string {
  const { data } = posterior;
  if (method === "CMSY") return "With no index, it mostly repeats its prior for depletion.";
  if (INDICATORS[method] === "B/k")
    return "It does not see the lengths, and leans on its priors for r and the first year's biomass.";
  if (data.gears[0].kind === "gillnet" && method !== "LBB")
    return "It takes the large animals that a gillnet misses for dead ones.";
  if (isHighAndUnraised && data.dating === "monthly")
    return "It adds up the months as if the samples were raised to the landings, so lean months of old animals count too much.";
  if (trend && Math.abs(trend.rising - 0.5) > 0.25)
    return "It assumes a steady state, but fishing has been changing.";
  return method === "LBB"
    ? "It has its own narrow priors for Linf and M/K, and assumes a steady state."
    : "It assumes a steady state, so one strong or weak year class can move it.";
}

/**
 * @param methods Each method's quantities, from a run that can be relied on.
 * @param areRaised Whether the lengths that they saw were raised to the landings.
 */
export function compare(
  methods: { name: string; quantities: Quantity[] }[],
  model?: StockStatus,
  areRaised = false,
): Comparison[] {
  const ofModel: Record<string, Comparison["own"]> =
    model && !model.failure
      ? {
          SPR: { ...model.advice.spr, name: "SPR" },
          // LBB's B/B0 is of the exploitable biomass, where the model's own B/B0 is of all biomass.
          "B/B0": {
            ...estimateOf(model.posterior, ({ exploitable }) => exploitable[TODAY] / exploitable[0]),
            name: "exploitable biomass",
          },
          "B/k": model.biomass && { ...model.biomass.depletion, name: "spawning biomass" },
        }
      : {};
  return methods.flatMap(({ name: method, quantities }) => {
    const indicator = INDICATORS[method];
    const { value, lower, upper, credible } = quantities.find(({ label }) => label === indicator) ?? {};
    if (typeof value !== "number") return [];
    const [own, words] = [ofModel[indicator], INDICATOR_WORDS[indicator]];
    const disagreement =
      model && own && (value < own.lower || value > own.upper)
        ? `${method} puts ${words ?? indicator} at ${percent(value)}${words ? " of its unfished level" : ""}, where the status model puts ${own.name} at ${percentWithInterval(own)}. ${likelyCause(method, value > own.upper && !areRaised, model)}`
        : undefined;
    return { method, indicator, value, lower, upper, credible, own, disagreement };
  });
}

/** The manager hears only which methods differ, and in which direction. */
export function disagreements(comparisons: readonly Comparison[]): Warning[] {
  const differing = comparisons.filter(({ disagreement }) => disagreement);
  const isHigher = ({ value, own }: Comparison): boolean => value > (own?.value ?? 0);
  return differing.map((one) => {
    const alike = differing.filter((other) => isHigher(other) === isHigher(one));
    const methods = alike.map(({ method }) => METHOD_WORDS[method] ?? method);
    return {
      text: one.disagreement ?? "",
      plain: SUMMARY[isHigher(one) ? "checksHigher" : "checksLower"]({ methods }),
    };
  });
}

/** A cross-check that is just above the limit casts no doubt on a stock that is just below it. */
const CLEARLY_ABOVE = 1.25;

/** Whether two or more cross-checks all lie on the other side of the limit from the model. */
export function crossCheckDoubts(
  comparisons: Comparison[],
  { advice, biomass, points, failure }: StockStatus,
): Doubt[] {
  const isBelow =
    advice.spr.value < points.limitSPR || (biomass !== undefined && biomass.depletion.value < biomass.limit);
  const differ = comparisons.every(({ value }) =>
    isBelow ? value > CLEARLY_ABOVE * points.limitSPR : value < points.limitSPR,
  );
  return !failure && comparisons.length > 1 && differ ? [{ kind: "crossChecks", areBelow: !isBelow }] : [];
}
