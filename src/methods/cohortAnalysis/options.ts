import { allFolded, declareInputs, folded } from "../../core/options/inputs";
import { LENGTH, RATE, type Declared, type OptionSpecs } from "../../core/options/spec";

export const COHORT_OPTIONS = {
  method: {
    kind: "choice",
    choices: ["cohort", "vpa"],
    default: "cohort",
    label: "Cohort method",
    meaning: "Jones' approximation, or the exact catch equation.",
  },
  terminalE: {
    kind: "number",
    above: 0,
    below: 1,
    label: "Terminal F/Z",
    meaning:
      "The exploitation rate in the last class. If omitted, an analysis fits it to the data, and LCOHOR takes 0.5.",
  },
  terminalF: {
    ...RATE,
    label: "Terminal F",
    meaning: "Fishing mortality in the last class, in place of terminalE.",
  },
  plusGroup: {
    ...LENGTH,
    label: "Plus group from",
    meaning:
      "The last class starts at the class that holds this length, and runs to Linf. If omitted, an analysis takes 0.9 × Linf. LCOHOR takes the last class, or 0.9 × Linf if that class starts within 5% of Linf.",
  },
  years: {
    kind: "number",
    unit: "years",
    above: 0,
    max: 200,
    label: "Years of catch",
    meaning: "How many years' catch the table holds; taken from its dates if omitted.",
  },
  landings: {
    kind: "number",
    unit: "t a year",
    above: 0,
    label: "Landings",
    meaning: "Scales the catch to this yield. Without it, numbers and tonnes are those of the table.",
  },
} as const satisfies OptionSpecs;

declare module "../../core/options/spec" {
  interface DeclaredOptions extends Declared<typeof COHORT_OPTIONS> {}
}

/** How the catch is worked back. */
export const COHORT_INPUTS = declareInputs(COHORT_OPTIONS, allFolded(COHORT_OPTIONS));

/** LCOHOR takes growth, M and the weights as arguments. */
export const COHORT_RANGE = COHORT_INPUTS.and(declareInputs({}, folded("Lm50")));
