import type { OptionsOf } from "../../core/options/inputs";
import { lengthFrequency, type Lengths } from "../common/plain";
import { SHEPHERD_INPUTS } from "./options";
import { shepherdResult } from "./report";
import type { ShepherdFit } from "./shepherd";

/**
 * Linf and K from dated length samples, by Shepherd's length composition analysis (SLCA).
 *
 * Tested against fishmethods 1.13-1 and simulated truth.
 *
 * @param lengths Numbers by length class, with a date for each sample.
 * @param options The bounds of the search. Equal bounds hold a parameter fixed.
 * @returns Linf in the unit of the lengths, K per year, the time of year of length 0, and the score.
 * @reference shepherd1987: Shepherd JG (1987). A weakly parametric method for estimating growth parameters
 *   from length composition data. In: Pauly D, Morgan GR (eds), Length-based methods in fisheries research.
 *   ICLARM Conference Proceedings 13: 113–119.
 * @example
 * const midLengths = [2, 6, 10, 14, 18];
 * const counts = [[0, 50, 0, 0, 0], [0, 0, 40, 0, 0], [0, 0, 0, 30, 0]];
 * const dates = ["2021-03", "2021-06", "2021-10"];
 * shepherd({ midLengths, counts, dates }, { linfMin: 24, linfMax: 24 }).linf; // => 24
 */
export function shepherd(
  lengths: Lengths,
  options: OptionsOf<typeof SHEPHERD_INPUTS> = {},
): ShepherdFit & { warnings: string[] } {
  const given = SHEPHERD_INPUTS.check(options);
  const { linf, k, anchor, score, warnings } = shepherdResult(lengthFrequency(lengths), given);
  return { linf, k, anchor, score, warnings };
}
