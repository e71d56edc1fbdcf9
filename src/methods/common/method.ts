import type { StockData } from "../../core/data";
import type { Options } from "../../core/options/options";
import type { OptionSpecs } from "../../core/options/spec";
import type { ReferenceKey } from "../../core/references";
import type { WorkerTask } from "../../jobs/job";
import type { Analysis } from "./analysis";
import type { ResultDocument } from "./document";

/** The headings under which the manual and the help list methods, in order. */
export const SUBJECTS = [
  "Stock status",
  "Growth",
  "Biology",
  "Mortality and selection",
  "Cohorts and yield",
  "Status from lengths",
  "Catch and effort",
  "Surveys",
] as const;

/**
 * What the pane, the command line, the workers and the manual know of a method.
 * It loads at start-up, so all but its options is imported on demand.
 */
export interface Method {
  /** The name of its folder, and of its file in `functions`. */
  id: string;
  title: string;
  subject: (typeof SUBJECTS)[number];
  /** One sentence on what it tells. */
  description: string;
  /** The options that no other method declares. */
  options?: OptionSpecs;
  /** Its summaries' labels that are not options' names. An options range may hold them, so that one formula can feed another. */
  labels?: readonly string[];
  references: readonly ReferenceKey[];
  /** Each is a form in the pane and a command. */
  analyses?: readonly Analysis[];
  /** Its long work. Each task is named "id/what", so that a worker loads only the method that it needs. */
  tasks?(): Promise<WorkerTask<unknown, unknown>[]>;
}

/** The body of an analysis. */
export type Run = Analysis["run"];

/** The body of one that needs no long work. A lesson of the course can be made from it. */
export type Work = (data: StockData, options: Options) => ResultDocument;
