import type { LengthFrequency } from "../../core/data";
import type { Estimate } from "../../core/result";
import { rounded } from "../../core/wording";
import { indexOfMax } from "../../numerics/statistics";
import { looksRaised } from "../common/resample";

export function warningsFor(
  lengths: LengthFrequency,
  counts: number[],
  first: number,
  linf: Estimate,
): string[] {
  const warnings = [
    "This method overstates Linf when animals differ in growth. Take it as a starting point for a fit of growth, not as the result.",
  ];
  const largest = lengths.classes[counts.findLastIndex((count) => count > 0)].mid;
  if (linf.value > 1.25 * largest) {
    warnings.push(
      `Linf is far above the largest length, ${rounded(largest, 4)}, so it rests on a long extension of the line. Check it against published values.`,
    );
  }
  if (looksRaised(lengths)) {
    warnings.push(
      "The counts look raised or scaled, so the confidence intervals are too narrow. Give the measured counts.",
    );
  }
  if (first < indexOfMax(counts)) {
    warnings.push(
      "The range starts before the peak, where selection may not yet be full. Start at or past the peak.",
    );
  }
  if (lengths.plusGroup && counts[counts.length - 1] > 0) {
    warnings.push(
      "The animals of the plus group are counted as one class wide, which lowers Linf. Split the plus group if you can.",
    );
  }
  return warnings;
}
