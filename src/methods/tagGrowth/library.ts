import type { OptionsOf } from "../../core/options/inputs";
import { Records } from "../../read/records/Records";
import { readTags } from "../../read/records/tags";
import { TAG_INPUTS } from "./options";
import { tagResult, type TagResult } from "./report";

type Numbers = readonly number[];

/** Lengths at release and recapture, with the years between them or both dates in decimal years. */
export type TagReturns = { l1: Numbers; l2: Numbers } & ({ years: Numbers } | { t1: Numbers; t2: Numbers });

/**
 * Linf and K from growth increments, by Fabens, Gulland & Holt, Munro or Appeldoorn.
 *
 *     L2 − L1 = (Linf − L1)·(1 − exp(−K·dt))
 *
 * Tested against TropFishR 1.6.5 and fishmethods 1.13-1, and the intervals against simulated truth.
 *
 * @param tags One entry an animal.
 * @param options `tagMethod`, Fabens if omitted; or `fixedLinf`, for the forced Gulland & Holt plot.
 * @returns Linf in the unit of the lengths and K per year, with 95% confidence intervals.
 * @reference fabens1965: Fabens AJ (1965). Properties and fitting of the von Bertalanffy growth curve.
 *   Growth 29: 265–289.
 * @reference gulland1959: Gulland JA, Holt SJ (1959). Estimation of growth parameters for data at unequal
 *   time intervals. Journal du Conseil 25: 47–49.
 * @reference munro1982: Munro JL (1982). Estimation of the parameters of the von Bertalanffy growth
 *   equation from recapture data at variable time intervals. Journal du Conseil 40: 199–200.
 * @reference appeldoorn1987: Appeldoorn RS (1987). Modification of a seasonally oscillating growth function
 *   for use with mark-recapture data. Journal du Conseil 43: 194–198.
 * @example
 * const fit = tagGrowth({ l1: [10, 20, 30, 40], l2: [25.74, 31.8, 37.87, 43.93], years: [1, 1, 1, 1] });
 * fit.k.value; // => 0.50
 */
export function tagGrowth(tags: TagReturns, options: OptionsOf<typeof TAG_INPUTS> = {}): TagResult {
  const { tagMethod = "fabens", fixedLinf } = TAG_INPUTS.check(options);
  return tagResult(readTags(Records.of(tags)), tagMethod, fixedLinf);
}
