import { InputError, NoAnswerError, requireNonNegative, requirePositive } from "../../core/errors";
import { requireArray, requireNumbers } from "../common/plain";
import { compareGroups, type GroupComparison } from "./compareGroups";
import { relativeCondition as conditionOf } from "./condition";
import { fitLengthWeight, type LengthWeight, type Weighed } from "./lengthWeight";
import { fitMaturity, type Maturity } from "./maturity";
import { WEIGHT_INPUTS } from "./options";
import { testSexRatio } from "./sexRatio";

export type { FTest, GroupComparison } from "./compareGroups";
export type { LengthWeight } from "./lengthWeight";
export type { Maturity } from "./maturity";

function weighed(lengths: readonly number[], weights: readonly number[]): Weighed {
  requireNumbers({ lengths, weights }, requirePositive, lengths?.length);
  return { lengths, weights };
}

/**
 * Fits weight = a · length^b on logarithms, with 95% confidence intervals and the test of b = 3.
 *
 * Tested against `lm` in R 4.2.
 *
 * @param lengths Each animal's length.
 * @param weights Each animal's weight. The other functions take a for grams.
 * @reference leCren1951: Le Cren ED (1951). The length-weight relationship and seasonal cycle in gonad
 *   weight and condition in the perch (Perca fluviatilis). Journal of Animal Ecology 20: 201–219.
 * @example
 * lengthWeight([10, 20, 40], [10, 80, 640]).b.value; // => 3.000
 */
export function lengthWeight(lengths: readonly number[], weights: readonly number[]): LengthWeight {
  return fitLengthWeight(weighed(lengths, weights));
}

/**
 * Tests whether groups share one length-weight line, by analysis of covariance on logarithms.
 *
 * Tested against `anova` in R 4.2, and against simulated groups that do not differ.
 *
 * @param lengths Each animal's length.
 * @param weights Each animal's weight.
 * @param groups Each animal's group, such as "F" or "M".
 * @reference leCren1951: Le Cren ED (1951). The length-weight relationship and seasonal cycle in gonad
 *   weight and condition in the perch (Perca fluviatilis). Journal of Animal Ecology 20: 201–219.
 * @example
 * // Each male weighs twice as much as a female of his length.
 * const weights = [10, 81, 270, 635, 20, 162, 540, 1270];
 * const found = compareLengthWeight([10, 20, 30, 40, 10, 20, 30, 40], weights, [..."FFFFMMMM"]);
 * [found.slopes.p < 0.05, found.intercepts.p < 0.05]; // => [false, true]
 */
export function compareLengthWeight(
  lengths: readonly number[],
  weights: readonly number[],
  groups: readonly string[],
): GroupComparison {
  weighed(lengths, weights);
  requireArray("groups", groups, lengths.length);
  const animalsOf = (group: string): Weighed => ({
    lengths: lengths.filter((_, i) => groups[i] === group),
    weights: weights.filter((_, i) => groups[i] === group),
  });
  return compareGroups(new Map([...new Set(groups)].map((group) => [group, animalsOf(group)])));
}

/**
 * Each animal's relative condition Kn: its weight ÷ (a · length^b).
 *
 * Tested against its definition.
 *
 * @param lengths Each animal's length.
 * @param weights Each animal's weight.
 * @param curve a and b, for the same units. What is omitted is fitted to these animals.
 * @reference leCren1951: Le Cren ED (1951). The length-weight relationship and seasonal cycle in gonad
 *   weight and condition in the perch (Perca fluviatilis). Journal of Animal Ecology 20: 201–219.
 * @example
 * relativeCondition([10, 20], [11, 80], { a: 0.01, b: 3 })[0]; // => 1.100
 */
export function relativeCondition(
  lengths: readonly number[],
  weights: readonly number[],
  curve: { a?: number; b?: number } = {},
): number[] {
  return conditionOf(weighed(lengths, weights), WEIGHT_INPUTS.parse(curve));
}

/**
 * The lengths at which 50, 75 and 95% are mature, from a logistic ogive, with 95% confidence intervals.
 *
 * Tested against `glm` in R 4.2, and against simulated animals for the coverage of its intervals.
 *
 * @param lengths Each animal's length, or each class's midpoint.
 * @param mature 1 for mature and 0 for immature; with `examined`, the number mature in each class.
 * @param examined The number of animals examined in each class.
 * @reference quinn1999: Quinn TJ, Deriso RB (1999). Quantitative fish dynamics. Oxford University Press,
 *   New York.
 * @example
 * maturityOgive([10, 12, 14, 16], [2, 6, 14, 18], [20, 20, 20, 20]).lm50.value; // => 13.00
 */
export function maturityOgive(
  lengths: readonly number[],
  mature: readonly number[],
  examined?: readonly number[],
): Maturity {
  requireNumbers({ lengths, ...(examined && { examined }) }, requirePositive, lengths?.length);
  requireNumbers({ mature }, requireNonNegative, lengths.length);
  const wrong = mature.findIndex((count, i) => !Number.isInteger(count) || count > (examined?.[i] ?? 1));
  if (wrong >= 0) {
    const fix = examined
      ? `Give a whole number of animals, up to the ${examined[wrong]} examined.`
      : "Give 1 for mature and 0 for immature, or give examined for counts by class.";
    throw new InputError({ argument: `mature[${wrong}]`, value: mature[wrong], fix });
  }
  return fitMaturity({ lengths, mature, examined });
}

/**
 * The chi-square test of a sex ratio of 1:1, with no continuity correction.
 *
 * Tested against `chisq.test` in R 4.2.
 *
 * @param males The number of males.
 * @param females The number of females.
 * @reference pearson1900: Pearson K (1900). On the criterion that a given system of deviations from the
 *   probable in the case of a correlated system of variables is such that it can be reasonably supposed to
 *   have arisen from random sampling. Philosophical Magazine, Series 5, 50: 157–175.
 * @example
 * sexRatioTest(40, 60).p; // => 0.0455
 */
export function sexRatioTest(males: number, females: number): { chiSquare: number; p: number } {
  requireNonNegative({ males, females });
  if (males + females === 0) throw new NoAnswerError("There are no animals in males and females.");
  return testSexRatio({ males, females });
}
