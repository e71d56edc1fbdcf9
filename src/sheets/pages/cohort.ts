import type { Chain } from "../../assessment/chain";
import { GRAMS_PER_TONNE, type CohortClass } from "../../cohort/cohortAnalysis";
import { indexOfMax } from "../../numerics/statistics";
import { withDefaults } from "../../options/options";
import { rounded, withUnit } from "../../wording";
import { optimumCaptureLength, optimumLength } from "../../yield/optimumLength";
import { areaAddress, rowAddress } from "../address";
import { addColumns, addFigures, type FigureRow, type RowCells } from "../blocks";
import { compare, firstOf, live } from "../live";
import type { Area, Chart, SheetPlan } from "../plan";
import { SheetBuilder } from "../SheetBuilder";
import { COLOURS } from "../styles";
import { addCatchEquationSolver, solvedColumn } from "./cohortSolver";

export const COHORT_SHEET = "Cohort";

type Key =
  | "lower"
  | "upper"
  | "mid"
  | "count"
  | "caught"
  | "h"
  | "survivors"
  | "e"
  | "f"
  | "z"
  | "meanNumber"
  | "weight"
  | "biomass"
  | "yield"
  | "mature";

export type CohortColumns = Record<Key, Area>;

/** Without the length-weight a, a mass is a multiple of the weight at Linf. */
export function massUnit({ options }: Chain): string {
  return options.a === undefined ? "× Winf" : "t";
}

function inputRows({ options, cohort }: Chain): FigureRow[] {
  const { a, b, Lm50, terminalE, terminalF, landings, unit } = withDefaults(options);
  const rows: (FigureRow | false)[] = [
    a !== undefined && { label: "a", name: "LW_a", value: a, meaning: "Weight in grams is a × length^b" },
    { label: "b", name: "LW_b", value: b, meaning: "Length-weight exponent" },
    Lm50 !== undefined && { label: "Lm50", name: "Lm_50", value: Lm50, unit, meaning: "Length at maturity" },
    terminalF === undefined
      ? {
          label: "Terminal F/Z",
          name: "Terminal_E",
          value: terminalE,
          meaning: "In the plus group; a guess whose effect fades towards the smaller classes",
        }
      : {
          label: "Terminal F",
          name: "Terminal_F",
          value: terminalF,
          unit: "per year",
          meaning: "In the plus group",
        },
    {
      label: "Years of catch",
      name: "Years_of_catch",
      value: cohort.years,
      meaning: "The table's catch is divided by this",
    },
    a !== undefined && {
      label: "Landings",
      name: "Landings",
      value: landings,
      unit: "t a year",
      meaning: "If filled in, the catch is scaled to this yield instead",
    },
  ];
  return rows.filter((row) => row !== false).map((row) => ({ ...row, input: true }));
}

function addCohortTable(sheet: SheetBuilder, chain: Chain, solved: Area): CohortColumns {
  const { cohort, options } = chain;
  const { classes, m } = cohort;
  const hasMass = options.a !== undefined;
  const isVpa = cohort.method === "vpa";
  const perTonne = hasMass ? "/1000000" : "";
  const of = (read: (one: CohortClass) => number | undefined): (number | undefined)[] => classes.map(read);
  const tonnes = (animals: number, { weight = 0 }: CohortClass): number =>
    (animals * weight) / GRAMS_PER_TONNE;
  const byRow =
    (plusGroup: (at: RowCells<Key>) => string | undefined, other: typeof plusGroup) => (at: RowCells<Key>) =>
      (at.index === classes.length - 1 ? plusGroup : other)(at);
  const deaths = (at: RowCells<Key>): string => `(${at("survivors")}-${at("survivors", 1)})`;
  const terminalF = options.terminalF === undefined ? "M_natural*Terminal_E/(1-Terminal_E)" : "Terminal_F";
  return addColumns<Key>(sheet, {
    lower: { header: withUnit("Lower", options.unit), values: of(({ lower }) => lower) },
    upper: {
      header: withUnit("Upper", options.unit),
      values: of(({ upper }) => upper),
      formula: byRow(
        () => "Linf",
        () => undefined,
      ),
    },
    mid: {
      header: "Midpoint",
      values: of(({ mid }) => mid),
      formula: (at) => `(${at("lower")}+${at("upper")})/2`,
    },
    count: { header: "In the table", values: of(({ count }) => count) },
    caught: {
      header: "Catch a year, C",
      values: of(({ caught }) => caught),
      formula: (at) => `${at("count")}*Catch_scale`,
    },
    h: {
      header: "H",
      values: of(({ h }) => h),
      formula: byRow(
        () => undefined,
        (at) => `((Linf-MAX(0,${at("lower")}))/(Linf-${at("upper")}))^(M_natural/(2*K_growth))`,
      ),
      format: "0.000",
    },
    survivors: {
      header: "Survivors, N1",
      values: of(({ survivors }) => survivors),
      formula: byRow(
        (at) => `${at("caught")}/${at("e")}`,
        (at) =>
          isVpa
            ? `${at("survivors", 1)}*${at("h")}^(2*${at("z")}/M_natural)`
            : `(${at("survivors", 1)}*${at("h")}+${at("caught")})*${at("h")}`,
      ),
    },
    e: {
      header: "F/Z",
      values: of(({ f }) => f / (f + m)),
      formula: (at) =>
        isVpa || at.index === classes.length - 1 ? `${at("f")}/${at("z")}` : `${at("caught")}/${deaths(at)}`,
      format: "0.000",
    },
    f: {
      header: "F (per year)",
      values: of(({ f }) => f),
      formula: byRow(
        () => terminalF,
        (at) => (isVpa ? rowAddress(solved, at.index) : `M_natural*${at("e")}/(1-${at("e")})`),
      ),
      format: "0.000",
    },
    z: {
      header: "Z (per year)",
      values: of(({ f }) => f + m),
      formula: (at) => `${at("f")}+M_natural`,
      format: "0.000",
    },
    meanNumber: {
      header: "Mean number",
      values: of(({ meanNumber }) => meanNumber),
      formula: byRow(
        (at) => `${at("survivors")}/${at("z")}`,
        (at) => `${deaths(at)}/${at("z")}`,
      ),
    },
    weight: {
      header: hasMass ? "Mean weight (g)" : "Mean weight (× Winf)",
      values: of((one) => (hasMass ? one.weight : tonnes(1, one))),
      formula: (at) => (hasMass ? `LW_a*${at("mid")}^LW_b` : `(${at("mid")}/Linf)^LW_b`),
    },
    biomass: {
      header: withUnit("Biomass", massUnit(chain)),
      values: of((one) => tonnes(one.meanNumber, one)),
      formula: (at) => `${at("meanNumber")}*${at("weight")}${perTonne}`,
    },
    yield: {
      header: withUnit("Yield", massUnit(chain)),
      values: of((one) => tonnes(one.caught, one)),
      formula: (at) => `${at("caught")}*${at("weight")}${perTonne}`,
    },
    mature: {
      header: "Mature (1 = yes)",
      values: of(({ isMature }) => (isMature === undefined ? undefined : Number(isMature))),
      formula: (at) => (options.Lm50 === undefined ? undefined : `IF(${at("mid")}>=Lm_50*(1-1E-9),1,0)`),
    },
  });
}

function totalRows(chain: Chain, table: CohortColumns): FigureRow[] {
  const { cohort, present, options, growth, m, f } = chain;
  const { count, weight, biomass, mature, mid, survivors } = table;
  const { a, b, unit, Lm50 } = withDefaults(options);
  const [first] = cohort.classes;
  const peak =
    cohort.classes[indexOfMax(cohort.classes.map((one) => one.meanNumber * (one.weight ?? 0)))].mid;
  const fm = Math.max(0, f.value) / m.value;
  const mass = massUnit(chain);
  const toLandings = `Landings*1000000/SUMPRODUCT(${areaAddress(count)},${areaAddress(weight)})`;
  const ratio = "MAX(0,F_fishing)/M_natural";
  const rows: (FigureRow | false)[] = [
    {
      label: "Catch scale",
      name: "Catch_scale",
      value: live(
        a === undefined ? "1/Years_of_catch" : `IF(N(Landings)>0,${toLandings},1/Years_of_catch)`,
        first.caught / first.count,
      ),
      meaning: "From the table's counts to one year's catch",
    },
    {
      label: "Recruits",
      name: "Recruits",
      value: live(rowAddress(survivors, 0), first.survivors),
      meaning: "Animals entering the first class in a year",
    },
    {
      label: "Yield",
      name: a === undefined ? undefined : "Yield_now",
      value: live(`SUM(${areaAddress(table.yield)})`, present.yield ?? 0),
      unit: mass,
      meaning: "A year's catch",
    },
    {
      label: "Biomass",
      name: "Biomass_now",
      value: live(`SUM(${areaAddress(biomass)})`, present.biomass ?? 0),
      unit: mass,
      meaning: "Mean biomass",
    },
    Lm50 !== undefined && {
      label: "SSB",
      value: live(`SUMPRODUCT(${areaAddress(biomass)},${areaAddress(mature)})`, present.ssb ?? 0),
      unit: mass,
      meaning: "Spawning biomass",
    },
    {
      label: "Peak class",
      name: "Peak_class",
      value: live(
        `INDEX(${areaAddress(mid)},MATCH(MAX(${areaAddress(biomass)}),${areaAddress(biomass)},0))`,
        peak,
      ),
      unit,
      meaning: "Midpoint of the class with most biomass",
    },
    {
      label: "Lc_opt from it",
      value: live(`Peak_class*(2/3+${ratio})/(1+${ratio})`, (peak * (2 / 3 + fm)) / (1 + fm)),
      unit,
      meaning: "Peak class × (2/3 + F/M)/(1 + F/M)",
    },
    {
      label: "Lopt",
      value: live("Linf*LW_b/(LW_b+M_natural/K_growth)", optimumLength(growth, m.value, b)),
      unit,
      meaning: "Length of peak biomass without fishing: Linf × b/(b + M/K)",
    },
    {
      label: "Lc_opt",
      value: live(
        `Linf*(2+3*${ratio})/((1+${ratio})*(3+M_natural/K_growth))`,
        optimumCaptureLength(growth, m.value, fm * m.value),
      ),
      unit,
      meaning: "Best length at first capture: Linf × (2 + 3F/M)/((1 + F/M)(3 + M/K))",
    },
  ];
  return rows.filter((row) => row !== false);
}

function addFatesChart(sheet: SheetBuilder, { cohort, options }: Chain, table: CohortColumns): Chart {
  const { classes, m } = cohort;
  const of = (key: Key, index: number): string => rowAddress(table[key], index);
  sheet.heading("Points of the chart");
  const { length, leaving, lost } = addColumns(sheet, {
    length: {
      header: "Midpoint",
      values: classes.map(({ mid }) => Number((mid + 1e-9).toFixed(2))),
      formula: ({ index }) => `ROUND(${of("mid", index)}+1E-9,2)`,
      format: "General",
    },
    leaving: {
      header: "Grow on",
      values: classes.map((_, i) => classes[i + 1]?.survivors ?? 0),
      formula: ({ index }) => (index + 1 < classes.length ? of("survivors", index + 1) : undefined),
    },
    lost: {
      header: "Natural losses",
      values: classes.map(({ meanNumber }) => m * meanNumber),
      formula: ({ index }) => `M_natural*${of("meanNumber", index)}`,
    },
  });
  return {
    id: "cohort",
    title: "What becomes of the animals in each class",
    x: { title: withUnit("Length", options.unit) },
    y: { title: "Animals a year", format: "#,##0" },
    y2: { title: "F (per year)", min: 0, format: "0.0" },
    series: [
      { name: "Survivors", kind: "column", x: length, y: leaving, colour: COLOURS.sky },
      { name: "Natural losses", kind: "column", x: length, y: lost, colour: COLOURS.grey },
      { name: "Catch", kind: "column", x: length, y: table.caught, colour: COLOURS.orange },
      { name: "F", kind: "line", x: length, y: table.f, colour: COLOURS.black, secondary: true },
    ],
  };
}

const IN_WORDS = {
  cohort:
    "Work up from the last row, the plus group, where N1 = C ÷ terminal F/Z. Above it, H = ((Linf − lower)/(Linf − upper))^(M/2K), N1 = (N2 × H + C) × H and F/Z = C/(N1 − N2), N2 being the next row's survivors. Mean number = (N1 − N2)/Z.",
  vpa: "Work up from the last row, the plus group, where N1 = C ÷ terminal F/Z. Above it, F solves C = N2 × F/Z × (exp(Z × dt) − 1), N2 being the next row's survivors, and N1 = N2 × exp(Z × dt). H = exp(M × dt/2). Mean number = (N1 − N2)/Z.",
};

/** The live sheet of Jones' cohort analysis or VPA. */
export function cohortSheet(chain: Chain): { plan: SheetPlan; columns: CohortColumns } {
  const { cohort, growth, options } = chain;
  const title = cohort.method === "vpa" ? "Length-based VPA" : "Jones' length-based cohort analysis";
  const sheet = new SheetBuilder(COHORT_SHEET, { title, columns: 15, firstWidth: 15, width: 10.5 });
  sheet.text(
    "Linf, K and M come from the Mortality sheet. Numbers and masses are the stock's only if the table is the whole catch or is scaled to the landings; rates hold either way.",
    "note",
  );
  sheet.heading("Inputs");
  addFigures(sheet, inputRows(chain));
  sheet.heading("Results");
  const totals = sheet.reserve(options.Lm50 === undefined ? 8 : 9);
  const { lower } = cohort.classes[cohort.classes.length - 1];
  const tooLow = `Linf must stay above ${rounded(lower, 6)}, where the plus group starts. For a lower one, run the analysis again.`;
  sheet.text(firstOf([[compare(live("Linf", growth.linf), "<=", lower), tooLow]], ""), "warning");
  const place = sheet.chartPlaces(1, 1);
  sheet.heading("The cohort, class by class");
  sheet.text(IN_WORDS[cohort.method], "note");
  const solverRow = sheet.row + cohort.classes.length + 3;
  const columns = addCohortTable(sheet, chain, solvedColumn(solverRow, cohort.classes.length - 1));
  sheet.endPrintedPart();
  if (cohort.method === "vpa") {
    sheet.heading("Working: the catch equation solved for F by Newton's method");
    addCatchEquationSolver(sheet, cohort, columns);
  }
  totals(() => addFigures(sheet, totalRows(chain, columns)));
  place(addFatesChart(sheet, chain, columns));
  return { plan: sheet.build(), columns };
}
