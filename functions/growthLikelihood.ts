import { LIKELIHOOD_INPUTS } from "../src/methods/growthLikelihood/options";
import { lengthsOf } from "./host/arguments";
import { longRun } from "./host/longRun";
import { spillSummary } from "./host/spill";

/**
 * Growth from dated length samples by fitting a population model, with 95% confidence intervals: Linf, K, anchor, C, ts, phi, Z, L50, L95, cv, pulse and pulses.
 * @customfunction VBGF.FITLF
 * @param lf Length frequencies: a length column, then one column of counts per dated sample.
 * @param [options] Names and values: seasonal, pulses (1 or 2; chosen if omitted), linfMin, linfMax, kMin, kMax, seed.
 * @param invocation Lets Excel cancel the fit.
 * @cancelable
 */
export function vbgfFitLf(
  lf: any[][],
  options: any[][],
  invocation: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return longRun(invocation, async (share) => {
    const { lengths, options: given } = lengthsOf(lf, options, LIKELIHOOD_INPUTS);
    const { fitLengths } = await import("../src/methods/growthLikelihood/growthLikelihood");
    const { quantities, warnings } = await share(["VBGF.FITLF", lengths, given], (job) =>
      fitLengths(lengths, given, job),
    );
    return spillSummary({ quantities, warnings: [...lengths.warnings, ...warnings] });
  });
}
