import { withDefaults } from "../../core/options/options";
import { rounded, withUnit } from "../../core/wording";
import { compare, decimals, firstOf, live, sentence, unlessError, type Live } from "../../sheets/live";
import { headline, note, warning } from "../../sheets/paragraphs";
import { COLOURS } from "../../sheets/styles";
import {
  columnsFor,
  evenWidths,
  namedInputs,
  type Section,
  type WorkCell,
  type WorkChart,
  type Worksheet,
} from "../../sheets/worksheet";
import { NEAR_LINF } from "../common/fittedRange";
import { optimumCaptureLength, optimumLength } from "../common/optimumLength";
import { peakClass, plusGroupStart } from "./cohortAnalysis";
import { isSampleOnly, stockMeaning } from "./sampleOnly";
import { solverSection } from "./sheetSolver";
import { cohortColumns, massUnit, onceScaled, scalesSection, type CohortRun } from "./sheetTable";

function inputCells({ options, cohort }: CohortRun): Record<string, WorkCell> {
  const { a, b, Lm50, terminalE, terminalF, landings, unit } = withDefaults(options);
  return namedInputs({
    LW_a: a !== undefined && { label: "a", value: a, meaning: "Weight in grams is a × length^b" },
    LW_b: { label: "b", value: b, meaning: "Length-weight exponent" },
    Lm_50: Lm50 !== undefined && { label: "Lm50", value: Lm50, unit, meaning: "Length at maturity" },
    Terminal_E: terminalF === undefined && {
      label: "Terminal F/Z",
      value: terminalE,
      meaning: "In the plus group. If blank, its F is Z − M",
    },
    Terminal_F: terminalF !== undefined && {
      label: "Terminal F",
      value: terminalF,
      unit: "per year",
      meaning: "In the plus group",
    },
    Years_of_catch: {
      label: "Years of catch",
      value: cohort.years,
      meaning: "The table's catch is divided by this",
    },
    Landings: a !== undefined && {
      label: "Landings",
      value: landings,
      unit: "t a year",
      meaning: "If filled in, the catch is scaled to this yield instead",
    },
  });
}

function resultCells(run: CohortRun): Record<string, WorkCell> {
  const { cohort, present, options, growth, m, f } = run;
  const { a, b, unit, Lm50 } = withDefaults(options);
  const [first] = cohort.classes;
  const peak = peakClass(cohort).mid;
  const [fm, ratio] = [Math.max(0, f.value) / m.value, "MAX(0,F_fishing)/M_natural"];
  const lacking = a === undefined ? "; it needs a, b and the landings" : ", once the landings are typed in";
  const total = (label: string, formula: string, value = 0, meaning = ""): WorkCell => ({
    label,
    formula: onceScaled(run, formula, '""'),
    value: isSampleOnly(run) ? "" : value,
    unit: massUnit(run),
    meaning: isSampleOnly(run) ? meaning + lacking : stockMeaning(run, meaning),
  });
  const length = (label: string, formula: string, value: number, meaning: string): WorkCell => ({
    label,
    formula,
    value,
    meaning,
    unit,
  });
  const toLandings = "IF(N(Landings)>0,Landings*1000000/SUMPRODUCT([count],[weight]),1/Years_of_catch)";
  return {
    scale: {
      label: "Catch scale",
      name: "Catch_scale",
      formula: a === undefined ? "1/Years_of_catch" : toLandings,
      value: first.caught / first.count,
      meaning: "From the table's counts to one year's catch",
    },
    recruits: {
      ...total("Recruits", "{survivors@0}", first.survivors, "Animals entering the first class in a year"),
      unit: undefined,
    },
    yieldNow: {
      ...total("Yield", "SUM([yield])", present.yield, "A year's catch"),
      name: a === undefined ? undefined : "Yield_now",
    },
    biomassNow: {
      ...total("Biomass", "SUM([biomass])", present.biomass, "Mean biomass"),
      name: "Biomass_now",
    },
    ...(Lm50 !== undefined && {
      ssb: total("SSB", "SUMPRODUCT([biomass],[mature])", present.ssb, "Spawning biomass"),
    }),
    peak: {
      ...length(
        "Peak class",
        "INDEX([mid],MATCH(MAX([biomass]),[biomass],0))",
        peak,
        "Midpoint of the class with most biomass",
      ),
      name: "Peak_class",
    },
    fromPeak: length(
      "Lc_opt from it",
      `Peak_class*(2/3+${ratio})/(1+${ratio})`,
      (peak * (2 / 3 + fm)) / (1 + fm),
      "Peak class × (2/3 + F/M)/(1 + F/M)",
    ),
    lOpt: length(
      "Lopt",
      "Linf*LW_b/(LW_b+M_natural/K_growth)",
      optimumLength(growth, m.value, b),
      "Peak of unfished biomass: Linf × b/(b + M/K)",
    ),
    lcOpt: length(
      "Lc_opt",
      `Linf*(2+3*${ratio})/((1+${ratio})*(3+M_natural/K_growth))`,
      optimumCaptureLength(growth, m.value, fm * m.value),
      "Best L50: Linf × (2 + 3F/M)/((1 + F/M)(3 + M/K))",
    ),
  };
}

function pointsSection({ cohort: { classes, m } }: CohortRun): Section {
  const column = columnsFor(classes);
  return {
    title: "Points of the chart",
    columns: {
      length: column(
        "Midpoint",
        ({ mid }) => Number((mid + 1e-9).toFixed(2)),
        "ROUND({mid}+1E-9,2)",
        "General",
      ),
      leaving: column(
        "To the next class",
        (_, i) => classes[i + 1]?.survivors ?? 0,
        (i) => (i + 1 < classes.length ? "{survivors+1}" : undefined),
      ),
      lost: column("Natural losses", ({ meanNumber }) => m * meanNumber, "M_natural*{meanNumber}"),
    },
  };
}

function fatesChart(run: CohortRun): WorkChart {
  return {
    id: "cohort",
    title: "Survivors, natural losses, catch and F by length",
    caption:
      "The columns add up to the animals that reach each class. The line is fishing mortality, on the right-hand axis. The last class is the plus group.",
    x: { title: withUnit("Length", run.options.unit) },
    y: { title: isSampleOnly(run) ? "Relative numbers" : "Numbers per year", format: "#,##0" },
    y2: { title: "F (per year)", min: 0, format: "0.00" },
    series: [
      { name: "Survivors", kind: "column", x: "length", y: "leaving", colour: COLOURS.sky },
      { name: "Natural losses", kind: "column", x: "length", y: "lost", colour: COLOURS.grey },
      { name: "Catch", kind: "column", x: "length", y: "caught", colour: COLOURS.orange },
      { name: "F", kind: "line", x: "length", y: "f", colour: COLOURS.black, secondary: true },
    ],
  };
}

function cohortSentence({ cohort, options }: CohortRun): Live<string> {
  const peak = decimals(live("Peak_class", peakClass(cohort).mid), 2);
  const highest = decimals(live("MAX([f])", Math.max(...cohort.classes.map(({ f }) => f))), 2);
  return unlessError(
    sentence`Biomass is greatest at a length of ${peak}${options.unit ? ` ${options.unit}` : ""}. The highest fishing mortality of any class is ${highest} per year.`,
  );
}

/** The table's rows are fixed, so a lower Linf typed in later can come too near its plus group. */
function plusGroupFault({ cohort, growth }: CohortRun): Live<string> {
  const lower = plusGroupStart(cohort);
  const text = `The plus group starts at ${rounded(lower, 6)}, within 5% of Linf or above it, so these figures cannot be trusted. Run the analysis again with this Linf, and no plusGroup.`;
  return firstOf([[compare(live(`${NEAR_LINF}*Linf`, NEAR_LINF * growth.linf), "<", lower), text]], "");
}

const IN_WORDS = {
  cohort:
    "Work up from the last row, the plus group, where N1 = C ÷ terminal F/Z. Above it, H = ((Linf − lower)/(Linf − upper))^(M/2K), N1 = (N2 × H + C) × H and F/Z = C/(N1 − N2), N2 being the next row's survivors. Mean number = (N1 − N2)/Z.",
  vpa: "Work up from the last row, the plus group, where N1 = C ÷ terminal F/Z. Above it, F solves C = N2 × F/Z × (exp(Z × dt) − 1), N2 being the next row's survivors, and N1 = N2 × exp(Z × dt). H = exp(M × dt/2). Mean number = (N1 − N2)/Z.",
};

/** The live sheet of Jones' cohort analysis or VPA. */
export function cohortSheet(run: CohortRun): Worksheet {
  const { cohort } = run;
  const isVpa = cohort.method === "vpa";
  return {
    name: "Cohort",
    title: isVpa ? "Length-based VPA" : "Jones' length-based cohort analysis",
    widths: evenWidths(15, 15, 10.5),
    lead: [
      headline(cohortSentence(run)),
      note(
        "Linf, K and M come from the Mortality sheet. Numbers and masses are the stock's only if the table is the whole catch or is scaled to the landings; rates hold either way.",
      ),
      warning(plusGroupFault(run)),
    ],
    sections: [
      {
        sections: [
          { title: "Results", cells: resultCells(run) },
          { title: "Inputs", cells: inputCells(run) },
        ],
        charts: [fatesChart(run)],
        chartsAfterColumn: 7,
      },
      {
        title: "The cohort, class by class",
        lead: [note(IN_WORDS[cohort.method])],
        columns: cohortColumns(run),
      },
    ],
    working: [
      ...(isVpa ? [solverSection(cohort)] : []),
      ...(isSampleOnly(run) ? [scalesSection(run)] : []),
      pointsSection(run),
    ],
    names: { Recruits: "{survivors@0}" },
  };
}
