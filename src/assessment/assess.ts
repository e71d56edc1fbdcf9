import type { Job } from "../jobs/job";
import { SharedRuns } from "../jobs/sharedRuns";
import { requireSameUnit } from "../mortality/linfCheck";
import { GROWTH_OPTIONS } from "../options/growth";
import { pickOptions, withDefaults, type OptionName, type Options } from "../options/options";
import type { CatchSeries, LengthFrequency } from "../tables/data";
import { runChain, type Chain } from "./chain";
import { effortLineOf } from "./chooseM";
import { givenWithLimits } from "./draws";
import { growthAgain, growthStep, type GrowthStep } from "./growthStep";
import { sensitivity, type Refit, type Sensitivity } from "./sensitivity";
import { carryUncertainty, type Uncertainty } from "./uncertainty";

/** What a stock's lengths tell. */
export interface Assessment {
  step: GrowthStep;
  chain: Chain;
  /** Unless the option `uncertainty` is off. */
  uncertainty?: Uncertainty;
  sensitivity?: Sensitivity;
}

const GROWTH_NAMES = Object.keys(GROWTH_OPTIONS) as OptionName[];

const runs = new SharedRuns(24);

/** Keeps the latest long steps, so that moving the catch curve's range or changing M repeats no search. */
export function remembered<Result>(
  job: Job,
  key: unknown[],
  start: (job: Job) => Promise<Result>,
): Promise<Result> {
  return runs.join(JSON.stringify(key), job.cancellation, (cancellation) => start({ ...job, cancellation }));
}

/** Growth, then mortality, stock size and yield, with their uncertainty. */
export async function assessLengths(
  lengths: LengthFrequency,
  series: CatchSeries | undefined,
  given: Options,
  job: Job,
): Promise<Assessment> {
  const options = { ...given, unit: given.unit ?? lengths.unit };
  const { uncertainty: carries, resamples } = withDefaults(options);
  for (const name of ["Linf", "K", "M"] as const) givenWithLimits(name, options);
  if (options.Linf !== undefined) requireSameUnit(lengths, options.Linf, "Linf");
  const growthOptions = pickOptions(options, GROWTH_NAMES);
  const draws = carries ? resamples : 0;
  const step = await remembered(job, ["growth", lengths, growthOptions, draws], (own) =>
    growthStep(lengths, growthOptions, own, draws),
  );
  const chain = runChain({
    lengths,
    growth: step.growth,
    options,
    likelihoodZ: step.z,
    hasEffort: series?.effort !== undefined,
    effortLine: effortLineOf(lengths, series, step.growth, options),
  });
  if (!carries) return { step, chain };

  const uncertainty = await carryUncertainty(chain, step.draws, job);
  job.onProgress?.({ stage: "Trying other choices", done: 0 });
  const refit: Refit = (method, table, changes) => {
    const changed = { ...growthOptions, ...changes };
    const start = method === step.method ? step : { ...step, ...step.other, method };
    return remembered({ ...job, onProgress: undefined }, ["refit", method, table, changed], (own) =>
      growthAgain(start, table, changed, own),
    );
  };
  return { step, chain, uncertainty, sensitivity: await sensitivity(chain, step, refit) };
}
