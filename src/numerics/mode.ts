import { CholeskyDecomposition, Matrix } from "ml-matrix";

/** The log of a density, up to a constant; −Infinity or NaN where it is 0. */
export type LogDensity = (x: readonly number[]) => number;

export interface Mode {
  position: number[];
  height: number;
  /** The inverse of the curvature there; undefined on a ridge or a plateau, where there is no true peak. */
  covariance?: number[][];
}

/** Differences are taken over this share of each scale. */
const NUDGE = 1e-3;
const MOST_STEPS = 100;

/** The gradient, and minus the second derivatives, by central differences and in units of `scales`. */
function shapeAt(
  f: LogDensity,
  { position, height }: Mode,
  scales: readonly number[],
): { slope: number[]; curvature: Matrix } {
  const rise = (sign: number, i: number, j = -1): number =>
    f(position.map((x, k) => (k === i || k === j ? x + sign * NUDGE * scales[k] : x))) - height;
  const up = position.map((_, i) => rise(1, i));
  const down = position.map((_, i) => rise(-1, i));
  const curvature = Matrix.diag(up.map((_, i) => -(up[i] + down[i]) / NUDGE ** 2));
  for (let i = 0; i < position.length; i++)
    for (let j = 0; j < i; j++) {
      const both = -(rise(1, i, j) + rise(-1, i, j)) / NUDGE ** 2;
      const cross = (both - curvature.get(i, i) - curvature.get(j, j)) / 2;
      curvature.set(i, j, cross).set(j, i, cross);
    }
  return { slope: up.map((_, i) => (up[i] - down[i]) / (2 * NUDGE)), curvature };
}

/**
 * Climbs to a peak by Newton's method, damped as by Levenberg and Marquardt.
 *
 * @param scales A rough size for a sensible move in each coordinate.
 */
export function findMode(f: LogDensity, start: readonly number[], scales: readonly number[]): Mode {
  const size = start.length;
  let best: Mode = { position: [...start], height: f(start) };
  if (!Number.isFinite(best.height)) return { ...best, height: -Infinity };
  let damping = 1;
  for (let step = 0; step < MOST_STEPS; step++) {
    const { slope, curvature } = shapeAt(f, best, scales);
    const before = best;
    for (; best === before && damping < 1e12; damping *= 4) {
      const damped = new CholeskyDecomposition(Matrix.eye(size, size, damping).add(curvature));
      if (!damped.isPositiveDefinite()) continue;
      const move = damped.solve(Matrix.columnVector(slope)).getColumn(0);
      const position = best.position.map((x, i) => x + move[i] * scales[i]);
      const height = f(position);
      if (height >= best.height) best = { position, height };
    }
    damping = Math.max(1e-6, damping / 32);
    if (best.height - before.height < 1e-6) return { ...best, covariance: inverseOf(curvature, scales) };
  }
  return best;
}

function inverseOf(curvature: Matrix, scales: readonly number[]): number[][] | undefined {
  const factors = new CholeskyDecomposition(curvature);
  if (!factors.isPositiveDefinite()) return undefined;
  const inverse = factors.solve(Matrix.eye(scales.length));
  // Both triangles are read from one, so that rounding leaves it symmetric.
  return scales.map((a, i) => scales.map((b, j) => a * b * inverse.get(Math.max(i, j), Math.min(i, j))));
}
