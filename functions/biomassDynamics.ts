import { MATRIX_INPUTS } from "../src/methods/biomassDynamics/options";
import { longRun } from "./host/longRun";
import { bsmCall, pellaCall, spillProjection } from "./host/productionModels";

/**
 * PELLA's Kobe II matrix: for each fixed catch and future year, the probability of the green quadrant.
 * @customfunction PELLA.PROJECT
 * @param series Columns of year, catch, then one for each index. An index of 0 or blank is missing.
 * @param catches One row or column of fixed catches; or of fishing rates, with the option projectBy.
 * @param [options] Names and values, as for PELLA; and quantity (P green, P no overfishing, P not overfished, B/BMSY), projectBy, projectionYears, interimYears, interimCatch, autocorrelation.
 * @param [errors] Columns of year, then each index's standard error on the log scale (near enough a CV).
 * @param invocation Lets Excel cancel the run.
 * @cancelable
 */
export function pellaProject(
  series: any[][],
  catches: any[][],
  options: any[][],
  errors: any[][],
  invocation: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return longRun(invocation, (share) =>
    spillProjection(pellaCall([series, options, errors], MATRIX_INPUTS, share), catches, share),
  );
}

/**
 * BSM's Kobe II matrix: for each fixed catch and future year, the probability of the green quadrant.
 * @customfunction BSM.PROJECT
 * @param series Columns of year, catch and index. An index of 0 or blank is missing.
 * @param catches One row or column of fixed catches; or of fishing rates, with the option projectBy.
 * @param [options] Names and values, as for BSM; and quantity (P green, P no overfishing, P not overfished, B/BMSY), projectBy, projectionYears, interimYears, interimCatch, autocorrelation.
 * @param invocation Lets Excel cancel the run.
 * @cancelable
 */
export function bsmProject(
  series: any[][],
  catches: any[][],
  options: any[][],
  invocation: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return longRun(invocation, (share) =>
    spillProjection(bsmCall("BSM", [series, options], MATRIX_INPUTS, share), catches, share),
  );
}

/**
 * CMSY's Kobe II matrix: for each fixed catch and future year, the probability of the green quadrant.
 * @customfunction CMSY.PROJECT
 * @param series Columns of year and catch.
 * @param catches One row or column of fixed catches; or of fishing rates, with the option projectBy.
 * @param [options] Names and values, as for CMSY; and quantity (P green, P no overfishing, P not overfished, B/BMSY), projectBy, projectionYears, interimYears, interimCatch, autocorrelation.
 * @param invocation Lets Excel cancel the run.
 * @cancelable
 */
export function cmsyProject(
  series: any[][],
  catches: any[][],
  options: any[][],
  invocation: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return longRun(invocation, (share) =>
    spillProjection(bsmCall("CMSY", [series, options], MATRIX_INPUTS, share), catches, share),
  );
}
