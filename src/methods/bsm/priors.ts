import type { CatchSeries } from "../../core/data";
import { InputError } from "../../core/errors";
import type { Options } from "../../core/options/options";
import { indexOfMax, mean, sum, variance, Z_95 } from "../../numerics/statistics";
import { requireOneIndex } from "../../read/catches/oneIndex";
import { FIT_INPUTS } from "./options";
import { biomassRanges, rangeOf, type BiomassRange, type Range } from "./ranges";

export type BiomassMethod = "BSM" | "CMSY";

/** The data and priors of the state-space Schaefer model (Froese et al. 2017, 2023). */
export interface BiomassModel {
  method: BiomassMethod;
  /** Smoothed. */
  catches: number[];
  /** Corrected for creep. CMSY has one made-up value, which ties the first year's biomass to the priors. */
  index: (number | null)[];
  r: Range;
  k: Range;
  q: Range;
  /** The guess at MSY that centres k. */
  msy: number;
  /** The bivariate normal of ln r and ln k. */
  logRk: { meanR: number; meanK: number; sdR: number; sdK: number; covariance: number };
  /** The first is that of the first year. */
  ranges: BiomassRange[];
}

export const RESILIENCE = {
  High: { low: 0.6, high: 1.5 },
  Medium: { low: 0.2, high: 0.8 },
  Low: { low: 0.05, high: 0.5 },
  "Very low": { low: 0.015, high: 0.1 },
};

const FEWEST_YEARS = 5;
const FEWEST_INDEX_VALUES = 3;

export function biomassModel(method: BiomassMethod, series: CatchSeries, options: Options): BiomassModel {
  const r = rangeOfR(options);
  checkCatches(series);
  const catches = smoothCatches(series.catches);
  const ranges = biomassRanges(series, options, method === "CMSY");
  const msy = guessMsy(series.catches, catches);
  const w = Math.log(r.high / r.low);
  const spread = Math.hypot(0.3, w / 3.92);
  const meanR = Math.log(r.low * r.high) / 2;
  const meanK = Math.log(4 * msy) - meanR;
  const logRk = { meanR, meanK, sdR: w / 4, sdK: 0.98 * spread, covariance: -((w / 3.92) ** 2) };
  if (logRk.sdR * logRk.sdK <= -logRk.covariance * 1.0001) {
    const fix = "The range of r is too wide to be a prior. Keep rHigh within about 50 times rLow.";
    throw new InputError({ argument: "rLow", value: r.low, fix });
  }
  const k = { low: Math.exp(meanK - Z_95 * spread), high: Math.exp(meanK + Z_95 * spread) };
  const common = { method, catches, r, k, msy, logRk, ranges };
  if (method === "CMSY") {
    const first = (k.low * ranges[0].low + k.high * ranges[0].high) / 2;
    return {
      ...common,
      index: catches.map((_, t) => (t === 0 ? first : null)),
      q: { low: 0.99, high: 1.01 },
    };
  }
  const index = correctedIndex(series, FIT_INPUTS.BSM.read(options).creep);
  const top = meanOfHighest(
    index.filter((value) => value !== null),
    3,
  );
  const q =
    options.indexType === "biomass"
      ? { low: 0.9, high: 1.1 }
      : { low: top / k.high, high: (4 * top) / k.low };
  return { ...common, index, q };
}

function rangeOfR(options: Options): Range {
  const range = rangeOf("r", options) ?? (options.resilience && RESILIENCE[options.resilience]);
  if (range) return range;
  const fix =
    "Enter High, Medium, Low or Very low, as FishBase and SeaLifeBase list it, or give rLow and rHigh.";
  throw new InputError({ argument: "resilience", value: undefined, fix });
}

export function checkCatches({ catches }: CatchSeries): void {
  const fished = catches.filter((landed) => landed > 0).length;
  if (fished >= FEWEST_YEARS) return;
  const fix = `The model needs at least ${FEWEST_YEARS}, and 15 or more to say much. Select the whole series.`;
  throw new InputError({ argument: "The number of years with a catch", value: fished, fix });
}

/** A running mean with normal weights: SD 1.112 years, out to 4 years. */
export function smoothCatches(catches: readonly number[]): number[] {
  return catches.map((_, t) => {
    const first = Math.max(0, t - 4);
    const near = catches.slice(first, t + 5);
    const weights = near.map((_, i) => Math.exp(-0.5 * ((first + i - t) / 1.112) ** 2));
    return sum(near.map((landed, i) => landed * weights[i])) / sum(weights);
  });
}

function meanOfHighest(values: readonly number[], count: number): number {
  return mean([...values].sort((a, b) => b - a).slice(0, count));
}

/** Catches that are flat or still rising are taken to be near MSY; a past peak is taken to have overshot it. */
export function guessMsy(raw: number[], smoothed: number[]): number {
  const peak = indexOfMax(smoothed);
  const isFlat =
    Math.sqrt(variance(smoothed)) / mean(smoothed) < 0.1 && Math.min(...smoothed) / smoothed[peak] > 0.66;
  return peak >= smoothed.length - 4 || isFlat ? meanOfHighest(raw, 3) : 0.75 * meanOfHighest(raw, 5);
}

/** @param creep Percent a year, from the index's first value on. */
function correctedIndex(series: CatchSeries, creep: number): (number | null)[] {
  requireOneIndex(series);
  const { index } = series;
  const count = index.filter(Boolean).length;
  if (count < FEWEST_INDEX_VALUES) {
    const fix = `BSM needs at least ${FEWEST_INDEX_VALUES}, in a third column after year and catch. For catch alone, use CMSY.`;
    throw new InputError({ argument: "The number of index values", value: count, fix });
  }
  return correctedForCreep(index, creep);
}

/** Catchability rises by `creep` percent a year, compounded, from the index's first value on. */
export function correctedForCreep(index: readonly (number | null)[], creep: number): (number | null)[] {
  const first = index.findIndex(Boolean);
  return index.map((value, t) => (value ? value / (1 + creep / 100) ** (t - first) : null));
}
