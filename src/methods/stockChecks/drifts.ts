/** Whether the index or the effort parts from the other data, year by year. No refit is needed. */
import { fitLine } from "../../numerics/regression";
import { varianceOf } from "../stockStatus/model/diagnostics";
import { hasEffort } from "../stockStatus/model/observations";
import { SERIES_SDS } from "../stockStatus/model/priors";
import type { Posterior } from "../stockStatus/posterior";

export interface Drift {
  of: "index" | "effort";
  /** To follow "the". */
  name: string;
  /** The yearly change in ln q beyond `creep`, by the data alone, and its standard error. That is Infinity if they cannot tell. */
  rate: number;
  error: number;
  /** How many SDs that lies beyond what the model allows for. */
  z: number;
}

type Fitted = Pick<Posterior, "data" | "mode" | "check">;

/** Under this share of a prior's precision, the data say nothing of its parameter. */
export const LEAST_EXPLAINED = 0.01;
/** Catchability far more often rises than falls, and a rise hides a decline. So the levels are 10% for a rise, and 1% for a fall. */
const CLEAR_Z = { rise: 1.28, fall: -2.33 };
/** The fewest years, the least change in logs, and how much residuals that follow each other widen the slope's error. */
const LEFTOVER = { years: 8, change: 0.4, inflation: 1.5 };

/** How many SDs a drift lies beyond the level at which it counts. */
export function excessOf({ z }: Drift): number {
  return Math.max(z - CLEAR_Z.rise, CLEAR_Z.fall - z);
}

/** Takes the prior of the unseen drift out of its posterior, as `conflicts` does for typed values. */
function followedDrift({ mode: { named, laplace } }: Fitted, of: Drift["of"]): Drift {
  const [parameter, sd] = [`${of} drift`, SERIES_SDS[`${of}Drift`]];
  const explained = 1 - varianceOf([[Object.keys(named).indexOf(parameter), 1]], laplace) / sd ** 2;
  if (!(explained > LEAST_EXPLAINED)) return { of, name: of, rate: 0, error: Infinity, z: 0 };
  const [rate, error] = [named[parameter] / explained, sd * Math.sqrt(1 / explained - 1)];
  return { of, name: of, rate, error, z: rate / Math.hypot(error, sd) };
}

/** A drift that the model cannot follow stays in the residuals, as when two indices part. */
function leftoverDrifts({ data, check }: Fitted): Drift[] {
  return data.indices.flatMap(({ name, points }, i): Drift[] => {
    if (points.length < LEFTOVER.years) return [];
    const years = points.map(({ year }) => year);
    const { slope, slopeError } = fitLine(years, check.indexResiduals[i]);
    const [rate, error] = [-slope, slopeError * LEFTOVER.inflation];
    const isLarge = Math.abs(rate) * (years[years.length - 1] - years[0]) > LEFTOVER.change;
    return isLarge ? [{ of: "index", name: `index "${name}"`, rate, error, z: rate / error }] : [];
  });
}

/** One for the indices together and one for the effort, where there are such; then any index that clearly parts from the fit. */
export function driftsOf(posterior: Fitted): Drift[] {
  const { data } = posterior;
  return [
    ...(data.indices.length > 0 ? [followedDrift(posterior, "index")] : []),
    ...(hasEffort(data) ? [followedDrift(posterior, "effort")] : []),
    ...leftoverDrifts(posterior).filter((drift) => excessOf(drift) > 0),
  ];
}
