import { declareInputs, folded } from "../../core/options/inputs";
import { LENGTH, type Declared, type OptionSpecs } from "../../core/options/spec";

export const LBB_OPTIONS = {
  Lc: {
    ...LENGTH,
    label: "Length at first capture",
    meaning:
      "LBB's prior for the length at 50% selection, or where ICES's mean length starts; taken from the data if omitted.",
  },
  Lcut: {
    kind: "number",
    unit: "length",
    min: 0,
    label: "Leave out below",
    meaning: "LBB leaves out smaller classes, such as an early peak of juveniles.",
  },
  Lstart: {
    ...LENGTH,
    label: "Fully selected from",
    meaning: "Where LBB starts the fit behind its priors for Linf and Z/K; taken from the data if omitted.",
  },
  gear: {
    kind: "choice",
    choices: ["trawl", "gillnet"],
    default: "trawl",
    label: "Gear selection",
    meaning:
      "A trawl retains all large animals (logistic selection). A gillnet misses the largest (dome-shaped selection).",
  },
  pileUp: {
    kind: "flag",
    default: false,
    label: "Pile-up correction",
    meaning: "Allow for slow-growing large animals staying longer in a class. Always on for gillnets.",
  },
  merge: {
    kind: "flag",
    default: false,
    label: "Merge years",
    meaning: "Add each year's lengths to those of the year before, for small samples.",
  },
  smooth: {
    kind: "flag",
    default: false,
    label: "Smooth results",
    meaning: "Report each year as the mean of the last three.",
  },
} as const satisfies OptionSpecs;

declare module "../../core/options/spec" {
  interface DeclaredOptions extends Declared<typeof LBB_OPTIONS> {}
}

export const LBB_INPUTS = declareInputs(LBB_OPTIONS, {
  ...{ gear: {}, Linf: {}, MK: {}, pileUp: {} },
  ...folded("Lc", "Lcut", "Lstart"),
  Lm50: { folded: true, carried: true },
  ...folded("merge", "smooth", "seed"),
});
