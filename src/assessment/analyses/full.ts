import { CARRIED, folded, LANGUAGE_INPUTS } from "../../core/options/inputs";
import { COHORT_INPUTS } from "../../methods/cohortAnalysis/options";
import type { Analysis } from "../../methods/common/analysis";
import { MODEL_INPUTS, PREVIOUS_INPUTS, STATUS_INPUTS } from "../../methods/stockStatus/options";
import { GROWTH_STEP, MORTALITY_STEP, stepInputs, UNCERTAINTY_STEP } from "../options";
import { CROSS_CHECK_INPUTS } from "./crossChecks";

const FULL_INPUTS = stepInputs({
  ...{ Linf: {}, K: {}, M: {}, tmax: {}, Lm50: CARRIED, Lm95: CARRIED },
  ...{ gear: {}, a: CARRIED, b: CARRIED, resilience: {} },
  ...folded("statusMethod"),
})
  .and(MODEL_INPUTS)
  .and(STATUS_INPUTS)
  .and(GROWTH_STEP)
  .and(MORTALITY_STEP)
  .and(COHORT_INPUTS)
  .and(stepInputs(folded("cost")))
  .and(UNCERTAINTY_STEP)
  .and(CROSS_CHECK_INPUTS)
  .and(PREVIOUS_INPUTS)
  .and(LANGUAGE_INPUTS);

export const FULL_ASSESSMENT: Analysis = {
  id: "assess",
  title: "Full assessment",
  description:
    "One status and one piece of advice, with how sure they are and the other methods as cross-checks. What you type is a prior; a blank only widens the interval.",
  needs: ["lengths", "series", "fishing"],
  example: "--Linf 29.3 --K 0.94 --Lm50 16.4",
  ...FULL_INPUTS.form,
  async run(data, options, job) {
    const result =
      data.lengths || data.series ? await (await import("./runFull")).runFull(data, options, job) : undefined;
    return result && !data.fishing
      ? result
      : (await import("../../methods/depletion/offer")).withDepletionOffer(result);
  },
};
