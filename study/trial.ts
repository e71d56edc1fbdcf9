import { outcomeOf as outcomeOfChain, runChain, type ChainInputs } from "../src/assessment/chain";
import { carryUncertainty, limitsOf } from "../src/assessment/uncertainty";
import { elefan } from "../src/growth/elefan/elefan";
import type { GrowthEstimate } from "../src/growth/estimate";
import { fitLengths } from "../src/growth/likelihood/fitLengths";
import type { Growth } from "../src/growth/vonBertalanffy";
import { isUserError } from "../src/input";
import type { Job } from "../src/jobs/job";
import type { Estimate } from "../src/result";
import type { LengthFrequency } from "../src/tables/data";
import { argumentGrid } from "../src/tables/grid";
import { readLengths } from "../src/tables/readLengths";
import { simulate } from "./simulate";
import type { Stock } from "./stocks";

/** One estimate against the truth. */
export interface Mark {
  /** The size of the error as a share of the truth; infinite if there was no estimate. */
  error: number;
  isWithinLimits: boolean;
}

export interface Outcome {
  linf: Mark;
  k: Mark;
  /** With Z from the catch curve, and from the likelihood's own population model. */
  e: Mark;
  modelE: Mark;
  /** Whether a warning said that the estimate of growth cannot be relied on. */
  isWarned: boolean;
}

export interface Trial {
  stock: Stock;
  likelihood: Outcome;
  elefan: Outcome;
  /** The catch curve's own error in E, given the true growth. */
  eErrorWithTrueGrowth: number;
  pulsesFound: number;
}

function mark(truth: number, { value, lower = NaN, upper = NaN }: Estimate): Mark {
  return {
    error: Number.isNaN(value) ? Infinity : Math.abs(value / truth - 1),
    isWithinLimits: lower <= truth && truth <= upper,
  };
}

/** E as the full assessment gives it, with the true M and the automatic range; NaN if the chain gives none. */
async function exploitation(
  inputs: Omit<ChainInputs, "options">,
  draws: Growth[],
  { m }: Stock,
  job: Job,
): Promise<Record<"E" | "Other E", Estimate>> {
  try {
    const chain = runChain({ ...inputs, options: { M: m, zMethod: "Catch curve" } });
    const uncertainty = draws.length > 0 ? await carryUncertainty(chain, draws, job) : undefined;
    const estimate = (key: "E" | "Other E"): Estimate => ({
      value: Math.max(0, outcomeOfChain(chain)[key] ?? NaN),
      ...limitsOf(uncertainty, key),
    });
    return { E: estimate("E"), "Other E": estimate("Other E") };
  } catch (error) {
    if (isUserError(error)) return { E: { value: NaN }, "Other E": { value: NaN } };
    throw error;
  }
}

function trueE({ f, m }: Stock): number {
  return f / (f + m);
}

async function outcomeOf(
  stock: Stock,
  lengths: LengthFrequency,
  estimate: GrowthEstimate & { z?: Estimate },
  job: Job,
): Promise<Outcome> {
  const { growth, figures, draws, determined, z } = estimate;
  const figure = (label: string): Estimate => figures.find((found) => found.label === label) as Estimate;
  const rates = await exploitation({ lengths, growth, likelihoodZ: z }, draws, stock, job);
  return {
    linf: mark(stock.linf, figure("Linf")),
    k: mark(stock.k, figure("K")),
    e: mark(trueE(stock), rates.E),
    modelE: mark(trueE(stock), rates["Other E"]),
    isWarned: !determined,
  };
}

/** Simulates a stock and gives it to both methods. They are told only whether its growth is seasonal. */
export async function runTrial(stock: Stock, resamples: number, job: Job): Promise<Trial> {
  const lengths = readLengths(argumentGrid("lf", simulate(stock)), {});
  const options = { seasonal: stock.seasons };
  const [byLikelihood, byElefan] = await Promise.all([
    fitLengths(lengths, options, job, 200),
    elefan(lengths, options, job, resamples),
  ]);
  return {
    stock,
    likelihood: await outcomeOf(stock, lengths, byLikelihood, job),
    elefan: await outcomeOf(stock, lengths, byElefan, job),
    eErrorWithTrueGrowth: mark(
      trueE(stock),
      (await exploitation({ lengths, growth: stock }, [], stock, job)).E,
    ).error,
    pulsesFound: byLikelihood.fit.pulses,
  };
}
