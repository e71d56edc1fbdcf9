import type { Growth, LengthFrequency } from "../../core/data";
import type { OptionsOf } from "../../core/options/inputs";
import type { Estimate } from "../../core/result";
import type { LengthRange } from "../common/fittedRange";
import { lengthFrequency, type Lengths } from "../common/plain";
import { catchCurve as fit, catchPoints, type CatchPoint } from "./catchCurve";
import { cumulativeCurve } from "./cumulative";
import { CATCH_CURVE_RANGE, LINE_INPUTS } from "./options";
import { cumulativeSummary } from "./report";

export type { CatchPoint } from "./catchCurve";

export interface TotalMortalityFit {
  /** Per year, with its 95% confidence interval. */
  z: Estimate;
  r2: number;
  /** The midpoints of the first and last fitted class. */
  from: number;
  to: number;
  warnings: string[];
}

export interface CatchCurveResult extends TotalMortalityFit {
  /** With M only: F = Z − M and E = F/Z. Their intervals take M as exact. */
  f?: Estimate;
  e?: Estimate;
  /** The lengths at which the gear keeps 25, 50, 75 and 95%, if the classes left of the range show them. */
  selection?: { l25: number; l50: number; l75: number; l95: number };
  /** The line is ln(C/dt) = intercept − Z · age. */
  intercept: number;
  points: CatchPoint[];
}

/**
 * Total mortality and the gear's selection, from the length-converted catch curve.
 *
 * Tested against TropFishR 1.6.5, and against a simulated steady state.
 *
 * @param lengths A year's catch by length class. Several samples are added.
 * @param growth linf in the unit of the lengths, and k per year.
 * @param options from and to, lengths in the first and last fitted class, are chosen if omitted. M is per year.
 * @reference pauly1983: Pauly D (1983). Length-converted catch curves: a powerful tool for fisheries
 *   research in the tropics (part I). Fishbyte 1(2): 9–13.
 * @reference sparre1998: Sparre P, Venema SC (1998). Introduction to tropical fish stock assessment. Part
 *   1: Manual. FAO Fisheries Technical Paper 306/1, revision 2.
 * @example
 * const { data } = await readStock([{ name: "a.csv", bytes: readFileSync("assets/samples/digha-female.csv") }]);
 * const { z, f } = catchCurve(data.lengths, { linf: 29.3, k: 0.94 }, { from: 21.9, to: 26.1, M: 1.73 });
 * z.value; // => 4.644
 * z.lower; // => 3.575
 * f.value; // => 2.914
 */
export function catchCurve(
  lengths: Lengths | LengthFrequency,
  growth: Growth,
  options: LengthRange & OptionsOf<typeof CATCH_CURVE_RANGE> = {},
): CatchCurveResult {
  const { M: m, t0 = growth?.t0, ...range } = LINE_INPUTS.and(CATCH_CURVE_RANGE).parse({ ...options });
  const table = lengthFrequency(lengths);
  const {
    z,
    f,
    e,
    line,
    from,
    to,
    selection: gear,
    points,
    warnings,
  } = fit(table, { ...growth, t0 }, { ...range, m });
  return {
    z,
    f,
    e,
    r2: line.r2,
    intercept: line.intercept,
    from,
    to,
    selection: gear && { l25: gear.l25, l50: gear.l50, l75: gear.l75, l95: gear.l95 },
    points,
    warnings: [...table.warnings, ...warnings],
  };
}

/**
 * Total mortality from the cumulative catch curve. Its points are not independent, so its interval is too narrow.
 *
 * Tested against TropFishR 1.6.5.
 *
 * @param lengths A year's catch by length class. Several samples are added.
 * @param growth linf in the unit of the lengths, and k per year.
 * @param range Lengths in the first and last fitted class; chosen from the data if omitted.
 * @reference jones1981: Jones R, van Zalinge NP (1981). Estimates of mortality rate and population size for
 *   shrimp in Kuwait waters. Kuwait Bulletin of Marine Science 2: 273–288.
 * @example
 * const { data } = await readStock([{ name: "a.csv", bytes: readFileSync("assets/samples/digha-female.csv") }]);
 * cumulativeCatchCurve(data.lengths, { linf: 29.3, k: 0.94 }, { from: 21.9, to: 26.1 }).z.value; // => 4.738
 */
export function cumulativeCatchCurve(
  lengths: Lengths | LengthFrequency,
  growth: Growth,
  range: LengthRange = {},
): TotalMortalityFit {
  const table = lengthFrequency(lengths);
  const curve = cumulativeCurve(catchPoints(table, growth, LINE_INPUTS.parse({ ...range })), growth);
  const { z, r2, from, to } = curve;
  return { z, r2, from, to, warnings: [...table.warnings, ...cumulativeSummary(curve).warnings] };
}
