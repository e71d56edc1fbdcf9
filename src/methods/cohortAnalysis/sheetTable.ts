import type { LengthFrequency, Growth } from "../../core/data";
import type { Options } from "../../core/options/options";
import type { Estimate } from "../../core/result";
import { withUnit } from "../../core/wording";
import { sum } from "../../numerics/statistics";
import { asText, live, type Live } from "../../sheets/live";
import { columnsFor, type Section, type WorkCell, type WorkColumn } from "../../sheets/worksheet";
import { GRAMS_PER_TONNE, LEAST_TERMINAL_F_OVER_M, type Cohort, type CohortClass } from "./cohortAnalysis";
import { isSampleOnly } from "./sampleOnly";
import { SOLVED_F } from "./sheetSolver";

/** A cohort analysis with the inputs behind it. */
export interface CohortRun {
  lengths: LengthFrequency;
  cohort: Cohort;
  options: Options;
  growth: Growth;
  m: Estimate;
  /** F from the total mortality of fully selected animals. */
  f: Estimate;
  /** Tonnes at the present effort. */
  present: { yield?: number; biomass?: number; ssb?: number };
}

/** Without the length-weight a, a mass is a multiple of the weight at Linf. */
export function massUnit({ options }: CohortRun): string {
  return options.a === undefined ? "× Winf" : "t";
}

/**
 * A sample's own numbers and tonnes are not the stock's. So a formula for the stock gives way to one for
 * the sample, until the reader types the landings.
 */
export function onceScaled(run: CohortRun, ofStock: string, ofSample: string): string {
  if (!isSampleOnly(run)) return ofStock;
  return run.options.a === undefined ? ofSample : `IF(N(Landings)>0,${ofStock},${ofSample})`;
}

type Animals = "meanNumber" | "caught";

function weightOf({ options }: CohortRun, { weight = 0 }: CohortClass): number {
  return options.a === undefined ? weight / GRAMS_PER_TONNE : weight;
}

/** From animals × weight to tonnes, or for a sample to a percentage of all classes. */
function massScale(run: CohortRun, key: Animals): number {
  if (isSampleOnly(run)) return 100 / sum(run.cohort.classes.map((one) => one[key] * weightOf(run, one)));
  return run.options.a === undefined ? 1 : 1 / GRAMS_PER_TONNE;
}

/** The working of a sample's masses. */
export function scalesSection(run: CohortRun): Section {
  const scale = (label: string, key: Animals): WorkCell => ({
    label,
    value: massScale(run, key),
    formula: onceScaled(run, "1/1000000", `100/SUMPRODUCT([${key}],[weight])`),
  });
  return {
    title: "From number × weight to the table's unit",
    cells: { meanNumberScale: scale("Biomass", "meanNumber"), caughtScale: scale("Yield", "caught") },
  };
}

export function cohortColumns(run: CohortRun): Record<string, WorkColumn> {
  const { cohort, options } = run;
  const { classes, m } = cohort;
  const [hasMass, isVpa, isSample] = [options.a !== undefined, cohort.method === "vpa", isSampleOnly(run)];
  const column = columnsFor(classes);
  const byRow = (plusGroup?: string, other?: string) => (row: number) =>
    row === classes.length - 1 ? plusGroup : other;
  const header = (ofStock: string, ofSample: string): Live<string> | string =>
    isSample ? live(onceScaled(run, asText(ofStock).formula, asText(ofSample).formula), ofSample) : ofStock;
  const numbers = (name: string): Live<string> | string => header(name, `${name} (relative)`);
  const mass = (name: string, key: Animals): WorkColumn =>
    column(
      header(withUnit(name, massUnit(run)), `${name} (% of all)`),
      (one) => one[key] * weightOf(run, one) * massScale(run, key),
      `{${key}}*{weight}${isSample ? `*#${key}Scale` : hasMass ? "/1000000" : ""}`,
    );
  const deaths = "({survivors}-{survivors+1})";
  const terminalF =
    options.terminalF === undefined
      ? `IF(N(Terminal_E)>0,M_natural*Terminal_E/(1-Terminal_E),MAX(F_fishing,${LEAST_TERMINAL_F_OVER_M}*M_natural))`
      : "Terminal_F";
  return {
    lower: column(withUnit("Lower", options.unit), ({ lower }) => lower),
    upper: column(withUnit("Upper", options.unit), ({ upper }) => upper, byRow("Linf")),
    mid: column("Midpoint", ({ mid }) => mid, "({lower}+{upper})/2"),
    count: column("In the table", ({ count }) => count),
    caught: column(numbers("Catch a year, C"), ({ caught }) => caught, "{count}*Catch_scale"),
    h: column(
      "H",
      ({ h }) => h,
      byRow(undefined, "((Linf-MAX(0,{lower}))/(Linf-{upper}))^(M_natural/(2*K_growth))"),
      "0.000",
    ),
    survivors: column(
      numbers("Survivors, N1"),
      ({ survivors }) => survivors,
      byRow(
        "{caught}/{e}",
        isVpa ? "{survivors+1}*{h}^(2*{z}/M_natural)" : "({survivors+1}*{h}+{caught})*{h}",
      ),
    ),
    e: column(
      "F/Z",
      ({ f }) => f / (f + m),
      byRow("{f}/{z}", isVpa ? "{f}/{z}" : `{caught}/${deaths}`),
      "0.000",
    ),
    f: column(
      "F (per year)",
      ({ f }) => f,
      byRow(terminalF, isVpa ? SOLVED_F : "M_natural*{e}/(1-{e})"),
      "0.000",
    ),
    z: column("Z (per year)", ({ f }) => f + m, "{f}+M_natural", "0.000"),
    meanNumber: column(
      numbers("Mean number"),
      (one) => one.meanNumber,
      byRow("{survivors}/{z}", `${deaths}/{z}`),
    ),
    weight: column(
      hasMass ? "Mean weight (g)" : "Mean weight (× Winf)",
      (one) => weightOf(run, one),
      hasMass ? "LW_a*{mid}^LW_b" : "({mid}/Linf)^LW_b",
    ),
    biomass: mass("Biomass", "meanNumber"),
    yield: mass("Yield", "caught"),
    mature: column(
      "Mature (1 = yes)",
      ({ isMature }) => (isMature === undefined ? undefined : Number(isMature)),
      options.Lm50 === undefined ? undefined : "IF({mid}>=Lm_50*(1-1E-9),1,0)",
    ),
  };
}
