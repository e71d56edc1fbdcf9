import type { Growth } from "../core/data";
import { isUserError } from "../core/errors";
import { withDefaults, type Options } from "../core/options/options";
import type { Estimate } from "../core/result";
import type { Steps, WorkerTask } from "../jobs/job";
import type { CatchCurve } from "../methods/catchCurve/catchCurve";
import { NEAR_LINF } from "../methods/common/fittedRange";
import { resampleLengths } from "../methods/common/resample";
import { EFFORTS } from "../methods/stockStatus/effortCurves";
import { priorInterval, typedPrior } from "../methods/stockStatus/model/priors";
import { depletion, forecast } from "../methods/thompsonBell/thompsonBell";
import { Random } from "../numerics/random";
import { Z_95 } from "../numerics/statistics";
import {
  outcomeOf,
  stockFromGrowth,
  type LengthAssessmentInputs,
  type Outcome,
  type StockFromGrowth,
} from "./lengthAssessment";

/** Streams below this redraw the animals, the same ones as in the bootstrap of growth. */
const ERROR_STREAMS = 1_000_000;

type Typed = "Linf" | "K" | "M" | "Lm50";

/** A typed value with its 95% interval: the user's own, or else that of the shared table of priors. */
export function typedWithInterval(name: Typed, options: Options): Required<Estimate> | undefined {
  const prior = typedPrior(name, options);
  if (!prior) return undefined;
  const { lower, upper } = priorInterval(prior);
  return {
    value: prior.median,
    lower: options[`${name}Low`] ?? lower,
    upper: options[`${name}High`] ?? upper,
  };
}

/** A multiplier whose median is 1, log-normal on either side so as to meet both 95% limits. */
function multiplier(estimate: Estimate | undefined, random: Random): number {
  const deviate = random.normal();
  if (!estimate?.lower || !estimate.upper) return 1;
  return ((deviate < 0 ? estimate.lower : estimate.upper) / estimate.value) ** (Math.abs(deviate) / Z_95);
}

export interface DrawsInput {
  inputs: LengthAssessmentInputs;
  /** The SD of ln M about its method. */
  logSdOfM: number;
  /** The assessment's own catch curve. Draws keep to its range. */
  curve: Pick<CatchCurve, "from" | "to" | "z">;
  /** False for raised counts with no measured ones behind them. */
  resamplesAnimals: boolean;
  draws: { index: number; growth: Growth }[];
}

export interface Draw {
  outcome: Outcome;
  /** At each of `EFFORTS`; none without maturity. */
  spr: number[];
}

/** Undefined where the drawn inputs give no catch curve or cohort table. */
function oneDraw(
  { inputs, logSdOfM, curve, resamplesAnimals }: DrawsInput,
  index: number,
  growth: Growth,
): Draw | undefined {
  const { options, likelihoodZ } = inputs;
  const { seed } = withDefaults(options);
  const random = new Random(seed, ERROR_STREAMS + index);
  const [linf, k, m, lm50] = (["Linf", "K", "M", "Lm50"] as const).map((name) =>
    multiplier(typedWithInterval(name, options), random),
  );
  const clearOfLinf = NEAR_LINF * growth.linf * linf - inputs.lengths.width;
  // A lower Linf can bring the end of an automatic range too near it; that end is then chosen afresh.
  const to = options.to || (curve.to <= clearOfLinf ? curve.to : undefined);
  const drawn: LengthAssessmentInputs = {
    ...inputs,
    options: { ...options, from: curve.from, to, Lm50: options.Lm50 && options.Lm50 * lm50 },
    lengths: resamplesAnimals ? resampleLengths(inputs.lengths, new Random(seed, index)) : inputs.lengths,
    growth: { linf: growth.linf * linf, k: growth.k * k },
    likelihoodZ: likelihoodZ && { value: likelihoodZ.value * multiplier(likelihoodZ, random) },
  };
  try {
    return drawOf(stockFromGrowth(drawn, m * Math.exp(logSdOfM * random.normal())), curve.z, random);
  } catch (error) {
    if (isUserError(error)) return undefined;
    throw error;
  }
}

function drawOf(estimates: StockFromGrowth, { value, upper = value }: Estimate, random: Random): Draw {
  const { z, m, cohort, unfished } = estimates;
  // Redrawn animals show sampling error alone. The scatter about the line adds that of uneven year classes.
  const scatter = 1 + (random.normal() * (upper / value - 1)) / Z_95;
  const total = Math.max(0, z.method === "Likelihood" ? z.value : z.value * scatter);
  return {
    // Leaving out the draws with M ≥ Z would leave out just those in which fishing is lightest.
    outcome: { ...outcomeOf(estimates), Z: total, F: Math.max(0, total - m.value) },
    spr: EFFORTS.flatMap((effort) => depletion(forecast(cohort, effort), unfished).spr ?? []),
  };
}

/** Takes some draws of growth, M and the animals through the whole assessment. */
export const DRAWS_TASK: WorkerTask<DrawsInput, (Draw | undefined)[]> = {
  name: "assessment/draws",
  *steps(input): Steps<(Draw | undefined)[]> {
    const draws: (Draw | undefined)[] = [];
    for (const { index, growth } of input.draws) {
      draws.push(oneDraw(input, index, growth));
      yield;
    }
    return draws;
  },
};
