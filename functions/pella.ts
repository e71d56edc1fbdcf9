import { NO_INPUTS } from "../src/core/options/inputs";
import { CATCH_ADVICE_INPUTS } from "../src/methods/biomassDynamics/options";
import { PELLA_INPUTS } from "../src/methods/pella/options";
import { convergenceWarningFirst } from "../src/methods/common/diagnostics";
import { longRun } from "./host/longRun";
import { outlookOf, pellaCall, spillYears } from "./host/productionModels";
import { spillSummary, spillTable } from "./host/spill";

/**
 * MSY, stock status and catch advice from catches and abundance indices, by a state-space Schaefer, Fox or Pella-Tomlinson model.
 * @customfunction PELLA
 * @param series Columns of year, catch, then one for each index. An index of 0 or blank is missing.
 * @param [options] Names and values: shape, bmsyK; resilience, or rMedian and rSd; kMedian, kCv; startMedian, startCv; processPrior, processFrom, fixedError, extraError, catchCv, highestBk, qPrior, greenProbability, seed.
 * @param [errors] Columns of year, then each index's standard error on the log scale (near enough a CV).
 * @param invocation Lets Excel cancel the run.
 * @cancelable
 */
export function pella(
  series: any[][],
  options: any[][],
  errors: any[][],
  invocation: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return longRun(invocation, async (share) => {
    const call = pellaCall([series, options, errors], CATCH_ADVICE_INPUTS, share);
    const fit = await call.fitted();
    const { checksOf } = await import("../src/methods/pella/checksReport");
    const { pellaSummary } = await import("../src/methods/pella/report");
    const summary = pellaSummary(fit, await outlookOf(fit, call.options, share), checksOf(fit, undefined));
    return spillSummary(convergenceWarningFirst(summary, call.warnings));
  });
}

/**
 * PELLA's biomass, F, B/BMSY and F/FMSY for every year, with 95% credible intervals.
 * @customfunction PELLA.YEARS
 * @param series Columns of year, catch, then one for each index. An index of 0 or blank is missing.
 * @param [options] Names and values, as for PELLA.
 * @param [errors] Columns of year, then each index's standard error on the log scale (near enough a CV).
 * @param invocation Lets Excel cancel the run.
 * @cancelable
 */
export function pellaYears(
  series: any[][],
  options: any[][],
  errors: any[][],
  invocation: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return longRun(invocation, (share) => spillYears(pellaCall([series, options, errors], NO_INPUTS, share)));
}

/**
 * PELLA's model checks: runs tests, priors beside posteriors, Mohn's rho, hindcast MASE, and leaving out one index at a time.
 * @customfunction PELLA.CHECKS
 * @param series Columns of year, catch, then one for each index. An index of 0 or blank is missing.
 * @param [options] Names and values, as for PELLA; and peels.
 * @param [errors] Columns of year, then each index's standard error on the log scale (near enough a CV).
 * @param invocation Lets Excel cancel the run.
 * @cancelable
 */
export function pellaChecks(
  series: any[][],
  options: any[][],
  errors: any[][],
  invocation: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return longRun(invocation, async (share) => {
    const call = pellaCall([series, options, errors], PELLA_INPUTS.only("peels"), share);
    const fit = await call.fitted();
    const { peels } = PELLA_INPUTS.read(call.options);
    const { runRefits } = await import("../src/methods/pella/refits");
    const refits = await share(["PELLA.CHECKS", fit.series, fit.options, peels], (job) =>
      runRefits(fit, peels, job),
    );
    const { checksOf, checksTable } = await import("../src/methods/pella/checksReport");
    return spillTable(checksTable(fit, checksOf(fit, refits)));
  });
}
