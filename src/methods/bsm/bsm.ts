import type { Job } from "../../jobs/job";
import type { ProductionFit } from "../biomassDynamics/fit";
import {
  chainRound,
  finalDiagnostics,
  sampleUntilConverged,
  type SamplerTasks,
} from "../biomassDynamics/sampling";
import { Random } from "../../numerics/random";
import type { Options } from "../../core/options/options";
import type { CatchSeries } from "../../core/data";
import { FIRST_YEAR } from "./coordinates";
import { estimatesOf, type BiomassEstimates } from "./estimates";
import { FIT_INPUTS } from "./options";
import { SchaeferPosterior } from "./posterior";
import { biomassModel, type BiomassMethod, type BiomassModel } from "./priors";

export interface Biomass extends ProductionFit, BiomassEstimates {
  model: BiomassModel;
}

export const BSM_TASKS: SamplerTasks<BiomassModel, BiomassEstimates> = {
  chain: { name: "bsm/chain", steps: (input) => chainRound(new SchaeferPosterior(input.model), input) },
  review: {
    name: "bsm/review",
    /** Diagnoses r, k, both precisions and every year's biomass. */
    *steps(input) {
      const { model, chains, seed } = input;
      const diagnostics = yield* finalDiagnostics(input, FIRST_YEAR + model.catches.length);
      return diagnostics && { ...(yield* estimatesOf(model, chains, new Random(seed))), diagnostics };
    },
  },
};

/** BSM, from catch and an index, or CMSY, from catch alone (Froese et al. 2017, 2023). */
export async function fitBiomass(
  method: BiomassMethod,
  series: CatchSeries,
  options: Options,
  job: Job,
): Promise<Biomass> {
  const model = biomassModel(method, series, options);
  const { seed } = FIT_INPUTS[method].read(options);
  return {
    ...(await sampleUntilConverged(method, BSM_TASKS, { model, seed }, job)),
    method,
    series,
    options,
    model,
  };
}
