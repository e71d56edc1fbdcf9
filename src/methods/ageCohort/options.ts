import { declareInputs } from "../../core/options/inputs";
import type { Declared, OptionSpecs } from "../../core/options/spec";
import { COHORT_OPTIONS } from "../cohortAnalysis/options";

export const AGE_COHORT_OPTIONS = {
  steadyState: {
    kind: "flag",
    default: false,
    label: "Mean of the years",
    meaning: "Take the mean catch at age of all years as a steady state, in place of following each cohort.",
  },
} as const satisfies OptionSpecs;

export const AGE_COHORT_INPUTS = declareInputs(
  AGE_COHORT_OPTIONS,
  {
    // Each is read only where the table has no column for it.
    M: { needed: "Enter a rate per year, or add a column headed M to the table.", carried: true },
    terminalF: { needed: "Enter a rate per year, or add a column headed Terminal F to the table." },
    method: {},
    steadyState: { folded: true },
  },
  COHORT_OPTIONS,
);

declare module "../../core/options/spec" {
  interface DeclaredOptions extends Declared<typeof AGE_COHORT_OPTIONS> {}
}
