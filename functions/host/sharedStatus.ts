import { argumentGrid, type Cell } from "../../src/core/grid";
import { READING_INPUTS } from "../../src/core/options/inputs";
import type { Options } from "../../src/core/options/options";
import { MODEL_INPUTS, STATUS_INPUTS } from "../../src/methods/stockStatus/options";
import type { StockStatus } from "../../src/methods/stockStatus/stockStatus";
import { readLengthData } from "../../src/read/readLengths";
import { readSeries } from "../../src/read/readSeries";
import { givenNonZeroRange, optionsAndWarningsOf, type Range } from "./arguments";
import type { Share } from "./longRun";

interface SharedStatus {
  status: StockStatus;
  options: Options;
  /** About what was read. */
  warnings: string[];
}

/** The STOCK formulas share one fit of the model. */
export async function sharedStatus(
  lf: Cell[][],
  range: Range,
  catches: Range,
  share: Share,
): Promise<SharedStatus> {
  const { options: typed, warnings } = optionsAndWarningsOf(range, READING_INPUTS.and(STATUS_INPUTS));
  const { withFittedIntervals } = await import("../../src/methods/stockStatus/fittedPriors");
  const options = withFittedIntervals(typed, range ?? []);
  const sampled = readLengthData(argumentGrid("lf", lf), options);
  const cells = givenNonZeroRange(catches);
  // `year` chooses among the lengths; the model needs all the catches before them.
  const series = cells && readSeries(argumentGrid("series", cells), { ...options, year: undefined });
  const { fitPosterior, modelledParts } = await import("../../src/methods/stockStatus/posterior");
  const { judge, referencePointsOf } = await import("../../src/methods/stockStatus/stockStatus");
  const points = referencePointsOf(options);
  const [stock, ofModel] = [modelledParts({ ...sampled, series }), MODEL_INPUTS.given(options)];
  const posterior = await share(["STOCK", stock, ofModel], (job) => fitPosterior(stock, ofModel, job));
  const read = [...warnings, ...sampled.lengths.warnings, ...(series?.warnings ?? [])];
  return { status: judge(posterior, points), options, warnings: read };
}
