import type { CatchSeries, LengthFrequency } from "../core/data";
import type { Options } from "../core/options/options";
import type { Job } from "../jobs/job";
import { memoizedRun } from "../jobs/sharedRuns";
import { typedPrior } from "../methods/stockStatus/model/priors";
import { requireSameUnit } from "../methods/vonBertalanffy/linfCheck";
import { assessFromGrowth, type LengthAssessment } from "./lengthAssessment";
import { effortLineOf } from "./chooseM";
import { growthStep, type GrowthStep } from "./growthStep";
import { GROWTH_FIT_INPUTS, UNCERTAINTY_STEP } from "./options";
import { carryUncertainty, type Uncertainty } from "./uncertainty";

/** What a stock's lengths tell. */
export interface Assessment {
  step: GrowthStep;
  estimates: LengthAssessment;
  /** Unless the option `uncertainty` is off. */
  uncertainty?: Uncertainty;
}

/** Linf and K as they are typed, or from the samples. A second call with the same options repeats no search. */
export function growthOf(lengths: LengthFrequency, options: Options, job: Job): Promise<GrowthStep> {
  const { uncertainty, resamples } = UNCERTAINTY_STEP.read(options);
  for (const name of ["Linf", "K", "M"] as const) typedPrior(name, options);
  if (options.Linf !== undefined) requireSameUnit(lengths, options.Linf, "Linf");
  const [ofGrowth, draws] = [GROWTH_FIT_INPUTS.given(options), uncertainty ? resamples : 0];
  return memoizedRun(job, ["growth", lengths, ofGrowth, draws], (own) =>
    growthStep(lengths, ofGrowth, own, draws),
  );
}

/** Growth, then mortality, stock size and yield, with their uncertainty. */
export async function assessLengths(
  lengths: LengthFrequency,
  series: CatchSeries | undefined,
  given: Options,
  job: Job,
): Promise<Assessment> {
  const options = { ...given, unit: given.unit ?? lengths.unit };
  const step = await growthOf(lengths, options, job);
  const estimates = assessFromGrowth({
    lengths,
    growth: step.growth,
    options,
    likelihoodZ: step.z,
    hasEffort: series?.effort !== undefined,
    effortLine: effortLineOf(lengths, series, step.growth, options),
  });
  if (!UNCERTAINTY_STEP.read(options).uncertainty) return { step, estimates };
  return { step, estimates, uncertainty: await carryUncertainty(estimates, step.draws, job) };
}
