import type { LengthFrequency } from "../../core/data";
import type { Options } from "../../core/options/options";
import type { NoAnswer } from "../../core/result";
import { looksRaised } from "../common/resample";

export const SAMPLE_ONLY: NoAnswer = {
  reason:
    "The table holds only the animals that were measured. Give a, b and landings to scale it to the stock.",
};

interface Counted {
  lengths: LengthFrequency;
  options: Options;
}

/** Whether the counts were scaled to landings, either typed or by sample. */
function isScaled({ lengths, options }: Counted): boolean {
  return (
    (options.landings !== undefined && options.a !== undefined) ||
    lengths.samples.some(({ measured }) => measured)
  );
}

/** Whether the counts are the measured animals, which nothing scales to the catch. They then give rates, but no numbers or tonnes. */
export function isSampleOnly(counted: Counted): boolean {
  return !isScaled(counted) && !looksRaised(counted.lengths);
}

/** The meaning of a number or a mass of the stock. Counts that only look raised may be percentages, or part of the catch. */
export function stockMeaning(counted: Counted, meaning: string): string {
  return isScaled(counted) ? meaning : `${meaning}, only if the table holds the whole catch`;
}
