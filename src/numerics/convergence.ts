import normalQuantile from "@stdlib/stats-base-dists-normal-quantile";
import { mean, variance } from "./statistics";

/** Diagnostics of Markov chains, after Vehtari, Gelman, Simpson, Carpenter & Bürkner (2021). */

export const CHAINS = 4;
export const HIGHEST_RHAT = 1.01;
/** Each chain keeps this many draws however long it runs, so that neither memory nor diagnosis grows. */
export const KEPT_DRAWS = 1000;
/** Each round after round 0 doubles a chain, so the cap is 16,000 moves. */
export const LAST_ROUND = 4;

/** One quantity's draws: an array per chain, all of one length. */
export type Chains = Float64Array[];

export interface Diagnostics {
  /** Rank-normalised split R-hat: the larger of those for location and for spread. */
  rhat: number;
  /** Effective sample size: the smallest of those for the bulk and for the two 5% tails. */
  ess: number;
}

export function hasConverged({ rhat, ess }: Diagnostics, leastEss: number): boolean {
  return rhat < HIGHEST_RHAT && ess >= leastEss;
}

export function worstOf(all: readonly Diagnostics[]): Diagnostics {
  return { rhat: Math.max(...all.map(({ rhat }) => rhat)), ess: Math.min(...all.map(({ ess }) => ess)) };
}

/** Chains that never moved have an infinite R-hat and no effective draws. */
export function diagnose(chains: Chains): Diagnostics {
  const halves = splitInHalves(chains);
  const sorted = joined(halves).sort();
  const at = (share: number): number => sorted[Math.floor(share * (sorted.length - 1))];
  const [low, centre, high] = [at(0.05), at(0.5), at(0.95)];
  const bulk = normalScores(halves, sorted);
  const folded = halves.map((chain) => distancesFrom(chain, centre));
  const rhat = Math.max(
    scaleReduction(bulk),
    scaleReduction(normalScores(folded, foldSorted(sorted, centre))),
  );
  const tails = [low, high].map((limit) => halves.map((chain) => marksUpTo(chain, limit)));
  const ess = Math.min(...[bulk, ...tails].map(effectiveSize));
  return { rhat: Number.isNaN(rhat) ? Infinity : rhat, ess: Number.isNaN(ess) ? 0 : ess };
}

/** Every second one of a chain's earlier draws, then those of its latest round, which are as far apart. */
export function extended<Draws extends Float32Array | Float64Array>(earlier: Draws, latest: Draws): Draws {
  const all = earlier.slice() as Draws;
  for (let i = 0; i < latest.length; i++) all[i] = earlier[2 * i + 1];
  all.set(latest, latest.length);
  return all;
}

/** All draws, chain after chain. */
export function joined(chains: Chains): Float64Array {
  const all = new Float64Array(chains.reduce((total, chain) => total + chain.length, 0));
  chains.reduce((start, chain) => (all.set(chain, start), start + chain.length), 0);
  return all;
}

/** A chain that drifts has halves that disagree. */
function splitInHalves(chains: Chains): Chains {
  const half = Math.floor(chains[0].length / 2);
  return chains.flatMap((chain) => [chain.subarray(0, half), chain.subarray(chain.length - half)]);
}

function distancesFrom(chain: Float64Array, centre: number): Float64Array {
  const distances = new Float64Array(chain.length);
  for (let i = 0; i < chain.length; i++) distances[i] = Math.abs(chain[i] - centre);
  return distances;
}

/** The distances of sorted draws from a centre, in order, by merging those on its two sides. */
function foldSorted(sorted: Float64Array, centre: number): Float64Array {
  const distances = new Float64Array(sorted.length);
  for (let low = 0, high = sorted.length - 1; low <= high;) {
    const place = high - low;
    distances[place] =
      centre - sorted[low] > sorted[high] - centre ? centre - sorted[low++] : sorted[high--] - centre;
  }
  return distances;
}

function marksUpTo(chain: Float64Array, limit: number): Float64Array {
  const marks = new Float64Array(chain.length);
  for (let i = 0; i < chain.length; i++) if (chain[i] <= limit) marks[i] = 1;
  return marks;
}

let scoreTable = new Float64Array(0);

/** Φ⁻¹((rank − 3/8)/(count + 1/4)) for ranks 1, 1.5, 2 … count. Runs ask for the same count many times. */
function scoresOfRanks(count: number): Float64Array {
  if (scoreTable.length !== 2 * count - 1)
    scoreTable = new Float64Array(2 * count - 1).map((_, i) =>
      normalQuantile((1 + i / 2 - 0.375) / (count + 0.25), 0, 1),
    );
  return scoreTable;
}

/** Replaces each draw by the normal score of its rank among all draws; ties share their mean rank. */
function normalScores(chains: Chains, sorted: Float64Array): Chains {
  const table = scoresOfRanks(sorted.length);
  const scores = new Float64Array(sorted.length);
  for (let first = 0, last = 0; first < sorted.length; first = ++last) {
    while (last + 1 < sorted.length && sorted[last + 1] === sorted[first]) last++;
    scores[first] = table[first + last];
  }
  return chains.map((chain) => {
    const own = new Float64Array(chain.length);
    for (let i = 0; i < chain.length; i++) own[i] = scores[firstAtLeast(sorted, chain[i])];
    return own;
  });
}

function firstAtLeast(sorted: Float64Array, value: number): number {
  let position = 0;
  for (let span = sorted.length; span > 1; span -= span >> 1)
    position += Number(sorted[position + (span >> 1) - 1] < value) * (span >> 1);
  return position;
}

/** The mean variance within chains, and the estimate of the target's variance that adds that between them. */
function variances(chains: Chains): { within: number; total: number } {
  const n = chains[0].length;
  const within = mean(chains.map(variance));
  return { within, total: (within * (n - 1)) / n + variance(chains.map(mean)) };
}

function scaleReduction(chains: Chains): number {
  const { within, total } = variances(chains);
  return Math.sqrt(total / within);
}

function autocovariance(chain: Float64Array, centre: number, lag: number): number {
  let products = 0;
  for (let i = lag; i < chain.length; i++) products += (chain[i] - centre) * (chain[i - lag] - centre);
  return products / chain.length;
}

/** Draws ÷ (1 + 2·Σ autocorrelations), summed in pairs while they stay positive and fall (Geyer 1992). */
function effectiveSize(chains: Chains): number {
  const n = chains[0].length;
  const { within, total } = variances(chains);
  const centres = chains.map(mean);
  const correlation = (lag: number): number =>
    lag === 0
      ? 1
      : 1 - (within - mean(chains.map((chain, c) => autocovariance(chain, centres[c], lag)))) / total;
  let [time, previous] = [-1, Infinity];
  for (let lag = 0; lag + 1 < n; lag += 2) {
    previous = Math.min(previous, correlation(lag) + correlation(lag + 1));
    if (previous <= 0) break;
    time += 2 * previous;
    if (Number.isNaN(time)) break;
  }
  const draws = n * chains.length;
  return draws / Math.max(time, 1 / Math.log10(draws));
}
