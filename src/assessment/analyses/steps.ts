import type { LengthFrequency } from "../../core/data";
import { InputError } from "../../core/errors";
import { isNoAnswer } from "../../core/result";
import { percent, rounded } from "../../core/wording";
import { CATCH_CURVE_RANGE } from "../../methods/catchCurve/options";
import { COHORT_RANGE } from "../../methods/cohortAnalysis/options";
import { isSampleOnly } from "../../methods/cohortAnalysis/sampleOnly";
import { cohortSheet } from "../../methods/cohortAnalysis/sheet";
import type { Analysis, FormulaCall } from "../../methods/common/analysis";
import type { ResultDocument } from "../../methods/common/document";
import { perRecruitSheet } from "../../methods/perRecruit/sheet";
import { yieldSheets } from "../../methods/thompsonBell/sheet";
import { assessLengths, type Assessment } from "../assess";
import { fitsTerminalF, outcomeOf, type LengthAssessment } from "../lengthAssessment";
import { cohortPart, mortalityPart, yieldPart, type ReportPart } from "../reportParts";
import { growthSheet } from "../sheets/growth";
import { mortalitySheet } from "../sheets/mortality/mortality";
import { MORTALITY_INPUTS, STOCK_SIZE_INPUTS, YIELD_INPUTS, YIELD_PER_RECRUIT_INPUTS } from "./stepInputs";
import {
  catchCurveOf,
  estimatedBy,
  growthPart,
  joinParts,
  perRecruitInput,
  perRecruitPart,
  plusGroupOf,
} from "./stepParts";

/** What one step of the assessment shows. The steps before it are run too, as it stands on them. */
interface StepView extends Pick<ResultDocument, "verdict" | "sheets" | "formula"> {
  plots: string[];
  parts: ReportPart[];
}

function chainStep(
  description: Omit<Analysis, "needs" | "run">,
  view: (assessment: Assessment) => StepView,
): Analysis {
  return {
    ...description,
    needs: ["lengths", "unequalLengths"],
    async run(data, options, job) {
      const lengths = data.lengths as LengthFrequency;
      if (lengths.isUnequal && !(options.Linf && options.K)) {
        const fix =
          "Growth cannot be estimated from classes of unequal width. Give Linf and K, or set unequalClasses to regroup.";
        throw new InputError({ argument: options.Linf ? "K" : "Linf", value: undefined, fix });
      }
      const assessment = await assessLengths(lengths, data.series, { ...options, uncertainty: false }, job);
      const { step, estimates } = assessment;
      const { parts, verdict, sheets, plots, formula } = view(assessment);
      const isGiven = step.method === "given";
      const growth = growthPart(assessment);
      return {
        ...joinParts([isGiven ? { ...growth, quantities: [] } : growth, ...parts]),
        verdict: [
          ...(step.determined
            ? []
            : ["The samples do not determine growth, so these figures must not be relied on."]),
          ...verdict,
        ],
        estimated: estimatedBy(assessment),
        isUndetermined: !step.determined,
        sheets: [...(isGiven ? [] : [growthSheet(lengths, step)]), mortalitySheet(estimates), ...sheets],
        plots,
        formula,
        catchCurve: plots.includes("catch-curve") ? catchCurveOf(estimates) : undefined,
      };
    },
  };
}

/** A step that only uses mortality passes on its warnings and methods, but not its figures. */
function background(part: ReportPart): ReportPart {
  return { ...part, quantities: [] };
}

function cohortCall(estimates: LengthAssessment): FormulaCall {
  const { growth, m, options, cohort } = estimates;
  const terminal = fitsTerminalF(options) && { terminalF: cohort.terminalF };
  const landings = options.a === undefined ? undefined : options.landings;
  const rest = COHORT_RANGE.range({ ...options, ...terminal, plusGroup: plusGroupOf(estimates), landings });
  return {
    name: "LCOHOR",
    arguments: [
      { data: "lengths" },
      growth.linf,
      growth.k,
      m.value,
      options.a ?? null,
      options.b ?? null,
      rest,
    ],
  };
}

const MORTALITY = chainStep(
  {
    id: "mortality",
    title: "Mortality and selection",
    description:
      "Z from the catch curve and by other methods, M by each equation, F, E and the gear's selection.",
    example: "--Linf 29.3 --K 0.94 --temperature 28",
    ...MORTALITY_INPUTS.form,
  },
  (assessment) => {
    const { growth, m, z, e, curve, options, effortLine } = assessment.estimates;
    const rates = `Total mortality Z is ${rounded(z.value)} a year (${z.method}), and natural mortality M is ${rounded(m.value)}.`;
    return {
      parts: [mortalityPart(assessment)],
      verdict: [
        e.value > 0
          ? `The exploitation rate E is ${rounded(e.value, 2)}: fishing causes ${percent(e.value)} of the deaths of fully selected animals.`
          : "The data cannot tell how heavy fishing is: M is not below Z.",
        rates,
      ],
      sheets: [],
      plots: [
        "catch-curve",
        "selection",
        "m-by-method",
        "z-by-method",
        "cumulative-curve",
        ...(effortLine ? ["widrig"] : []),
      ],
      formula: {
        name: "CATCHCURVE",
        arguments: [
          { data: "lengths" },
          growth.linf,
          growth.k,
          curve.from,
          curve.to,
          CATCH_CURVE_RANGE.range({ ...options, M: m.value }),
        ],
      },
    };
  },
);

const COHORT = chainStep(
  {
    id: "cohort",
    title: "Cohort analysis",
    description: "Numbers, biomass and F by length, by Jones' method or VPA.",
    example: "--Linf 29.3 --K 0.94 --M 1.73 --a 0.0117",
    ...STOCK_SIZE_INPUTS.form,
  },
  (assessment) => {
    const { estimates } = assessment;
    const heaviest = estimates.cohort.classes
      .slice(0, -1)
      .reduce((most, one) => (one.f > most.f ? one : most));
    return {
      parts: [cohortPart(assessment), background(mortalityPart(assessment))],
      verdict: [
        `Fishing is heaviest at length ${rounded(heaviest.mid, 4)}, where F is ${rounded(heaviest.f)} a year against an M of ${rounded(estimates.m.value)}.`,
      ],
      sheets: [cohortSheet(estimates)],
      plots: ["cohort"],
      formula: cohortCall(estimates),
    };
  },
);

const YIELD = chainStep(
  {
    id: "yield",
    title: "Thompson & Bell prediction",
    description: "Yield, revenue and biomass at other levels of effort, with reference points and isopleths.",
    example: "--Linf 29.3 --K 0.94 --M 1.73 --a 0.0117",
    ...YIELD_INPUTS.form,
  },
  (assessment) => {
    const { estimates } = assessment;
    const { SPR: spr, "B/B0": biomass } = outcomeOf(estimates);
    const { Fmax, Fmey } = estimates.points;
    return {
      parts: [yieldPart(assessment), cohortPart(assessment), background(mortalityPart(assessment))],
      verdict: [
        spr === undefined
          ? `Biomass is ${percent(biomass)} of its unfished level (B/B0).`
          : `The spawning potential ratio (SPR) is ${percent(spr)}.`,
        isNoAnswer(Fmax)
          ? "With constant recruitment, yield has no peak at any likely effort."
          : `With constant recruitment, yield would peak at ${rounded(Fmax, 2)} times today's effort (Fmax).`,
        ...(estimates.options.cost && !isNoAnswer(Fmey) && !isSampleOnly(estimates)
          ? [`Profit would peak at ${rounded(Fmey, 2)} times today's effort (Fmey).`]
          : []),
      ],
      sheets: [cohortSheet(estimates), ...yieldSheets(estimates).sheets],
      plots: ["yield-by-effort", "biomass-by-effort", "yield-isopleth", "stock-isopleth"],
      formula:
        estimates.options.a === undefined
          ? undefined
          : {
              name: "THOMPSONBELL",
              arguments: [
                { call: cohortCall(estimates) },
                null,
                estimates.options.price ?? estimates.prices ?? null,
                estimates.options.cost || null,
              ],
            },
    };
  },
);

const PER_RECRUIT = chainStep(
  {
    id: "per-recruit",
    title: "Yield per recruit",
    description: "Beverton & Holt's curves and reference points, and Baranov's stock.",
    example: "--Linf 29.3 --K 0.94 --M 1.73 --a 0.0117",
    ...YIELD_PER_RECRUIT_INPUTS.form,
  },
  (assessment) => {
    const { estimates } = assessment;
    const part = perRecruitPart(assessment);
    const eMax = part.quantities.find(({ label }) => label === "Emax")?.value;
    const peak =
      typeof eMax === "number"
        ? `yield per recruit peaks at an E of ${rounded(eMax, 2)}`
        : "yield per recruit has no peak";
    return {
      parts: [
        part,
        mortalityPart(assessment),
        { ...background(cohortPart(assessment)), skipped: [], methods: [] },
      ],
      verdict: [
        estimates.e.value > 0
          ? `E is now ${rounded(estimates.e.value, 2)}, and ${peak}.`
          : `M is not below Z, so the present E is unknown; ${peak}.`,
      ],
      sheets: [cohortSheet(estimates), perRecruitSheet(perRecruitInput(estimates))],
      plots: ["relative-yield", "yield-per-recruit", "biomass-per-recruit", "relative-isopleth"],
      formula: {
        name: "BH.REFS",
        arguments: [
          estimates.gear.l50 / estimates.growth.linf,
          estimates.m.value / estimates.growth.k,
          estimates.m.value,
        ],
      },
    };
  },
);

/** The steps of the assessment, one at a time. */
export const STEP_ANALYSES: Analysis[] = [MORTALITY, COHORT, YIELD, PER_RECRUIT];
