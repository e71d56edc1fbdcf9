import {
  COHORT_INPUTS,
  GROWTH_INPUTS,
  MORTALITY_INPUTS,
  UNCERTAINTY_INPUTS,
} from "../../src/analyses/chainInputs";
import type { OptionName } from "../../src/options/options";
import { BSM_NAMES, LBB_NAMES } from "../../src/options/status";
import type { Field } from "../state/inputs";

/** More boxes than this are hard to search in one fold. */
const MOST_IN_ONE_FOLD = 14;

/** An input goes in the first group that lists it. */
const GROUPS: [title: string, names: readonly OptionName[]][] = [
  ["Growth", GROWTH_INPUTS],
  ["Mortality", MORTALITY_INPUTS],
  ["Stock size and yield", [...COHORT_INPUTS, "price", "priceGrades"]],
  ["95% limits", UNCERTAINTY_INPUTS],
  ["LBB and LB-SPR", [...LBB_NAMES.filter((name) => name !== "Lm50"), "cv"]],
  ["BSM and CMSY", BSM_NAMES],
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
