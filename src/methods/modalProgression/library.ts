import type { OptionsOf } from "../../core/options/inputs";
import type { Increment } from "../../core/recordData";
import { lengthFrequency, type Lengths } from "../common/plain";
import type { NormalGroup } from "./bhattacharya";
import { typedMeans } from "./corrections";
import { linkIncrements } from "./links";
import { LINK_INPUTS, NORMSEP_INPUTS } from "./options";
import { distributionOf } from "./distribution";
import { bhattacharyaResult } from "./reportOfLines";
import { checkedMixture } from "./reportOfMixture";
import { progressionResult, type Progression } from "./reportOfLinks";

/**
 * Age groups in a length sample by Bhattacharya's method.
 *
 *     ln(n(j)/n(j − 1)) = a + b·x,  mean = −a/b,  SD = √(−width/b)
 *
 * Tested against TropFishR 1.6.5 on Sparre & Venema's sample. The automatic lines are tested against simulated truth only.
 *
 * @param lengths Numbers by length class. Several samples are added.
 * @param lines Each group's first and last class bound; chosen if omitted.
 * @returns Each group's mean and SD, in the unit of the lengths, and its number.
 * @reference bhattacharya1967: Bhattacharya CG (1967). A simple method of resolution of a distribution into
 *   Gaussian components. Biometrics 23: 115–135.
 * @example
 * const sample = { midLengths: [14, 15, 16, 17, 18, 19, 20], counts: [3, 14, 38, 52, 38, 14, 3] };
 * bhattacharya(sample, [[14.5, 19.5]]).groups[0].mean; // => 17.0
 */
export function bhattacharya(
  lengths: Lengths,
  lines?: readonly (readonly number[])[],
): { groups: NormalGroup[]; warnings: string[] } {
  const { groups, warnings } = bhattacharyaResult(distributionOf(lengthFrequency(lengths)), lines);
  return { groups: groups.map(({ mean, sd, number }) => ({ mean, sd, number })), warnings };
}

/**
 * Age groups in a length sample as a mixture of normal curves, by maximum likelihood (NORMSEP).
 *
 * Tested against mixdist 0.5-5 and simulated truth.
 *
 * @param lengths Numbers by length class. Several samples are added.
 * @param options `spread`, one `sample` to split, and the number of `groups`, which BIC chooses if it is omitted.
 * @param means A first guess at each group's mean. It comes before the option `startMeans`.
 * @returns Each group's mean and SD, in the unit of the lengths, and its number; and the fit's deviance.
 * @reference hasselblad1966: Hasselblad V (1966). Estimation of parameters for a mixture of normal
 *   distributions. Technometrics 8: 431–444.
 * @example
 * const sample = { midLengths: [14, 15, 16, 17, 18, 19, 20], counts: [3, 14, 38, 52, 38, 14, 3] };
 * normsep(sample).groups[0].mean; // => 17.0
 */
export function normsep(
  lengths: Lengths,
  options: OptionsOf<typeof NORMSEP_INPUTS> = {},
  means?: readonly number[],
): { groups: NormalGroup[]; deviance: number; df: number; warnings: string[] } {
  const given = NORMSEP_INPUTS.parse(options);
  const { groups, deviance, df, warnings } = checkedMixture(
    distributionOf(lengthFrequency(lengths), given.sample),
    given,
    means ?? typedMeans(given),
    means && "means",
  );
  return { groups, deviance, df, warnings };
}

/**
 * Splits each dated sample into age groups, and links their means into cohorts.
 *
 * The proposed links are tested against simulated truth only.
 *
 * @param lengths Numbers by length class, with a date for each sample.
 * @param options How samples are split, and corrections to the `links`.
 * @returns The means with their cohorts, and each link as a growth increment with its time in years.
 * @reference sparre1998: Sparre P, Venema SC (1998). Introduction to tropical fish stock assessment. Part
 *   1: Manual. FAO Fisheries Technical Paper 306/1, revision 2.
 * @example
 * const midLengths = [8, 9, 10, 11, 12, 13, 14, 15];
 * const counts = [[2, 24, 48, 24, 2, 0, 0, 0], [0, 0, 3, 24, 46, 24, 3, 0]];
 * const lengths = { midLengths, counts, dates: ["2021-03", "2021-06"] };
 * modalProgression(lengths, { links: "1/1=1; 2/1=1" }).increments[0].l2; // => 12.0
 */
export function modalProgression(
  lengths: Lengths,
  options: OptionsOf<typeof LINK_INPUTS> = {},
): Progression & { increments: Increment[] } {
  const given = LINK_INPUTS.parse(options);
  const result = progressionResult(lengthFrequency(lengths), given);
  return { ...result, increments: linkIncrements(result.means, result.cohorts) };
}
