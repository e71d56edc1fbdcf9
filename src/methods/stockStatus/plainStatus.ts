import type { Options } from "../../core/options/options";
import type { Job } from "../../jobs/job";
import { fitPosterior } from "./posterior";
import { STATUS_INPUTS } from "./options";
import { plainLandings, plainLengths, type StockLengths, type StockSeries } from "./plainStock";
import { judge, referencePointsOf, type StockStatus } from "./stockStatus";

/** The status from a program's plain data and options, which nothing has checked. */
export async function plainStatus(
  lengths: StockLengths,
  options: Options,
  series: StockSeries | undefined,
  job: Job,
): Promise<{ status: StockStatus; given: Options }> {
  const given = STATUS_INPUTS.parse(options);
  const points = referencePointsOf(given);
  const stock = { ...plainLengths(lengths), series: series && plainLandings(series) };
  return { status: judge(await fitPosterior(stock, given, job), points), given };
}
