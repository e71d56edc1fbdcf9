/** Many stocks side by side: a row for each, from its document. */

import { said, sentences, type Catalogue, type Message } from "../core/messages";
import { LEVELS, type Finding, type Level, type Status } from "../core/finding";
import { intervalName, type Quantity } from "../core/result";
import { claimOf, whyUnusable } from "../methods/common/statusWords";
import { isUnusable, warningsAndNotes } from "../methods/common/warnings";
import { OVERVIEW } from "./messages";
import type { StockOutcome, StockReport } from "./runEach";

/** A stock that an analysis does not judge is "done". */
export type Outcome = Status | "done" | "failed" | "not run";

/** A figure of one stock. One that is judged has its level and its reference points. */
export type Figure = Omit<Quantity, "value"> & { value: number } & Partial<Pick<Finding, "level" | "zones">>;

export interface OverviewRow {
  name: string;
  outcome: Outcome;
  level: Level;
  /** One for each of the overview's labels. */
  values: (Figure | undefined)[];
  /** Fishing and biomass, each in a few words; or why there is no result. */
  meaning: Message;
  /** The headline of the verdict, or why there is none. */
  verdict: string;
  /** Those that bear on the result. */
  warnings: number;
}

export interface Overview {
  /** The figures shown. The first is the one to compare the stocks by. */
  labels: string[];
  /** How many of the labels are shown with their intervals. The rest are advice, or last year's. */
  indicators: number;
  /** Such as "95% credible interval". */
  intervals: string;
  rows: OverviewRow[];
  /** How many stocks have each status, in a sentence. */
  headline: Message;
}

export const CANCELLED = String(OVERVIEW.cancelled);

/** The worst first, and last those without a result. */
export const OUTCOME_WORDS: Record<Outcome, Message> = {
  "below limit": OVERVIEW.belowLimit,
  "below target": OVERVIEW.belowTarget,
  uncertain: OVERVIEW.uncertain,
  "within target": OVERVIEW.withinTarget,
  done: OVERVIEW.done,
  failed: OVERVIEW.failed,
  "not run": OVERVIEW.notRun,
};

const ORDER = Object.keys(OUTCOME_WORDS) as Outcome[];
/** Of an analysis that does not judge the stock, so many of its first figures are shown. */
const FIRST_FIGURES = 2;

/** The findings of the method that gives the verdict. */
function ownFindings({ findings = [] }: StockReport): Finding[] {
  return findings.filter(({ method }) => method === findings[0].method);
}

function figureOf(report: StockReport, label: string): Figure | undefined {
  // Its own page gives no figures either.
  if (isUnusable(report)) return undefined;
  const quantity = report.quantities.find((one) => one.label === label && one.role !== "crossCheck");
  const { level, zones } = ownFindings(report).find(({ indicator }) => indicator === label) ?? {};
  return Number.isFinite(quantity?.value) ? ({ ...quantity, level, zones } as Figure) : undefined;
}

/** The analysis's own status, or else that of its first finding. */
function outcomeOf({ status, findings = [] }: StockReport): Outcome {
  return status ?? ORDER.find((one) => findings[0] && LEVELS[one as Status] === findings[0].level) ?? "done";
}

function meaningOf(report: StockReport): Message {
  if (isUnusable(report)) return whyUnusable(report.findings?.[0]);
  return sentences(
    ...ownFindings(report).map(
      ({ aspect, level, chancePast }) =>
        aspect && OVERVIEW.claim({ claim: claimOf(aspect, level, chancePast) }),
    ),
  );
}

/** The indicators that the analysis judges by, or else its first figures; then its advice. */
function labelsOf(reports: StockReport[]): Pick<Overview, "labels" | "indicators"> {
  const quantities = reports.flatMap((report) =>
    report.quantities.filter(({ value, role }) => typeof value === "number" && role !== "crossCheck"),
  );
  const labels = (some: Quantity[]): string[] => [...new Set(some.map(({ label }) => label))];
  const judged = [...new Set(reports.flatMap(ownFindings).map(({ indicator }) => indicator))];
  const indicators = judged.length > 0 ? judged : labels(quantities).slice(0, FIRST_FIGURES);
  const advice = labels(
    quantities.filter(
      ({ role, label }) => (role === "advice" || role === "lastYear") && !indicators.includes(label),
    ),
  );
  return { labels: [...indicators, ...advice], indicators: indicators.length };
}

/** @param names Every stock, also those that a cancelled run did not reach. */
export function overviewOf(names: readonly string[], outcomes: readonly StockOutcome[]): Overview {
  const { labels, indicators } = labelsOf(outcomes.flatMap(({ report }) => report ?? []));
  const byName = new Map(outcomes.map((outcome) => [outcome.name, outcome]));
  const rows = names.map((name): OverviewRow => {
    const { report, error, plainError = OVERVIEW.cancelled } = byName.get(name) ?? {};
    if (!report) {
      const [outcome, verdict] = [error ? "failed" : "not run", error ?? CANCELLED] as const;
      return {
        name,
        outcome,
        level: "unknown",
        values: [],
        meaning: plainError,
        verdict,
        warnings: 0,
      };
    }
    const outcome = outcomeOf(report);
    return {
      name,
      outcome,
      level: LEVELS[outcome as Status] ?? "unknown",
      values: labels.map((label) => figureOf(report, label)),
      meaning: meaningOf(report),
      verdict: report.verdict[0] ?? "",
      warnings: warningsAndNotes(report.document)[0].length,
    };
  });
  const counts = ORDER.flatMap((outcome) => {
    const count = rows.filter((row) => row.outcome === outcome).length;
    return count > 0 ? OVERVIEW.count({ count, status: OUTCOME_WORDS[outcome] }) : [];
  });
  const intervals = intervalName(
    rows.flatMap(({ values }) => values.slice(0, indicators).flatMap((one) => one ?? [])),
  );
  return { labels, indicators, intervals, rows, headline: OVERVIEW.headline({ count: rows.length, counts }) };
}

/** A row's status, to stand alone in a cell. */
export function statusText({ outcome }: Pick<OverviewRow, "outcome">, words?: Catalogue): string {
  const text = said(OUTCOME_WORDS[outcome], words);
  return text[0].toUpperCase() + text.slice(1);
}

export function byStatus(rows: readonly OverviewRow[]): OverviewRow[] {
  return rows.toSorted((a, b) => ORDER.indexOf(a.outcome) - ORDER.indexOf(b.outcome));
}

/** The lowest value of the first figure first. */
export function byValue(rows: readonly OverviewRow[]): OverviewRow[] {
  const value = ({ values }: OverviewRow): number => values[0]?.value ?? Number.MAX_VALUE;
  return rows.toSorted((a, b) => value(a) - value(b));
}
