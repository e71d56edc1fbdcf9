import type { Job } from "../jobs/job";
import { pickOptions, READING_NAMES, type Options } from "../options/options";
import type { StockData } from "../tables/data";
import type { Analysis, Report } from "./analysis";
import { CHAIN_ANALYSES } from "./chain";
import { CLASSIC_ANALYSES } from "./classic";
import { GROWTH_ANALYSES } from "./growth";
import { STATUS_ANALYSES } from "./status";

/** Every analysis, in the order that the pane offers them. */
export const ANALYSES: Analysis[] = [
  ...GROWTH_ANALYSES,
  ...CHAIN_ANALYSES,
  ...CLASSIC_ANALYSES,
  ...STATUS_ANALYSES,
];

export function canRun({ needs }: Analysis, data: StockData): boolean {
  return needs.length === 0 || needs.some((kind) => data[kind] !== undefined);
}

/** Runs an analysis with the options that it takes. The report's sheets are the whole workbook. */
export function runAnalysis(
  analysis: Analysis,
  data: StockData,
  options: Options,
  job: Job,
): Promise<Report> {
  return analysis.run(
    data,
    pickOptions(options, [...READING_NAMES, ...analysis.inputs, ...analysis.moreInputs]),
    job,
  );
}
