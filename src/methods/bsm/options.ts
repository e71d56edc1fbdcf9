import { declareInputs, folded } from "../../core/options/inputs";
import { RATE, type Declared, type OptionSpecs } from "../../core/options/spec";
import { PROJECTION_INPUTS } from "../biomassDynamics/options";

/** A bound of biomass as a share of the unfished biomass k. */
const SHARE_OF_K = { kind: "number", unit: "B/k", above: 0, max: 1.1 } as const;

const DEPLETION = {
  kind: "choice",
  choices: ["very strong", "strong", "medium", "low", "very low"],
} as const;

export const BIOMASS_OPTIONS = {
  resilience: {
    kind: "choice",
    choices: ["High", "Medium", "Low", "Very low"],
    label: "Resilience",
    meaning: "Sets the range of r: 0.6–1.5, 0.2–0.8, 0.05–0.5 or 0.015–0.1. Give this, or rLow and rHigh.",
  },
  rLow: {
    ...RATE,
    max: 5,
    label: "Lowest r",
    meaning: "Low end of the prior for the intrinsic growth rate (r), in place of resilience.",
  },
  rHigh: {
    ...RATE,
    max: 5,
    label: "Highest r",
    meaning: "High end of the prior for the intrinsic growth rate (r), in place of resilience.",
  },
  startDepletion: {
    ...DEPLETION,
    label: "Depletion in the first year",
    meaning: "The first year's B/k in words: 0.01–0.2, 0.01–0.4, 0.2–0.6, 0.4–0.8 or 0.75–1.",
  },
  startLow: {
    ...SHARE_OF_K,
    label: "First year, lowest B/k",
    meaning: "Low end of the prior for the first year; guessed from the catches if omitted.",
  },
  startHigh: {
    ...SHARE_OF_K,
    label: "First year, highest B/k",
    meaning: "High end of the prior for the first year; guessed from the catches if omitted.",
  },
  midYear: {
    kind: "number",
    whole: true,
    min: 1000,
    max: 3000,
    label: "Middle year",
    meaning: "A year between the first and the last for which you know the depletion.",
  },
  midDepletion: {
    ...DEPLETION,
    label: "Depletion in the middle year",
    meaning: "The middle year's B/k in words: 0.01–0.2, 0.01–0.4, 0.2–0.6, 0.4–0.8 or 0.75–1.",
  },
  midLow: {
    ...SHARE_OF_K,
    label: "Middle year, lowest B/k",
    meaning: "Low end of the prior for the middle year; no prior if omitted.",
  },
  midHigh: {
    ...SHARE_OF_K,
    label: "Middle year, highest B/k",
    meaning: "High end of the prior for the middle year; no prior if omitted.",
  },
  endDepletion: {
    ...DEPLETION,
    label: "Depletion in the last year",
    meaning: "The last year's B/k in words: 0.01–0.2, 0.01–0.4, 0.2–0.6, 0.4–0.8 or 0.75–1.",
  },
  endLow: {
    ...SHARE_OF_K,
    label: "Last year, lowest B/k",
    meaning: "Low end of the prior for the last year; if omitted, BSM has none and CMSY guesses it.",
  },
  endHigh: {
    ...SHARE_OF_K,
    label: "Last year, highest B/k",
    meaning: "High end of the prior for the last year; if omitted, BSM has none and CMSY guesses it.",
  },
  indexType: {
    kind: "choice",
    choices: ["cpue", "biomass"],
    default: "cpue",
    label: "Kind of index",
    meaning: "CPUE in any unit, or the stock's biomass in the catch's unit.",
  },
  creep: {
    kind: "number",
    unit: "% a year",
    default: 0,
    min: 0,
    max: 50,
    label: "Effort creep",
    meaning: "How much more a unit of effort catches each year, compounded; the index is lowered to match.",
  },
} as const satisfies OptionSpecs;

declare module "../../core/options/spec" {
  interface DeclaredOptions extends Declared<typeof BIOMASS_OPTIONS> {}
}

const PRIORS = {
  resilience: {},
  ...folded("rLow", "rHigh"),
  startDepletion: {},
  ...folded("startLow", "startHigh", "midYear", "midDepletion", "midLow", "midHigh"),
  endDepletion: {},
  ...folded("endLow", "endHigh", "seed"),
};

/** What changes each model's fit. */
export const FIT_INPUTS = {
  CMSY: declareInputs(BIOMASS_OPTIONS, PRIORS),
  BSM: declareInputs(BIOMASS_OPTIONS, { ...PRIORS, indexType: {}, creep: {} }),
};

export const CMSY_INPUTS = FIT_INPUTS.CMSY.and(PROJECTION_INPUTS);
export const BSM_INPUTS = FIT_INPUTS.BSM.and(PROJECTION_INPUTS);
