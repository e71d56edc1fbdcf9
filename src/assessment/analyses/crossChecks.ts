import { indicesOf, type CatchSeries, type StockData } from "../../core/data";
import { InputError, isUserError } from "../../core/errors";
import { pickOptions, type OptionName, type Options } from "../../core/options/options";
import { STOCK_OPTIONS } from "../../core/options/stock";
import { CancelledError, type Job } from "../../jobs/job";
import { memoizedRun } from "../../jobs/sharedRuns";
import { METHODS as REGISTERED } from "../../methods";
import { BIOLOGY_INPUTS } from "../../methods/biology/options";
import { PROJECTION_OPTIONS } from "../../methods/biomassDynamics/options";
import { BIOMASS_OPTIONS } from "../../methods/bsm/options";
import type { ResultDocument } from "../../methods/common/document";
import { LBB_INPUTS, LBB_OPTIONS } from "../../methods/lbb/options";
import { LBSPR_INPUTS, LBSPR_OPTIONS } from "../../methods/lbspr/options";
import { PELLA_INPUTS, PELLA_OPTIONS } from "../../methods/pella/options";

/** A method that the full assessment runs beside the one that gives its verdict. */
export interface CrossCheck {
  name: string;
  report: ResultDocument;
}

interface Attempts {
  done: CrossCheck[];
  skipped: string[];
}

const METHODS = { biology: "Biology", lbb: "LBB", lbspr: "LB-SPR", bsm: "BSM", cmsy: "CMSY", pella: "PELLA" };
const FEWEST_INDEX_VALUES = 3;

const ANALYSES = REGISTERED.flatMap(({ analyses = [] }) => analyses).filter(({ id }) => id in METHODS);

const OWN_OPTIONS = {
  ...LBB_OPTIONS,
  ...LBSPR_OPTIONS,
  ...BIOMASS_OPTIONS,
  ...PELLA_OPTIONS,
  ...PROJECTION_OPTIONS,
  MK: STOCK_OPTIONS.MK,
};

/** What those methods take. PELLA's inputs include those of BSM and CMSY. */
export const CROSS_CHECK_INPUTS = BIOLOGY_INPUTS.and(LBB_INPUTS).and(LBSPR_INPUTS).and(PELLA_INPUTS);

/** A method that does not suit the data is skipped with its reason. A bad value in one of its own options stops the run. */
async function attempt(
  attempts: Attempts,
  id: keyof typeof METHODS,
  data: StockData,
  all: Options,
  job: Job,
  typed = all,
): Promise<void> {
  const [analysis] = ANALYSES.filter((one) => one.id === id);
  const options = pickOptions(all, [...analysis.inputs, ...analysis.moreInputs, "unit"]);
  const run = (own: Job): Promise<ResultDocument> => analysis.run(data, options, own);
  try {
    const report = await (id === "biology"
      ? run(job)
      : memoizedRun(job, [id, data.lengths, data.series, options], run));
    attempts.done.push({ name: METHODS[id], report });
  } catch (error) {
    const isOwnOption = (argument: string): boolean => argument in OWN_OPTIONS && argument in typed;
    if (error instanceof InputError && isOwnOption(error.fault.argument)) throw error;
    attempts.skipped.push(`${METHODS[id]}: ${reasonFor(error)}`);
  }
}

/** Why a method gave nothing. One method's failure never takes the others with it, even where the fault is ours. */
export function reasonFor(error: unknown): string {
  if (error instanceof CancelledError) throw error;
  return isUserError(error)
    ? error.message
    : `It failed on these data (${error instanceof Error ? error.message : error}).`;
}

/** From single animals, the length-weight and maturity parameters that the assessment goes on with. */
export async function runBiology(
  data: StockData,
  options: Options,
  job: Job,
): Promise<Attempts & { estimated: Options }> {
  const attempts: Attempts = { done: [], skipped: [] };
  const { weights, stages, sexes } = data.animals ?? {};
  if (weights || stages || sexes) await attempt(attempts, "biology", data, options, job);
  const found = attempts.done[0]?.report.estimated ?? {};
  // a and b belong together, and so do Lm50 and Lm95: a given one is never paired with a fitted one.
  const pairs: OptionName[][] = [
    ["a", "b"],
    ["Lm50", "Lm95"],
  ];
  return {
    ...attempts,
    estimated: pickOptions(
      found,
      pairs.filter((pair) => pair.every((name) => options[name] === undefined)).flat(),
    ),
  };
}

function productionModelFor(series: CatchSeries): "pella" | "bsm" | "cmsy" {
  if (indicesOf(series).length > 1) return "pella";
  return series.index.filter(Boolean).length >= FEWEST_INDEX_VALUES ? "bsm" : "cmsy";
}

/**
 * LBB, LB-SPR, and a production model. All share the run's one M/K. LBB estimates Linf itself unless it is typed.
 *
 * @param shared Linf, M/K and maturity as the verdict's method has them.
 */
export async function runCrossChecks(
  data: StockData,
  options: Options,
  shared: Options,
  job: Job,
): Promise<Attempts> {
  const attempts: Attempts = { done: [], skipped: [] };
  if (data.lengths) {
    const ratio = { MK: shared.MK ?? options.MK, M: undefined, K: undefined };
    await attempt(attempts, "lbb", data, { ...options, ...ratio }, job, options);
    await attempt(attempts, "lbspr", data, { ...shared, ...options, ...ratio }, job, options);
  }
  if (!data.series) attempts.skipped.push("Biomass, MSY and an advised catch: add a table of catch by year.");
  else {
    // Beside the status model, the checks that refit would cost more than all else in the run.
    const defaults = { limitRisk: options.risk, refits: !data.lengths };
    await attempt(attempts, productionModelFor(data.series), data, { ...defaults, ...options }, job, options);
  }
  return attempts;
}
