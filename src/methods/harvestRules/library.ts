import { warningText } from "../../core/warning";
import type { Job } from "../../jobs/job";
import { plainJob } from "../../jobs/slicedPool";
import type { StockStatusOptions } from "../stockStatus/library";
import { ADVICE_INPUTS } from "../stockStatus/options";
import { plainStatus } from "../stockStatus/plainStatus";
import type { StockLengths, StockSeries } from "../stockStatus/plainStock";
import { warningsFor } from "../stockStatus/warnings";
import { testRules, type RuleTests } from "./harvestRules";
import { rulesVerdict, rulesWarnings } from "./report";

export interface HarvestRulesResult extends Pick<RuleTests, "results" | "best"> {
  verdict: string[];
  /** Of SSB/SSB0. Each risk is of being below it. */
  limit: number;
  warnings: string[];
}

/**
 * Tests harvest control rules in closed loop, on 500 samples of the status model's posterior for 20 years.
 *
 * Tested against the true risk of each rule in simulated fisheries.
 *
 * @param lengths As for `stockStatus`.
 * @param options As for `stockStatus`. A rule is safe if its risk is at most `risk`.
 * @param series As for `stockStatus`. Rules that follow an index need one, or effort.
 * @param job As for `analyse`.
 * @returns Each rule's risk, catch and targets, and the best that is safe, if any is.
 * @reference fischer2021: Fischer SH, De Oliveira JAA, Mumford JD, Kell LT (2021). Using a genetic
 *   algorithm to optimize a data-limited catch rule. ICES Journal of Marine Science 78: 1311–1323.
 * @example
 * const midLengths = [13, 15, 17, 19, 21, 23, 25, 27, 29, 31, 33];
 * const counts = [12, 95, 310, 342, 231, 139, 76, 36, 14, 4, 1];
 * const { results } = await harvestRules({ midLengths, counts }, { Linf: 40, K: 0.3, M: 0.45, Lm50: 24 });
 * results.find(({ rule }) => rule === "today").isSafe; // => false
 */
export async function harvestRules(
  lengths: StockLengths,
  options: StockStatusOptions = {},
  series?: StockSeries,
  job: Job = plainJob(),
): Promise<HarvestRulesResult> {
  const { status, given } = await plainStatus(lengths, options, series, job);
  const tests = await testRules(status, ADVICE_INPUTS.read(given).seed, job);
  return {
    verdict: rulesVerdict(status, tests),
    results: tests.results,
    best: tests.best,
    limit: tests.setting.biomass.limit,
    warnings: [...rulesWarnings(status, tests), ...warningsFor(status).map(warningText)],
  };
}
