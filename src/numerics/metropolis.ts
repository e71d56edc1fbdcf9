import { CholeskyDecomposition, Matrix } from "ml-matrix";
import {
  CHAINS,
  diagnose,
  hasConverged,
  joined,
  KEPT_DRAWS,
  LAST_ROUND,
  worstOf,
  extended,
  type Chains,
  type Diagnostics,
} from "./convergence";
import { findMode, type LogDensity, type Mode } from "./mode";
import { Random } from "./random";
import { mean } from "./statistics";

/**
 * Metropolis-Hastings for a smooth density of a few dimensions. Most proposals are independent draws
 * from a Student's t that is first shaped by the curvature at the mode and then fitted to the warm-up
 * draws; the others are random-walk steps, which reach whatever that t covers poorly (Tierney 1994).
 */
export interface SmallTarget {
  logDensity: LogDensity;
  /** Where the search for the mode starts, and roughly how far each coordinate may be from it. */
  start: number[];
  scales: number[];
  /** The quantities to report and diagnose, at a position. */
  quantities(x: readonly number[]): number[];
}

export interface Posterior {
  /** Each quantity's draws, chain after chain. */
  draws: Float64Array[];
  diagnostics: Diagnostics;
}

const WARM_UP_ROUNDS = [100, 250];
const WALK_SHARE = 0.1;
/** Even, so that the t's chi-square is a sum of exponentials. */
const DEGREES_OF_FREEDOM = 6;
/** A second mode this much lower, in log density, holds next to none of the probability. */
const NEGLIGIBLE_DEPTH = 7;

class Proposal {
  private readonly root: number[][];

  constructor(
    private readonly centre: number[],
    readonly covariance: number[][],
  ) {
    this.root = new CholeskyDecomposition(covariance).lowerTriangularMatrix.to2DArray();
  }

  /** Fitted to draws; a little of this shape is kept, so that chains that hardly moved still give one. */
  refitted(points: number[][]): Proposal {
    const centre = this.centre.map((_, i) => mean(points.map((x) => x[i])));
    const covariance = this.covariance.map((row, i) =>
      row.map((old, j) => 0.1 * old + 0.9 * mean(points.map((x) => (x[i] - centre[i]) * (x[j] - centre[j])))),
    );
    return new Proposal(centre, covariance);
  }

  draw(random: Random): number[] {
    let product = 1;
    for (let i = 0; i < DEGREES_OF_FREEDOM / 2; i++) product *= 1 - random.uniform();
    return this.step(this.centre, Math.sqrt(DEGREES_OF_FREEDOM / (-2 * Math.log(product))), random);
  }

  /** A normal step of this shape. */
  step(from: number[], size: number, random: Random): number[] {
    const to = from.slice();
    for (let j = 0; j < to.length; j++) {
      const z = size * random.normal();
      for (let i = j; i < to.length; i++) to[i] += this.root[i][j] * z;
    }
    return to;
  }

  logDensity(x: number[]): number {
    const z = x.slice();
    let squares = 0;
    for (let i = 0; i < z.length; i++) {
      z[i] -= this.centre[i];
      for (let j = 0; j < i; j++) z[i] -= this.root[i][j] * z[j];
      z[i] /= this.root[i][i];
      squares += z[i] * z[i];
    }
    return (-(DEGREES_OF_FREEDOM + z.length) / 2) * Math.log(1 + squares / DEGREES_OF_FREEDOM);
  }
}

class Chain {
  private height: number;

  constructor(
    private readonly f: LogDensity,
    private position: number[],
    private readonly random: Random,
  ) {
    this.height = f(position);
  }

  run(count: number, proposal: Proposal): number[][] {
    const { random } = this;
    const walk = 2.38 / Math.sqrt(this.position.length);
    const visited: number[][] = [];
    let offered = proposal.logDensity(this.position);
    while (visited.length < count) {
      const isWalk = random.uniform() < WALK_SHARE;
      const next = isWalk ? proposal.step(this.position, walk, random) : proposal.draw(random);
      const height = this.f(next);
      const nextOffered = proposal.logDensity(next);
      if (Math.log(random.uniform()) < height - this.height + (isWalk ? 0 : offered - nextOffered)) {
        this.position = next;
        this.height = height;
        offered = nextOffered;
      }
      visited.push(this.position);
    }
    return visited;
  }
}

function proposalAt({ position, covariance }: Mode, scales: number[]): Proposal {
  return new Proposal(position, covariance ?? Matrix.diag(scales.map((s) => (0.1 * s) ** 2)).to2DArray());
}

/**
 * Each chain climbs from a start of its own, and begins at twice the usual distance from the peak that it
 * finds, or from the highest if its own is negligible. So R-hat shows a second peak that matters.
 */
function startChains(
  { logDensity, start, scales }: SmallTarget,
  randoms: Random[],
): { chains: Chain[]; proposal: Proposal } | undefined {
  const modes = randoms.map((random, chain) =>
    findMode(logDensity, chain === 0 ? start : start.map((x, i) => x + scales[i] * random.normal()), scales),
  );
  const best = modes.reduce((a, b) => (b.height > a.height ? b : a));
  if (best.height === -Infinity) return undefined;
  const chains = modes.map((own, chain) => {
    const mode = own.height > best.height - NEGLIGIBLE_DEPTH ? own : best;
    const away = proposalAt(mode, scales).step(mode.position, 2, randoms[chain]);
    return new Chain(logDensity, Number.isFinite(logDensity(away)) ? away : mode.position, randoms[chain]);
  });
  return { chains, proposal: proposalAt(best, scales) };
}

/**
 * Runs four chains until they converge or reach a cap, pausing often. Chain c takes the seed's stream
 * 4·stream + c. Gives nothing if the density is 0 at every start.
 */
export function* sampleByMetropolis(
  target: SmallTarget,
  { seed, stream, leastEss }: { seed: number; stream: number; leastEss: number },
): Generator<void, Posterior | undefined, void> {
  const randoms = Array.from({ length: CHAINS }, (_, chain) => new Random(seed, CHAINS * stream + chain));
  const started = startChains(target, randoms);
  if (!started) return undefined;
  const { chains } = started;
  let { proposal } = started;
  for (const count of WARM_UP_ROUNDS) {
    yield;
    proposal = proposal.refitted(chains.flatMap((chain) => chain.run(count, proposal).slice(count / 5)));
  }
  let kept: Chains[] = [];
  for (let round = 0; ; round++) {
    const latest: number[][][] = chains.map(() => []);
    for (const [c, chain] of chains.entries())
      while (latest[c].length < (round === 0 ? KEPT_DRAWS : KEPT_DRAWS / 2)) {
        yield;
        const visited = chain.run((KEPT_DRAWS / 10) * 2 ** round, proposal);
        for (let i = 2 ** round - 1; i < visited.length; i += 2 ** round)
          latest[c].push(target.quantities(visited[i]));
      }
    kept = latest[0][0].map((_, i) =>
      latest.map((rows, c) => (round === 0 ? columnOf(rows, i) : extended(kept[i][c], columnOf(rows, i)))),
    );
    const diagnostics = worstOf(kept.map(diagnose));
    if (hasConverged(diagnostics, leastEss) || round === LAST_ROUND)
      return { draws: kept.map(joined), diagnostics };
  }
}

function columnOf(rows: number[][], column: number): Float64Array {
  const values = new Float64Array(rows.length);
  for (let i = 0; i < rows.length; i++) values[i] = rows[i][column];
  return values;
}
