import { READING_INPUTS } from "../src/core/options/inputs";
import { AGE_COHORT_INPUTS } from "../src/methods/ageCohort/options";
import { cohortAgeTable, cohortResult } from "../src/methods/ageCohort/report";
import { optionsOf } from "./host/arguments";
import { withCellErrors } from "./host/errors";
import { ageCatchesOf, spillWarned, valuesByAge } from "./host/records";

/**
 * Pope's cohort analysis or VPA by age: survivors, F, Z and mean number. With years across, it follows each cohort.
 * @customfunction AGECOHORT
 * @param catches Ages, then the numbers caught: one column, or one under each year. The last age may be a plus group, such as 7+.
 * @param m Natural mortality per year: one value, or one for each age.
 * @param terminalF F per year at each cohort's last age: one value, or one for each age.
 * @param [options] Names and values: method (cohort or vpa), steadyState, year.
 */
export function ageCohort(catches: any[][], m: any[][], terminalF: any[][], options?: any[][]): any[][] {
  return withCellErrors(() => {
    const given = optionsOf(
      options,
      AGE_COHORT_INPUTS.only("method", "steadyState").and(READING_INPUTS.only("year")),
    );
    const table = ageCatchesOf(catches, given);
    const { length } = table.ages;
    const result = cohortResult(
      { ...table, m: valuesByAge("m", m, length), terminalF: valuesByAge("terminalF", terminalF, length) },
      given,
    );
    return spillWarned(cohortAgeTable(result), result.warnings);
  });
}
