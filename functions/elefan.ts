import { elefan } from "../src/methods/elefan/elefan";
import { ELEFAN_INPUTS, SCORE_INPUTS } from "../src/methods/elefan/options";
import { restructure } from "../src/methods/elefan/restructure";
import { elefanScore } from "../src/methods/elefan/score";
import { SEARCH_INPUTS } from "../src/methods/vonBertalanffy/options";
import { lengthsTable } from "../src/read/reshape/reshape";
import { lengthsOf } from "./host/arguments";
import { withCellErrors } from "./host/errors";
import { longRun } from "./host/longRun";
import { spillSummary, spillTable } from "./host/spill";

/**
 * ELEFAN's peaks (positive) and troughs (negative) in place of each sample's counts.
 * @customfunction LF.RESTRUCTURE
 * @param lf Length frequencies: a length column, then one column of counts per sample.
 * @param [window] The odd number of classes in the moving average; 5 if omitted.
 */
export function lfRestructure(lf: any[][], window?: number): any[][] {
  return withCellErrors(() =>
    spillTable(lengthsTable(restructure(lengthsOf(lf).lengths, window || SCORE_INPUTS.read({}).window))),
  );
}

/**
 * Growth from dated length samples by ELEFAN's genetic search: Linf, K, anchor, C, ts, phi and Rn.
 * @customfunction ELEFAN
 * @param lf Length frequencies: a length column, then one column of counts per dated sample.
 * @param [options] Names and values: linfMin, linfMax, kMin, kMax, window, seasonal, seed, interval (none, bootstrap or jackknife), resamples.
 * @param invocation Lets Excel cancel the search.
 * @cancelable
 */
export function elefanSearch(
  lf: any[][],
  options: any[][],
  invocation: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return longRun(invocation, async (share) => {
    const { lengths, options: given } = lengthsOf(lf, options, ELEFAN_INPUTS);
    const { quantities, warnings } = await share(["ELEFAN", lengths, given], (job) =>
      elefan(lengths, given, job),
    );
    return spillSummary({ quantities, warnings: [...lengths.warnings, ...warnings] });
  });
}

/**
 * ELEFAN's score Rn of one growth curve; 1 is a perfect fit.
 * @customfunction ELEFAN.SCORE
 * @param lf Length frequencies: a length column, then one column of counts per dated sample.
 * @param linf Asymptotic length.
 * @param k Growth coefficient, per year.
 * @param anchor Time of year, from 0 to 1, at which each cohort has length 0.
 * @param [options] Names and values: window, and C and ts for seasonal growth.
 */
export function elefanRn(lf: any[][], linf: number, k: number, anchor: number, options?: any[][]): number {
  return withCellErrors(() => {
    const { lengths, options: given } = lengthsOf(lf, options, SCORE_INPUTS);
    const { window, C: c, ts } = SCORE_INPUTS.read(given);
    return elefanScore(lengths, { linf, k, anchor, c, ts }, window);
  });
}

/**
 * ELEFAN's best score and anchor at each K, with Linf held fixed.
 * @customfunction ELEFAN.KSCAN
 * @param lf Length frequencies: a length column, then one column of counts per dated sample.
 * @param linf Asymptotic length.
 * @param [options] Names and values: kMin, kMax, window, and C and ts for seasonal growth.
 * @param invocation Lets Excel cancel the scan.
 * @cancelable
 */
export function elefanKScan(
  lf: any[][],
  linf: number,
  options: any[][],
  invocation: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return longRun(invocation, async (share) => {
    const { lengths, options: given } = lengthsOf(
      lf,
      options,
      SCORE_INPUTS.and(SEARCH_INPUTS.only("kMin", "kMax")),
    );
    const { kScan } = await import("../src/methods/elefan/scan");
    return spillTable(
      await share(["ELEFAN.KSCAN", lengths, linf, given], (job) => kScan(lengths, linf, given, job)),
    );
  });
}

/**
 * ELEFAN's best score on a grid, with Linf across and K down.
 * @customfunction ELEFAN.SURFACE
 * @param lf Length frequencies: a length column, then one column of counts per dated sample.
 * @param [options] Names and values: linfMin, linfMax, kMin, kMax, window, and C and ts for seasonal growth.
 * @param invocation Lets Excel cancel the scan.
 * @cancelable
 */
export function elefanSurface(
  lf: any[][],
  options: any[][],
  invocation: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return longRun(invocation, async (share) => {
    const used = SCORE_INPUTS.and(SEARCH_INPUTS.only("linfMin", "linfMax", "kMin", "kMax"));
    const { lengths, options: given } = lengthsOf(lf, options, used);
    const { scoreSurface } = await import("../src/methods/elefan/scan");
    return spillTable(
      await share(["ELEFAN.SURFACE", lengths, given], (job) => scoreSurface(lengths, given, job)),
    );
  });
}
