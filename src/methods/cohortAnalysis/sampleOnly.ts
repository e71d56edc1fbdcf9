import type { LengthFrequency } from "../../core/data";
import type { Options } from "../../core/options/options";
import type { NoAnswer, Quantity } from "../../core/result";
import { looksRaised } from "../common/resample";

const SAMPLE_ONLY: NoAnswer = {
  reason:
    "The samples hold only the animals that were measured. It takes landings, a and b to scale them to the stock.",
};

interface Counted {
  lengths: LengthFrequency;
  options: Options;
}

function isScaled({ options }: Counted): boolean {
  return options.landings !== undefined && options.a !== undefined;
}

/** Whether the counts are the measured animals, which nothing scales to the catch. They then give rates, but no numbers or tonnes. */
export function isSampleOnly(counted: Counted): boolean {
  const { lengths } = counted;
  return !isScaled(counted) && !looksRaised(lengths) && !lengths.samples.some(({ measured }) => measured);
}

/** Counts that were raised, but not to typed landings, may be percentages or only part of the catch. */
export function stockMeaning(counted: Counted, meaning = ""): string {
  return isScaled(counted) ? meaning : `${meaning}, only if the table holds the whole catch`;
}

/** A number, a mass or a sum of money of the whole stock. A mere sample gives none. */
export function ofStock(counted: Counted, quantity: Quantity): Quantity {
  return isSampleOnly(counted)
    ? { ...quantity, value: SAMPLE_ONLY, role: "lacking" }
    : { ...quantity, meaning: stockMeaning(counted, quantity.meaning) };
}
