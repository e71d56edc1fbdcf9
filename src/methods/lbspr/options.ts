import { declareInputs, type ValuesIn } from "../../core/options/inputs";
import type { Declared, OptionSpecs } from "../../core/options/spec";

export const LBSPR_OPTIONS = {
  cv: {
    kind: "number",
    default: 0.1,
    above: 0,
    max: 0.4,
    label: "CV of Linf",
    meaning: "The coefficient of variation of Linf among animals, for LB-SPR.",
  },
} as const satisfies OptionSpecs;

export const LBSPR_INPUTS = declareInputs(LBSPR_OPTIONS, {
  Linf: {
    needed: "LB-SPR needs the asymptotic length, from a growth study or the literature.",
    carried: true,
  },
  MK: { needed: "LB-SPR needs M/K: give MK, or both M and K.", otherwise: ({ M, K }) => M && K && M / K },
  Lm50: { needed: "LB-SPR needs the length at which half are mature.", carried: true },
  Lm95: { needed: "LB-SPR needs the length at which 95% are mature.", carried: true },
  M: { folded: true, carried: true },
  K: { folded: true, carried: true },
  cv: { folded: true },
  b: { folded: true, carried: true },
});

/** The formula takes the others as arguments. */
export const LBSPR_RANGE = LBSPR_INPUTS.only("cv", "b");

export type LbsprInputs = ValuesIn<typeof LBSPR_INPUTS>;

declare module "../../core/options/spec" {
  interface DeclaredOptions extends Declared<typeof LBSPR_OPTIONS> {}
}
