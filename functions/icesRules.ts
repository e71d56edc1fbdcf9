import { icesAdvice, type IcesRule } from "../src/methods/icesRules/icesRules";
import { ICES_INPUTS } from "../src/methods/icesRules/options";
import { icesSummary } from "../src/methods/icesRules/report";
import { givenNonZeroRange, lengthsOf, seriesOf, type Range } from "./host/arguments";
import { withCellErrors } from "./host/errors";
import { spillWithWarnings } from "./host/rows";
import type { Spill } from "./host/spill";

function spillRule(rule: IcesRule, catches: any[][], lf: Range, range: Range): Spill {
  return withCellErrors(() => {
    const { series, options } = seriesOf(catches, range, ICES_INPUTS);
    const cells = givenNonZeroRange(lf);
    const lengths = cells && lengthsOf(cells, range, ICES_INPUTS).lengths;
    const summary = icesSummary(icesAdvice(rule, series, lengths, ICES_INPUTS.read(options)));
    return spillWithWarnings(summary, [...new Set([...series.warnings, ...(lengths?.warnings ?? [])])]);
  });
}

/**
 * Catch advice by ICES's rfb rule, from the index's trend and the mean length, before and after the stability clause.
 * @customfunction ICES.RFB
 * @param series Columns of year, catch and an abundance index.
 * @param lf The catch's length frequencies: a length column, then one column of counts per year.
 * @param [options] Names and values: Linf or LFM; also K, lastAdvice, Itrigger, Lc, MK, multiplier, discardShare.
 */
export function icesRfb(series: any[][], lf: any[][], options?: any[][]): any[][] {
  return spillRule("rfb", series, lf, options);
}

/**
 * Catch advice by ICES's rb rule, from the index's trend alone, before and after the stability clause.
 * @customfunction ICES.RB
 * @param series Columns of year, catch and an abundance index.
 * @param [options] Names and values: K, lastAdvice, Itrigger, multiplier, discardShare.
 */
export function icesRb(series: any[][], options?: any[][]): any[][] {
  return spillRule("rb", series, null, options);
}

/**
 * Catch advice by ICES's chr rule, a constant harvest rate, before and after the stability clause.
 * @customfunction ICES.CHR
 * @param series Columns of year, catch and an abundance index.
 * @param [lf] The catch's length frequencies by year. Not needed with harvestRate.
 * @param [options] Names and values: Linf, LFM or harvestRate; also K, lastAdvice, Itrigger, Lc, multiplier, indexYears, discardShare, discardSurvival.
 */
export function icesChr(series: any[][], lf?: any[][], options?: any[][]): any[][] {
  return spillRule("chr", series, lf, options);
}
