import type { Cell } from "../src/core/grid";
import { NO_INPUTS } from "../src/core/options/inputs";
import { catchCurve, catchPoints, type CatchCurve } from "../src/methods/catchCurve/catchCurve";
import { cumulativeCurve } from "../src/methods/catchCurve/cumulative";
import { CATCH_CURVE_RANGE } from "../src/methods/catchCurve/options";
import { cumulativeSummary, catchCurveSummary, catchCurveTable } from "../src/methods/catchCurve/report";
import { requireSameUnit } from "../src/methods/vonBertalanffy/linfCheck";
import { lengthsOf, type Range } from "./host/arguments";
import { withCellErrors } from "./host/errors";
import { spillSummary, spillTable } from "./host/spill";

/** @param canWarn Whether the result has rows for warnings. One that has none refuses a Linf in another unit. */
function curveOf(
  { canWarn }: { canWarn: boolean },
  lf: Cell[][],
  linf: number,
  k: number,
  from?: number,
  to?: number,
  optionsRange?: Range,
): CatchCurve {
  const { lengths, options } = lengthsOf(lf, optionsRange, CATCH_CURVE_RANGE, { takesUnequal: true });
  if (!canWarn) requireSameUnit(lengths, linf);
  const curve = catchCurve(lengths, { linf, k, t0: options.t0 }, { from, to, m: options.M });
  return { ...curve, warnings: [...lengths.warnings, ...curve.warnings] };
}

/**
 * Total mortality Z, per year, from the length-converted catch curve.
 * @customfunction CATCHCURVE.Z
 * @param lf Length-frequency table: lengths down, one column of counts per sample.
 * @param linf Asymptotic length, in the table's unit.
 * @param k Growth coefficient, per year.
 * @param [from] A length in the first class of the line; automatic if omitted or 0.
 * @param [to] A length in the last class of the line; automatic if omitted or 0.
 */
export function catchCurveZ(lf: any[][], linf: number, k: number, from?: number, to?: number): number {
  return withCellErrors(() => curveOf({ canWarn: false }, lf, linf, k, from, to).z.value);
}

/**
 * Z with its confidence interval and the gear's selection, from the length-converted catch curve; with M, also F and E.
 * @customfunction CATCHCURVE
 * @param lf Length-frequency table: lengths down, one column of counts per sample.
 * @param linf Asymptotic length, in the table's unit.
 * @param k Growth coefficient, per year.
 * @param [from] A length in the first class of the line; automatic if omitted or 0.
 * @param [to] A length in the last class of the line; automatic if omitted or 0.
 * @param [options] Two columns of names and values: M, t0, labels, year, dateOrder.
 */
export function catchCurveQuantities(
  lf: any[][],
  linf: number,
  k: number,
  from?: number,
  to?: number,
  options?: any[][],
): any[][] {
  return withCellErrors(() =>
    spillSummary(catchCurveSummary(curveOf({ canWarn: true }, lf, linf, k, from, to, options))),
  );
}

/**
 * The catch curve class by class: ages, ln(C/dt), the points used, the line and selection.
 * @customfunction CATCHCURVE.TABLE
 * @param lf Length-frequency table: lengths down, one column of counts per sample.
 * @param linf Asymptotic length, in the table's unit.
 * @param k Growth coefficient, per year.
 * @param [from] A length in the first class of the line; automatic if omitted or 0.
 * @param [to] A length in the last class of the line; automatic if omitted or 0.
 * @param [options] Two columns of names and values: t0, labels, year, dateOrder.
 */
export function catchCurveClasses(
  lf: any[][],
  linf: number,
  k: number,
  from?: number,
  to?: number,
  options?: any[][],
): any[][] {
  return withCellErrors(() =>
    spillTable(catchCurveTable(curveOf({ canWarn: false }, lf, linf, k, from, to, options))),
  );
}

/**
 * Z and Z/K from Jones and van Zalinge's cumulative catch curve.
 * @customfunction CATCHCURVE.CUMULATIVE
 * @param lf Length-frequency table: lengths down, one column of counts per sample.
 * @param linf Asymptotic length, in the table's unit.
 * @param k Growth coefficient, per year.
 * @param [from] A length in the first class of the line; automatic if omitted or 0.
 * @param [to] A length in the last class of the line; automatic if omitted or 0.
 */
export function catchCurveCumulative(
  lf: any[][],
  linf: number,
  k: number,
  from?: number,
  to?: number,
): any[][] {
  return withCellErrors(() => {
    const { lengths } = lengthsOf(lf, null, NO_INPUTS, { takesUnequal: true });
    const curve = cumulativeCurve(catchPoints(lengths, { linf, k }, { from, to }), { linf, k });
    return spillSummary(cumulativeSummary({ ...curve, warnings: [...lengths.warnings, ...curve.warnings] }));
  });
}
