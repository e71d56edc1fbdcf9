import { declareInputs, folded } from "../../core/options/inputs";
import { LENGTH, type Declared, type OptionSpecs } from "../../core/options/spec";
import { LBB_OPTIONS } from "../lbb/options";

const POSITIVE = { kind: "number", above: 0 } as const;

const ICES_OPTIONS = {
  lastAdvice: {
    ...POSITIVE,
    label: "Last advised catch (A)",
    meaning: "In the unit of the catches. If omitted, the mean of the last three catches.",
  },
  LFM: {
    ...LENGTH,
    label: "Mean length at F = M",
    meaning: "The target of the mean length. If omitted, it comes from Lc, Linf and an M/K of 1.5.",
  },
  Itrigger: {
    ...POSITIVE,
    label: "Trigger of the index",
    meaning: "Below it, the advice falls in proportion. If omitted, 1.4 times the lowest index.",
  },
  harvestRate: {
    ...POSITIVE,
    label: "Target harvest rate",
    meaning: "For chr, as catch ÷ index. If omitted, the mean of the years with a mean length at its target.",
  },
  multiplier: {
    ...POSITIVE,
    max: 2,
    label: "Multiplier (m)",
    meaning: "ICES's own if omitted. Any other needs simulations of this stock.",
  },
  indexYears: {
    kind: "number",
    whole: true,
    min: 1,
    max: 5,
    default: 1,
    label: "Years in today's index",
    meaning: "Today's index, I, is the mean of this many last years.",
  },
  discardShare: {
    kind: "number",
    min: 0,
    below: 1,
    label: "Share discarded",
    meaning: "Of the catch. It splits the advice into landings and discards.",
  },
  discardSurvival: {
    kind: "number",
    min: 0,
    max: 1,
    label: "Survival of discards",
    meaning: "The share that lives. The catches and lastAdvice must then be of dead animals only.",
  },
} as const satisfies OptionSpecs;

export const ICES_INPUTS = declareInputs(
  ICES_OPTIONS,
  {
    ...{ lastAdvice: {}, Linf: { carried: true }, K: { carried: true }, Itrigger: {} },
    ...folded(
      "Lc",
      "LFM",
      "MK",
      "harvestRate",
      "multiplier",
      "indexYears",
      "discardShare",
      "discardSurvival",
    ),
  },
  LBB_OPTIONS,
);

declare module "../../core/options/spec" {
  interface DeclaredOptions extends Declared<typeof ICES_OPTIONS> {}
}
