import { elefan } from "../src/growth/elefan/elefan";
import type { GrowthEstimate } from "../src/growth/estimate";
import { fitLengths } from "../src/growth/likelihood/fitLengths";
import { resampleLengths } from "../src/growth/resample";
import type { Growth } from "../src/growth/vonBertalanffy";
import { isUserError } from "../src/input";
import type { Job } from "../src/jobs/job";
import { catchCurve } from "../src/mortality/catchCurve";
import { Random } from "../src/numerics/random";
import { estimateFromDraws } from "../src/numerics/statistics";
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
  e: Mark;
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

/** E from the catch curve's automatic range and the true M; NaN if the curve has no Z. */
function exploitation(lengths: LengthFrequency, growth: Growth, { m }: Stock): number {
  try {
    return Math.max(0, catchCurve(lengths, growth, { m }).e?.value ?? NaN);
  } catch (error) {
    if (isUserError(error)) return NaN;
    throw error;
  }
}

function trueE({ f, m }: Stock): number {
  return f / (f + m);
}

function outcomeOf(stock: Stock, lengths: LengthFrequency, estimate: GrowthEstimate): Outcome {
  const { growth, figures, draws, determined } = estimate;
  const figure = (label: string): Estimate => figures.find((found) => found.label === label) as Estimate;
  const drawn = draws
    .map((draw, i) => exploitation(resampleLengths(lengths, new Random(1, i)), draw, stock))
    .filter((e) => !Number.isNaN(e));
  return {
    linf: mark(stock.linf, figure("Linf")),
    k: mark(stock.k, figure("K")),
    e: mark(trueE(stock), { ...estimateFromDraws(drawn), value: exploitation(lengths, growth, stock) }),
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
    likelihood: outcomeOf(stock, lengths, byLikelihood),
    elefan: outcomeOf(stock, lengths, byElefan),
    eErrorWithTrueGrowth: mark(trueE(stock), { value: exploitation(lengths, stock, stock) }).error,
    pulsesFound: byLikelihood.fit.pulses,
  };
}
