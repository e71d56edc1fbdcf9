import { readAgeCatches } from "../../read/records/ageCatches";
import { Records } from "../../read/records/Records";
import { requireKnownNames } from "../common/plain";
import { ageCurveResult, type AgeCurveResult } from "./report";

/**
 * Total mortality Z from the catch at age.
 *
 *     ln(catch) = a − Z·age
 *
 * Tested against simulated truth only.
 *
 * @param ages In years, rising in even steps.
 * @param catches The numbers caught at each age.
 * @param range The first and last age of the line. It starts after the peak if they are omitted.
 * @returns Z per year, with its 95% confidence interval.
 * @reference sparre1998: Sparre P, Venema SC (1998). Introduction to tropical fish stock assessment. Part
 *   1: Manual. FAO Fisheries Technical Paper 306/1, revision 2.
 * @example
 * ageCatchCurve([1, 2, 3, 4, 5], [300, 800, 400, 200, 100]).z.value; // => 0.693
 */
export function ageCatchCurve(
  ages: readonly number[],
  catches: readonly number[],
  range: { from?: number; to?: number } = {},
): AgeCurveResult {
  requireKnownNames(range, ["from", "to"]);
  return ageCurveResult(readAgeCatches(Records.of({ ages, catches })), { from: range.from, to: range.to });
}
