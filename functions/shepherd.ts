import { SHEPHERD_INPUTS } from "../src/methods/shepherd/options";
import { sampleTimes } from "../src/methods/vonBertalanffy/calendar";
import { InputError, requirePositive } from "../src/core/errors";
import { shepherdResult, shepherdSummary } from "../src/methods/shepherd/report";
import { scoreCurve, seasonalClasses } from "../src/methods/shepherd/shepherd";
import { lengthsOf } from "./host/arguments";
import { withCellErrors } from "./host/errors";
import { spillSummary } from "./host/spill";

/**
 * Growth from dated length samples by Shepherd's method (SLCA): Linf, K, anchor and the score.
 * @customfunction SHEPHERD
 * @param lf Length frequencies: a length column, then one column of counts per dated sample.
 * @param [options] Names and values: linfMin, linfMax, kMin, kMax, labels, year, dateOrder.
 */
export function shepherd(lf: any[][], options?: any[][]): any[][] {
  return withCellErrors(() => {
    const { lengths, options: given } = lengthsOf(lf, options, SHEPHERD_INPUTS);
    return spillSummary(shepherdSummary(shepherdResult(lengths, given)));
  });
}

/**
 * Shepherd's score of one growth curve. Higher is better.
 * @customfunction SHEPHERD.SCORE
 * @param lf Length frequencies: a length column, then one column of counts per dated sample.
 * @param linf Asymptotic length, in the table's unit.
 * @param k Growth coefficient, per year.
 * @param [options] Names and values: labels, year, dateOrder.
 */
export function shepherdScore(lf: any[][], linf: number, k: number, options?: any[][]): number {
  return withCellErrors(() => {
    requirePositive({ linf, k });
    const { lengths } = lengthsOf(lf, options);
    if (linf <= lengths.classes[0].upper)
      throw new InputError({
        argument: "linf",
        value: linf,
        fix: "No class is below it. Enter it in the table's unit.",
      });
    return scoreCurve(seasonalClasses(lengths, sampleTimes(lengths)), { linf, k }).score;
  });
}
