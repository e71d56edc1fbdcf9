import type { StockData } from "../../core/data";
import type { DataTable } from "../../core/dataTable";
import type { Catalogue } from "../../core/messages";
import type { Form } from "../../core/options/inputs";
import type { Options } from "../../core/options/options";
import type { RecordData } from "../../core/recordData";
import type { Job } from "../../jobs/job";
import type { SheetPlan } from "../../sheets/plan";
import type { Chapter, ResultDocument } from "./document";

/** One thing that the pane and the command line can run. Both are driven by these descriptions alone. */
export interface Analysis extends Form {
  /** Kept in users' settings and used as a command's name, so it never changes. */
  id: string;
  title: string;
  /** One sentence on what it tells. */
  description: string;
  /** It can run if the data hold any one of these; always, if there are none. */
  needs: (
    "lengths" | "unequalLengths" | "series" | "animals" | "bySex" | "centre" | keyof RecordData
  )[]; /** The flags of a typical command, for the help: "--Linf 29.3 --K 0.94". */
  example?: string; /** Throws `InputError` or `NoAnswerError` when it can give nothing at all. */
  run(data: StockData, options: Options, job: Job): Promise<ResultDocument>;
}

/** The same call as a formula: the data's range, a block of options, another call, a value, a column of numbers, or an omitted argument. */
export interface FormulaCall {
  name: string;
  arguments: (
    | { data: "lengths" | "series" }
    | { options: Options }
    | { call: FormulaCall }
    | number
    | number[]
    | string
    | null
  )[];
}

/** A next step that takes one click, such as using LBB's B/B0 as a prior. */
export interface Offer {
  label: string;
  analysis: string;
  options: Options;
}

/** One thing that the user can correct by clicking the rings of a chart. Each choice runs the analysis again. */
export interface Picker {
  label: string;
  /** The chart's id. */
  plot: string;
  hint: string;
  /** By the row of the ring. An option that is undefined is cleared. */
  points: (Omit<Offer, "analysis"> | undefined)[];
  actions: Omit<Offer, "analysis">[];
}

/** A document as it is delivered: its sentences in English, and its sheets laid out as the whole workbook. */
export interface Report extends Omit<ResultDocument, "verdict" | "warnings" | "sheets"> {
  skipped: string[];
  estimated: Options;
  plots: string[];
  tables: DataTable[];
  verdict: string[];
  warnings: string[];
  sheets: SheetPlan[];
  /** What the analysis returned, with the reader's warnings. */
  document: ResultDocument;
  /** The language of the manager's pages. */
  words: Catalogue;
  /** What was read, and the inputs that were given, for the Word report. */
  data: Chapter;
  inputs: DataTable;
}
