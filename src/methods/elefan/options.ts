import { declareInputs, folded } from "../../core/options/inputs";
import type { Declared, OptionSpecs } from "../../core/options/spec";
import { SEARCH_BOUNDS, SEARCH_OPTIONS } from "../vonBertalanffy/options";

export const ELEFAN_OPTIONS = {
  window: {
    kind: "number",
    whole: true,
    unit: "classes",
    default: 5,
    min: 3,
    max: 51,
    label: "Moving average",
    meaning: "The odd number of classes over which ELEFAN looks for peaks.",
  },
  interval: {
    kind: "choice",
    choices: ["none", "bootstrap", "jackknife"],
    default: "none",
    label: "ELEFAN's confidence intervals",
    meaning: "How ELEFAN's 95% confidence intervals are found.",
  },
} as const satisfies OptionSpecs;

declare module "../../core/options/spec" {
  interface DeclaredOptions extends Declared<typeof ELEFAN_OPTIONS> {}
}

export const ELEFAN_INPUTS = declareInputs(
  ELEFAN_OPTIONS,
  { seasonal: {}, window: {}, interval: {}, ...SEARCH_BOUNDS, ...folded("resamples", "seed") },
  SEARCH_OPTIONS,
);

/** Of the scores of given curves, whose season is given too. */
export const SCORE_INPUTS = declareInputs(ELEFAN_OPTIONS, folded("window", "C", "ts"));
