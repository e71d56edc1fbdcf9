/** The inputs of the assessment's steps, each run as an analysis. A step also takes those of the steps before it. */
import { CARRIED, folded } from "../../core/options/inputs";
import { BIOLOGY_INPUTS } from "../../methods/biology/options";
import { COHORT_INPUTS } from "../../methods/cohortAnalysis/options";
import { LIKELIHOOD_INPUTS } from "../../methods/growthLikelihood/options";
import { SEARCH_BOUNDS } from "../../methods/vonBertalanffy/options";
import { GROWTH_STEP, MORTALITY_STEP, stepInputs, UNCERTAINTY_STEP } from "../options";

const GROWTH = { Linf: CARRIED, K: CARRIED };
const STOCK = { ...GROWTH, M: CARRIED, a: CARRIED, b: CARRIED };

/** The likelihood's fit, with ELEFAN beside it. */
export const GROWTH_INPUTS = stepInputs({
  seasonal: {},
  pulses: {},
  ...SEARCH_BOUNDS,
  ...folded("window", "t0"),
}).and(LIKELIHOOD_INPUTS);

const UP_TO_MORTALITY = stepInputs(folded("temperature"))
  .and(MORTALITY_STEP)
  .and(stepInputs({ t0: CARRIED }))
  .and(GROWTH_STEP)
  .and(UNCERTAINTY_STEP.only("MLow", "MHigh"));

const UP_TO_COHORT = COHORT_INPUTS.and(UP_TO_MORTALITY);

export const MORTALITY_INPUTS = stepInputs({ ...GROWTH, M: {}, temperature: {}, from: {}, to: {} }).and(
  UP_TO_MORTALITY,
);

export const STOCK_SIZE_INPUTS = stepInputs({ ...STOCK, Lm50: CARRIED, landings: {} }).and(UP_TO_COHORT);

export const YIELD_INPUTS = stepInputs({
  ...{ ...STOCK, Lm50: CARRIED, landings: {} },
  ...{ price: {}, cost: {}, ...folded("priceGrades") },
}).and(UP_TO_COHORT);

export const YIELD_PER_RECRUIT_INPUTS = stepInputs({ ...STOCK, landings: {} }).and(UP_TO_COHORT);

export const SEXES_INPUTS = stepInputs({
  ...{ Linf: {}, K: {}, M: {}, maleLinf: {}, maleK: {}, maleM: {} },
  a: { needed: "Yields can be added only as weights. Give the length-weight a and b.", carried: true },
  ...{ b: CARRIED, landings: {} },
  ...folded("maleA", "maleB"),
  Lm50: { folded: true, carried: true },
  ...folded("temperature", "tmax", "schooling", "method", "terminalE", "years"),
  ...folded("growthMethod", "seasonal", "seed"),
}).and(BIOLOGY_INPUTS);
