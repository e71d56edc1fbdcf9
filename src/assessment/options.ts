import { declareInputs, folded, type Inputs, type Uses, type ValuesOf } from "../core/options/inputs";
import type { Declared, OptionSpecs } from "../core/options/spec";
import { CATCH_CURVE_OPTIONS } from "../methods/catchCurve/options";
import { COHORT_OPTIONS } from "../methods/cohortAnalysis/options";
import { ELEFAN_INPUTS, ELEFAN_OPTIONS } from "../methods/elefan/options";
import { STATUS_INPUTS } from "../methods/stockStatus/options";
import { SEARCH_BOUNDS } from "../methods/vonBertalanffy/options";

export const ASSESSMENT_OPTIONS = {
  growthMethod: {
    kind: "choice",
    choices: ["likelihood", "elefan"],
    default: "likelihood",
    label: "Growth method",
    meaning: "Which estimate of growth the assessment uses when Linf and K are not given.",
  },
  zMethod: {
    kind: "choice",
    choices: ["Catch curve", "Cumulative", "Beverton-Holt", "Heincke", "Likelihood"],
    label: "Z from",
    meaning:
      "The method behind Z, F and E. If omitted: the likelihood's where growth was fitted by it and no range is given, and otherwise the catch curve.",
  },
  statusMethod: {
    kind: "choice",
    choices: ["model", "classic"],
    label: "Status from",
    meaning:
      "The status model, or the catch curve and cohort analysis. If omitted: classic where from, to, zMethod or a terminal value is typed, and otherwise the model.",
  },
  uncertainty: {
    kind: "flag",
    default: true,
    label: "Resample the classic methods",
    meaning:
      "Gives the catch curve and cohort analysis confidence intervals. The status model always has its own.",
  },
} as const satisfies OptionSpecs;

declare module "../core/options/spec" {
  interface DeclaredOptions extends Declared<typeof ASSESSMENT_OPTIONS> {}
}

/** The assessment borrows from the methods of all its steps. */
export function stepInputs<const Used extends Uses>(uses: Used): Inputs<ValuesOf<Used>> {
  const lists = [STATUS_INPUTS.specs, ELEFAN_OPTIONS, CATCH_CURVE_OPTIONS, COHORT_OPTIONS];
  return declareInputs(ASSESSMENT_OPTIONS, uses, ...lists);
}

export const GROWTH_STEP = stepInputs({
  ...folded("t0", "growthMethod", "seasonal", "pulses", "window"),
  ...SEARCH_BOUNDS,
  ...folded("anchor", "C", "ts", "seed"),
});

export const MORTALITY_STEP = stepInputs(
  folded("mMethod", "tmax", "tm50", "schooling", "zMethod", "from", "to"),
);

export const UNCERTAINTY_STEP = stepInputs({
  ...folded("uncertainty", "resamples", "interval"),
  ...folded("LinfLow", "LinfHigh", "KLow", "KHigh", "MLow", "MHigh"),
});

/** All that an assessment's growth depends on. */
export const GROWTH_FIT_INPUTS = stepInputs({ Linf: {}, K: {} }).and(GROWTH_STEP).and(ELEFAN_INPUTS);
