import gammaln from "@stdlib/math-base-special-gammaln";
import { NoAnswerError } from "../../input";
import type { SmallTarget } from "../../numerics/metropolis";
import { quickPower } from "../../numerics/power";
import { indexOfMax } from "../../numerics/statistics";
import { selection, type Gear, type LbbStock } from "./biomass";
import type { Distribution } from "./classes";
import { FK_LOG_SD, type LbbPriors, type Normal } from "./priors";

/** LBB weighs every year as if this many animals had been measured. */
const WEIGHT = 10_000;
const BEND = 0.04;
const HALF_LOG_TWO_PI = Math.log(2 * Math.PI) / 2;

/**
 * Writes the expected share of the catch in each class after the first (Froese et al. 2018).
 *
 *     z = M/K + S·F/K,  N[j] = N[j−1] · ((Linf − L[j]) / (Linf − L[j−1]))^z
 *     catch = S·N[j], or with pile-up S·(N[j−1] − N[j]) / z
 *
 * A trawl's selection S is taken halfway between L[j−1] and L[j], and a gillnet's at L[j].
 */
export function expectShares(
  { gear, pileUp }: { gear: Gear; pileUp: boolean },
  stock: LbbStock,
  lengths: readonly number[],
  shares: Float64Array,
): void {
  const { linf, mk, fk } = stock;
  let alive = 1;
  let total = 0;
  for (let j = 1; j < lengths.length; j++) {
    const s = selection(gear, stock, gear === "trawl" ? (lengths[j] + lengths[j - 1]) / 2 : lengths[j]);
    const z = mk + s * fk;
    const next = alive * quickPower((linf - lengths[j]) / (linf - lengths[j - 1]), z);
    shares[j] = pileUp ? (s * (alive - next)) / z : s * next;
    total += shares[j];
    alive = next;
  }
  for (let j = 1; j < lengths.length; j++) shares[j] /= total;
}

/** The priors for selection that come from the year's own lengths. */
function selectionPriors(
  { lengths, shares }: Distribution,
  priors: LbbPriors,
): Record<"centre" | "shape", Normal> {
  const peak = indexOfMax(shares);
  if (priors.gear === "gillnet") {
    const half = lengths[shares.findIndex((share) => share >= shares[peak] / 2)];
    const sd = Math.max(lengths[peak] / 4, lengths[peak] - half);
    return { centre: { mean: lengths[peak], sd: 0.1 * lengths[peak] }, shape: { mean: sd, sd: 0.2 * sd } };
  }
  const first = shares.find((share) => share > 0.1 * shares[peak]) as number;
  const alpha = (Math.log(shares[peak] / first) * priors.linf.mean) / (priors.lc0 - priors.l10);
  if (!(alpha > 0))
    throw new NoAnswerError(
      "its counts jump to their peak within one class, so the gear's selection cannot be seen",
    );
  return { centre: priors.lc, shape: { mean: alpha, sd: 0.025 * alpha } };
}

/** Stirling's series is good to 1e-8 from 10 up, where nearly all calls fall, and is much the quicker. */
function logGamma(x: number): number {
  if (x < 10) return gammaln(x);
  return (x - 0.5) * Math.log(x) - x + HALF_LOG_TWO_PI + (1 - 1 / (30 * x * x)) / (12 * x);
}

/** Follows x between 0 and 1, and bends within about BEND of each end so as never to pass it. */
function softShare(x: number): number {
  return BEND * Math.log((1 + Math.exp(x / BEND)) / (1 + Math.exp((x - 1) / BEND)));
}

function softShareSlope(x: number): number {
  return 1 / (1 + Math.exp(-x / BEND)) - 1 / (1 + Math.exp((1 - x) / BEND));
}

function logNormalDensity(x: number, { mean, sd }: Normal): number {
  const distance = (x - mean) / sd;
  return (-distance * distance) / 2;
}

/**
 * One year's posterior: the observed shares are Dirichlet with parameters 10,000 × the expected shares.
 *
 * The sampler's coordinates are chosen to make it nearly normal: √(Linf − the largest class), Z/K, √(F/K)
 * (for a gillnet, its place in its range), and the two of selection. Logs would give long tails
 * on the side of 0. The lengths fix Z/K better than its parts, so it takes the place of M/K.
 */
export function lbbTarget(year: Distribution, priors: LbbPriors, pileUp: boolean): SmallTarget {
  const { lengths } = year;
  const { gear, linf, mk } = priors;
  const { centre, shape } = selectionPriors(year, priors);
  const model = { gear, pileUp };
  const largest = lengths[lengths.length - 1];
  const logShares = year.shares.map(Math.log);
  const expected = new Float64Array(lengths.length);
  const fishing = { mean: Math.log(priors.fk), sd: FK_LOG_SD };
  const stockAt = (x: readonly number[]): LbbStock => {
    const fk = gear === "trawl" ? x[2] * x[2] : priors.fk * softShare(x[2]);
    return { linf: largest + x[0] * x[0], mk: x[1] - fk, fk, centre: x[3], shape: x[4] };
  };
  const logDensity = (x: readonly number[]): number => {
    if (x[0] <= 0 || x[4] <= 0 || (gear === "trawl" && x[2] <= 0)) return -Infinity;
    const stock = stockAt(x);
    // The priors of Linf and F/K carry the Jacobians of their coordinates.
    let total = logNormalDensity(stock.linf, linf) + Math.log(x[0]) + logNormalDensity(stock.mk, mk);
    total +=
      gear === "trawl"
        ? logNormalDensity(Math.log(stock.fk), fishing) - Math.log(x[2])
        : Math.log(softShareSlope(x[2]));
    total += logNormalDensity(stock.centre, centre) + logNormalDensity(stock.shape, shape);
    expectShares(model, stock, lengths, expected);
    for (let j = 1; j < lengths.length; j++)
      total += WEIGHT * expected[j] * logShares[j] - logGamma(WEIGHT * expected[j]);
    return total;
  };
  const room = Math.sqrt(Math.max(linf.mean - largest, linf.sd));
  const [fk, onItsScale] = gear === "trawl" ? [priors.fk, Math.sqrt(priors.fk)] : [priors.fk / 2, 0.5];
  return {
    logDensity,
    start: [room, mk.mean + fk, onItsScale, centre.mean, shape.mean],
    scales: [linf.sd / (3 * room), mk.sd, 0.2 * onItsScale, centre.sd, shape.sd],
    quantities(x) {
      const stock = stockAt(x);
      return [stock.linf, stock.mk, stock.fk, stock.centre, stock.shape];
    },
  };
}

/** The parameters among a target's quantities. */
export function stockOf([linf, mk, fk, centre, shape]: number[]): LbbStock {
  return { linf, mk, fk, centre, shape };
}
