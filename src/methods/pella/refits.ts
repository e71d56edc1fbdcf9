import type { Job } from "../../jobs/job";
import { meets, sampleUntilConverged, type Standard } from "../biomassDynamics/sampling";
import { mohnsRho, type Prediction } from "./checkStatistics";
import type { PellaEstimates } from "./estimates";
import { withoutValues, type PellaModel } from "./model";
import { PELLA_FIT_INPUTS } from "./options";
import { PELLA_TASKS, type PellaFit } from "./pella";
import { countValues, FEWEST_INDEX_VALUES } from "./priors";

/** The checks that fit the model again to less data: retrospective peels, hindcasts and leave-one-out. */

export interface Refit extends Pick<PellaEstimates, "states" | "msy" | "indices"> {
  hasConverged: boolean;
}

export interface Refits {
  /**
   * Peel p has no index values in the last p years, and keeps the catches and priors. There are none if
   * they would remove no values, or leave too few.
   */
  peels: Refit[];
  /** The fit without each index; undefined where the others are too short to fit. None for a lone index. */
  without: (Refit | undefined)[];
}

/** A refit gives only medians. With 200 effective samples, their Monte Carlo error is under a tenth of the posterior SD. */
const FOR_MEDIANS: Standard = { chains: 2, highestRhat: 1.05, leastEss: 200 };

/** More runs at once would only hold more samples in memory. */
const RUNS_AT_ONCE = 4;

/** A run that has not converged is not worth checking, so it has no refits. */
export async function runRefits(
  { model, options, diagnostics: full }: PellaFit,
  peels: number,
  job: Job,
): Promise<Refits | undefined> {
  if (!meets(full)) return undefined;
  const { seed } = PELLA_FIT_INPUTS.read(options);
  const years = model.catches.length;
  const canFit = ({ indices }: PellaModel): boolean =>
    indices.some((one) => countValues(one) >= FEWEST_INDEX_VALUES);
  const hasRecentValues = model.indices.some(({ values }) => values.slice(-peels).some(Boolean));
  const peeled = Array.from({ length: peels }, (_, p) => withoutValues(model, (_, t) => t >= years - 1 - p));
  const kept = hasRecentValues && peeled.every(canFit) ? peeled : [];
  const reduced =
    model.indices.length < 2 ? [] : model.indices.map((_, i) => withoutValues(model, (j) => j === i));
  const queue = [...kept, ...reduced.filter(canFit)];
  const total = queue.length;
  const results = new Map<PellaModel, Refit>();
  const report = (): void =>
    job.onProgress?.({ stage: "Refitting PELLA for its checks", done: results.size / total });
  const work = async (): Promise<void> => {
    for (let next = queue.shift(); next; next = queue.shift()) {
      const quiet = { pool: job.pool, cancellation: job.cancellation };
      const run = await sampleUntilConverged(
        "PELLA",
        PELLA_TASKS,
        { model: next, seed, standard: FOR_MEDIANS },
        quiet,
      );
      const { states, msy, indices, diagnostics } = run;
      results.set(next, { states, msy, indices, hasConverged: meets(diagnostics, FOR_MEDIANS) });
      report();
    }
  };
  if (total > 0) report();
  await Promise.all(Array.from({ length: RUNS_AT_ONCE }, work));
  return {
    peels: kept.flatMap((one) => results.get(one) ?? []),
    without: reduced.map((one) => results.get(one)),
  };
}

export const RETROSPECTIVE_QUANTITIES = ["B", "F", "B/BMSY", "F/FMSY", "MSY"] as const;
const STATE_KEYS = { B: "biomass", F: "f", "B/BMSY": "overBmsy", "F/FMSY": "overFmsy" } as const;

/** Mohn's ρ of a quantity's medians. Years without a catch have no F to compare. */
export function retrospectiveBias(
  fit: PellaFit,
  peels: Refit[],
  quantity: (typeof RETROSPECTIVE_QUANTITIES)[number],
): number {
  const pairs = peels.map((peel, p) => {
    const [peeled, full] = [peel, fit].map(({ msy, states }) =>
      quantity === "MSY" ? msy.value : states[states.length - 2 - p][STATE_KEYS[quantity]].value,
    );
    return { peeled, full };
  });
  return mohnsRho(pairs.filter(({ full }) => full > 0));
}

/** A stock whose r is this high is taken to be short-lived. */
const SHORT_LIVED_R = 0.6;

/** The range of ρ that gives no cause for concern (Hurtado-Ferro et al. 2015). */
export function acceptedRho({ r }: PellaFit): [low: number, high: number] {
  return r.value >= SHORT_LIVED_R ? [-0.22, 0.3] : [-0.15, 0.2];
}

/** For each index, what each peel predicts for the first year that it has not seen. An index needs two. */
export function hindcasts({ model }: PellaFit, peels: Refit[]): (Prediction & { year: number })[][] {
  return model.indices.map(({ values }, i) => {
    const predictions = peels.flatMap((peel, p) => {
      const year = values.length - 1 - p;
      const [observed, predicted] = [values[year], peel.indices[i].predicted[year]];
      const previous = values.slice(0, year).findLast((value) => value !== null);
      return observed && predicted && previous ? { year, observed, predicted, previous } : [];
    });
    return predictions.length < 2 ? [] : predictions.reverse();
  });
}
