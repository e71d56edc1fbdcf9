import { allFolded, declareInputs, folded } from "../../core/options/inputs";
import { RATE, type Declared, type OptionSpecs } from "../../core/options/spec";
import { PROJECTION_INPUTS } from "../biomassDynamics/options";
import { BSM_INPUTS, FIT_INPUTS } from "../bsm/options";

const POSITIVE = { kind: "number", above: 0 } as const;
const YEAR = { kind: "number", whole: true, min: 1000, max: 3000 } as const;

const FIT_OPTIONS = {
  shape: {
    kind: "choice",
    choices: ["schaefer", "fox", "pella"],
    label: "Production curve",
    meaning: "BMSY is 0.5 of k (schaefer), 0.37 (fox) or bmsyK (pella); schaefer if omitted.",
  },
  bmsyK: {
    kind: "number",
    min: 0.1,
    max: 0.8,
    label: "BMSY/k",
    meaning: "Where the Pella-Tomlinson curve peaks, as a share of k; 0.4 if omitted.",
  },
  shapeSd: {
    kind: "number",
    default: 0,
    min: 0,
    max: 1,
    label: "Log SD of the shape m",
    meaning: "Above 0, the shape m is estimated, with this log SD in its prior. 0.3 is usual.",
  },
  plim: {
    kind: "number",
    unit: "B/k",
    default: 0,
    min: 0,
    max: 0.5,
    label: "Recruitment falls below",
    meaning: "Below this B/k, production falls in proportion to biomass. 0 turns that off.",
  },
  rMedian: {
    ...RATE,
    max: 5,
    label: "Prior median of r",
    meaning: "The intrinsic growth rate r, in place of resilience or a range; 0.2 if none is given.",
  },
  rSd: {
    ...POSITIVE,
    max: 2,
    label: "Prior log SD of r",
    meaning: "The SD of ln r around rMedian; 0.5 if omitted.",
  },
  kMedian: {
    ...POSITIVE,
    label: "Prior median of k",
    meaning: "Unfished biomass, in the catch's unit; set from the highest catches if omitted.",
  },
  kCv: {
    ...POSITIVE,
    max: 10,
    label: "Prior CV of k",
    meaning: "The coefficient of variation of k around kMedian; 1 if omitted.",
  },
  capacityLow: {
    ...POSITIVE,
    label: "Lowest k",
    meaning: "Low end of the prior for k, in place of kMedian.",
  },
  capacityHigh: {
    ...POSITIVE,
    label: "Highest k",
    meaning: "High end of the prior for k, in place of kMedian.",
  },
  startMedian: {
    ...POSITIVE,
    unit: "B/k",
    max: 1.3,
    label: "Prior median of the first B/k",
    meaning: "B/k in the first year, in place of startDepletion or a range; 0.9 if none is given.",
  },
  startCv: {
    ...POSITIVE,
    max: 2,
    label: "Prior CV of the first B/k",
    meaning: "The coefficient of variation around startMedian; 0.25 if omitted.",
  },
  processPrior: {
    kind: "choice",
    choices: ["tight", "vague"],
    default: "tight",
    label: "Prior of process error",
    meaning: "Tight holds the process error's log SD near 0.05. Vague lets the data set it, up to 0.2.",
  },
  processSd: {
    kind: "number",
    min: 0.01,
    max: 0.5,
    label: "Fixed process error",
    meaning: "The process error's log SD; estimated if omitted.",
  },
  processFrom: {
    ...YEAR,
    label: "Process error from",
    meaning: "Before this year, the process error's log SD is 0.01; the first year if omitted.",
  },
  fixedError: {
    kind: "number",
    min: 0,
    max: 1,
    label: "Fixed observation error",
    meaning: "A log SD added to each index value's SE; if omitted, 0.1 for an index without SEs, else 0.001.",
  },
  extraError: {
    kind: "flag",
    default: true,
    label: "Estimate extra observation error",
    meaning: "Estimate how much more each index scatters than its SEs and the fixed error allow.",
  },
  catchCv: {
    kind: "number",
    default: 0.1,
    min: 0,
    max: 1,
    label: "Catch error",
    meaning: "The log SD of the true catch around the reported one. 0 takes the catches as exact.",
  },
  highestBk: {
    kind: "number",
    unit: "B/k",
    default: 1.3,
    min: 1,
    max: 3,
    label: "Highest B/k",
    meaning: "The soft upper bound of biomass in any year.",
  },
  qPrior: {
    kind: "choice",
    choices: ["log", "flat"],
    default: "log",
    label: "Prior of catchability q",
    meaning: "Uniform on ln q (log), or on q itself as in JABBA (flat), which lowers k with every index.",
  },
  qLow: {
    ...POSITIVE,
    label: "First index, lowest q",
    meaning: "Low end of a prior for the first index's catchability; none if omitted.",
  },
  qHigh: {
    ...POSITIVE,
    label: "First index, highest q",
    meaning: "High end of a prior for the first index's catchability; none if omitted.",
  },
  qGroups: {
    kind: "text",
    label: "Indices that share q",
    meaning: "A number for each index, such as 1 2 2: equal numbers share a q. None do if omitted.",
  },
  errorGroups: {
    kind: "text",
    label: "Indices that share extra error",
    meaning:
      "A number for each index, such as 1 2 2: equal numbers share an extra error. None do if omitted.",
  },
  statusYear: { ...YEAR, label: "Year of known status", meaning: "The year that statusMedian is for." },
  statusOf: {
    kind: "choice",
    choices: ["B/k", "B/BMSY", "F/FMSY"],
    default: "B/k",
    label: "Known status is of",
    meaning: "The quantity that statusMedian gives.",
  },
  statusMedian: {
    ...POSITIVE,
    max: 20,
    label: "Prior median of known status",
    meaning: "The status in statusYear, from other evidence; no prior if omitted.",
  },
  statusSd: {
    ...POSITIVE,
    default: 0.3,
    max: 2,
    label: "Prior log SD of known status",
    meaning: "The log SD around statusMedian.",
  },
} as const satisfies OptionSpecs;

export const PELLA_OPTIONS = {
  ...FIT_OPTIONS,
  refits: {
    kind: "flag",
    default: true,
    label: "Run the checks that refit",
    meaning: "Run the retrospective, hindcast and leave-one-out checks, which take most of the time.",
  },
  peels: {
    kind: "number",
    whole: true,
    default: 5,
    min: 2,
    max: 10,
    label: "Retrospective peels",
    meaning: "The most years of index values that the retrospective and hindcast checks remove.",
  },
} as const satisfies OptionSpecs;

declare module "../../core/options/spec" {
  interface DeclaredOptions extends Declared<typeof PELLA_OPTIONS> {}
}

/** What changes a fit. */
export const PELLA_FIT_INPUTS = declareInputs(FIT_OPTIONS, allFolded(FIT_OPTIONS)).and(FIT_INPUTS.BSM);

export const PELLA_INPUTS = declareInputs(
  PELLA_OPTIONS,
  { shape: {}, resilience: {}, startDepletion: {}, greenProbability: {}, refits: {} },
  BSM_INPUTS.specs,
)
  .and(PELLA_FIT_INPUTS)
  .and(PROJECTION_INPUTS)
  .and(declareInputs(PELLA_OPTIONS, folded("peels")));
