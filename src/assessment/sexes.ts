import type { StockData } from "../core/data";
import { InputError, isUserError, NoAnswerError } from "../core/errors";
import type { Options } from "../core/options/options";
import type { Job } from "../jobs/job";
import { peakOf, tenthSlopeOf, type PointFactor } from "../methods/thompsonBell/referencePoints";
import { forecast } from "../methods/thompsonBell/thompsonBell";
import { sum } from "../numerics/statistics";
import { assessLengths, type Assessment } from "./assess";
import { assessFromGrowth } from "./lengthAssessment";

export interface BothSexes {
  females: Assessment;
  males: Assessment;
  /** Multiples of the present effort, solved on the added yields. */
  fMax: PointFactor;
  fTenth: PointFactor;
}

function optionsForMales(options: Options): Options {
  const { maleLinf, maleK, maleM, maleA = options.a, maleB = options.b } = options;
  return { ...options, Linf: maleLinf, K: maleK, M: maleM, a: maleA, b: maleB, Lm50: undefined };
}

export function addedYield(sexes: Assessment[], factor: number): number {
  return sum(sexes.map(({ estimates }) => forecast(estimates.cohort, factor).yield ?? 0));
}

/** Assesses each sex with its own growth and mortality. One fleet takes both, so their yields add at each effort. */
export async function assessSexes(
  { females, males }: NonNullable<StockData["bySex"]>,
  { landings, ...given }: Options & { a: number },
  job: Job,
): Promise<BothSexes> {
  const options = { ...given, uncertainty: false };
  const assess = async (sex: string, lengths: typeof females, own: Options): Promise<Assessment> => {
    try {
      return await assessLengths(lengths, undefined, own, job);
    } catch (error) {
      if (!isUserError(error)) throw error;
      throw error instanceof InputError
        ? new InputError({ ...error.fault, argument: `For the ${sex}, ${error.fault.argument}` })
        : new NoAnswerError(`For the ${sex}: ${error.message}`);
    }
  };
  const apart = [
    await assess("females", females, options),
    await assess("males", males, optionsForMales(options)),
  ];
  // The landings are of both sexes, and are shared as the samples' weights are.
  const both = apart.map((one) => {
    if (landings === undefined) return one;
    const own = (landings * addedYield([one], 1)) / addedYield(apart, 1);
    return {
      ...one,
      estimates: assessFromGrowth({ ...one.estimates, options: { ...one.estimates.options, landings: own } }),
    };
  });
  const curve = (factor: number): number => addedYield(both, factor);
  return { females: both[0], males: both[1], fMax: peakOf(curve), fTenth: tenthSlopeOf(curve) };
}
