import type { LengthFrequency } from "../../core/data";
import type { OptionsOf } from "../../core/options/inputs";
import type { Estimate, NoAnswer } from "../../core/result";
import { plainJob } from "../../jobs/slicedPool";
import { lengthFrequency, type Lengths } from "../common/plain";
import { flagsOf, lbbStatus, lbbWarnings } from "./checks";
import { isConverged } from "./fitYear";
import { lbb as fit } from "./lbb";
import { LBB_INPUTS } from "./options";

/** Medians with 95% credible intervals: B/B0, B/BMSY, F/M, F/K, Z/K, M/K, and lengths in the unit of the table. */
export type LbbEstimates = Record<
  "overB0" | "overBmsy" | "fm" | "fk" | "zk" | "mk" | "linf" | "lc" | "lopt" | "lcOpt",
  Required<Estimate>
>;

export interface LbbResult {
  /** Of the last fitted year, such as "healthy"; or why there is none. */
  status: string | NoAnswer;
  /** The years that could be fitted. Do not use one that has not converged. */
  years: (LbbEstimates & { year: number | "All"; converged: boolean; flags: string[] })[];
  bmsyOverB0: number;
  warnings: string[];
}

/**
 * Biomass relative to its unfished level and to BMSY, year by year, by the length-based Bayesian biomass estimator.
 *
 * Tested against its authors' program LBB_33a.R, run to convergence, and against a simulated F/M.
 *
 * @param lengths The catch by length class. Samples are added by calendar year.
 * @param options The priors Linf and Lc, and Lcut, Lstart and Lm50, in the unit of the lengths; MK, gear, pileUp,
 *   merge, smooth and seed.
 * @reference froese2018: Froese R, Winker H, Coro G, Demirel N, Tsikliras AC, Dimarchopoulou D, Scarcella
 *   G, Probst WN, Dureuil M, Pauly D (2018). A new approach for estimating stock status from length frequency
 *   data. ICES Journal of Marine Science 75: 2004–2015.
 * @example
 * const { data } = await readStock([{ name: "a.csv", bytes: readFileSync("assets/samples/sim-crab-years.csv") }]);
 * const { years } = await lbb(data.lengths);
 * years[2].overB0.value; // => 0.6
 */
export async function lbb(
  lengths: Lengths | LengthFrequency,
  options: OptionsOf<typeof LBB_INPUTS> = {},
): Promise<LbbResult> {
  const given = LBB_INPUTS.parse(options);
  const result = await fit(lengthFrequency(lengths), given, plainJob());
  return {
    status: lbbStatus(result),
    years: result.years.map((one) => ({
      year: one.year,
      ...one.estimates,
      converged: isConverged(one),
      flags: flagsOf(one, result),
    })),
    bmsyOverB0: result.bmsyOverB0,
    warnings: [...lbbWarnings(result), ...result.table.warnings],
  };
}
