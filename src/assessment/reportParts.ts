import { cite, citeInText } from "../core/citations";
import type { LengthFrequency } from "../core/data";
import { withDefaults } from "../core/options/options";
import { isNoAnswer, type Estimate, type Quantity } from "../core/result";
import type { Warning } from "../core/warning";
import { counted, rounded } from "../core/wording";
import { naturalAboveTotal } from "../methods/catchCurve/catchCurve";
import { fishingMortality } from "../methods/catchCurve/fishingMortality";
import { catchCurveSummary } from "../methods/catchCurve/report";
import { peakClass, plusGroupStart, startsNearLinf } from "../methods/cohortAnalysis/cohortAnalysis";
import { isSampleOnly, ofStock, stockMeaning } from "../methods/cohortAnalysis/sampleOnly";
import { optimumCaptureLength, optimumLength } from "../methods/common/optimumLength";
import { limitsOfM, M_EQUATIONS, type EquationName } from "../methods/naturalMortality/naturalMortality";
import { typedPrior } from "../methods/stockStatus/model/priors";
import { profitOf } from "../methods/thompsonBell/thompsonBell";
import { mean, sum, variance } from "../numerics/statistics";
import type { Assessment } from "./assess";
import { typedWithInterval } from "./draws";
import { fitsTerminalF, outcomeOf, type LengthAssessment } from "./lengthAssessment";
import { SUMMARY } from "./messages";
import { withDrawnInterval } from "./uncertainty";

/** What one step of the assessment adds to a report. */
export interface ReportPart {
  quantities: Quantity[];
  warnings: Warning[];
  skipped?: string[];
  methods: string[];
}

const COHORT_METHOD = "Cohort analysis";

const SELECTION_MEANINGS: Record<string, string> = {
  R2: "Fit of the catch curve",
  from: "Midpoint, on the catch curve",
  to: "Midpoint, on the catch curve",
  L25: "Length at 25% selection",
  L50: "Length at 50% selection",
  L75: "Length at 75% selection",
  L95: "Length at 95% selection",
  t50: "Age at L50",
};

const Z_SOURCES: Record<string, string | undefined> = {
  "Catch curve": "the slope of that curve",
  Cumulative: "the cumulative catch curve",
  "Beverton-Holt": `the mean length ${cite("beverton1956")}`,
  Likelihood: "the population model that was fitted for growth",
};

/** Methods of Z that differ by more than this ratio cannot both be near the truth. */
const FAR_APART = 1.4;

function warningsForM({ m, options, growth }: LengthAssessment): Warning[] {
  const warnings: Warning[] = [];
  if (m.method === "Jensen" || m.method === "Then growth") {
    warnings.push({
      plain: SUMMARY.guessedM,
      text: `M, ${rounded(m.value)}, is a guess from growth alone (${m.method}) and may be wrong by a factor of two or more. Give M, the longevity tmax, or the temperature and length unit.`,
    });
  }
  const { tmax } = options;
  if (
    tmax !== undefined &&
    m.method !== "Given" &&
    Math.abs((tmax - (growth.t0 ?? 0)) * growth.k - 3) < 0.1
  ) {
    warnings.push(
      `tmax, ${tmax}, is close to 3/K. If it was worked out from K, it is no independent evidence of M, and M's interval is too narrow.`,
    );
  }
  return warnings;
}

/** Samples of one size are a sign of a quota per month, not of the catch. */
function equalSamples({ samples }: LengthFrequency): Warning[] {
  const sizes = samples.filter(({ date }) => date?.month !== undefined).map(({ counts }) => sum(counts));
  if (sizes.length < 3 || Math.sqrt(variance(sizes)) > 0.15 * mean(sizes)) return [];
  return [
    {
      plain: SUMMARY.notRaised,
      text: "All samples hold about the same number of animals, so they seem not to be raised to the landings. Months with small catches of old animals then count too much. The catch curve, cohort analysis, LBB and LB-SPR can then show much less fishing than there is. Raise each sample to its landings.",
    },
  ];
}

/** Z with its one interval: that of the replicates if there are any, and else its method's own. */
export function totalOf({ estimates: { z }, uncertainty }: Assessment): Estimate {
  return { lower: z.lower, upper: z.upper, ...withDrawnInterval(z.value, uncertainty, "Z") };
}

/** Where an M among the options came from, if the user did not give it: as a method's name, and in a sentence. */
export interface Lender {
  method: string;
  source: string;
}

export function mortalityPart(assessment: Assessment, lender?: Lender): ReportPart {
  const { estimates } = assessment;
  const { m, z, curve, totals, options } = estimates;
  const natural = typedWithInterval("M", options) ?? { value: m.value, ...limitsOfM(m) };
  const total = totalOf(assessment);
  const { f, e } = fishingMortality(total, natural);
  const unit = "per year";
  const apart = totals.filter(
    ({ method, value }) => method !== "Heincke" && Math.max(value / z.value, z.value / value) > FAR_APART,
  );
  const source =
    m.method in M_EQUATIONS
      ? citeInText(M_EQUATIONS[m.method as EquationName].source)
      : {
          Given: lender?.source ?? "outside this assessment",
          Median: "the median of the empirical equations",
          Widrig: `the line of Z on effort ${cite("widrig1954")}`,
        }[m.method];
  return {
    quantities: [
      { label: "M", ...natural, unit, method: lender?.method ?? m.method, meaning: "Natural mortality" },
      { label: "Z", ...total, unit, method: z.method, meaning: "Total mortality" },
      {
        label: "F",
        ...f,
        unit,
        method: z.method,
        meaning: "Fishing mortality, Z − M, or 0 if that is negative",
      },
      { label: "E", ...e, method: z.method, meaning: "Exploitation rate, F/Z" },
      ...catchCurveSummary(curve)
        .quantities.slice(1)
        .map((quantity) => ({
          ...quantity,
          method: "Catch curve",
          meaning: SELECTION_MEANINGS[quantity.label],
          unit: quantity.label === "R2" ? undefined : quantity.label === "t50" ? "years" : options.unit,
        })),
    ],
    warnings: [
      ...naturalAboveTotal(m.value, z.value),
      ...warningsForM(estimates),
      ...apart.slice(-1).map(({ method, value }) => ({
        plain: SUMMARY.zDiffers,
        text: `The methods disagree on Z: ${rounded(z.value)} (${z.method}) against ${rounded(value)} (${method}). Treat F and E with caution; the Mortality sheet shows every method.`,
      })),
      ...curve.warnings,
      ...equalSamples(estimates.lengths),
    ],
    skipped:
      estimates.hasEffort && !estimates.effortLine
        ? [
            "Widrig's M: it needs lengths and effort in three or more of the same years, and a Z that rises with effort.",
          ]
        : [],
    methods: [
      `M was taken from ${source}. A length-converted catch curve ${cite("pauly1983")} was fitted to the classes from ${rounded(curve.from, 6)} to ${`${rounded(curve.to, 6)} ${options.unit ?? ""}`.trim()}, and selection to those below them ${cite("sparre1998")}. Z was taken from ${Z_SOURCES[z.method] ?? `the method of ${z.method}`}.`,
      `The confidence intervals of F and E carry the errors of both Z and M.${m.method === "Given" && options.MLow === undefined ? ` The typed M was given a log SD of ${typedPrior("M", options)?.sd}; MLow and MHigh replace that.` : ""}`,
    ],
  };
}

export function cohortPart({ estimates }: Assessment): ReportPart {
  const { cohort, growth, m, f, options, present } = estimates;
  const { a, b, unit, landings, Lm50 } = withDefaults(options);
  const peak = peakClass(cohort);
  const plusGroup = plusGroupStart(cohort);
  const winf = a === undefined ? undefined : a * growth.linf ** b;
  const tonnes = (label: string, value: number | undefined, meaning: string): Quantity[] =>
    a === undefined || value === undefined ? [] : [ofStock(estimates, { label, value, unit: "t", meaning })];
  // Most fish and shrimp weigh 0.001 to 0.1 g per cubic centimetre of their length.
  const density = winf && unit ? winf / (unit === "mm" ? growth.linf / 10 : growth.linf) ** 3 : 0.01;
  return {
    quantities: [
      ofStock(estimates, {
        label: "Recruits",
        value: cohort.classes[0].survivors,
        meaning: "Animals entering the first class in a year",
      }),
      ...tonnes("Yield", present.yield, "A year's catch"),
      ...tonnes("Biomass", present.biomass, "Mean biomass"),
      ...tonnes("SSB", present.ssb, "Spawning biomass"),
      { label: "Peak class", value: peak.mid, unit, meaning: "Midpoint of the class with most biomass" },
      {
        label: "Lopt",
        value: optimumLength(growth, m.value, b),
        unit,
        meaning: "Optimum length: that of peak biomass without fishing",
      },
      {
        label: "Lc_opt",
        value: optimumCaptureLength(growth, m.value, Math.max(0, f.value)),
        unit,
        meaning: "Optimum length at first capture",
      },
    ].map((quantity) => ({ ...quantity, method: COHORT_METHOD })),
    warnings: [
      startsNearLinf(cohort, growth) &&
        `The plus group starts at ${rounded(plusGroup, 6)}, within 5% of Linf. The classes just below it then inflate the stock and hide its fishing. Set plusGroup lower, or leave it out.`,
      fitsTerminalF(options) &&
        cohort.terminalF > f.value &&
        `Z − M leaves almost no fishing, so the terminal F was set to ${rounded(cohort.terminalF)}. The catch then says nothing about the size of the stock: do not use its numbers or tonnes. Check M, or type terminalF.`,
      (density < 2e-4 || density > 2) &&
        `a and b make an animal of length Linf weigh ${rounded(winf ?? 0)} g. Check that a gives grams from lengths in ${unit}.`,
      Lm50 !== undefined &&
        present.ssb === undefined &&
        `No class reaches Lm50, ${Lm50}, so there is no spawning biomass. Check its unit.`,
      !isSampleOnly(estimates) &&
        (landings === undefined || a === undefined) &&
        "Numbers and tonnes are those of the table itself. Unless it holds the whole catch, give a, b and landings to scale them to the stock. Rates and ratios do not depend on this.",
      cohort.years > 1 &&
        options.years === undefined &&
        landings === undefined &&
        `The table spans ${counted(cohort.years, "year")}, so its catch was divided by ${cohort.years}. Set years if that is wrong.`,
    ].filter((warning) => warning !== false),
    skipped: [
      a === undefined &&
        `Tonnes${landings === undefined ? "" : ", and scaling to the landings"}: give the length-weight a and b. Weight was taken to rise as length to the power ${b}.`,
      isSampleOnly(estimates) &&
        `Recruits and tonnes: the table holds only the animals that were measured. Give ${a === undefined ? "a, b and " : ""}landings.`,
      Lm50 === undefined && "Spawning biomass and SPR: give the length at maturity, Lm50.",
    ].filter((note) => note !== false),
    methods: [
      `Stock size was reconstructed by length-based ${cohort.method === "vpa" ? "VPA" : "cohort analysis"} ${cite("jones1984")}, with a plus group from ${rounded(plusGroup, 6)} and a terminal F of ${rounded(cohort.terminalF)}${fitsTerminalF(options) ? ", from Z − M" : ""}.`,
    ],
  };
}

const INDICATORS = [
  ["SPR", "Spawning potential ratio"],
  ["B/B0", "Biomass per recruit, relative to its unfished level"],
  ["F/F0.1", "F relative to F0.1"],
  ["F/Fmax", "F relative to Fmax"],
] as const;

export function yieldPart({ estimates, uncertainty }: Assessment): ReportPart {
  const { points, prices, curve } = estimates;
  const { cost, landings } = estimates.options;
  const meaningOf = (name: string): string => {
    const point = name === "Fmey" ? `The peak of ${cost ? "profit" : "gross revenue"}` : name;
    const meaning = `${point}, as a multiple of the present effort`;
    // A cost is the whole fishery's, so it can be set only against the whole catch.
    return name === "Fmey" && cost ? stockMeaning(estimates, meaning) : meaning;
  };
  const outcome = outcomeOf(estimates);
  const named = (["F0.1", "Fmax", ...(prices ? (["Fmey"] as const) : [])] as const).map((name) => ({
    name,
    factor: points[name],
  }));
  return {
    quantities: [
      ...INDICATORS.flatMap(([label, meaning]) => {
        const value = outcome[label];
        return value === undefined
          ? []
          : {
              label,
              ...withDrawnInterval(value, uncertainty, label),
              meaning,
              ...((label === "SPR" || label === "B/B0") && { format: "0%" }),
            };
      }),
      ...named.map(({ name, factor }) => ({
        label: `${name} factor`,
        value: factor,
        meaning: meaningOf(name),
      })),
      ...(cost && prices
        ? [
            ofStock(estimates, {
              label: "Profit",
              value: profitOf(estimates.present, cost),
              unit: "per year",
              meaning: "Revenue − cost, at the present effort",
            }),
          ]
        : []),
    ].map((quantity) => ({ ...quantity, method: COHORT_METHOD })),
    warnings: [
      isNoAnswer(points.Fmax) &&
        "Yield has no peak within 20 times the present effort, so F/Fmax is shown as 0. This does not mean that more fishing is safe: the model holds recruitment constant, however few spawners are left.",
      !curve.selection &&
        "Predictions for another length at first capture use a rough L50: the first class that holds half as many as the fullest.",
      !!cost &&
        landings === undefined &&
        `Fmey compares the cost, ${rounded(cost)}, with the revenue of the table itself, ${rounded(estimates.present.revenue ?? 0)}. Give landings, unless the table holds the whole catch.`,
    ].filter((warning) => warning !== false),
    skipped: prices
      ? cost
        ? []
        : [
            "Maximum economic yield: give cost. Without it, Fmey is the peak of gross revenue, which lies at a higher effort.",
          ]
      : ["Revenue: give prices, or type them into the Yield sheet."],
    methods: [
      `Yield and biomass for changes in effort and size at first capture were predicted after ${citeInText("thompson1934")}, with constant recruitment.`,
      ...(cost ? ["Fmey maximises revenue minus cost, with cost proportional to effort."] : []),
    ],
  };
}
