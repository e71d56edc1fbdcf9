import { resampleLengths } from "../growth/resample";
import type { Growth } from "../growth/vonBertalanffy";
import { InputError, isUserError } from "../input";
import type { Steps, Unit } from "../jobs/job";
import type { CatchCurve } from "../mortality/catchCurve";
import { NEAR_LINF } from "../mortality/range";
import { Random } from "../numerics/random";
import { withDefaults, type Options } from "../options/options";
import type { Estimate } from "../result";
import { DEFAULT_FACTORS, depletion, forecast } from "../yield/thompsonBell";
import type { TotalMortality } from "./chooseZ";
import { otherZ, outcomeOf, runChain, type Chain, type ChainInputs, type Outcome } from "./chain";

const Z_95 = 1.96;

/** Streams below this redraw the animals, the same ones as in the bootstrap of growth. */
const ERROR_STREAMS = 1_000_000;

type Limited = "Linf" | "K" | "M";

/** A given input with the limits that the user gave it, if any. */
export function givenWithLimits(name: Limited, options: Options): Required<Estimate> | undefined {
  const [value, lower, upper] = [options[name], options[`${name}Low`], options[`${name}High`]];
  if (lower === undefined && upper === undefined) return undefined;
  const refuse = (argument: string, found: number | undefined, fix: string): never => {
    throw new InputError({ argument, value: found, fix });
  };
  if (value === undefined)
    return refuse(
      name,
      value,
      `${name}Low and ${name}High are the limits of a given ${name}. Give it, or leave them out.`,
    );
  if (lower === undefined || lower > value)
    return refuse(`${name}Low`, lower, `Give both limits, the lower one at or below ${name}, ${value}.`);
  if (upper === undefined || upper < value)
    return refuse(`${name}High`, upper, `Give both limits, the upper one at or above ${name}, ${value}.`);
  return { value, lower, upper };
}

/** A multiplier whose median is 1, log-normal on either side so as to meet both 95% limits. */
function multiplier(estimate: Estimate | undefined, random: Random): number {
  const deviate = random.normal();
  if (!estimate?.lower || !estimate.upper) return 1;
  return ((deviate < 0 ? estimate.lower : estimate.upper) / estimate.value) ** (Math.abs(deviate) / Z_95);
}

export interface DrawsInput {
  inputs: ChainInputs;
  /** The SD of ln M about its method. */
  logSdOfM: number;
  /** The assessment's own catch curve. Draws keep to its range; other ranges are a test of sensitivity. */
  curve: Pick<CatchCurve, "from" | "to" | "z">;
  /** False for raised counts with no measured ones behind them. */
  resamplesAnimals: boolean;
  draws: { index: number; growth: Growth }[];
}

export interface Draw {
  outcome: Outcome;
  /** At `DEFAULT_FACTORS`: yield as a share of this draw's present one, and SPR (or B/B0 without maturity). */
  yields: number[];
  stock: number[];
}

/** Undefined where the drawn inputs give no catch curve or cohort table. */
function oneDraw(
  { inputs, logSdOfM, curve, resamplesAnimals }: DrawsInput,
  index: number,
  growth: Growth,
): Draw | undefined {
  const { options, likelihoodZ } = inputs;
  const { seed } = withDefaults(options);
  const random = new Random(seed, ERROR_STREAMS + index);
  const [linf, k, m] = (["Linf", "K", "M"] as const).map((name) =>
    multiplier(givenWithLimits(name, options), random),
  );
  const clearOfLinf = NEAR_LINF * growth.linf * linf - inputs.lengths.width;
  // A lower Linf can bring the end of an automatic range too near it; that end is then chosen afresh.
  const to = options.to || (curve.to <= clearOfLinf ? curve.to : undefined);
  const drawn: ChainInputs = {
    ...inputs,
    options: { ...options, from: curve.from, to },
    lengths: resamplesAnimals ? resampleLengths(inputs.lengths, new Random(seed, index)) : inputs.lengths,
    growth: { linf: growth.linf * linf, k: growth.k * k },
    likelihoodZ: likelihoodZ && { value: likelihoodZ.value * multiplier(likelihoodZ, random) },
  };
  try {
    return drawOf(runChain(drawn, m * Math.exp(logSdOfM * random.normal())), curve.z, random);
  } catch (error) {
    if (isUserError(error)) return undefined;
    throw error;
  }
}

function drawOf(chain: Chain, { value, upper = value }: Estimate, random: Random): Draw {
  const { z, m, cohort, present, unfished } = chain;
  // Redrawn animals show sampling error alone. The scatter about the line adds that of uneven year classes.
  const scatter = 1 + (random.normal() * (upper / value - 1)) / Z_95;
  const scattered = ({ method, value: total }: TotalMortality): number =>
    Math.max(0, method === "Likelihood" ? total : total * scatter);
  // Leaving out the draws with M ≥ Z would leave out just those in which fishing is lightest.
  const shareOf = (total: number): number => Math.max(0, 1 - m.value / total);
  const [total, other] = [scattered(z), otherZ(chain)];
  const forecasts = DEFAULT_FACTORS.map((factor) => forecast(cohort, factor));
  return {
    outcome: {
      ...outcomeOf(chain),
      Z: total,
      F: Math.max(0, total - m.value),
      E: shareOf(total),
      "Other E": other && shareOf(scattered(other)),
    },
    yields: forecasts.map((one) => (one.yield ?? 0) / (present.yield ?? 1)),
    stock: forecasts.map((one) => depletion(one, unfished)).map(({ spr, bB0 = 0 }) => spr ?? bB0),
  };
}

/** Takes some draws of growth, M and the animals through the whole chain. */
export const CHAIN_DRAWS: Unit<DrawsInput, (Draw | undefined)[]> = {
  name: "chain draws",
  *steps(input): Steps<(Draw | undefined)[]> {
    const draws: (Draw | undefined)[] = [];
    for (const { index, growth } of input.draws) {
      draws.push(oneDraw(input, index, growth));
      yield;
    }
    return draws;
  },
};
