import { knifeEdgeStatus } from "../src/methods/lbb/biomass";
import { lbbClasses } from "../src/methods/lbb/classes";
import type { Lbb } from "../src/methods/lbb/lbb";
import { LBB_INPUTS } from "../src/methods/lbb/options";
import { lbbPriors } from "../src/methods/lbb/priors";
import { priorsSummary } from "../src/methods/lbb/priorsReport";
import { convergenceWarningFirst } from "../src/methods/common/diagnostics";
import { lengthsOf, type Range } from "./host/arguments";
import { withCellErrors } from "./host/errors";
import { longRun, type Share } from "./host/longRun";
import { spillSummary, spillTable } from "./host/spill";

async function sharedLbb(lf: any[][], range: Range, share: Share): Promise<Lbb> {
  const { lengths, options } = lengthsOf(lf, range, LBB_INPUTS);
  const { lbb } = await import("../src/methods/lbb/lbb");
  return share(["LBB", lengths, options], (job) => lbb(lengths, options, job));
}

/**
 * Stock status in the last year from lengths alone, by the length-based Bayesian biomass estimator.
 * @customfunction LBB
 * @param lf Length frequencies: a length column, then one column of counts per year or sample.
 * @param [options] Names and values: Linf, MK, Lc, Lcut, Lstart, Lm50, gear (trawl or gillnet), pileUp, merge, smooth, seed.
 * @param invocation Lets Excel cancel the run.
 * @cancelable
 */
export function lbbLastYear(
  lf: any[][],
  options: any[][],
  invocation: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return longRun(invocation, async (share) => {
    const result = await sharedLbb(lf, options, share);
    const { lbbSummary } = await import("../src/methods/lbb/report");
    return spillSummary(convergenceWarningFirst(lbbSummary(result), result.table.warnings));
  });
}

/**
 * LBB's results for every year, with 95% credible intervals, diagnostics and flags.
 * @customfunction LBB.YEARS
 * @param lf Length frequencies: a length column, then one column of counts per year or sample.
 * @param [options] Names and values, as for LBB.
 * @param invocation Lets Excel cancel the run.
 * @cancelable
 */
export function lbbYears(
  lf: any[][],
  options: any[][],
  invocation: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return longRun(invocation, async (share) => {
    const result = await sharedLbb(lf, options, share);
    return spillTable((await import("../src/methods/lbb/report")).lbbYearsTable(result));
  });
}

/**
 * The priors that LBB takes from the lengths of all years: Linf, Z/K, M/K, F/K, Lc and Lstart.
 * @customfunction LBB.PRIORS
 * @param lf Length frequencies: a length column, then one column of counts per year or sample.
 * @param [options] Names and values: Linf, MK, Lc, Lcut, Lstart, gear (trawl or gillnet).
 */
export function lbbPriorsOf(lf: any[][], options?: any[][]): any[][] {
  return withCellErrors(() => {
    const { lengths, options: given } = lengthsOf(lf, options, LBB_INPUTS);
    const classes = lbbClasses(lengths, given);
    const { quantities, warnings } = priorsSummary(lbbPriors(classes, given));
    return spillSummary({ quantities, warnings: [...warnings, ...classes.warnings, ...lengths.warnings] });
  });
}

/**
 * B/BMSY, B/B0 and status from LBB's parameters, for a gear that retains all animals from lc up.
 * @customfunction LBB.STATUS
 * @param linf Asymptotic length.
 * @param lc Length at first capture, in the unit of linf.
 * @param mk Natural mortality divided by the growth coefficient, M/K.
 * @param fk Fishing mortality divided by the growth coefficient, F/K.
 */
export function lbbStatus(linf: number, lc: number, mk: number, fk: number): any[][] {
  return withCellErrors(() => spillSummary(knifeEdgeStatus({ linf, lc, mk, fk })));
}
