/** The overview's workbook: the stocks side by side, then all their figures and warnings. */

import { SUMMARY } from "../assessment/messages";
import { recordsSection } from "../catalogue/settingsSheet";
import { dataTable, hasIntervals, type Column, type DataTable } from "../core/dataTable";
import { LEVELS, type Level } from "../core/finding";
import { ENGLISH, sentences, type Catalogue, type Message } from "../core/messages";
import { CHART } from "../methods/common/messages";
import { titleWithUnit } from "../methods/common/statusWords";
import { PAGE } from "../sheets/messages";
import { headline, note } from "../sheets/paragraphs";
import type { SheetPlan } from "../sheets/plan";
import { COLOURS } from "../sheets/styles";
import { formatOf } from "../sheets/tableText";
import type { WorkChart, Worksheet } from "../sheets/worksheet";
import { worksheetPlans } from "../sheets/worksheetPlan";
import { OVERVIEW } from "./messages";
import { byStatus, byValue, statusText, type Figure, type Overview, type OverviewRow } from "./overview";
import type { StockOutcome } from "./runEach";

export const OVERVIEW_CHART = "all-stocks";

/** Pale enough for the points and lines to show on them. */
const BAR_COLOURS: Record<Level, string> = {
  good: "#A9DEC6",
  fair: "#FACD85",
  poor: "#F0A48F",
  unknown: "#CCCCCC",
};
const ADVICE_HEADERS: Record<string, Message | undefined> = {
  "Advised effort": OVERVIEW.advisedEffort,
  "Advised catch": OVERVIEW.advisedCatch,
  MSY: CHART.msy,
};
/** With more stocks than this, each chart takes the page's width. */
const MOST_SIDE_BY_SIDE = 15;
/** What an indicator means. */
const TERMS: Record<string, Message | undefined> = {
  SPR: SUMMARY.aboutSpr,
  "SSB/SSB0": OVERVIEW.aboutBiomass,
  "F/FMSY": SUMMARY.aboutMsy,
};
/** By a column's id, without its number. A sentence lies in one wide column, since Excel will not sort merged cells. */
const WIDTHS: Record<string, number | undefined> = {
  stock: 20,
  status: 19,
  advice: 14,
  label: 20,
  unit: 14,
  method: 20,
  meaning: 56,
  text: 90,
};
const NUMBER_WIDTH = 11;

/** Each stock's interval as a bar, against its own target and limit. The bars stand on columns that are not painted. */
function chartOf({ labels, rows }: Overview, index: number): WorkChart[] {
  const shown = byValue(rows).filter(({ values }) => values[index]);
  const figures = shown.map(({ values }) => values[index] as Figure);
  if (shown.length === 0) return [];
  const x = shown.map(({ name }) => name);
  const hasBars =
    figures.some(({ lower }) => lower !== undefined) && figures.every(({ lower = 0 }) => lower >= 0);
  const column = { kind: "column", x, unlisted: true } as const;
  const bars = [...new Set(figures.map(({ level }) => level))].map((level) => ({
    ...column,
    name: PAGE.upper,
    y: figures.map((one) => (one.level === level ? (one.upper ?? 0) - (one.lower ?? 0) : null)),
    colour: level ? BAR_COLOURS[level] : COLOURS.sky,
  }));
  const levels = (["target", "limit"] as const).flatMap((point) => {
    const y = figures.map(({ zones }) => zones?.[point] ?? null);
    const kind = shown.length > 1 ? ("line" as const) : ("points" as const);
    const colour = point === "target" ? COLOURS.blue : COLOURS.purple;
    return y.some(Boolean)
      ? { name: CHART[point], kind, x, y, colour, size: 2, dashed: point === "limit" }
      : [];
  });
  const lifts = figures.map(({ lower }) => (hasBars ? (lower ?? null) : null));
  const estimates = { x, y: figures.map(({ value }) => value), size: shown.length > 40 ? 3 : 6 };
  return [
    {
      id: index === 0 ? OVERVIEW_CHART : `${OVERVIEW_CHART}-${index}`,
      title: OVERVIEW.chart({ label: labels[index] }),
      x: { title: "" },
      y: { title: labels[index], format: figures[0].format ?? "General" },
      series: [
        { ...column, name: PAGE.lower, y: lifts, colour: COLOURS.grey, isSpacer: true },
        ...(hasBars ? bars : []),
        ...levels,
        { name: OVERVIEW.estimate, kind: "points", ...estimates, colour: COLOURS.black },
      ],
    },
  ];
}

function widthsOf(table: DataTable): number[] {
  return table.columns.flatMap(({ id }, i) =>
    Array<number>(hasIntervals(table, i) ? 3 : 1).fill(WIDTHS[id.replace(/\d+$/, "")] ?? NUMBER_WIDTH),
  );
}

function stocksTable({ labels, indicators, rows }: Overview, words: Catalogue): DataTable {
  const figureColumns = labels.map((label, i): [string, Column<OverviewRow>] => {
    const figures = rows.flatMap(({ values }) => values[i] ?? []);
    const unit = new Set(figures.map((one) => one.unit)).size === 1 ? figures[0].unit : undefined;
    const earlier =
      figures[0]?.role === "lastYear" && OVERVIEW.lastYear({ label: String(figures[0].symbol) });
    const header = titleWithUnit(earlier || (i >= indicators && ADVICE_HEADERS[label]) || label, unit);
    const of = ({ values }: OverviewRow): Figure | number | undefined =>
      i < indicators ? values[i] : values[i]?.value;
    return [`${i < indicators ? "indicator" : "advice"}${i}`, { header, format: figures[0]?.format, of }];
  });
  return dataTable({ id: "stocks", title: OVERVIEW.title, isMixed: "cells" }, byStatus(rows), {
    stock: { header: OVERVIEW.stock, of: ({ name }) => name },
    status: { header: OVERVIEW.status, of: (row) => ({ text: statusText(row, words), level: row.level }) },
    ...Object.fromEntries(figureColumns),
    warnings: { header: OVERVIEW.warnings, of: (row) => (row.values.length ? row.warnings : undefined) },
    meaning: { header: OVERVIEW.inWords, of: ({ meaning }) => (String(meaning) ? meaning : undefined) },
  });
}

function overviewSheet(title: string, overview: Overview, words: Catalogue): Worksheet {
  const { labels, indicators, rows } = overview;
  const table = stocksTable(overview, words);
  const charts = labels.slice(0, indicators).flatMap((_, i) => chartOf(overview, i));
  const isJudged = rows.some(({ outcome }) => outcome in LEVELS);
  const terms = isJudged ? [...labels.map((label) => TERMS[label]), OVERVIEW.note] : [];
  return {
    name: "Overview",
    title: words === ENGLISH ? title : OVERVIEW.title,
    forManager: true,
    widths: widthsOf(table),
    lead: [headline(overview.headline), note(sentences(...terms, OVERVIEW.details))],
    sections: [
      { charts, chartsAcross: charts.length > 1 && rows.length <= MOST_SIDE_BY_SIDE ? 2 : 1 },
      { tables: [table], isSortable: true },
    ],
  };
}

function figuresTable(outcomes: readonly StockOutcome[]): DataTable {
  const figures = outcomes.flatMap(({ name, report }) =>
    (report?.quantities ?? []).flatMap((one) => (one.role === "setting" ? [] : { ...one, name })),
  );
  const about = {
    id: "All figures",
    title: "Every figure of every stock",
    rowFormats: figures.map(formatOf),
  };
  return dataTable(about, figures, {
    stock: { header: "Stock", of: ({ name }) => name },
    label: { header: "Quantity", of: ({ label }) => label },
    value: {
      header: "Value",
      of: ({ value, lower, upper }) => (typeof value === "number" ? { value, lower, upper } : value),
    },
    unit: { header: "Unit", isNumbers: true, of: ({ unit }) => unit },
    method: { header: "Method", of: ({ method }) => method },
  });
}

function warningsTable(
  { rows }: Overview,
  outcomes: readonly StockOutcome[],
  notes: readonly string[],
): DataTable {
  const reports = new Map(outcomes.map(({ name, report }) => [name, report]));
  const texts = rows.flatMap(({ name, verdict }) => {
    const { warnings = [], skipped = [] } = reports.get(name) ?? {};
    return [verdict, ...warnings, ...skipped.map((text) => `Not done: ${text}`)].map((text) => [name, text]);
  });
  const about = { id: "All warnings", title: "The verdict and the warnings of every stock" };
  return dataTable(about, [...notes.map((text) => ["All", text]), ...texts], {
    stock: { header: "Stock", of: ([name]) => name },
    text: { header: "Verdict, then warnings", of: ([, text]) => text },
  });
}

function listSheet(table: DataTable): Worksheet[] {
  const { id: name, title, rows } = table;
  const sections = [{ tables: [table], isSortable: true }];
  return rows.length > 0 ? [{ name, title, widths: widthsOf(table), sections }] : [];
}

/** With these, the overview's workbook serves as next year's `previous`. */
function recordsSheet(outcomes: readonly StockOutcome[]): Worksheet[] {
  const records = outcomes.flatMap(({ report }) =>
    report?.record ? { ...report.record, isOneOfMany: true } : [],
  );
  const sheet = {
    name: "Records",
    title: "Each stock's record",
    isWorking: true,
    lead: [note("Next year, give this workbook as last year's assessment. Each stock is found by its name.")],
    working: [recordsSection(records)],
  };
  return records.length > 0 ? [sheet] : [];
}

/** @param notes What was passed over in splitting the tables, and the inputs that all stocks share. */
export function overviewSheets(
  title: string,
  overview: Overview,
  outcomes: readonly StockOutcome[],
  notes: readonly string[],
  words = ENGLISH,
): SheetPlan[] {
  const lists = [figuresTable(outcomes), warningsTable(overview, outcomes, notes)].flatMap(listSheet);
  return worksheetPlans([overviewSheet(title, overview, words), ...lists, ...recordsSheet(outcomes)], words);
}
