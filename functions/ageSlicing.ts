import { tableOf } from "../src/core/result";
import { monthlyVpa } from "../src/methods/ageSlicing/monthlyVpa";
import { MONTHLY_VPA_INPUTS, SEASONAL_CURVE_INPUTS } from "../src/methods/ageSlicing/options";
import { seasonalCurve, seasonalSummary } from "../src/methods/ageSlicing/seasonalCurve";
import { lengthsOf } from "./host/arguments";
import { withCellErrors } from "./host/errors";
import { spillWarned } from "./host/records";
import { spillWithWarnings } from "./host/rows";

/**
 * Total mortality Z, per year, from the catch curve with seasonal growth.
 * @customfunction CATCHCURVE.SEASONAL
 * @param lf Length-frequency table: lengths down, one column of counts per dated sample.
 * @param linf Asymptotic length, in the table's unit.
 * @param k Growth coefficient, per year.
 * @param c Seasonal amplitude, from 0 to 1.
 * @param ts The time of year, from 0 to 1, at which growth is fastest.
 * @param [options] Two columns of names and values: fromAge, toAge, labels, year, dateOrder.
 */
export function catchCurveSeasonal(
  lf: any[][],
  linf: number,
  k: number,
  c: number,
  ts: number,
  options?: any[][],
): any[][] {
  return withCellErrors(() => {
    const { lengths, options: given } = lengthsOf(
      lf,
      options,
      SEASONAL_CURVE_INPUTS.only("fromAge", "toAge"),
    );
    const inputs = SEASONAL_CURVE_INPUTS.check({ linf, k, c, ts }, given);
    const curve = seasonalCurve(lengths, { linf, k, c: inputs.C, ts: inputs.ts }, inputs);
    return spillWithWarnings(seasonalSummary(curve), lengths.warnings);
  });
}

/**
 * Numbers, recruits and F in each month, by slicing monthly catches into cohorts (VPA III).
 * @customfunction LCOHOR.MONTHLY
 * @param lf The catch in numbers: lengths down, and one column for every month.
 * @param linf Asymptotic length, in the table's unit.
 * @param k Growth coefficient, per year.
 * @param m Natural mortality, per year.
 * @param terminalF F in the month of each cohort's last catch, per year.
 * @param [options] Two columns of names and values: C, ts, labels, year, dateOrder.
 */
export function lcohorMonthly(
  lf: any[][],
  linf: number,
  k: number,
  m: number,
  terminalF: number,
  options?: any[][],
): any[][] {
  return withCellErrors(() => {
    const { lengths, options: given } = lengthsOf(lf, options, MONTHLY_VPA_INPUTS.only("C", "ts"));
    const { C: c, ts } = MONTHLY_VPA_INPUTS.check({ linf, k, m, terminalF }, given);
    const { months, warnings } = monthlyVpa(lengths, { linf, k, c, ts }, m, terminalF);
    const table = tableOf(months, {
      Month: ({ label }) => label,
      Catch: ({ caught }) => caught,
      Survivors: ({ survivors }) => survivors,
      Recruits: ({ recruits }) => recruits,
      F: ({ f }) => f,
    });
    return spillWarned(table, [...lengths.warnings, ...warnings]);
  });
}
