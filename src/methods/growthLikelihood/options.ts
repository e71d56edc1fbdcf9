import { declareInputs, folded } from "../../core/options/inputs";
import type { Declared, OptionSpecs } from "../../core/options/spec";
import { SEARCH_BOUNDS, SEARCH_OPTIONS } from "../vonBertalanffy/options";

export const LIKELIHOOD_OPTIONS = {
  pulses: {
    kind: "number",
    whole: true,
    min: 1,
    max: 2,
    label: "Recruitment pulses a year",
    meaning: "1 or 2; chosen from the data if omitted.",
  },
} as const satisfies OptionSpecs;

declare module "../../core/options/spec" {
  interface DeclaredOptions extends Declared<typeof LIKELIHOOD_OPTIONS> {}
}

export const LIKELIHOOD_INPUTS = declareInputs(
  LIKELIHOOD_OPTIONS,
  { seasonal: {}, pulses: {}, ...SEARCH_BOUNDS, ...folded("seed") },
  SEARCH_OPTIONS,
);
