import { looksRaised } from "../growth/resample";
import type { Growth } from "../growth/vonBertalanffy";
import { runUnits, type Job } from "../jobs/job";
import { estimateFromDraws, mean } from "../numerics/statistics";
import { withDefaults } from "../options/options";
import type { Estimate } from "../result";
import { listed } from "../wording";
import { DEFAULT_FACTORS } from "../yield/thompsonBell";
import type { Chain, Outcome } from "./chain";
import { CHAIN_DRAWS, givenWithLimits, type Draw } from "./draws";
import { isPast, type Indicator } from "./indicators";

const DRAWS_PER_UNIT = 50;
/** With under this share of the draws, what is left no longer stands for the whole. */
const FEWEST_USABLE = 0.5;

export interface Uncertainty {
  draws: number;
  /** Draws that gave no catch curve or cohort table. */
  failed: number;
  /** Draws in which M was not below Z. They count as F = 0. */
  naturalAboveTotal: number;
  /** Empty if too many failed; there are then no limits, chances or bands. */
  outcomes: Outcome[];
  /** At `DEFAULT_FACTORS`, as in `Draw`. */
  bands?: Record<"yields" | "stock", Required<Estimate>[]>;
  /** Inputs whose error is not in the limits. */
  exact: string[];
  warnings: string[];
}

/** Takes each draw of growth, with a draw of M and of the measured animals, through the chain. */
export async function carryUncertainty(chain: Chain, growthDraws: Growth[], job: Job): Promise<Uncertainty> {
  const { lengths, growth, options, likelihoodZ, effortLine, m, curve } = chain;
  const count = growthDraws.length || withDefaults(options).resamples;
  const isKnown = {
    Linf: growthDraws.some(({ linf }) => linf !== growth.linf),
    K: growthDraws.some(({ k }) => k !== growth.k),
    M: m.logSd > 0,
  };
  const exact = (["Linf", "K", "M"] as const).filter(
    (name) => !givenWithLimits(name, options) && !isKnown[name],
  );
  const resamplesAnimals = !looksRaised(lengths);
  const all = Array.from({ length: count }, (_, index) => ({ index, growth: growthDraws[index] ?? growth }));
  const batches = Array.from({ length: Math.ceil(count / DRAWS_PER_UNIT) }, (_, i) => ({
    inputs: { lengths, growth, options: { ...options, zMethod: chain.z.method }, likelihoodZ, effortLine },
    logSdOfM: m.logSd,
    curve: { from: curve.from, to: curve.to, z: curve.z },
    resamplesAnimals,
    draws: all.slice(i * DRAWS_PER_UNIT, (i + 1) * DRAWS_PER_UNIT),
  }));
  const draws = (await runUnits(job, CHAIN_DRAWS, batches, "Carrying uncertainty through"))
    .flat()
    .filter((draw) => draw !== undefined);

  const isUsable = draws.length >= FEWEST_USABLE * count;
  const counts = {
    draws: count,
    failed: count - draws.length,
    naturalAboveTotal: draws.filter(({ outcome }) => outcome.F === 0).length,
  };
  const warnings = [
    counts.failed > 0 &&
      `${counts.failed} of ${count} draws gave no catch curve or cohort table. ${isUsable ? "The limits come from the rest, and so are too narrow." : "That is too many to give limits: the data do not support this assessment."}`,
    counts.naturalAboveTotal > 0 &&
      `In ${counts.naturalAboveTotal} of ${count} draws M was not below Z. They count as no fishing (F = 0) in the limits and chances of F and E.`,
    exact.length > 0 &&
      `${listed(exact)} ${exact.length > 1 ? "are" : "is"} taken as exact, so the limits are too narrow. Give limits to a given value (${exact[0]}Low and ${exact[0]}High) to carry its error.`,
    !resamplesAnimals &&
      "The counts look raised or scaled, and the measured ones are not known, so sampling error cannot be resampled and the limits are too narrow. Give the measured counts, and raise them here.",
  ].filter((warning) => warning !== false);
  return {
    ...counts,
    outcomes: isUsable ? draws.map(({ outcome }) => outcome) : [],
    bands: isUsable ? bandsOf(draws) : undefined,
    exact,
    warnings,
  };
}

function bandsOf(draws: Draw[]): Uncertainty["bands"] {
  const band = (curve: "yields" | "stock"): Required<Estimate>[] =>
    DEFAULT_FACTORS.map((_, i) => estimateFromDraws(draws.map((draw) => draw[curve][i])));
  return { yields: band("yields"), stock: band("stock") };
}

function valuesOf(uncertainty: Uncertainty | undefined, key: keyof Outcome): number[] {
  return uncertainty?.outcomes.flatMap((outcome) => outcome[key] ?? []) ?? [];
}

/** The limits that hold 95% of the draws; none if there are no draws, or they do not vary. */
export function limitsOf(uncertainty: Uncertainty | undefined, key: keyof Outcome): Omit<Estimate, "value"> {
  const values = valuesOf(uncertainty, key);
  if (values.length === 0) return {};
  const { lower, upper } = estimateFromDraws(values);
  return lower < upper ? { lower, upper } : {};
}

/** The share of the draws on the wrong side of an indicator's target or limit. */
export function chancePast(
  uncertainty: Uncertainty | undefined,
  indicator: Indicator,
  point: "target" | "limit",
): number | undefined {
  const values = valuesOf(uncertainty, indicator.key);
  if (values.length === 0 || indicator[point] === undefined) return undefined;
  return mean(values.map((value) => Number(isPast(indicator, value, indicator[point]))));
}
