import { requireNonNegative } from "../../core/errors";
import type { OptionsOf } from "../../core/options/inputs";
import { requireNumbers } from "../common/plain";
import { deLuryLine, leslieLine, type DepletionLine, type Fished } from "./lines";
import { DEPLETION_INPUTS, type DEPLETION_RANGE } from "./options";
import { depletionResult, type DepletionResult } from "./report";

function periodsOf(catches: readonly number[], efforts: readonly number[]): Fished[] {
  requireNumbers({ catches }, requireNonNegative);
  requireNumbers({ efforts }, requireNonNegative, catches.length);
  return catches.map((caught, i) => ({ caught, effort: efforts[i] }));
}

/**
 * A closed stock, from the catch rate against the catch so far.
 *
 * Tested against exact declines, and against simulated seasons for the coverage of its intervals.
 *
 * @param catches Of each period, in order.
 * @param efforts Of each period.
 * @returns N0 in the unit of the catches, and q, with 95% confidence intervals.
 * @reference leslie1939: Leslie PH, Davis DHS (1939). An attempt to determine the absolute number of rats
 *   on a given area. Journal of Animal Ecology 8: 94–113.
 * @example
 * leslie([100, 90, 81], [1, 1, 1]).n0.value; // => 1000
 */
export function leslie(catches: readonly number[], efforts: readonly number[]): DepletionLine {
  return leslieLine(periodsOf(catches, efforts));
}

/**
 * A closed stock, from the logarithm of the catch rate against the effort so far.
 *
 * Tested against exact declines.
 *
 * @param catches Of each period, in order.
 * @param efforts Of each period.
 * @returns N0 in the unit of the catches, and q, with 95% confidence intervals.
 * @reference deLury1947: DeLury DB (1947). On the estimation of biological populations. Biometrics 3:
 *   145–167.
 * @example
 * deLury([100, 90, 81], [1, 1, 1]).q.value; // => 0.1054
 */
export function deLury(catches: readonly number[], efforts: readonly number[]): DepletionLine {
  return deLuryLine(periodsOf(catches, efforts));
}

/**
 * One season's stock, pulses and escapement, with natural deaths.
 *
 * Tested against simulated seasons for its estimates and the coverage of its intervals.
 *
 * @param catches In numbers, of each period in order. A period with no fishing is 0.
 * @param efforts Of each period.
 * @param periodM Natural mortality, per period.
 * @param options `targetEscapement`, `pulsesAt` (periods count from 1), `beta` and `fitBeta`.
 * @returns The season with 95% confidence intervals, and when to close.
 * @reference roaUreta2012: Roa-Ureta RH (2012). Modelling in-season pulses of recruitment and
 *   hyperstability-hyperdepletion in the Loligo gahi fishery around the Falkland Islands with generalized
 *   depletion models. ICES Journal of Marine Science 69: 1403–1415.
 * @example
 * seasonDepletion([100, 90, 81, 72.9, 65.61], [1, 1, 1, 1, 1], 0).seasons[0].escapement.value; // => 0.590
 */
export function seasonDepletion(
  catches: readonly number[],
  efforts: readonly number[],
  periodM: number,
  options: OptionsOf<typeof DEPLETION_RANGE> = {},
): DepletionResult {
  const seasons = [{ name: "", start: 1, periods: periodsOf(catches, efforts) }];
  const data = { seasons, step: 1, period: "period", isDated: false, isNumbers: true, warnings: [] };
  return depletionResult(data, DEPLETION_INPUTS.check({ ...options, periodM }));
}
