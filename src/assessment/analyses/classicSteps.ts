/** Growth, mortality, cohort analysis and yield within a full assessment, with their live sheets. */
import type { StockData } from "../../core/data";
import { NoAnswerError } from "../../core/errors";
import type { Options } from "../../core/options/options";
import type { Estimate } from "../../core/result";
import type { Job } from "../../jobs/job";
import { cohortSheet } from "../../methods/cohortAnalysis/sheet";
import { perRecruitSheet } from "../../methods/perRecruit/sheet";
import { CAUTION } from "../../methods/stockStatus/messages";
import { DEFAULT_PRIORS, priorInterval } from "../../methods/stockStatus/model/priors";
import { parameterOf } from "../../methods/stockStatus/report";
import type { StockStatus } from "../../methods/stockStatus/stockStatus";
import { yieldSheets } from "../../methods/thompsonBell/sheet";
import { hasTimesOfYear } from "../../methods/vonBertalanffy/calendar";
import type { Live } from "../../sheets/live";
import type { Worksheet } from "../../sheets/worksheet";
import { assessLengths, growthOf, type Assessment } from "../assess";
import type { GrowthStep } from "../growthStep";
import { totalOf, cohortPart, mortalityPart, yieldPart, type ReportPart } from "../reportParts";
import { growthSheet } from "../sheets/growth";
import { mortalitySheet } from "../sheets/mortality/mortality";
import { growthPart, joinParts, perRecruitInput, perRecruitPart } from "./stepParts";

export interface ClassicSteps extends ReportPart {
  assessment: Assessment;
  /** What they took from the status model or the priors, since it was not typed. */
  borrowed: Options;
  sheets: Worksheet[];
  /** Whether the reader has typed over an input of the sheets. */
  changed: Live<boolean>;
}

function asOptions(name: "M" | "Lm50", { value, lower, upper }: Required<Estimate>, times = 1): Options {
  const [median, low, high] = [value, lower, upper].map((one) => Number((times * one).toPrecision(3)));
  return { [name]: median, [`${name}Low`]: low, [`${name}High`]: high };
}

/** If not, the model lends only its M/K: a rate per year goes with its own K. */
function lendsM(model: StockStatus, isGrowthDetermined: boolean): boolean {
  return model.knowsK && isGrowthDetermined;
}

const LENDERS = {
  m: { method: "Status model", source: "the status model" },
  ratio: { method: "Status model's M/K", source: "the status model's M/K, times the K of these methods" },
};

/** Typed values stand as they are. M and maturity otherwise come from the model, so that the run has one of each. */
async function borrowedFor(
  { lengths }: Required<Pick<StockData, "lengths">>,
  options: Options,
  model: StockStatus | undefined,
  job: Job,
): Promise<Options> {
  const { growth, determined } = await growthOf(lengths, options, job);
  const usual = DEFAULT_PRIORS["Lm50/Linf"];
  const maturity = model
    ? asOptions("Lm50", parameterOf(model, "Lm50"))
    : asOptions("Lm50", { value: usual.median, ...priorInterval(usual) }, growth.linf);
  const natural =
    model &&
    (lendsM(model, determined)
      ? asOptions("M", parameterOf(model, "M"))
      : asOptions("M", parameterOf(model, "MK"), growth.k));
  return {
    ...(options.Lm50 === undefined && maturity),
    ...(options.M === undefined && options.mMethod === undefined && natural),
  };
}

/** Where the run goes on with the growth model's Z, that has the run's interval on the Growth sheet too. */
function withOneZ(assessment: Assessment): GrowthStep {
  const { step, estimates } = assessment;
  if (estimates.z.method !== "Likelihood") return step;
  const quantities = step.quantities.map((one) =>
    one.label === "Z" ? { ...one, ...totalOf(assessment) } : one,
  );
  return { ...step, quantities };
}

/** @param model The status model, if it gives the verdict. */
export async function runClassicSteps(
  { lengths, series }: StockData,
  options: Options,
  model: StockStatus | undefined,
  job: Job,
): Promise<ClassicSteps> {
  if (!lengths) throw new NoAnswerError("add a table of lengths.");
  if ((options.Linf === undefined || options.K === undefined) && !hasTimesOfYear(lengths)) {
    throw new NoAnswerError(
      "they need growth, which can be estimated only from two or more samples with dates or months. Give Linf and K from a study of the stock.",
    );
  }
  const borrowed = await borrowedFor({ lengths }, options, model, job);
  const assessment = await assessLengths(lengths, series, { ...options, ...borrowed }, job);
  const { estimates, step, uncertainty } = assessment;
  const resampling: ReportPart = {
    quantities: [],
    warnings: [
      !model &&
        borrowed.Lm50 !== undefined && {
          plain: CAUTION.usualMaturity,
          text: `The length at maturity was not given, so it was taken from Linf as ${borrowed.Lm50}. Give Lm50.`,
        },
      ...(uncertainty?.warnings ?? []),
    ].filter((warning) => warning !== false),
    methods: uncertainty
      ? [
          `The confidence intervals of these methods come from ${uncertainty.count} replicates of growth, M, maturity and the measured animals.`,
        ]
      : [],
  };
  const [yields, stock] = [yieldPart(assessment), cohortPart(assessment)];
  const { sheets, changed } = yieldSheets(estimates);
  return {
    ...joinParts([
      growthPart(assessment),
      mortalityPart(
        assessment,
        model && borrowed.M !== undefined
          ? LENDERS[lendsM(model, step.determined) ? "m" : "ratio"]
          : undefined,
      ),
      { ...resampling, methods: [] },
      { ...yields, methods: [] },
      {
        ...stock,
        methods: [
          ...stock.methods,
          ...yields.methods,
          ...perRecruitPart(assessment).methods,
          ...resampling.methods,
        ],
      },
    ]),
    assessment,
    borrowed,
    sheets: [
      growthSheet(estimates.lengths, withOneZ(assessment)),
      mortalitySheet(estimates, uncertainty?.draws.length ? totalOf(assessment) : undefined),
      cohortSheet(estimates),
      ...sheets,
      perRecruitSheet(perRecruitInput(estimates)),
    ],
    changed,
  };
}
