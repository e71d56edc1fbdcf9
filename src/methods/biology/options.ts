import { allFolded, declareInputs } from "../../core/options/inputs";
import type { Declared, OptionSpecs } from "../../core/options/spec";

/** How to read the codes of sex and maturity. */
export const BIOLOGY_OPTIONS = {
  femaleCodes: {
    kind: "text",
    label: "Codes for females",
    meaning: "Sex codes to read as female, with commas between them, besides the usual ones such as F.",
  },
  maleCodes: {
    kind: "text",
    label: "Codes for males",
    meaning: "Sex codes to read as male, with commas between them, besides the usual ones such as M.",
  },
  unsexedCodes: {
    kind: "text",
    label: "Codes for unknown sex",
    meaning: "Sex codes to read as neither sex, with commas between them.",
  },
  matureCodes: {
    kind: "text",
    label: "Mature stages",
    meaning: "Stages to read as mature, with commas between them, besides stage III and above.",
  },
  immatureCodes: {
    kind: "text",
    label: "Immature stages",
    meaning: "Stages to read as immature, with commas between them, besides stages I and II.",
  },
  unstagedCodes: {
    kind: "text",
    label: "Unknown stages",
    meaning: "Stages to leave out of the maturity curve, with commas between them.",
  },
} as const satisfies OptionSpecs;

declare module "../../core/options/spec" {
  interface DeclaredOptions extends Declared<typeof BIOLOGY_OPTIONS> {}
}

export const BIOLOGY_INPUTS = declareInputs(BIOLOGY_OPTIONS, allFolded(BIOLOGY_OPTIONS));

/** Weight is a × length^b. */
export const WEIGHT_INPUTS = declareInputs({}, { a: {}, b: {} });
