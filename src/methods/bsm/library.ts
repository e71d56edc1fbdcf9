import type { CatchSeries } from "../../core/data";
import type { OptionsOf } from "../../core/options/inputs";
import type { Options } from "../../core/options/options";
import { warningText } from "../../core/warning";
import { plainJob } from "../../jobs/slicedPool";
import { listedLevels, projectStock, type Outlook } from "../biomassDynamics/advice";
import { catchSeries, type Series } from "../common/plain";
import { fitBiomass, type Biomass } from "./bsm";
import { BSM_INPUTS, CMSY_INPUTS } from "./options";
import type { BiomassMethod } from "./priors";
import { biomassSummary } from "./report";

export type CmsyOptions = OptionsOf<typeof CMSY_INPUTS>;
export type BsmOptions = OptionsOf<typeof BSM_INPUTS>;

export interface BsmResult extends Pick<
  Biomass,
  "r" | "k" | "msy" | "bmsy" | "fmsy" | "states" | "kobe" | "diagnostics"
> {
  /** Catchability; CMSY has none. */
  q?: Biomass["q"];
  /** The Kobe II matrix and the advised catch; undefined if the run has not converged. */
  outlook?: Outlook;
  warnings: string[];
}

async function run(
  method: BiomassMethod,
  series: Series | CatchSeries,
  options: Options,
): Promise<BsmResult> {
  const given = (method === "BSM" ? BSM_INPUTS : CMSY_INPUTS).parse(options);
  const [checked, levels, job] = [catchSeries(series), listedLevels(given), plainJob()];
  const fit = await fitBiomass(method, checked, given, job);
  const outlook = await projectStock(fit, given, job, levels);
  const { r, k, msy, bmsy, fmsy, states, kobe, diagnostics } = fit;
  const warnings = [...biomassSummary(fit, outlook).warnings, ...checked.warnings];
  const q = method === "BSM" ? fit.q : undefined;
  return {
    r,
    k,
    msy,
    bmsy,
    fmsy,
    q,
    states,
    kobe,
    diagnostics,
    outlook,
    warnings: warnings.map(warningText),
  };
}

/**
 * MSY, stock status and projections from catches and one abundance index, by the Bayesian Schaefer model.
 *
 * Tested against CMSY++ and against simulated stocks.
 *
 * @param series Catches in any one unit, with an `index`.
 * @param options The priors, as in the manual. `resilience`, or `rLow` and `rHigh` per year, is required.
 * @returns Posterior medians with 95% credible intervals. Biomass and yield are in the catch's unit.
 * @reference froese2017: Froese R, Demirel N, Coro G, Kleisner KM, Winker H (2017). Estimating fisheries
 *   reference points from catch and resilience. Fish and Fisheries 18: 506–526.
 * @example
 * const years = [2011, 2012, 2013, 2014, 2015, 2016, 2017, 2018];
 * const catches = [90, 160, 210, 230, 200, 150, 120, 110];
 * const index = [9.6, 9.1, 7.7, 6.6, 4.9, 4.3, 4.2, 4.4];
 * const fit = await bsm({ years, catches, index }, { resilience: "Medium", startDepletion: "very low" });
 * fit.states[7].overK.value; // => 0.4
 */
export function bsm(series: Series | CatchSeries, options: BsmOptions): Promise<BsmResult> {
  return run("BSM", series, options);
}

/**
 * MSY, stock status and projections from catches alone. The status mostly repeats the priors for B/k.
 *
 * Tested against CMSY++ and against simulated stocks.
 *
 * @param series Catches in any one unit.
 * @param options The priors, as in the manual. `resilience`, or `rLow` and `rHigh` per year, is required.
 * @returns Posterior medians with 95% credible intervals. Biomass and yield are in the catch's unit.
 * @reference froese2017: Froese R, Demirel N, Coro G, Kleisner KM, Winker H (2017). Estimating fisheries
 *   reference points from catch and resilience. Fish and Fisheries 18: 506–526.
 * @example
 * const years = [2011, 2012, 2013, 2014, 2015, 2016, 2017, 2018];
 * const catches = [90, 160, 210, 230, 200, 150, 120, 110];
 * const fit = await cmsy({ years, catches }, { resilience: "Medium", endDepletion: "medium" });
 * fit.states[7].overK.value; // => 0.5
 */
export function cmsy(series: Series | CatchSeries, options: CmsyOptions): Promise<BsmResult> {
  return run("CMSY", series, options);
}
