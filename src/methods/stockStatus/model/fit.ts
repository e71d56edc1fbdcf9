/** The worker task that finds one mode of the posterior. */
import type { Steps, WorkerTask } from "../../../jobs/job";
import { findLaplace, type Laplace } from "../../../numerics/laplace";
import { indexOfMax } from "../../../numerics/statistics";
import { totalF } from "../engine/population";
import { projectionOf } from "../engine/projection";
import { hatchingShares } from "../engine/schedules";
import type { Guess, ModelSpec } from "./design";
import { checkFit, noiseOf, varianceOf, type FitCheck } from "./diagnostics";
import { StatusModel } from "./model";
import type { Named } from "./parameters";
import { isGuardedM } from "./priorTerms";

export interface FitInput {
  spec: ModelSpec;
  start: Named;
  /** For a start that has not yet met the catches: a guess at today's F. */
  f?: number;
  /** How many times the noise is estimated, and the fit made again. */
  revisions: number;
  /** Whether the sampler starts from this fit. */
  isLast?: boolean;
}

export interface Mode {
  /** With the noise that the fit was made with. */
  spec: ModelSpec;
  laplace: Laplace;
  /** With a known M held, so that modes can be compared. */
  logMass: number;
  named: Named;
  /** What the fit shows, for the design of a later one. */
  guess: Guess;
  noise: ModelSpec["noise"];
  /** Today's F: of all gears together, and of the main one. */
  f: number;
  mainF: number;
  spr: number;
  check: FitCheck;
}

const WHOLE_SEARCH = { rounds: 12, tolerance: 0.5 };

/** First guesses of how many times as large the stock was in the first year of catches as in the last. */
const DECLINES = [1, 2, 5, 15, 50];

/** Takes the decline that fits the catches best: too small a one starts from a collapse. */
function startingPoint(model: StatusModel, { start, f }: FitInput): Float64Array {
  const point = model.parameters.pointFrom(start);
  if (f === undefined) return point;
  const points = DECLINES.map((decline) => {
    model.yearly.followCatches(point, f, decline);
    return point.slice();
  });
  return points[indexOfMax(points.map((one) => -model.cost(one)))];
}

/** The time of year at which the fewest hatch. */
export function fewestBirths(births: number[]): number | undefined {
  if (births.length === 0) return undefined;
  return indexOfMax(hatchingShares(births, new Float64Array(12)).map((share) => -share)) / 12;
}

/** How hard the data pull a held M upwards, at a mode. Undefined if M is not guarded. */
export function pullAt(model: StatusModel, point: Float64Array): number | undefined {
  const held = model.terms.find(({ term }) => term.source === "M");
  if (!held || !isGuardedM(model.spec) || !(model.cost(point) < Infinity)) return undefined;
  return held.residuals[0] / held.term.rows[0].sd;
}

export const MODE_TASK: WorkerTask<FitInput, Mode> = {
  name: "stockStatus/mode",
  *steps(input): Steps<Mode> {
    let model = new StatusModel(input.spec);
    let point = startingPoint(model, input);
    for (let left = input.revisions; left > 0; left--) {
      ({ point } = yield* findLaplace(model, point, { rounds: 8, tolerance: 3 }));
      if (model.cost(point) < Infinity) model = new StatusModel({ ...model.spec, noise: noiseOf(model) });
    }
    let laplace = yield* findLaplace(model, point, WHOLE_SEARCH);
    const { logMass } = laplace;
    const pullOnM = input.isLast ? pullAt(model, laplace.point) : undefined;
    if (pullOnM !== undefined) {
      model = new StatusModel({ ...model.spec, pullOnM });
      laplace = yield* findLaplace(model, laplace.point, WHOLE_SEARCH);
    }
    const check = checkFit(model, laplace);
    const population = model.populationAt(laplace.point);
    const kSd = Math.sqrt(varianceOf([[model.biology.at.k, 1]], laplace));
    return {
      spec: model.spec,
      laplace,
      logMass: Number.isFinite(laplace.logMass) ? logMass : NaN,
      named: model.parameters.namedAt(laplace.point),
      guess: { ...population.sexes[0], kSd, fewestBirths: fewestBirths(population.births) },
      noise: noiseOf(model),
      f: totalF(population),
      mainF: population.gears[0].f,
      spr: projectionOf(population).perRecruit(population.gears).spawning,
      check,
    };
  },
};
