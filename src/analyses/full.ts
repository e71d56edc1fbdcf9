import { assessLengths, type Assessment } from "../assessment/assess";
import { chainFindings } from "../assessment/chainFindings";
import { cohortPart, mortalityPart, yieldPart, type Part } from "../assessment/figures";
import { hasTimesOfYear } from "../growth/calendar";
import { NoAnswerError } from "../input";
import type { Job } from "../jobs/job";
import type { OptionName, Options } from "../options/options";
import { cohortSheet } from "../sheets/pages/cohort/cohort";
import { growthSheet } from "../sheets/pages/growth";
import { mortalitySheet } from "../sheets/pages/mortality/mortality";
import { perRecruitSheet } from "../sheets/pages/perRecruit";
import type { LiveAssessment } from "../sheets/pages/summary/indicatorTable";
import { summarySheet } from "../sheets/pages/summary/summary";
import { uncertaintySheet } from "../sheets/pages/uncertainty";
import { yieldSheet } from "../sheets/pages/yield/yield";
import type { SheetPlan } from "../sheets/plan";
import type { StockData } from "../tables/data";
import type { Analysis, Report } from "./analysis";
import { COHORT_INPUTS, GROWTH_INPUTS, MORTALITY_INPUTS, UNCERTAINTY_INPUTS } from "./chainInputs";
import { catchCurveOf, estimatedBy, growthPart, joinParts, perRecruitInput } from "./chainParts";
import { BESIDE_INPUTS, runBiology, runStatusMethods, type Beside } from "./fullBeside";

const CHAIN = "Growth, mortality, stock size and yield";

/** The assessment of the lengths, or why there is none. Bad input is not a reason: it stops the run. */
async function chainOf(
  { lengths, series }: StockData,
  options: Options,
  job: Job,
): Promise<Assessment | string> {
  if (!lengths) return "add a table of lengths.";
  if ((options.Linf === undefined || options.K === undefined) && !hasTimesOfYear(lengths)) {
    return "growth can be estimated only from two or more samples with dates or months, which this table lacks. Give Linf and K from a study of the stock.";
  }
  try {
    return await assessLengths(lengths, series, options, job);
  } catch (error) {
    if (error instanceof NoAnswerError && !options.from && !options.to) return error.message;
    throw error;
  }
}

function liveSheets(assessment: Assessment): { live: LiveAssessment; sheets: SheetPlan[] } {
  const { chain, step, uncertainty, sensitivity } = assessment;
  const cohort = cohortSheet(chain);
  const page = yieldSheet(chain, cohort.columns);
  return {
    live: { ...assessment, page },
    sheets: [
      growthSheet(chain.lengths, step),
      mortalitySheet(chain),
      cohort.plan,
      page.plan,
      perRecruitSheet(perRecruitInput(chain)),
      ...(uncertainty && sensitivity ? [uncertaintySheet({ chain, step, uncertainty, sensitivity })] : []),
    ],
  };
}

function chainParts(assessment: Assessment): Part[] {
  const { uncertainty } = assessment;
  const drawn: Part = {
    figures: [],
    warnings: uncertainty?.warnings ?? [],
    skipped: [],
    methods: uncertainty
      ? [
          `The 95% limits come from ${uncertainty.draws} draws of growth, M and the measured animals, each taken through the whole chain.`,
        ]
      : [],
  };
  return [
    growthPart(assessment),
    mortalityPart(assessment),
    drawn,
    yieldPart(assessment),
    cohortPart(assessment),
  ];
}

/** Another method's report as a part of the whole. Its figures keep their own labels only where they are the main result. */
function besidePart({ name, report }: Beside, isMain: boolean): Part {
  const named = (report.findings ?? []).map(({ method, indicator, value, lower, upper }) => ({
    label: `${method} ${indicator}`,
    value,
    lower,
    upper,
  }));
  const prefixed = (sentences: string[]): string[] => sentences.map((text) => `${name}: ${text}`);
  return {
    figures: isMain ? report.figures : named,
    warnings: prefixed(report.warnings),
    skipped: prefixed(report.skipped),
    methods: report.methods,
  };
}

async function runEverything(data: StockData, given: Options, job: Job): Promise<Report> {
  const biology = await runBiology(data, given, job);
  const options = { ...biology.estimated, ...given };
  const result = await chainOf(data, options, job);
  const assessment = typeof result === "string" ? undefined : result;
  const status = await runStatusMethods(data, options, assessment, job);
  const skipped = [
    ...(typeof result === "string" ? [`${CHAIN}: ${result}`] : []),
    ...status.skipped,
    ...biology.skipped,
  ];
  if (!assessment && status.done.length === 0)
    throw new NoAnswerError(`No method can assess these data. ${skipped.join(" ")}`);

  const others = [...status.done, ...biology.done];
  const parts = joinParts([
    ...(assessment ? chainParts(assessment) : []),
    ...others.map((other, i) => besidePart(other, !assessment && i === 0)),
    { figures: [], warnings: [], skipped, methods: [] },
  ]);
  const { live, sheets = [] } = assessment ? liveSheets(assessment) : {};
  const findings = status.done.flatMap(({ report }) => report.findings ?? []);
  // The Summary has its own words for the draws, and shows each other method's chief caveat.
  const weighty = [
    ...(data.lengths?.warnings ?? []),
    ...(assessment
      ? joinParts([growthPart(assessment), mortalityPart(assessment), yieldPart(assessment)]).warnings
      : parts.warnings),
  ];
  const summary = summarySheet({ data, assessment: live, findings, warnings: weighty });
  const chainPlots = ["summary", "catch-curve", "growth-curves", "cohort", "sensitivity"];
  return {
    ...parts,
    verdict: summary.verdict,
    findings: [...(assessment ? chainFindings(assessment) : []), ...findings],
    estimated: { ...biology.estimated, ...(assessment && estimatedBy(assessment)) },
    sheets: [
      summary.plan,
      ...sheets,
      ...others.flatMap(({ report }) => report.sheets),
      ...(live ? [live.page.working.build()] : []),
    ],
    plots: [
      ...chainPlots.filter((id) =>
        [summary.plan, ...sheets].some(({ charts }) => charts.some((chart) => chart.id === id)),
      ),
      ...status.done.flatMap(({ report }) => report.plots.slice(0, 1)),
    ],
    catchCurve: assessment && catchCurveOf(assessment.chain),
    offers: status.done.flatMap(({ report }) => report.offers ?? []),
  };
}

const MAIN_INPUTS: OptionName[] = [
  "Linf",
  "K",
  "M",
  "temperature",
  "a",
  "b",
  "Lm50",
  "Lm95",
  "landings",
  "resilience",
];

export const FULL_ASSESSMENT: Analysis = {
  id: "assess",
  title: "Full assessment",
  description:
    "Every method that the data and inputs allow, with one verdict and how sure it is. What you leave blank is estimated or skipped.",
  needs: ["lengths", "series"],
  inputs: MAIN_INPUTS,
  moreInputs: [
    ...new Set([
      ...GROWTH_INPUTS,
      ...MORTALITY_INPUTS,
      ...COHORT_INPUTS,
      "price",
      "priceGrades",
      ...UNCERTAINTY_INPUTS,
      ...BESIDE_INPUTS,
    ] as OptionName[]),
  ].filter((name) => !MAIN_INPUTS.includes(name)),
  carried: ["a", "b", "Lm50", "Lm95"],
  run: runEverything,
};
