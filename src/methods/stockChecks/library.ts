import type { Job } from "../../jobs/job";
import { plainJob } from "../../jobs/slicedPool";
import type { StockStatusOptions } from "../stockStatus/library";
import { plainStatus } from "../stockStatus/plainStatus";
import type { StockLengths, StockSeries } from "../stockStatus/plainStock";
import { outcomesOf, type Outcome } from "./outcomes";
import { checksVerdict } from "./report";
import { allChecks, type QuickChecks, type Refits } from "./stockChecks";

export interface StockChecksResult extends QuickChecks, Refits {
  /** The first sentence says whether the advice survives. */
  verdict: string[];
  outcomes: Outcome[];
}

/**
 * Checks of the status model: its data, its fit, its sensitivity to other assumptions, and a retrospective.
 *
 * Tested against simulated fisheries with a wrong M, a drifting index or a change of gear, and against whole refits.
 *
 * @param lengths As for `stockStatus`.
 * @param options As for `stockStatus`.
 * @param series As for `stockStatus`.
 * @param job As for `analyse`.
 * @reference carvalho2021: Carvalho F, Winker H, Courtney D, et al. (2021). A cookbook for using model
 *   diagnostics in integrated stock assessments. Fisheries Research 240: 105959.
 * @example
 * const midLengths = [13, 15, 17, 19, 21, 23, 25, 27, 29, 31, 33];
 * const counts = [12, 95, 310, 342, 231, 139, 76, 36, 14, 4, 1];
 * const { sensitivities } = await stockChecks({ midLengths, counts }, { Linf: 40, MK: 1.5, Lm50: 24 });
 * sensitivities.some(({ changesAdvice }) => changesAdvice); // => false
 */
export async function stockChecks(
  lengths: StockLengths,
  options: StockStatusOptions = {},
  series?: StockSeries,
  job: Job = plainJob(),
): Promise<StockChecksResult> {
  const { status } = await plainStatus(lengths, options, series, job);
  const checks = await allChecks(status, job);
  const { refits, ...quick } = checks;
  return {
    verdict: checksVerdict(status, checks),
    outcomes: outcomesOf(status, checks),
    ...quick,
    ...refits,
  };
}
