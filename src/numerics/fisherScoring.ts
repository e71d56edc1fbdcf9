import { factorise, solve, submatrix } from "./flatMatrix";
import { clamp } from "./statistics";

/** The slope of a cost (a negative log-likelihood) and its expected curvature, Fisher's information. */
export interface Curvature {
  gradient: Float64Array;
  /** Row by row. */
  information: Float64Array;
}

export interface ScoringProblem {
  cost(point: Float64Array): number;
  /** Entries of parameters that are not `free` are never read. */
  curvature(point: Float64Array, free: readonly number[]): Curvature;
  low: Float64Array;
  high: Float64Array;
}

export interface Optimum {
  point: Float64Array;
  cost: number;
}

const MOST_DAMPING = 1e5;

/** Levenberg and Marquardt's step: Newton's, shortened and turned downhill as `damping` grows. */
function dampedStep({ gradient, information }: Curvature, moving: number[], damping: number): Float64Array {
  const damped = submatrix(information, moving);
  moving.forEach((_, i) => (damped[i * moving.length + i] *= 1 + damping));
  factorise(damped, moving.length);
  const step = Float64Array.from(moving, (i) => -gradient[i]);
  solve(damped, step);
  return step;
}

/**
 * The nearest least cost within bounds, by Fisher scoring on the `free` parameters. It ends when a step
 * gains less than `tolerance`, and yields after each.
 */
export function* descend(
  problem: ScoringProblem,
  start: Float64Array,
  free: readonly number[],
  { steps, tolerance }: { steps: number; tolerance: number },
): Generator<void, Optimum, void> {
  const { low, high } = problem;
  let point = start.map((value, i) => clamp(value, low[i], high[i]));
  let cost = problem.cost(point);
  let damping = 0.01;
  for (let step = 0; step < steps && damping < MOST_DAMPING; step++) {
    const curvature = problem.curvature(point, free);
    const moving = free.filter((i) => (curvature.gradient[i] > 0 ? point[i] > low[i] : point[i] < high[i]));
    if (moving.length === 0) break;
    const [before, wasDamped] = [cost, damping > 0.001];
    while (cost === before && damping < MOST_DAMPING) {
      const trial = point.slice();
      dampedStep(curvature, moving, damping).forEach((change, j) => {
        const i = moving[j];
        trial[i] = clamp(point[i] + change, low[i], high[i]);
      });
      const trialCost = problem.cost(trial);
      if (trialCost < cost) [point, cost, damping] = [trial, trialCost, Math.max(1e-6, damping / 6)];
      else damping *= 5;
    }
    yield;
    // A damped step along a ridge gains little, however far there is still to go.
    if (before - cost < tolerance * (wasDamped ? 0.1 : 1)) break;
  }
  return { point, cost };
}
