import { InputError } from "../../core/errors";
import { sum } from "../../numerics/statistics";
import type { LengthClass, LengthFrequency, Sample } from "../../core/data";
import { addSamples } from "../../read/reshape/reshape";
import { separation, type NormalGroup } from "./bhattacharya";

/** One length distribution to split. */
export interface Distribution {
  classes: LengthClass[];
  counts: number[];
  /** Whether the last class is open, and so can be on no line. */
  plusGroup?: boolean;
  /** The animals measured ÷ the counts, which is below 1 where they were raised to the landings. */
  measuredShare: number;
  warnings: string[];
}

/** One sample, counted from 1, or all added. */
export function distributionOf(
  { classes, samples, plusGroup, warnings }: LengthFrequency,
  sample?: number,
): Distribution {
  if (sample && sample > samples.length)
    throw new InputError({
      argument: "sample",
      value: sample,
      fix: `Enter a number from 1 to ${samples.length}.`,
    });
  const { counts, measured = counts }: Sample = sample
    ? samples[sample - 1]
    : addSamples({ label: "" }, samples);
  const isBlurred = !sample && new Set(samples.map(({ date }) => date?.month)).size > 1;
  const added = isBlurred
    ? [
        `${samples.length} samples of different months were added, which blurs the age groups. Choose one sample.`,
      ]
    : [];
  return {
    classes,
    counts,
    plusGroup,
    measuredShare: sum(measured) / sum(counts),
    warnings: [...added, ...warnings],
  };
}

export function closenessWarnings(groups: readonly NormalGroup[]): string[] {
  const close = groups
    .slice(1)
    .flatMap((group, g) => (separation(groups[g], group) < 2 ? `${g + 1} and ${g + 2}` : []));
  return close.length
    ? [
        `Groups ${close.join(", ")} are too close to separate: the separation index is under 2. Do not rely on their means and numbers.`,
      ]
    : [];
}
