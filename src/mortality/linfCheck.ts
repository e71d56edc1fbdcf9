import { reachesLinf, type Growth } from "../growth/vonBertalanffy";
import { InputError, requirePositive } from "../input";
import { sum } from "../numerics/statistics";
import type { LengthFrequency } from "../tables/data";
import { addedCounts } from "../tables/distribution";
import { rounded } from "../wording";

const SAME_MEASURE =
  "Check that Linf and the table use the same unit and the same kind of length (total, fork or carapace).";
/** An exploited stock's largest animals are seldom under half of Linf; a slip from cm to mm makes them a tenth. */
const FAR_ABOVE = 3;

/** Refuses a Linf that leaves no class below it, and warns of one that sits oddly with the lengths. */
export function checkLinf(lengths: LengthFrequency, growth: Growth): string[] {
  const { linf, k } = growth;
  requirePositive({ linf, k });
  const counts = addedCounts(lengths);
  const occupied = lengths.classes.filter((_, i) => counts[i] > 0);
  const largest = occupied[occupied.length - 1].upper;
  if (reachesLinf(growth, occupied[0].upper)) {
    const fix = `The table's lengths run from ${rounded(occupied[0].lower)} to ${rounded(largest)}. ${SAME_MEASURE}`;
    throw new InputError({ argument: "linf", value: linf, fix });
  }
  if (linf > FAR_ABOVE * largest) {
    return [
      `Linf, ${rounded(linf)}, is over ${FAR_ABOVE} times the largest length, ${rounded(largest)}. ${SAME_MEASURE}`,
    ];
  }
  const above = sum(counts.filter((_, i) => reachesLinf(growth, lengths.classes[i].mid))) / sum(counts);
  if (above === 0) return [];
  const advice = above > 0.02 ? `That is too many for chance. ${SAME_MEASURE}` : "A few are to be expected.";
  return [
    `${rounded(100 * above, 2)}% of the animals are above Linf, ${rounded(linf)}, and so have no age on the curve. ${advice}`,
  ];
}
