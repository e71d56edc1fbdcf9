import { requirePositive } from "../src/core/errors";
import {
  cushingM,
  inCentimetres,
  mInputsOf,
  naturalMortalities,
  paulyM,
} from "../src/methods/naturalMortality/naturalMortality";
import { M_INPUTS } from "../src/methods/naturalMortality/options";
import { naturalMortalityTable, widrigSummary } from "../src/methods/naturalMortality/report";
import { widrig } from "../src/methods/naturalMortality/widrig";
import { FEWEST_POINTS } from "../src/methods/common/fittedRange";
import { choiceOf, optionsOf } from "./host/plainArguments";
import { withCellErrors } from "./host/errors";
import { Rows, spillWithWarnings } from "./host/rows";
import { spillTable } from "./host/spill";

/**
 * Natural mortality M, per year, by Pauly's equation.
 * @customfunction NATMORT.PAULY
 * @param linf Asymptotic total length.
 * @param k Growth coefficient, per year.
 * @param temperature Yearly mean water temperature, in degrees Celsius.
 * @param [unit] The unit of linf, "cm" or "mm"; cm if omitted.
 * @param [schooling] TRUE lowers M by a fifth, for a schooling species.
 */
export function natmortPauly(
  linf: number,
  k: number,
  temperature: number,
  unit?: string,
  schooling?: boolean,
): number {
  return withCellErrors(() => {
    requirePositive({ linf });
    return paulyM(
      inCentimetres(linf, choiceOf("unit", unit, ["cm", "mm"]) ?? "cm"),
      k,
      temperature,
      schooling ?? false,
    );
  });
}

/**
 * Natural mortality M, per year, from longevity (Cushing).
 * @customfunction NATMORT.TMAX
 * @param tmax Longevity in years. One derived from K is no evidence apart from K.
 * @param [survival] The share of a cohort that reaches tmax; 0.01 if omitted.
 */
export function natmortTmax(tmax: number, survival?: number): number {
  return withCellErrors(() => cushingM(tmax, survival || undefined));
}

/**
 * Natural mortality M and catchability q, from the line of Z on effort (Widrig).
 * @customfunction NATMORT.WIDRIG
 * @param z Total mortality in each period.
 * @param effort Fishing effort in the same periods.
 */
export function natmortWidrig(z: any[][], effort: any[][]): any[][] {
  return withCellErrors(() => {
    const { values, warnings } = new Rows({ z, effort }).measured(["z", "effort"], FEWEST_POINTS);
    const line = widrig(values.z.map((total, i) => ({ z: total, effort: values.effort[i] })));
    return spillWithWarnings(widrigSummary(line), warnings);
  });
}

/**
 * Natural mortality M with its 95% confidence interval, by every equation that the inputs allow, and their median.
 * @customfunction NATMORT
 * @param options Two columns of names and values: Linf, K, unit (cm if omitted), temperature, schooling, tmax, tm50.
 */
export function natmort(options: any[][]): any[][] {
  return withCellErrors(() =>
    spillTable(naturalMortalityTable(naturalMortalities(mInputsOf(optionsOf(options, M_INPUTS))))),
  );
}
