import type { Job } from "../../jobs/job";
import { Random } from "../../numerics/random";
import type { Options } from "../../core/options/options";
import type { CatchSeries } from "../../core/data";
import {
  chainRound,
  finalDiagnostics,
  sampleUntilConverged,
  type SamplerTasks,
} from "../biomassDynamics/sampling";
import type { ProductionFit } from "../biomassDynamics/fit";
import { pellaEstimates, type PellaEstimates } from "./estimates";
import { coordinatesOf, type PellaModel } from "./model";
import { PELLA_FIT_INPUTS } from "./options";
import { PellaPosterior } from "./posterior";
import { pellaModel } from "./priors";

export interface PellaFit extends ProductionFit, PellaEstimates {
  model: PellaModel;
}

export const PELLA_TASKS: SamplerTasks<PellaModel, PellaEstimates> = {
  chain: { name: "pella/chain", steps: (input) => chainRound(new PellaPosterior(input.model), input) },
  review: {
    name: "pella/review",
    /** Diagnoses every parameter and every year's biomass. */
    *steps(input) {
      const { model, chains, seed } = input;
      const diagnostics = yield* finalDiagnostics(
        input,
        coordinatesOf(model).firstState + model.catches.length,
      );
      return diagnostics && { ...(yield* pellaEstimates(model, chains, new Random(seed))), diagnostics };
    },
  },
};

/** Fits the state-space Pella-Tomlinson model. library.ts describes it. */
export async function fitPella(series: CatchSeries, options: Options, job: Job): Promise<PellaFit> {
  const model = pellaModel(series, options);
  const { seed } = PELLA_FIT_INPUTS.read(options);
  const estimates = await sampleUntilConverged("PELLA", PELLA_TASKS, { model, seed }, job);
  return { ...estimates, method: "PELLA", series, options, model };
}
