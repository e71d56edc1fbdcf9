import { requireNonNegative, requirePositive } from "../../core/errors";
import type { OptionsOf } from "../../core/options/inputs";
import type { Estimate } from "../../core/result";
import { requireNumbers } from "../common/plain";
import { limitsOfM, mInputsOf, naturalMortalities } from "./naturalMortality";
import { M_INPUTS } from "./options";
import { widrig, type EffortLine } from "./widrig";

export { paulyM } from "./naturalMortality";
export type { EffortLine } from "./widrig";

/**
 * Natural mortality by every published equation that the inputs allow, and then their median.
 *
 * Tested against TropFishR 1.6.5.
 *
 * @param inputs Any of: Linf, its unit (cm if omitted), K per year, temperature in °C, schooling,
 *   and the ages tmax and tm50 in years.
 * @returns M per year by the equation's name, with a 95% interval from the scatter of stocks about it.
 * @reference pauly1980: Pauly D (1980). On the interrelationships between natural mortality, growth
 *   parameters, and mean environmental temperature in 175 fish stocks. Journal du Conseil 39: 175–192.
 * @reference then2015: Then AY, Hoenig JM, Hall NG, Hewitt DA (2015). Evaluating the predictive performance
 *   of empirical estimators of natural mortality rate using information on over 200 fish species. ICES
 *   Journal of Marine Science 72: 82–92.
 * @reference hamel2022: Hamel OS, Cope JM (2022). Development and considerations for application of a
 *   longevity-based prior for the natural mortality rate. Fisheries Research 256: 106477.
 * @reference hoenig1983: Hoenig JM (1983). Empirical use of longevity data to estimate mortality rates.
 *   Fishery Bulletin 82: 898–903.
 * @reference jensen1996: Jensen AL (1996). Beverton and Holt life history invariants result from optimal
 *   trade-off of reproduction and survival. Canadian Journal of Fisheries and Aquatic Sciences 53: 820–822.
 * @reference cushing1968: Cushing DH (1968). Fisheries biology: a study in population dynamics. University
 *   of Wisconsin Press, Madison.
 * @reference rikhter1976: Rikhter VA, Efanov VN (1976). On one of the approaches to estimation of natural
 *   mortality of fish populations. ICNAF Research Document 76/VI/8.
 * @reference alverson1975: Alverson DL, Carney MJ (1975). A graphic review of the growth and decay of
 *   population cohorts. Journal du Conseil 36: 133–143.
 * @example
 * const m = naturalMortality({ Linf: 293, unit: "mm", K: 0.94, temperature: 28, tmax: 3.09 });
 * m.Pauly.value; // => 1.727
 * m["Then tmax"].value; // => 1.743
 */
export function naturalMortality(inputs: OptionsOf<typeof M_INPUTS>): Record<string, Required<Estimate>> {
  const found = naturalMortalities(mInputsOf(M_INPUTS.parse(inputs)));
  return Object.fromEntries(found.map((m) => [m.method, { value: m.value, ...limitsOfM(m) }]));
}

/**
 * Natural mortality and catchability from the line Z = M + q · effort, with 95% confidence intervals.
 *
 * Tested against an exact line.
 *
 * @param z Total mortality in each period, per year.
 * @param effort Fishing effort in the same periods, in one standard unit.
 * @reference widrig1954: Widrig TM (1954). Method of estimating fish populations, with application to
 *   Pacific sardine. Fishery Bulletin 56: 141–166.
 * @example
 * widrigM([1.5, 2, 2.5, 3], [100, 200, 300, 400]).m.value; // => 1.000
 */
export function widrigM(z: readonly number[], effort: readonly number[]): EffortLine {
  requireNumbers({ z }, requirePositive);
  requireNumbers({ effort }, requireNonNegative, z.length);
  return widrig(z.map((total, i) => ({ z: total, effort: effort[i] })));
}
