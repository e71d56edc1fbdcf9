import type { OptionsOf } from "../../core/options/inputs";
import { warningText } from "../../core/warning";
import { headline } from "./adviceWords";
import type { Status } from "../../core/finding";
import type { Estimate } from "../../core/result";
import { plainJob } from "../../jobs/slicedPool";
import type { STATUS_INPUTS } from "./options";
import { plainStatus } from "./plainStatus";
import type { StockLengths, StockSeries } from "./plainStock";
import { parameterOf } from "./report";
import { scenariosFor, type ScenarioResult } from "./scenarioSet";
import { estimateOf, type BiomassStatus, type YearStatus } from "./stockStatus";
import type { Source } from "./varianceShares";
import { warningsFor } from "./warnings";

export type { StockLengths, StockSeries } from "./plainStock";

export type StockStatusOptions = Omit<OptionsOf<typeof STATUS_INPUTS>, "unit">;

export interface StockStatusResult {
  /** The status and the advice, in two sentences. */
  headline: string;
  status: Status;
  spr: Required<Estimate>;
  /** The probabilities that SPR is below its target and its limit. */
  belowTarget: number;
  belowLimit: number;
  /** As a multiple of today's. Undefined if the model did not fit or converge. */
  advisedEffort?: number;
  targetEffort?: number;
  linf: Required<Estimate>;
  mOverK: Required<Estimate>;
  l50: Required<Estimate>;
  /** Per year, where the data or the options give a time scale. */
  k?: Required<Estimate>;
  m?: Required<Estimate>;
  /** The main gear first. F is per year, where the data or the options give a time scale. */
  gears: { name: string; l50: Required<Estimate>; f?: Required<Estimate> }[];
  years: YearStatus[];
  /** With a catch series, if the model did not fail. */
  biomass?: BiomassStatus;
  scenarios: ScenarioResult[];
  /** Each source's share of the variance of SPR. */
  varianceShares: Record<Source, number>;
  warnings: string[];
}

/**
 * The spawning potential ratio (SPR), a status and an advised effort, from one population model.
 * Typed values are priors; what is left out takes the literature's default.
 *
 * Tested against simulated fisheries whose status is known, and against an exact steady state.
 *
 * @param lengths Numbers caught by length class: dated, yearly or undated. Or one table for each sex, or for each gear.
 * @param options Lengths in the unit of the table; K and M per year; tmax in years.
 * @param series Yearly catches, with an abundance index or effort if there is one, and each gear's part.
 * @returns Medians with 95% credible intervals.
 * @reference rudd2018: Rudd MB, Thorson JT (2018). Accounting for variable recruitment and fishing
 *   mortality in length-based stock assessments for data-limited fisheries. Canadian Journal of Fisheries and
 *   Aquatic Sciences 75: 1019–1035.
 * @reference fournier1990: Fournier DA, Sibert JR, Majkowski J, Hampton J (1990). MULTIFAN a
 *   likelihood-based method for estimating growth parameters and age composition from multiple length
 *   frequency data sets illustrated using data for southern bluefin tuna (Thunnus maccoyii). Canadian Journal
 *   of Fisheries and Aquatic Sciences 47: 301–317.
 * @example
 * const midLengths = [13, 15, 17, 19, 21, 23, 25, 27, 29, 31, 33];
 * const counts = [12, 95, 310, 342, 231, 139, 76, 36, 14, 4, 1];
 * const result = await stockStatus({ midLengths, counts }, { Linf: 40, MK: 1.5, Lm50: 24 });
 * result.status; // => "below limit"
 */
export async function stockStatus(
  lengths: StockLengths,
  options: StockStatusOptions = {},
  series?: StockSeries,
): Promise<StockStatusResult> {
  const job = plainJob();
  const { status, given } = await plainStatus(lengths, options, series, job);
  const { effort, targetEffort, ...standing } = status.advice;
  return {
    headline: headline(status),
    ...standing,
    ...(!status.failure && { advisedEffort: effort, targetEffort }),
    linf: parameterOf(status, "Linf"),
    mOverK: parameterOf(status, "MK"),
    l50: parameterOf(status, "L50"),
    k: status.knowsK ? parameterOf(status, "K") : undefined,
    m: status.knowsRates ? parameterOf(status, "M") : undefined,
    gears: status.posterior.data.gears.map(({ name }, gear) => ({
      name,
      l50: estimateOf(status.posterior, ({ population }) => population.gears[gear].selectivity.l50),
      f: status.knowsRates
        ? estimateOf(status.posterior, ({ population }) => population.gears[gear].f)
        : undefined,
    })),
    years: status.years,
    biomass: status.failure ? undefined : status.biomass,
    scenarios: status.failure ? [] : (await scenariosFor(status, given, job)).results,
    varianceShares: status.shares,
    warnings: warningsFor(status).map(warningText),
  };
}
