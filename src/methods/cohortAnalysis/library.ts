import type { Growth, LengthFrequency } from "../../core/data";
import type { OptionsOf } from "../../core/options/inputs";
import { WEIGHT_INPUTS } from "../biology/options";
import { requireMaturity } from "../lengthIndicators/lengthIndicators";
import { lengthFrequency, type Lengths } from "../common/plain";
import { checkLinf, requireSameUnit } from "../vonBertalanffy/linfCheck";
import { cohortAnalysis as workBack, type Cohort } from "./cohortAnalysis";
import { COHORT_RANGE } from "./options";

export type { Cohort, CohortClass, StockByLength, StockClass } from "./cohortAnalysis";

/**
 * Length-based cohort analysis or VPA: the numbers and F that one year's catch implies in a steady state.
 * The numbers are the stock's only if the lengths are the whole catch, or `landings` is given.
 *
 * Tested against the tables printed by Rao (1994) and in the Digha study (FiSAT II), and against a simulated F.
 *
 * @param lengths The catch in numbers. Several samples are added.
 * @param growth linf in the unit of the lengths, and k per year.
 * @param m Natural mortality, per year.
 * @param options method, terminalE (0.5) or terminalF, plusGroup and years. For weights, a (to grams) and b, and
 *   landings in tonnes a year. For spawners, Lm50.
 * @reference jones1984: Jones R (1984). Assessing the effects of changes in exploitation pattern using
 *   length composition data (with notes on VPA and cohort analysis). FAO Fisheries Technical Paper 256.
 * @example
 * // Rao's male shrimp of 1974, in thousands. He prints 57,868 recruits.
 * const midLengths = [55, 65, 75, 85, 95, 105, 115, 125, 135, 145, 155];
 * const counts = [63, 412, 1107, 1433, 1840, 3335, 4346, 4168, 1640, 677, 225];
 * const { classes } = cohortAnalysis({ midLengths, counts, plusGroup: true }, { linf: 178.4, k: 1.68 }, 2.4);
 * classes[0].survivors / 1000; // => 58
 */
export function cohortAnalysis(
  lengths: Lengths | LengthFrequency,
  growth: Growth,
  m: number,
  options: OptionsOf<typeof COHORT_RANGE> & OptionsOf<typeof WEIGHT_INPUTS> = {},
): Cohort & { warnings: string[] } {
  const { Lm50: lm50, ...settings } = COHORT_RANGE.and(WEIGHT_INPUTS).parse(options);
  const table = lengthFrequency(lengths);
  requireSameUnit(table, growth.linf);
  if (lm50) requireMaturity(growth.linf, lm50, "Lm50");
  return {
    ...workBack(table, growth, m, { ...settings, lm50 }),
    warnings: [...table.warnings, ...checkLinf(table, growth)],
  };
}
