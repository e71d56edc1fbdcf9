import type { LengthFrequency } from "../../core/data";
import type { OptionsOf } from "../../core/options/inputs";
import type { Estimate } from "../../core/result";
import { plainJob } from "../../jobs/slicedPool";
import { lengthFrequency, type Lengths } from "../common/plain";
import { estimateNamed, growthFit, type GrowthFit } from "../vonBertalanffy/estimate";
import { fitLengths } from "./growthLikelihood";
import { LIKELIHOOD_INPUTS } from "./options";

export interface LikelihoodFit extends GrowthFit {
  /** Total mortality at full selection, per year. */
  z: Estimate;
  /** Length at 50% selection. */
  l50: Estimate;
  /** Recruitment pulses a year: 1 or 2. */
  pulses: number;
}

/**
 * Growth with confidence intervals, from a population model fitted to dated length samples.
 *
 * Tested against simulated stocks whose growth is known.
 *
 * @param lengths Samples from several months, with their dates.
 * @param options linfMin and linfMax in the unit of the lengths, kMin and kMax per year, seasonal, pulses and seed.
 * @reference fournier1990: Fournier DA, Sibert JR, Majkowski J, Hampton J (1990). MULTIFAN a
 *   likelihood-based method for estimating growth parameters and age composition from multiple length
 *   frequency data sets illustrated using data for southern bluefin tuna (Thunnus maccoyii). Canadian Journal
 *   of Fisheries and Aquatic Sciences 47: 301–317.
 * @example
 * // Simulated with a Linf of 14.26 and a K of 1.77.
 * const { data } = await readStock([{ name: "a.csv", bytes: readFileSync("assets/samples/sim-shrimp.csv") }]);
 * const { linf, k } = await growthByLikelihood(data.lengths, { pulses: 1 });
 * linf.value; // => 14
 * k.lower < 1.77 && 1.77 < k.upper; // => true
 */
export async function growthByLikelihood(
  lengths: Lengths | LengthFrequency,
  options: OptionsOf<typeof LIKELIHOOD_INPUTS> = {},
): Promise<LikelihoodFit> {
  const given = LIKELIHOOD_INPUTS.parse(options);
  const table = lengthFrequency(lengths);
  const found = await fitLengths(table, given, plainJob());
  return {
    ...growthFit(found, table),
    z: found.z,
    l50: estimateNamed(found, "L50"),
    pulses: found.fits[0].pulses,
  };
}
