import { NO_INPUTS } from "../src/core/options/inputs";
import { CATCH_ADVICE_INPUTS } from "../src/methods/biomassDynamics/options";
import type { Biomass } from "../src/methods/bsm/bsm";
import { convergenceWarningFirst } from "../src/methods/common/diagnostics";
import { longRun, type Share } from "./host/longRun";
import { bsmCall, outlookOf, spillYears, type Call } from "./host/productionModels";
import { spillSummary, type Spill } from "./host/spill";

async function spillBiomass({ options, warnings, fitted }: Call<Biomass>, share: Share): Promise<Spill> {
  const fit = await fitted();
  const { biomassSummary } = await import("../src/methods/bsm/report");
  const summary = biomassSummary(fit, await outlookOf(fit, options, share));
  return spillSummary(convergenceWarningFirst(summary, warnings));
}

/**
 * MSY and stock status from catches and an abundance index, by the Bayesian Schaefer model.
 * @customfunction BSM
 * @param series Columns of year, catch and index. An index of 0 or blank is missing.
 * @param [options] Names and values: resilience, or rLow and rHigh; startLow, startHigh; midYear, midLow, midHigh; endLow, endHigh; or startDepletion, midDepletion and endDepletion in words; indexType (cpue or biomass), creep, seed.
 * @param invocation Lets Excel cancel the run.
 * @cancelable
 */
export function bsm(
  series: any[][],
  options: any[][],
  invocation: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return longRun(invocation, (share) =>
    spillBiomass(bsmCall("BSM", [series, options], CATCH_ADVICE_INPUTS, share), share),
  );
}

/**
 * BSM's biomass, F, B/BMSY and F/FMSY for every year, with 95% credible intervals.
 * @customfunction BSM.YEARS
 * @param series Columns of year, catch and index. An index of 0 or blank is missing.
 * @param [options] Names and values, as for BSM.
 * @param invocation Lets Excel cancel the run.
 * @cancelable
 */
export function bsmYears(
  series: any[][],
  options: any[][],
  invocation: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return longRun(invocation, (share) => spillYears(bsmCall("BSM", [series, options], NO_INPUTS, share)));
}

/**
 * MSY and stock status from catches alone, by CMSY. The status mostly repeats the priors.
 * @customfunction CMSY
 * @param series Columns of year and catch.
 * @param [options] Names and values: resilience, or rLow and rHigh; startLow, startHigh; midYear, midLow, midHigh; endLow, endHigh; or startDepletion, midDepletion and endDepletion in words; seed.
 * @param invocation Lets Excel cancel the run.
 * @cancelable
 */
export function cmsy(
  series: any[][],
  options: any[][],
  invocation: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return longRun(invocation, (share) =>
    spillBiomass(bsmCall("CMSY", [series, options], CATCH_ADVICE_INPUTS, share), share),
  );
}

/**
 * CMSY's biomass, F, B/BMSY and F/FMSY for every year, with 95% credible intervals.
 * @customfunction CMSY.YEARS
 * @param series Columns of year and catch.
 * @param [options] Names and values, as for CMSY.
 * @param invocation Lets Excel cancel the run.
 * @cancelable
 */
export function cmsyYears(
  series: any[][],
  options: any[][],
  invocation: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return longRun(invocation, (share) => spillYears(bsmCall("CMSY", [series, options], NO_INPUTS, share)));
}
