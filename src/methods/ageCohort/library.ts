import type { OptionsOf } from "../../core/options/inputs";
import { readAgeCatches } from "../../read/records/ageCatches";
import { Records } from "../../read/records/Records";
import { requireArray } from "../common/plain";
import { AGE_COHORT_INPUTS } from "./options";
import { cohortResult, type AgeCohorts } from "./report";

/** Ages in years, of which the last may be a plus group such as "7+"; and the numbers caught, in one array or one for each year. */
export type CatchAtAge = { ages: readonly (number | string)[] } & (
  { catches: readonly number[] } | { years: readonly number[]; catches: readonly (readonly number[])[] }
);

/**
 * Numbers and fishing mortality at age, by Pope's cohort analysis or by VPA.
 *
 *     N = (next N·e^(M/2) + C)·e^(M/2)
 *
 * Tested against TropFishR 1.6.5 on the North Sea whiting of Sparre & Venema, and simulated truth.
 *
 * @param table The catch at age.
 * @param options `M` and `terminalF` per year; `method`; `steadyState`.
 * @returns Each cohort's survivors, in the unit of the catch, and F per year at each age.
 * @reference pope1972: Pope JG (1972). An investigation of the accuracy of virtual population analysis
 *   using cohort analysis. ICNAF Research Bulletin 9: 65–74.
 * @reference sparre1998: Sparre P, Venema SC (1998). Introduction to tropical fish stock assessment. Part
 *   1: Manual. FAO Fisheries Technical Paper 306/1, revision 2.
 * @example
 * const table = { ages: [0, 1, 2, 3, 4, 5, 6], catches: [599, 860, 1071, 269, 69, 25, 8] };
 * ageCohortAnalysis(table, { M: 0.2, terminalF: 0.5 }).rows[0].survivors; // => 4449.0
 */
export function ageCohortAnalysis(
  table: CatchAtAge,
  options: OptionsOf<typeof AGE_COHORT_INPUTS>,
): AgeCohorts {
  if ("years" in table) requireArray("catches", table.catches, table.years.length);
  const columns =
    "years" in table
      ? Object.fromEntries(table.years.map((year, y) => [year, table.catches[y]]))
      : { catches: table.catches };
  const given = AGE_COHORT_INPUTS.parse(options);
  return cohortResult(readAgeCatches(Records.of({ ages: table.ages, ...columns })), given);
}
