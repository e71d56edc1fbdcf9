import { declareInputs, folded } from "../../core/options/inputs";
import { LENGTH, RATE, type Declared, type OptionSpecs } from "../../core/options/spec";

export const SEARCH_OPTIONS = {
  linfMin: {
    ...LENGTH,
    label: "Lowest Linf",
    meaning: "Lower bound of the search; 0.8 × the largest length if omitted.",
  },
  linfMax: {
    ...LENGTH,
    label: "Highest Linf",
    meaning: "Upper bound of the search; 1.5 × the largest length if omitted.",
  },
  kMin: { ...RATE, default: 0.1, label: "Lowest K", meaning: "Lower bound of the search." },
  kMax: { ...RATE, default: 5, label: "Highest K", meaning: "Upper bound of the search." },
  seasonal: {
    kind: "flag",
    default: false,
    label: "Seasonal growth",
    meaning: "Also search for a yearly swing in growth.",
  },
} as const satisfies OptionSpecs;

declare module "../../core/options/spec" {
  interface DeclaredOptions extends Declared<typeof SEARCH_OPTIONS> {}
}

/** Where every search for growth may look. */
export const SEARCH_BOUNDS = folded("linfMin", "linfMax", "kMin", "kMax");

export const SEARCH_INPUTS = declareInputs(SEARCH_OPTIONS, { seasonal: {}, ...SEARCH_BOUNDS });
