import { NoAnswerError } from "../../input";
import type { Steps, Unit } from "../../jobs/job";
import type { Diagnostics } from "../../numerics/convergence";
import { sampleByMetropolis } from "../../numerics/metropolis";
import { estimateFromDraws, evenSteps, median, quantiles } from "../../numerics/statistics";
import type { Estimate, NoAnswer } from "../../result";
import { captureLength, lcOpt, lOpt, relativeBiomass, type LbbStock } from "./biomass";
import type { Distribution } from "./classes";
import { expectShares, lbbTarget, stockOf } from "./model";
import type { LbbPriors } from "./priors";

export const LEAST_ESS = 1000;

export interface YearInput {
  distribution: Distribution;
  width: number;
  priors: LbbPriors;
  pileUp: boolean;
  seed: number;
  stream: number;
}

const QUANTITIES = {
  fm: ({ fk, mk }) => fk / mk,
  fk: ({ fk }) => fk,
  zk: ({ fk, mk }) => fk + mk,
  mk: ({ mk }) => mk,
  linf: ({ linf }) => linf,
  lc: (stock, { gear }) => captureLength(gear, stock),
  lopt: lOpt,
  lcOpt,
  lcOverOpt: (stock, { gear }) => captureLength(gear, stock) / lcOpt(stock),
} satisfies Record<string, (stock: LbbStock, priors: LbbPriors) => number>;

export type Quantity = keyof typeof QUANTITIES;

export interface YearFit {
  estimates: Record<Quantity, Required<Estimate>>;
  /** B/B0 at every half percent of its draws, from the lowest to the highest. */
  biomass: number[];
  medians: LbbStock;
  /** The expected share of each class, at the medians. The model leaves out the first, which is 0 here. */
  expected: number[];
  diagnostics: Diagnostics;
}

const HALF_PERCENTS = evenSteps(0, 1, 201);
/** Neighbouring draws are often the same, so derived figures lose little by using every second one. */
const DRAWS_USED = 2000;
/** One for each parameter, and the first, which is not fitted. */
const FEWEST_CLASSES = 6;

function* fitYear({ distribution, width, priors, pileUp, seed, stream }: YearInput): Steps<YearFit> {
  const { lengths } = distribution;
  if (lengths.length < FEWEST_CLASSES)
    throw new NoAnswerError(`it has animals in fewer than ${FEWEST_CLASSES} classes`);
  const target = lbbTarget(distribution, priors, pileUp);
  const posterior = yield* sampleByMetropolis(target, { seed, stream, leastEss: LEAST_ESS });
  if (!posterior) throw new NoAnswerError("no parameters near the priors can give its lengths");
  const { draws, diagnostics } = posterior;
  const spacing = draws[0].length / DRAWS_USED;
  const stocks = Array.from({ length: DRAWS_USED }, (_, i) =>
    stockOf(draws.map((values) => values[Math.floor(i * spacing)])),
  );
  if (stocks.some(({ mk }) => mk <= 0))
    throw new NoAnswerError("its lengths pull M/K down to 0, as a second peak or too low a Linf does");
  yield;
  const biomass = stocks.map((stock) => relativeBiomass(priors.gear, stock, lengths, width));
  if (!biomass.every(Number.isFinite))
    throw new NoAnswerError("its fitted selection lies beyond its largest animals");
  const medians = stockOf(draws.map(median));
  const expected = new Float64Array(lengths.length);
  expectShares({ gear: priors.gear, pileUp }, medians, lengths, expected);
  const estimates = Object.entries(QUANTITIES).map(([name, of]) => [
    name,
    estimateFromDraws(stocks.map((stock) => of(stock, priors))),
  ]);
  return {
    estimates: Object.fromEntries(estimates),
    biomass: quantiles(biomass, HALF_PERCENTS),
    medians,
    expected: [...expected],
    diagnostics,
  };
}

/** One year under one pile-up setting: its four chains and all that follows from their draws. */
export const LBB_YEAR_UNIT: Unit<YearInput, YearFit | NoAnswer> = {
  name: "lbb-year",
  *steps(input) {
    try {
      return yield* fitYear(input);
    } catch (error) {
      if (error instanceof NoAnswerError) return { reason: error.message };
      throw error;
    }
  },
};
