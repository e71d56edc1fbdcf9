/** The worker task that moves the posterior's mode to where other data or priors would put it. */
import type { Steps, WorkerTask } from "../../jobs/job";
import { findLaplace } from "../../numerics/laplace";
import { sum } from "../../numerics/statistics";
import { drawsAt } from "../stockStatus/draws";
import type { ModelSpec } from "../stockStatus/model/design";
import { pullAt } from "../stockStatus/model/fit";
import { StatusModel } from "../stockStatus/model/model";
import type { Named } from "../stockStatus/model/parameters";

export interface RefitInput {
  spec: ModelSpec;
  start: Named;
}

/** The stock at one mode. */
export interface Refit {
  /** At each of `EFFORTS`. */
  spr: number[];
  /** By year of the data: effort as a multiple of today's and, with catches, SSB/SSB0. */
  efforts: number[];
  depletion?: number[];
  steepness: number;
  /** −ln density, without the priors that the user can type. It compares fits to the same data. */
  misfit: number;
}

/** Tighter than in the first search, since a refit is read as a small difference from another. */
const SEARCH = { rounds: 12, tolerance: 0.1 };

/** Gives undefined if the search fails. */
export const REFIT_TASK: WorkerTask<RefitInput, Refit | undefined> = {
  name: "stockChecks/refit",
  *steps({ spec, start }): Steps<Refit | undefined> {
    // As in a whole fit, a guarded M is held first, since other data pull on it otherwise. It is freed only to fall.
    let model = new StatusModel({ ...spec, pullOnM: undefined });
    let mode = yield* findLaplace(model, model.parameters.pointFrom(start), SEARCH);
    const pullOnM = pullAt(model, mode.point) ?? 0;
    if (pullOnM < 0) {
      model = new StatusModel({ ...spec, pullOnM });
      mode = yield* findLaplace(model, mode.point, SEARCH);
    }
    const { point, logMass } = mode;
    if (!Number.isFinite(logMass)) return undefined;
    const cost = model.cost(point);
    // These terms are on the parameters alone, so the point is all that they read.
    const ofPriors = sum(model.terms.filter(({ term }) => term.source).map((term) => term.fit(point)));
    const [{ spr, efforts, biomass, population }] = drawsAt(model, point, [0]);
    if (![...spr, ...efforts].every(Number.isFinite)) return undefined;
    return {
      spr,
      efforts,
      depletion: biomass?.depletion,
      steepness: population.steepness,
      misfit: cost - ofPriors,
    };
  },
};
