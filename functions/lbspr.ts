import { LBSPR_INPUTS, LBSPR_RANGE } from "../src/methods/lbspr/options";
import { lengthsOf } from "./host/arguments";
import { longRun } from "./host/longRun";
import { spillTable } from "./host/spill";

/**
 * The spawning potential ratio, F/M and gear selection by year, with 95% confidence intervals, by LB-SPR.
 * @customfunction LBSPR
 * @param lf Length frequencies: a length column, then one column of counts per year or sample.
 * @param linf Asymptotic length.
 * @param mk Natural mortality divided by the growth coefficient, M/K.
 * @param lm50 Length at which half are mature.
 * @param lm95 Length at which 95% are mature.
 * @param [options] Names and values: cv, the spread of Linf (0.1), and b, the exponent of length in egg number (3).
 * @param invocation Lets Excel cancel the fit.
 * @cancelable
 */
export function lbsprYears(
  lf: any[][],
  linf: number,
  mk: number,
  lm50: number,
  lm95: number,
  options: any[][],
  invocation: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return longRun(invocation, async (share) => {
    const { lengths, options: given } = lengthsOf(lf, options, LBSPR_RANGE);
    const inputs = LBSPR_INPUTS.check({ linf, mk, lm50, lm95 }, given);
    const { lbspr } = await import("../src/methods/lbspr/lbspr");
    const result = await share(["LBSPR", lengths, inputs], (job) => lbspr(lengths, inputs, job));
    return spillTable((await import("../src/methods/lbspr/report")).lbsprTable(result));
  });
}
