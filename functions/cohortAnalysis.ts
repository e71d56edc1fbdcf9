import { cohortAnalysis } from "../src/methods/cohortAnalysis/cohortAnalysis";
import { COHORT_RANGE } from "../src/methods/cohortAnalysis/options";
import { cohortTable } from "../src/methods/cohortAnalysis/spillTable";
import { requireMaturity } from "../src/methods/lengthIndicators/lengthIndicators";
import { requireSameUnit } from "../src/methods/vonBertalanffy/linfCheck";
import { exponentOf, lengthsOf } from "./host/arguments";
import { withCellErrors } from "./host/errors";
import { spillTable } from "./host/spill";

/**
 * Length-based cohort analysis (Jones) or VPA: survivors, F and biomass by class. Its numbers are the stock's only if lf is a whole year's catch, or landings are given.
 * @customfunction LCOHOR
 * @param lf Length-frequency table: lengths down, one column of counts per sample.
 * @param linf Asymptotic length, in the table's unit.
 * @param k Growth coefficient, per year.
 * @param m Natural mortality, per year.
 * @param [a] Weight in grams is a times length to the power b. Without it there are no weights.
 * @param [b] Length-weight exponent; 3 if omitted.
 * @param [options] Two columns of names and values: method, terminalE, terminalF, plusGroup, Lm50, years, landings, labels, year, dateOrder.
 */
export function lcohor(
  lf: any[][],
  linf: number,
  k: number,
  m: number,
  a?: number,
  b?: number,
  options?: any[][],
): any[][] {
  return withCellErrors(() => {
    const { lengths, options: given } = lengthsOf(lf, options, COHORT_RANGE, { takesUnequal: true });
    // With a blank cell for a, which arrives as 0, b is not used.
    const weights = a ? { a, b: exponentOf(b) } : {};
    requireSameUnit(lengths, linf);
    if (given.Lm50) requireMaturity(linf, given.Lm50, "Lm50");
    return spillTable(
      cohortTable(cohortAnalysis(lengths, { linf, k }, m, { ...given, ...weights, lm50: given.Lm50 })),
    );
  });
}
