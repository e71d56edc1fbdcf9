/** The verdict of the catch curve and cohort analysis, for those who repeat a published study. */
import type { Message } from "../core/messages";
import { startsNearLinf } from "../methods/cohortAnalysis/cohortAnalysis";
import { STATUS } from "../methods/common/messages";
import { advise, type ReferencePoints } from "../methods/stockStatus/advice";
import { adviceQuantities, targetEffortQuantity } from "../methods/stockStatus/adviceReport";
import {
  adviceSentence,
  fishingSentence,
  limitSentence,
  probabilitySentences,
  yieldSentence,
} from "../methods/stockStatus/adviceWords";
import { findingOf } from "../methods/stockStatus/analysis";
import { EFFORTS } from "../methods/stockStatus/effortCurves";
import { depletion, forecast } from "../methods/thompsonBell/thompsonBell";
import type { Assessment } from "./assess";
import { classicProspect, classicScenarios } from "./classicScenarios";
import { SUMMARY } from "./messages";
import type { Verdict } from "./verdict";

const METHOD = "Cohort analysis";

/** Why there is no verdict: for the biologist, and for the manager. */
function failureOf({ step, estimates }: Assessment): [string, Message] | [] {
  if (!step.determined) return ["the samples do not determine growth. Give Linf and K", SUMMARY.noGrowth];
  if (estimates.f.value <= 0) return ["M comes out at or above Z. Check M", SUMMARY.noFishingFound];
  if (!estimates.present.ssb) return ["no class reaches Lm50. Check it", SUMMARY.noAdults];
  return startsNearLinf(estimates.cohort, estimates.growth)
    ? ["the plus group starts too near Linf. Set plusGroup lower", STATUS.noFit]
    : [];
}

export function classicVerdict(assessment: Assessment, points: ReferencePoints): Verdict {
  const { estimates, uncertainty } = assessment;
  const [fault, plainCaveat] = failureOf(assessment);
  const failure =
    fault && `The classic methods cannot judge this stock: ${fault}, or set statusMethod to model.`;
  const draws = (uncertainty?.draws ?? []).filter(({ spr }) => spr.length > 0);
  const best = {
    spr: EFFORTS.map((effort) => depletion(forecast(estimates.cohort, effort), estimates.unfished).spr ?? 0),
  };
  const { cohort, gear, prices, present, unfished } = estimates;
  const basis = { cohort, gear, prices, present, unfished, curves: draws.map(({ spr }) => spr), points };
  const judged = advise(draws.length > 0 ? draws : [best], points);
  const ofBest = advise([best], points);
  const advice = {
    ...judged,
    // The scenarios show the point estimate, so it must meet the target as well as the replicates' median.
    targetEffort: Math.min(judged.targetEffort, ofBest.targetEffort),
    // Without replicates, nothing shows that a rise is safe.
    effort: Math.min(judged.effort, ofBest.effort, draws.length > 0 ? Infinity : 1),
    spr: classicProspect(basis, { effort: 1, mesh: 1 }).spr,
    ...(failure && ({ status: "uncertain", fishingStatus: "uncertain" } as const)),
  };
  const scenarios = failure ? undefined : classicScenarios(basis, estimates, advice.effort);
  const noInterval = { reason: "The classic methods were not resampled, so they give no probabilities." };
  const isUnknown = (label: string): boolean =>
    draws.length === 0 && ["P below target", "P below limit"].includes(label);
  return {
    status: advice.status,
    failure,
    state: failure ? [] : [fishingSentence(advice, points, "confidence")],
    advice: failure ? STATUS.holdEffort : adviceSentence(advice),
    details: scenarios ? [...limitSentence(advice), SUMMARY.byClassic, ...yieldSentence(scenarios)] : [],
    sureness: failure
      ? []
      : draws.length > 0
        ? [...probabilitySentences(advice, points), SUMMARY.classicErrors]
        : [SUMMARY.notResampled],
    quantities: [
      ...adviceQuantities(advice, points, failure !== undefined).map((one) => ({
        ...one,
        ...(draws.length === 0 && { lower: undefined, upper: undefined }),
        ...(isUnknown(one.label) && { value: noInterval }),
      })),
      {
        label: "F/M",
        value: Math.max(0, estimates.f.value) / estimates.m.value,
        meaning: "Fishing mortality relative to natural mortality",
      },
      {
        label: "M/K",
        value: estimates.m.value / estimates.growth.k,
        meaning: "Natural mortality relative to K",
      },
      targetEffortQuantity(advice, failure !== undefined),
    ],
    finding: {
      ...findingOf(METHOD, advice, points),
      ...(draws.length === 0 && { chancePast: undefined }),
      ...(failure && { caveat: failure, plainCaveat, hasNotConverged: true }),
    },
    options: scenarios && {
      effort: advice.effort,
      scenarios,
      points,
      classicBasis: { ...basis, results: scenarios.results },
    },
    charts: [],
  };
}
