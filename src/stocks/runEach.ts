/** One analysis over many stocks. Only each stock's figures and sentences are kept, so memory stays level. */

import { runAnalysis } from "../catalogue/analyses";
import { InputError, isUserError } from "../core/errors";
import type { Message } from "../core/messages";
import type { Options } from "../core/options/options";
import { OUTPUT_OPTIONS } from "../core/options/output";
import { listed } from "../core/wording";
import { Cancellation, type Job } from "../jobs/job";
import type { Analysis, Report } from "../methods/common/analysis";
import { Question } from "../read/values/question";
import { OVERVIEW } from "./messages";
import type { Reading } from "./reading";

export type StockReport = Omit<Report, "sheets">;

/** A stock's report, or why it has none. */
export interface StockOutcome {
  name: string;
  report?: StockReport;
  error?: string;
  /** The kind of error, for the manager. */
  plainError?: Message;
}

type Read = Pick<Reading, "data" | "options">;

export interface Batch {
  analysis: Analysis;
  names: readonly string[];
  read(name: string): Read | Promise<Read>;
  /** The user's own, which go over each stock's ID row. */
  options: Options;
  /** Takes a whole report before its sheets are let go. */
  onReport?(name: string, report: Report): Promise<void>;
  /** Words a failure for a stock's row. */
  reasonOf?(error: unknown): string;
}

/** While one stock is read or summed up, the other keeps the workers busy. */
const STOCKS_AT_ONCE = 2;

/** Runs an analysis on what was read. The Settings sheet says which inputs came from an ID table. */
export function runStock(analysis: Analysis, read: Read, options: Options, job: Job): Promise<Report> {
  const fromIdRow = Object.keys(read.options).filter((name) => !(name in options));
  const origins = Object.fromEntries(fromIdRow.map((name) => [name, "the ID table"]));
  return runAnalysis(analysis, read.data, { ...read.options, ...options }, job, origins);
}

export function plainReason(error: unknown): string {
  return isUserError(error) ? error.message : `Catchbook could not finish: ${String(error)}`;
}

function kindOf(error: unknown): Message {
  if (error instanceof Question) return OVERVIEW.unclear;
  if (error instanceof InputError) return OVERVIEW.badInput;
  return isUserError(error) ? OVERVIEW.noAnswer : OVERVIEW.defect;
}

async function outcomeOf(batch: Batch, name: string, job: Job): Promise<StockOutcome | undefined> {
  const cancellation = new Cancellation();
  const stopListening = job.cancellation.onCancel(() => cancellation.cancel());
  try {
    const read = await batch.read(name);
    cancellation.throwIfCancelled();
    const whole = await runStock(batch.analysis, read, batch.options, { pool: job.pool, cancellation });
    await batch.onReport?.(name, whole);
    const light = { sheets: [], chapters: undefined, scenarioBasis: undefined, classicBasis: undefined };
    return {
      name,
      report: {
        ...whole,
        ...light,
        data: { title: whole.data.title },
        document: { ...whole.document, ...light },
      },
    };
  } catch (error) {
    if (cancellation.isCancelled) return undefined;
    return { name, error: (batch.reasonOf ?? plainReason)(error), plainError: kindOf(error) };
  } finally {
    stopListening();
    // After a failure, the stock's other tasks would otherwise run to their end.
    cancellation.cancel();
  }
}

/**
 * Gives the outcomes in the order of the names. A stock that fails does not stop the rest.
 * If the job is cancelled, it gives those that were finished.
 *
 * @param pause Lets the host handle events between stocks, such as Cancel.
 */
export async function runEach(
  batch: Batch,
  job: Job,
  pause: () => Promise<unknown>,
): Promise<StockOutcome[]> {
  const { names } = batch;
  const outcomes: (StockOutcome | undefined)[] = [];
  let [started, finished] = [0, 0];
  const report = (): void =>
    job.onProgress?.({
      stage: `Stock ${Math.min(finished + 1, names.length)} of ${names.length}`,
      done: finished / names.length,
    });
  async function work(): Promise<void> {
    while (started < names.length && !job.cancellation.isCancelled) {
      const position = started++;
      outcomes[position] = await outcomeOf(batch, names[position], job);
      finished++;
      if (!job.cancellation.isCancelled) report();
      await pause();
    }
  }
  report();
  await Promise.all(Array.from({ length: STOCKS_AT_ONCE }, work));
  return outcomes.filter((outcome) => outcome !== undefined);
}

/** The user's own options in a sentence, if there are any. */
export function sharedInputs(options: Options): string[] {
  const given = Object.entries(options).flatMap(([name, value]) =>
    name in OUTPUT_OPTIONS || name === "previous" ? [] : `${name} ${value}`,
  );
  return given.length ? [`Given for every stock: ${listed(given)}.`] : [];
}
