import { ASSESSMENT_ANALYSES } from "../assessment/analyses";
import { FULL_ASSESSMENT } from "../assessment/analyses/full";
import { recordOf } from "../assessment/previous/record";
import type { StockData } from "../core/data";
import { pickOptions, READING_NAMES, type Options } from "../core/options/options";
import { warningText } from "../core/warning";
import type { Job } from "../jobs/job";
import { catalogueOf } from "../languages";
import { METHODS } from "../methods";
import type { Analysis, Report } from "../methods/common/analysis";
import type { ResultDocument } from "../methods/common/document";
import { plansOf } from "../methods/common/sheetPlans";
import { meetsNeeds, refusalFor, supplied } from "../read/records/needs";
import { worksheetPlans } from "../sheets/worksheetPlan";
import { dataChapter, dataSheet, type Marks } from "./dataSheet";
import { inputsTable, settingsSheet, type Origins } from "./settingsSheet";

/** Every analysis, in the order that the pane offers them. */
export const ANALYSES: Analysis[] = [
  ...ASSESSMENT_ANALYSES,
  ...METHODS.flatMap(({ analyses = [] }) => analyses),
];

/** The heading that an analysis stands under in a list of them all. */
export function subjectOf(analysis: Analysis): string {
  return (
    METHODS.find(({ analyses }) => analyses?.includes(analysis))?.subject ?? "The assessment and its steps"
  );
}

export function canRun({ needs }: Analysis, data: StockData): boolean {
  return meetsNeeds(data, needs);
}

function marksOf({ quantities, estimated }: ResultDocument, options: Options): Marks {
  const quantity = (name: string): number | undefined => {
    const value = quantities.find(({ label }) => label === name)?.value;
    return typeof value === "number" ? value : undefined;
  };
  return { L50: quantity("L50"), Lm50: options.Lm50 ?? estimated?.Lm50, Lopt: quantity("Lopt") };
}

/** What comes with the inputs that an earlier analysis estimated. */
export interface Inherited {
  /** Why the result must not be relied on. These sentences lead the verdict. */
  doubts: string[];
  warnings: string[];
}

/** A status keeps a record for next year, and is compared with last year's if that is given. */
async function runRecorded(
  analysis: Analysis,
  data: StockData,
  given: Options,
  job: Job,
  previous?: string,
): Promise<ResultDocument> {
  const compare = previous && (await import("./previous")).comparer(previous, data, job);
  const result = await analysis.run(data, given, job);
  const record = recordOf(result, data, given);
  return { ...(compare ? await compare(result, record) : result), record };
}

/** Runs an analysis with the options that it takes. The report's sheets are the whole workbook. */
export async function runAnalysis(
  analysis: Analysis,
  data: StockData,
  options: Options,
  job: Job,
  origins: Origins = {},
  { doubts, warnings: inherited }: Inherited = { doubts: [], warnings: [] },
): Promise<Report> {
  if (!canRun(analysis, data)) throw refusalFor(analysis.title, data, analysis.needs);
  const taken = [...analysis.inputs, ...analysis.moreInputs];
  const names = taken.filter((name) => name !== "previous");
  const given = pickOptions(options, [...READING_NAMES, ...names]);
  const [result, words] = await Promise.all([
    taken.includes("previous")
      ? runRecorded(analysis, supplied(data, analysis.needs), given, job, options.previous)
      : analysis.run(supplied(data, analysis.needs), given, job),
    catalogueOf(options.language),
  ]);
  const read = [data.lengths, data.unequalLengths, data.series, data.animals].flatMap(
    (table) => table?.warnings ?? [],
  );
  const whole: ResultDocument = {
    ...result,
    ...(doubts.length > 0 && {
      verdict: [...doubts, ...result.verdict],
      findings: result.findings?.map((finding) => ({ ...finding, level: "unknown" })),
      isUndetermined: true,
    }),
    warnings: [...doubts, ...result.warnings, ...inherited, ...read],
  };
  const title = data.name ? `${analysis.title} of ${data.name}` : analysis.title;
  const record = { ...whole, title, names, given, origins };
  const plans = plansOf(whole, words);
  const [asRead, settings] = worksheetPlans([dataSheet(data, marksOf(result, given)), settingsSheet(record)]);
  const sheets = [...plans, settings];
  sheets.splice(analysis === FULL_ASSESSMENT ? 1 : plans.length, 0, asRead);
  const drawn = plans.flatMap(({ charts, heatMaps }) => [...charts, ...heatMaps].map(({ id }) => id));
  return {
    ...whole,
    skipped: whole.skipped ?? [],
    estimated: whole.estimated ?? {},
    tables: whole.tables ?? [],
    plots: [...new Set(whole.plots ?? drawn)].filter((id) => drawn.includes(id)),
    verdict: whole.verdict.map(String),
    quantities: whole.quantities.map((quantity) => ({ method: analysis.title, ...quantity })),
    warnings: [...new Set(whole.warnings.map(warningText))],
    sheets,
    document: whole,
    words,
    data: dataChapter(data),
    inputs: inputsTable(record, data.lengths?.unit),
  };
}
