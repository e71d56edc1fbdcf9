import type { LengthFrequency, DatedGrowth } from "../../core/data";
import { NoAnswerError } from "../../core/errors";
import type { Options } from "../../core/options/options";
import type { Estimate } from "../../core/result";
import type { Job } from "../../jobs/job";
import { memoizedRun } from "../../jobs/sharedRuns";
import { Random } from "../../numerics/random";
import { addedCounts } from "../../read/reshape/distribution";
import { looksRaised } from "../common/resample";
import { searchBounds, type Bounds } from "../vonBertalanffy/bounds";
import { countDates, type GrowthEstimate } from "../vonBertalanffy/estimate";
import { boundWarnings, growthQuantities, samplingWarnings } from "../vonBertalanffy/report";
import { drawParameters, type Draw } from "./draws";
import { observe } from "./observations";
import { LIKELIHOOD_INPUTS } from "./options";
import { growthAt, priorsFor } from "./parameters";
import type { Fit } from "./refine";
import { poorFitWarnings, reasonsUndetermined, undeterminedWarnings, populationQuantities } from "./report";
import { curveOf, findOptima, mainPulse } from "./search";

export interface LikelihoodEstimate extends GrowthEstimate {
  /** Total mortality of fully selected animals. */
  z: Estimate;
  /** Every optimum worth a look, best first. */
  fits: Fit[];
}

/** The limits are quantiles of this many draws. */
const LIMIT_DRAWS = 2000;
const FEWEST_CLASSES = 5;

const RAISED =
  "The counts look like raised numbers or percentages, so the number of animals measured is not known. The confidence intervals " +
  "rest on the scatter of the samples about the fit; use the measured counts if you have them.";

/** A parameter that is held fixed comes back exactly as it was given, not by way of its logarithm. */
function held(growth: DatedGrowth, { linf, k }: Bounds): DatedGrowth {
  return { ...growth, ...(linf[0] === linf[1] && { linf: linf[0] }), ...(k[0] === k[1] && { k: k[0] }) };
}

/** Turns the optima into figures, limits and warnings. */
export function summariseFits(
  lengths: LengthFrequency,
  options: Options,
  fits: Fit[],
  drawCount: number,
): LikelihoodEstimate {
  const bounds = searchBounds(lengths, options);
  const [fit] = fits;
  const priors = priorsFor(observe(lengths), bounds, fit.pulses);
  const draw = (determined: boolean): Draw[] => {
    const random = new Random(LIKELIHOOD_INPUTS.read(options).seed, 1);
    return drawParameters(fits, priors, { count: Math.max(LIMIT_DRAWS, drawCount), determined, random });
  };
  const curvesOf = (draws: Draw[]): DatedGrowth[] =>
    draws.map(({ point, fit }) => held(growthAt(point, mainPulse(fit)), bounds));

  const narrow = draw(true);
  const reasons = reasonsUndetermined(fits, curvesOf(narrow), bounds, countDates(lengths));
  const draws = reasons.length === 0 ? narrow : draw(false);
  const [growth, curves] = [held(curveOf(fit), bounds), curvesOf(draws)];
  const population = populationQuantities(lengths, fit, draws.slice(0, LIMIT_DRAWS));
  const [{ value, lower, upper }] = population;
  return {
    growth,
    quantities: [...growthQuantities(lengths, growth, curves.slice(0, LIMIT_DRAWS)), ...population],
    warnings: [
      ...undeterminedWarnings(reasons),
      ...boundWarnings(growth, bounds),
      ...samplingWarnings(lengths),
      ...(looksRaised(lengths) ? [RAISED] : poorFitWarnings(fit, bounds)),
    ],
    determined: reasons.length === 0,
    draws: curves.slice(0, drawCount),
    z: { value: value as number, lower, upper },
    fits,
  };
}

function requireClasses(lengths: LengthFrequency): void {
  if (addedCounts(lengths).filter((count) => count > 0).length >= FEWEST_CLASSES) return;
  throw new NoAnswerError(
    `Growth by likelihood needs animals in at least ${FEWEST_CLASSES} length classes. Use narrower classes.`,
  );
}

/**
 * Growth from dated length samples, by fitting a population model (see `PopulationModel`) with one yearly
 * pulse of births and with two.
 */
export async function fitLengths(
  lengths: LengthFrequency,
  options: Options,
  job: Job,
  drawCount = 0,
): Promise<LikelihoodEstimate> {
  const { pulses, seed } = LIKELIHOOD_INPUTS.read(options);
  const [observations, bounds] = [observe(lengths), searchBounds(lengths, options)];
  requireClasses(lengths);
  const fits = await memoizedRun(job, ["optima", observations, bounds, pulses, seed], (own) =>
    findOptima(observations, bounds, pulses ? [pulses] : [1, 2], seed, own),
  );
  return summariseFits(lengths, options, fits, drawCount);
}
