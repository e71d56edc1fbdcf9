import { CARRIED, declareInputs, folded } from "../../core/options/inputs";
import { LENGTH, RATE, type Declared, type OptionSpecs } from "../../core/options/spec";
import { SPR_LIMIT, SPR_TARGET } from "../../core/referencePoints";
import { BIOLOGY_INPUTS } from "../biology/options";
import { BIOMASS_OPTIONS } from "../bsm/options";
import { LIKELIHOOD_OPTIONS } from "../growthLikelihood/options";
import { LBB_OPTIONS } from "../lbb/options";
import { LBSPR_OPTIONS } from "../lbspr/options";
import { NATURAL_MORTALITY_OPTIONS } from "../naturalMortality/options";
import { THOMPSON_BELL_OPTIONS } from "../thompsonBell/options";
import { SEARCH_OPTIONS } from "../vonBertalanffy/options";

const RATIO = { kind: "number", min: 0.1, max: 20 } as const;
const MONTH = { kind: "number", whole: true, min: 1, max: 12 } as const;
const MONTHS = { kind: "number", whole: true, unit: "months", min: 0, max: 11 } as const;
const SHARE = { kind: "number", above: 0, below: 1 } as const;

function ends<Spec>(
  spec: Spec,
  name: string,
): Record<"low" | "high", Spec & { label: string; meaning: string }> {
  return {
    low: {
      ...spec,
      label: `${name}, low end`,
      meaning: `The low end of the 95% interval of a typed ${name}.`,
    },
    high: {
      ...spec,
      label: `${name}, high end`,
      meaning: `The high end of the 95% interval of a typed ${name}.`,
    },
  };
}

const [MK, LM50, L50] = [ends(RATIO, "M/K"), ends(LENGTH, "Lm50"), ends(LENGTH, "L50")];

export const STOCK_STATUS_OPTIONS = {
  targetSPR: {
    ...SHARE,
    default: SPR_TARGET,
    label: "Target SPR",
    meaning: "The spawning potential ratio that the advice aims for.",
  },
  limitSPR: {
    ...SHARE,
    default: SPR_LIMIT,
    label: "Limit SPR",
    meaning: "The spawning potential ratio below which recruitment is at risk.",
  },
  risk: {
    kind: "number",
    default: 0.1,
    min: 0.01,
    max: 0.5,
    label: "Accepted risk",
    meaning: "The highest probability of SPR below its limit that the advice accepts.",
  },
  mostRise: {
    kind: "number",
    default: 0.2,
    min: 0,
    max: 0.5,
    label: "Largest rise in effort",
    meaning: "The most that the advice raises effort at one step, as a share of today's.",
  },
  MKLow: MK.low,
  MKHigh: MK.high,
  Lm50Low: LM50.low,
  Lm50High: LM50.high,
  L50: {
    ...LENGTH,
    label: "Length at 50% selection",
    meaning: "A prior from a gear experiment. If omitted, it comes from the samples alone.",
  },
  L50Low: L50.low,
  L50High: L50.high,
  L95: {
    ...LENGTH,
    label: "Length at 95% selection",
    meaning: "With L50, a prior for how sharply the gear selects.",
  },
  steepness: {
    kind: "number",
    default: 0.75,
    min: 0.25,
    max: 0.98,
    label: "Steepness",
    meaning:
      "The prior mean of recruitment at a fifth of the unfished spawning biomass, as a share of unfished recruitment.",
  },
  dome: {
    kind: "choice",
    choices: ["auto", "yes", "no"],
    default: "auto",
    label: "Dome-shaped selection",
    meaning:
      "Whether gears other than gillnets and traps miss large animals. With auto they may, but most do not.",
  },
  mShape: {
    kind: "choice",
    choices: ["constant", "lorenzen"],
    default: "constant",
    label: "M by length",
    meaning: "With lorenzen, M falls as 1/length, and the typed M is that at Lm50.",
  },
  gearShares: {
    kind: "text",
    label: "Gears' shares of the catch",
    meaning:
      "For lengths by gear with no landings by gear, such as Trawl=0.7, Gillnet=0.3. Unknown if omitted.",
  },
  banFrom: { ...MONTH, label: "Today's ban: first month", meaning: "1 for January, up to 12." },
  banMonths: {
    ...MONTHS,
    label: "Today's ban: length",
    meaning:
      "How many months a year the fishery is closed already. Landings by month show this by themselves.",
  },
  spawnFrom: { ...MONTH, label: "Spawning season: first month", meaning: "1 for January, up to 12." },
  spawnMonths: {
    ...MONTHS,
    min: 1,
    max: 12,
    label: "Spawning season: length",
    meaning:
      "Spawning biomass is counted in these months. If omitted: by the maturity stages, or else all year.",
  },
  bySex: {
    kind: "flag",
    label: "Assess by sex",
    meaning: "Give each sex its own growth and M. If omitted: yes, where nine animals in ten are sexed.",
  },
  newEffort: {
    kind: "number",
    min: 0,
    max: 5,
    label: "Your scenario: effort",
    meaning: "Effort as a multiple of today's; 1 if omitted.",
  },
  newL50: {
    ...LENGTH,
    label: "Your scenario: L50",
    meaning: "The length at 50% selection after a change of mesh or minimum size; today's if omitted.",
  },
  closedMonths: {
    ...MONTHS,
    label: "Your scenario: closed season",
    meaning: "How many months a year the fishery closes; none if omitted.",
  },
  closedFrom: {
    ...MONTH,
    label: "Your scenario: first closed month",
    meaning: "1 for January, up to 12; the month that gives the highest SPR if omitted.",
  },
  closedEffort: {
    kind: "choice",
    choices: ["lost", "moved"],
    default: "lost",
    label: "Your scenario: closed months' effort",
    meaning: "Whether that effort is lost, or moves to the open months.",
  },
  maleLinf: {
    ...LENGTH,
    label: "Males' Linf",
    meaning: "In an assessment by sex, Linf is the females'. Estimated if omitted.",
  },
  maleK: {
    ...RATE,
    label: "Males' K",
    meaning: "In an assessment by sex, K is the females'. Estimated if omitted.",
  },
  maleM: {
    ...RATE,
    label: "Males' M",
    meaning: "In an assessment by sex, M is the females'. Estimated if omitted.",
  },
  maleA: { kind: "number", above: 0, label: "Males' length-weight a", meaning: "The same as a if omitted." },
  maleB: {
    kind: "number",
    min: 1,
    max: 5,
    label: "Males' length-weight b",
    meaning: "The same as b if omitted.",
  },
  previous: {
    kind: "text",
    label: "Last year's assessment",
    meaning: "Its workbook or JSON file. The result then says what has changed since, and why.",
  },
} as const satisfies OptionSpecs;

declare module "../../core/options/spec" {
  interface DeclaredOptions extends Declared<typeof STOCK_STATUS_OPTIONS> {}
}

/** What changes the posterior. The codes say which animals' stages give the spawning season. */
export const MODEL_INPUTS = declareInputs(
  STOCK_STATUS_OPTIONS,
  {
    ...folded("Linf", "LinfLow", "LinfHigh", "K", "KLow", "KHigh", "M", "MLow", "MHigh"),
    ...folded("MK", "MKLow", "MKHigh", "tmax", "mMethod", "temperature", "schooling", "tm50"),
    ...folded("resilience", "unit", "Lm50", "Lm50Low", "Lm50High"),
    ...{ Lm95: CARRIED, a: CARRIED, b: CARRIED },
    ...folded("cv", "steepness", "gear", "L50", "L50Low", "L50High", "L95", "dome", "gearShares"),
    ...folded("mShape", "banFrom", "banMonths", "spawnFrom", "spawnMonths"),
    ...folded("bySex", "maleLinf", "maleK", "maleM", "maleA", "maleB"),
    ...folded("seasonal", "pulses", "linfMin", "linfMax", "kMin", "kMax", "indexType", "creep", "seed"),
  },
  ...[SEARCH_OPTIONS, LIKELIHOOD_OPTIONS, NATURAL_MORTALITY_OPTIONS],
  ...[LBB_OPTIONS, LBSPR_OPTIONS, BIOMASS_OPTIONS],
).and(BIOLOGY_INPUTS);

/** What changes the status or the advice of a given posterior. */
export const POINT_INPUTS = declareInputs(
  STOCK_STATUS_OPTIONS,
  folded("targetSPR", "limitSPR", "risk", "mostRise"),
);

export const SCENARIO_INPUTS = declareInputs(
  STOCK_STATUS_OPTIONS,
  folded("price", "priceGrades", "newEffort", "newL50", "closedMonths", "closedFrom", "closedEffort"),
  THOMPSON_BELL_OPTIONS,
);

/** Last year's record comes from a file, so no formula takes it. */
export const PREVIOUS_INPUTS = declareInputs(STOCK_STATUS_OPTIONS, folded("previous"));

/** Of whatever rests on the status and the advice, and takes no scenario. */
export const ADVICE_INPUTS = declareInputs(
  STOCK_STATUS_OPTIONS,
  { Lm50: CARRIED, Linf: {}, K: {}, M: {}, MK: {}, tmax: {}, gear: {} },
  MODEL_INPUTS.specs,
)
  .and(MODEL_INPUTS)
  .and(POINT_INPUTS);

export const STATUS_INPUTS = ADVICE_INPUTS.and(SCENARIO_INPUTS);
