import type { LengthFrequency } from "../../core/data";
import type { OptionsOf } from "../../core/options/inputs";
import { plainJob } from "../../jobs/slicedPool";
import { lengthFrequency, type Lengths } from "../common/plain";
import { estimateNamed, growthFit, type GrowthFit } from "../vonBertalanffy/estimate";
import { elefan as search } from "./elefan";
import { ELEFAN_INPUTS } from "./options";

/**
 * Growth by ELEFAN: the curve that runs through the most peaks and the fewest troughs of dated samples.
 *
 * Tested against TropFishR 1.6.5 for the score, and against simulated stocks for the search.
 *
 * @param lengths Samples from several months, with their dates.
 * @param options linfMin and linfMax in the unit of the lengths, kMin and kMax per year, window in classes,
 *   seasonal and seed. For confidence intervals, interval and resamples.
 * @returns The curve and its score `rn`, which is 1 for a perfect fit.
 * @reference pauly1981: Pauly D, David N (1981). ELEFAN I, a BASIC program for the objective extraction of
 *   growth parameters from length-frequency data. Meeresforschung 28: 205–211.
 * @reference schwamborn2019: Schwamborn R, Mildenberger TK, Taylor MH (2019). Assessing sources of
 *   uncertainty in length-based estimates of body growth in populations of fishes and macroinvertebrates with
 *   bootstrapped ELEFAN. Ecological Modelling 393: 37–51.
 * @example
 * // Simulated with a K of 1.77: the best score is often not the truth.
 * const { data } = await readStock([{ name: "a.csv", bytes: readFileSync("assets/samples/sim-shrimp.csv") }]);
 * const { k, rn } = await elefan(data.lengths, { linfMin: 12, linfMax: 18, kMin: 0.5, kMax: 3 });
 * k.value; // => 0.75
 * rn; // => 0.425
 */
export async function elefan(
  lengths: Lengths | LengthFrequency,
  options: OptionsOf<typeof ELEFAN_INPUTS> = {},
): Promise<GrowthFit & { rn: number }> {
  const given = ELEFAN_INPUTS.parse(options);
  const table = lengthFrequency(lengths);
  const found = await search(table, given, plainJob());
  return { ...growthFit(found, table), rn: estimateNamed(found, "Rn").value };
}
