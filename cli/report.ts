import { isEstimate, isGraded, type DataTable, type TableCell } from "../src/core/dataTable";
import { textTable } from "../src/sheets/tableText";
import { statusWord, type Finding } from "../src/core/finding";
import {
  byIntervalKind,
  intervalName,
  isNoAnswer,
  isShown,
  type Quantity,
  type Value,
} from "../src/core/result";
import { rounded } from "../src/core/wording";
import type { Offer, Report } from "../src/methods/common/analysis";
import { warningsAndNotes } from "../src/methods/common/warnings";
import { CANCELLED, statusText, type Overview } from "../src/stocks/overview";
import type { StockOutcome, StockReport } from "../src/stocks/runEach";
import { inColumns, oneLine } from "./terminal";

const DIGITS = 4;

function shown(value: Value, digits = DIGITS): string {
  if (typeof value === "number") {
    if (!Number.isFinite(value)) return "n/a";
    return value !== 0 && Math.abs(value) < 1e-4 ? value.toExponential(digits - 1) : rounded(value, digits);
  }
  return isNoAnswer(value) ? "n/a" : String(value ?? "");
}

function interval({ lower, upper }: { lower?: number; upper?: number }): string {
  return lower === undefined || upper === undefined ? "" : `${shown(lower)} to ${shown(upper)}`;
}

/** Leaves out the columns that are empty throughout. */
function table(header: string[], rows: string[][]): string {
  const used = header.map((title, column) => (rows.some((row) => row[column]) ? title : ""));
  return rows.length ? inColumns([used, ...rows]) : "";
}

function quantityRow(quantity: Quantity): string[] {
  const { label, title = label, value, unit = "", meaning = "" } = quantity;
  return [title, shown(value), interval(quantity), unit, isNoAnswer(value) ? value.reason : meaning];
}

function findingRow(finding: Finding): string[] {
  return [
    finding.method,
    finding.indicator,
    shown(finding.value),
    interval(finding),
    finding.target,
    statusWord(finding),
  ];
}

function list(title: string, items: readonly string[]): string {
  return items.length ? [title, ...items.map((item) => `  - ${oneLine(item)}`)].join("\n") : "";
}

function offerCommand({ label, analysis, options }: Offer): string {
  const flags = Object.entries(options).flatMap(([name, value]) =>
    value === undefined ? [] : `--${name} ${/[\s;]/.test(String(value)) ? `"${value}"` : value}`,
  );
  return [`${label}: catchbook ${analysis}`, ...flags].join(" ");
}

/** The verdict first, then the figures, then what must be read with them. */
export function reportText(title: string, report: Report): string {
  const { verdict, findings = [], tables, quantities, skipped, offers = [] } = report;
  const [warnings, notes] = warningsAndNotes(report.document, report.document.verdict);
  return [
    oneLine(title),
    verdict.map(oneLine).join("\n"),
    ...tables
      .map((one) => textTable(one))
      .map(({ title: name, note, header, rows }) =>
        [oneLine(note ? `${name}${name.endsWith("?") ? "" : "."} ${note}` : name), table(header, rows)].join(
          "\n",
        ),
      ),
    table(
      ["Method", "Indicator", "Value", intervalName(findings), "Target", "Status"],
      findings.map(findingRow),
    ),
    ...[false, true].flatMap((areChecks) =>
      byIntervalKind(
        quantities.filter((one) => isShown(one) && (one.role === "crossCheck") === areChecks),
      ).map((group) =>
        table(
          [areChecks ? "Cross-check" : "Quantity", "Value", intervalName(group), "Unit", "Meaning"],
          group.map(quantityRow),
        ),
      ),
    ),
    list("Warnings", warnings),
    list("Notes", notes),
    list("Not done", skipped),
    list("Next", offers.map(offerCommand)),
  ]
    .filter(Boolean)
    .join("\n\n");
}

function cellJson(cell: TableCell): unknown {
  if (isEstimate(cell)) return { value: cell.value, lower: cell.lower ?? null, upper: cell.upper ?? null };
  return isGraded(cell) ? cell.text : isNoAnswer(cell) ? null : (cell ?? null);
}

/** A table is a list of rows, each by its columns' ids. */
function tableJson({ id, columns, rows }: DataTable): [string, object[]] {
  return [
    id,
    rows.map((row) => Object.fromEntries(columns.map((column, i) => [column.id, cellJson(row[i])]))),
  ];
}

/** Every figure has a value and both ends, with null for what is not known. One with no answer also has the reason. */
function reportFields(
  report: Pick<StockReport, "quantities" | "warnings" | "verdict" | "status"> &
    Partial<Pick<StockReport, "skipped" | "tables" | "record">>,
): object {
  const { quantities, warnings, verdict, skipped = [], status, tables = [], record } = report;
  const entries = quantities.map(({ label, value, lower = null, upper = null, unit, method }) => [
    label,
    { value: cellJson(value), lower, upper, unit, method, ...(isNoAnswer(value) && value) },
  ]);
  return {
    values: Object.fromEntries(entries),
    warnings,
    verdict,
    skipped,
    status,
    ...(tables.length > 0 && { tables: Object.fromEntries(tables.map(tableJson)) }),
    record,
  };
}

export function reportJson(report: Report): string {
  const stocks = report.stocks?.map((stock) => ({
    name: stock.name,
    ...reportFields(stock),
    error: stock.error,
  }));
  return JSON.stringify({ ...reportFields(report), stocks }, null, 2);
}

/** Each stock as it would print alone, after its name. One without a result has no values, and an error. */
export function overviewJson(names: readonly string[], outcomes: readonly StockOutcome[]): string {
  const byName = new Map(outcomes.map((outcome) => [outcome.name, outcome]));
  const stocks = names.map((name) => {
    const { report, error = CANCELLED } = byName.get(name) ?? {};
    return report
      ? { name, ...reportFields(report) }
      : { name, values: {}, warnings: [], verdict: [], skipped: [], error };
  });
  return JSON.stringify({ stocks }, null, 2);
}

/** A row for each stock, then why any has no result. */
export function overviewText(
  title: string,
  { labels, indicators, intervals, rows, headline }: Overview,
): string {
  const header = labels.flatMap((label, i) => (i < indicators ? [label, intervals] : label));
  const cells = rows.map(({ name, outcome, values, warnings }) => [
    name,
    statusText({ outcome }),
    ...labels.flatMap((_, i) => {
      const value = shown(values[i]?.value ?? null);
      return i < indicators ? [value, interval(values[i] ?? {})] : value;
    }),
    String(warnings || ""),
  ]);
  const failed = rows
    .filter(({ outcome }) => outcome === "failed")
    .map(({ name, verdict }) => `${name}: ${verdict}`);
  return [
    oneLine(title),
    String(headline),
    table(["Stock", "Status", ...header, "Warnings"], cells),
    list("No result", failed),
    rows.some(({ warnings }) => warnings) && "To read the verdicts and warnings, add --out or --json.",
  ]
    .filter(Boolean)
    .join("\n\n");
}
