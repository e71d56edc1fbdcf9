import { GROWTH_STEP, MORTALITY_STEP, UNCERTAINTY_STEP } from "../../src/assessment/options";
import type { OptionName } from "../../src/core/options/options";
import { FIT_INPUTS } from "../../src/methods/bsm/options";
import { COHORT_INPUTS } from "../../src/methods/cohortAnalysis/options";
import { LBB_INPUTS } from "../../src/methods/lbb/options";
import { POINT_INPUTS, SCENARIO_INPUTS } from "../../src/methods/stockStatus/options";
import type { Field } from "../state/form";

/** More boxes than this are hard to search in one fold. */
const MOST_IN_ONE_FOLD = 14;

/** An input goes in the first group that lists it. */
const GROUPS: [title: string, names: readonly OptionName[]][] = [
  [
    "Advice and scenarios",
    [
      "statusMethod",
      ...POINT_INPUTS.and(SCENARIO_INPUTS).names,
      "newEfforts",
      "newMesh",
      "closedGears",
      "costs",
    ],
  ],
  ["Last year's assessment", ["previous"]],
  ["Growth", GROWTH_STEP.names],
  ["Mortality", ["MK", "mShape", "temperature", ...MORTALITY_STEP.names]],
  ["Selection and recruitment", ["L50", "L95", "dome", "gearShares", "steepness"]],
  ["Seasons", ["banFrom", "banMonths", "spawnFrom", "spawnMonths"]],
  ["Assessment by sex", ["bySex", "maleLinf", "maleK", "maleM", "maleA", "maleB"]],
  ["Stock size and yield", COHORT_INPUTS.names],
  [
    "Intervals of typed values",
    [...UNCERTAINTY_STEP.names, "MKLow", "MKHigh", "Lm50Low", "Lm50High", "L50Low", "L50High"],
  ],
  ["LBB and LB-SPR", [...LBB_INPUTS.names.filter((name) => name !== "Lm50"), "cv"]],
  ["BSM and CMSY", FIT_INPUTS.BSM.names],
];

/** A form's folded boxes: in one fold, or by subject if there are many. */
export function foldsOf(fields: Field[]): { title: string; fields: Field[] }[] {
  const titleOf = ({ name }: Field): string =>
    (fields.length > MOST_IN_ONE_FOLD && GROUPS.find(([, names]) => names.includes(name))?.[0]) ||
    "More inputs";
  return [...GROUPS.map(([title]) => title), "More inputs"]
    .map((title) => ({ title, fields: fields.filter((field) => titleOf(field) === title) }))
    .filter((fold) => fold.fields.length > 0);
}
