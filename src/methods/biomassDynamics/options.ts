import { declareInputs, folded } from "../../core/options/inputs";
import type { Declared, OptionSpecs } from "../../core/options/spec";

export const PROJECTION_OPTIONS = {
  greenProbability: {
    kind: "number",
    default: 0.6,
    min: 0.5,
    max: 0.99,
    label: "Probability of green",
    meaning:
      "The advised catch leaves B ≥ BMSY and F ≤ FMSY in the last projected year with this probability.",
  },
  limitRisk: {
    kind: "number",
    min: 0.01,
    max: 0.5,
    label: "Accepted risk of low biomass",
    meaning:
      "The advised catch also leaves B under half of BMSY in the last projected year with at most this probability; no such rule if omitted.",
  },
  projectionYears: {
    kind: "number",
    whole: true,
    default: 10,
    min: 1,
    max: 50,
    label: "Years to project",
    meaning: "The number of years under each scenario.",
  },
  interimYears: {
    kind: "number",
    whole: true,
    default: 1,
    min: 0,
    max: 10,
    label: "Interim years",
    meaning: "The years between the last catch and the first year of the advice.",
  },
  interimCatch: {
    kind: "number",
    above: 0,
    label: "Interim catch",
    meaning: "The catch in each interim year; the mean of the last three catches if omitted.",
  },
  projectBy: {
    kind: "choice",
    choices: ["catch", "F", "F/FMSY"],
    default: "catch",
    label: "Scenarios hold fixed",
    meaning: "What each scenario holds fixed: the catch, the harvest rate F, or F as a multiple of FMSY.",
  },
  projectAt: {
    kind: "text",
    label: "Scenarios",
    meaning: "The catches or rates to project, with spaces between them; round numbers if omitted.",
  },
  autocorrelation: {
    kind: "flag",
    default: false,
    label: "Autocorrelated projections",
    meaning: "Let good and bad years come in runs, as they did in the fitted years.",
  },
  quantity: {
    kind: "choice",
    choices: [
      "P green",
      "P no overfishing",
      "P not overfished",
      "B/BMSY",
      "F/FMSY",
      "Catch",
      "P below limit",
      "P collapse",
    ],
    default: "P green",
    label: "Projected quantity",
    meaning: "What a .PROJECT formula's table holds: a probability, or a median.",
  },
} as const satisfies OptionSpecs;

declare module "../../core/options/spec" {
  interface DeclaredOptions extends Declared<typeof PROJECTION_OPTIONS> {}
}

/** What changes the advised catch, besides the fit. */
export const CATCH_ADVICE_INPUTS = declareInputs(PROJECTION_OPTIONS, {
  ...folded("greenProbability", "limitRisk", "projectionYears"),
  ...folded("interimYears", "interimCatch", "autocorrelation", "seed"),
});

/** What changes a Kobe II matrix. */
export const PROJECTION_INPUTS = CATCH_ADVICE_INPUTS.and(
  declareInputs(PROJECTION_OPTIONS, folded("projectBy", "projectAt")),
);

/** A .PROJECT formula takes its scenarios as an argument, and spills one quantity. */
export const MATRIX_INPUTS = CATCH_ADVICE_INPUTS.and(
  declareInputs(PROJECTION_OPTIONS, folded("projectBy", "quantity")),
);
