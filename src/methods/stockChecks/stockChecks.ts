/** What a reviewer asks of an assessment: first what needs no refit, and then the rest. */
import { NoAnswerError } from "../../core/errors";
import type { Estimate } from "../../core/result";
import type { Job } from "../../jobs/job";
import { findMaximum } from "../../numerics/solve";
import type { Draw } from "../stockStatus/draws";
import { atEffort } from "../stockStatus/effortCurves";
import { equilibriumRecruitment } from "../stockStatus/engine/recruitment";
import { estimateOf, type StockStatus } from "../stockStatus/stockStatus";
import { adequacyOf, type Adequacy } from "./adequacy";
import { driftsOf, type Drift } from "./drifts";
import { seriesFits, type SeriesFit } from "./fits";
import { gearChanges } from "./gearChange";
import { REFIT_TASK, type Refit, type RefitInput } from "./refit";
import { peelsOf, retrospectiveOf, type Retrospective } from "./retrospective";
import { sensitivityOf, type Sensitivity } from "./sensitivity";
import { suspectsOf, type Suspect } from "./suspects";
import { variationsOf } from "./variations";

export interface QuickChecks {
  adequacy: Adequacy;
  fits: SeriesFit[];
  drifts: Drift[];
  suspects: Suspect[];
  sprAtMsy: Required<Estimate>;
}

export interface Refits {
  sensitivities: Sensitivity[];
  /** Absent with too few years. */
  retrospective?: Retrospective;
  /** The names of the refits that found no answer. */
  failed: string[];
}

export interface Checks extends QuickChecks {
  refits?: Refits;
}

function sprAtMsy({ spr, exploitable, population }: Draw): number {
  const yieldAt = (log: number): number =>
    Math.exp(log) *
    atEffort(exploitable, Math.exp(log)) *
    equilibriumRecruitment(atEffort(spr, Math.exp(log)), population.steepness);
  return atEffort(spr, Math.exp(findMaximum(yieldAt, Math.log(0.01), Math.log(30), 16)));
}

export function quickChecks(status: StockStatus): QuickChecks {
  const { posterior } = status;
  return {
    adequacy: adequacyOf(status),
    fits: seriesFits(posterior),
    drifts: driftsOf(posterior),
    suspects: suspectsOf(posterior, gearChanges(posterior.data)),
    sprAtMsy: estimateOf(posterior, sprAtMsy),
  };
}

/** Whatever stops one refit, the others go on. Only Cancel stops them all. */
function refitEach(inputs: RefitInput[], job: Job): Promise<(Refit | undefined)[]> {
  const stage = "Fitting again with other assumptions";
  let finished = 0;
  job.onProgress?.({ stage, done: 0 });
  return Promise.all(
    inputs.map(async ({ spec, start }) => {
      const refit = await job.pool.run(REFIT_TASK, { spec, start }, job.cancellation).catch(() => undefined);
      job.cancellation.throwIfCancelled();
      job.onProgress?.({ stage, done: ++finished / inputs.length });
      return refit;
    }),
  );
}

export async function allChecks(status: StockStatus, job: Job): Promise<Required<Checks>> {
  const { posterior } = status;
  const [variations, peels] = [variationsOf(status, gearChanges(posterior.data)), peelsOf(posterior)];
  const { spec, named } = posterior.mode;
  const [base, ...found] = await refitEach([{ spec, start: named }, ...variations, ...peels], job);
  if (!base) throw new NoAnswerError("The status model could not be fitted again, so it cannot be checked.");
  const peeled = found.slice(variations.length).filter((refit) => refit !== undefined);
  return {
    ...quickChecks(status),
    refits: {
      sensitivities: variations.flatMap((variation, i) =>
        found[i] ? sensitivityOf(status, base, found[i], variation) : [],
      ),
      retrospective: retrospectiveOf(status, base, peeled),
      failed: [...variations, ...peels].filter((_, i) => !found[i]).map(({ name }) => name),
    },
  };
}
