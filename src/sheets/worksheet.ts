/**
 * A result's sheet, described as plain data: its charts, then sections of values. A live one goes on in the
 * manner of Sparre & Venema's worksheets, with its inputs and then one table a step.
 *
 * Formulas name cells by key. `#k` is a single cell. `[l1]` is a whole column, `[l1:]` its rest from this row
 * down, and `[l1:l2]` the block from one column to another. `{l1}` is that column's cell in this row, `{l1+1}`
 * the one below, `{l1@0}` its first and `{l1@-1}` its header. Another sheet's key follows its name: `{Cohort!l1}`.
 */
import type { DataTable } from "../core/dataTable";
import type { Text } from "../core/messages";
import type { Quantity, Table, Value } from "../core/result";
import type { QuantityRow } from "./blocks";
import type { Live } from "./live";
import type { OwnRow } from "./ownRow";
import type { Chart, HeatMap, Role, Series } from "./plan";
import { SERIES_COLOURS } from "./styles";

export interface WorkColumn {
  header: string | number | Live<string>;
  /** What the core gives. Where a formula gives "", undefined. */
  values: readonly (Value | undefined)[];
  /** A row for which this gives undefined holds its plain value. */
  formula?: string | ((row: number) => string | undefined);
  /** Tinted, to be typed over. */
  input?: boolean;
  /** An input that outdates nothing when it changes. */
  isScenario?: boolean;
  /** For a last column of words, which run to the edge of the sheet. */
  isRemark?: boolean;
  format?: string;
}

export interface WorkCell extends Omit<QuantityRow, "value"> {
  value: Value;
  formula?: string;
}

/** What formulas and charts can reach by key. */
export interface Keyed {
  cells?: Record<string, WorkCell>;
  columns?: Record<string, WorkColumn>;
  heatMap?: Table & Omit<HeatMap, "grid" | "row">;
}

export interface Step extends Keyed {
  title: string;
  /** The equation in words. */
  text?: string;
  /** For a step that repeats an earlier one, or that few will read. */
  isFolded?: boolean;
}

/** Words across the sheet, which may be a formula. `paragraphs.ts` makes the usual ones. */
export interface Paragraph {
  text: Text | Live<string>;
  role: Role;
  /** It is tinted while it begins with one of these. */
  alerts?: string[];
  /** It shows only while this holds, and is then tinted. */
  when?: Live<boolean>;
}

/** The key of a column or a cell, or fixed numbers. */
export type Plotted = string | readonly (number | string | null)[];

export type WorkSeries = Omit<Series<Plotted, Text>, "colour"> & {
  colour?: string;
  /** The first of the columns' rows that is drawn, from 0, and how many are. All if omitted. */
  first?: number;
  rows?: number;
};

export type WorkChart = Omit<Chart<Plotted, Text>, "series"> & { series: WorkSeries[] };

/** What stands under a heading, in this order. Its cells, columns and heat map follow the quantities. */
export interface Section extends Keyed {
  title?: Text;
  /** One paragraph. */
  text?: Text[];
  lead?: Paragraph[];
  quantities?: Quantity[];
  tables?: DataTable[];
  /** Under its one table. */
  ownRow?: OwnRow;
  /** Its one table has no heading, and has buttons to sort and filter it. */
  isSortable?: boolean;
  sections?: Section[];
  charts?: WorkChart[];
  bullets?: Text[];
  /** The opening's warnings stand here, and not at the top. */
  hasWarnings?: boolean;
  /** They speak of the sheet, so the report leaves them out. */
  notes?: Paragraph[];
  /** The charts' height in rows, and how many stand side by side. */
  chartRows?: number;
  chartsAcross?: 1 | 2 | 3;
  /** The charts stand on the right, one under another, and all else takes this many columns. */
  chartsAfterColumn?: number;
  /** For what few will read. It must hold no chart. */
  isFolded?: boolean;
}

/** What a result puts on its first sheet. */
export interface Opening {
  /** A line under the title. */
  aim?: string;
  verdict?: readonly Text[];
  quantities?: readonly Quantity[];
  /** Those that no sheet's sections hold. */
  tables?: readonly DataTable[];
  warnings?: readonly Text[];
}

export interface Worksheet {
  name: string;
  title: Text;
  /** The width in characters of each printed column. They are chosen from its tables if omitted. */
  widths?: readonly number[];
  /** Set by `worksheetsOf`. */
  opening?: Opening;
  /** Its own headline and sentences, for a sheet that is not the result's first. */
  verdict?: Text[];
  /** Its own first lines, such as a verdict that follows the inputs. It then takes no opening. */
  lead?: Paragraph[];
  /** The one to three charts of the first screen. */
  charts?: WorkChart[];
  sections?: Section[];
  /**
   * One printed page in the user's `language`, which is also the report's page of advice. It shows no list of
   * quantities, and only the warnings that have plain words.
   */
  forManager?: boolean;

  /** The result as formulas, in place of the list of quantities. */
  result?: Omit<Step, "title">;
  /** Tinted and named. */
  inputs?: Record<string, WorkCell>;
  steps?: Step[];
  /** What else does not follow the inputs, such as "the intervals". */
  fixed?: string;

  /** After the printed part, and folded away. */
  working?: Section[];
  /** It only serves other sheets. It goes last, and its working is not folded. */
  isWorking?: boolean;
  /** The sheet of working that takes its charts' numbers. No chart may then plot a key. */
  dataSheet?: string;
  /** Names for the whole workbook, beside those of single cells: `{ Prices: "[price]" }`. */
  names?: Record<string, string>;
}

/** Each section, and after it those within it. */
export function allSections(sections: readonly Section[] = []): Section[] {
  return sections.flatMap((section) => [section, ...allSections(section.sections)]);
}

/** The widths of a sheet whose columns after the first are alike. */
export function evenWidths(columns: number, first: number, others: number): number[] {
  return [first, ...Array<number>(columns - 1).fill(others)];
}

/** A series that names no colour takes the next of the palette. */
export function withColours({
  series,
  ...chart
}: WorkChart): Omit<WorkChart, "series"> & { series: (WorkSeries & { colour: string })[] } {
  return {
    ...chart,
    series: series.map((one, i) => ({
      ...one,
      colour: one.colour ?? SERIES_COLOURS[i % SERIES_COLOURS.length],
    })),
  };
}

/** Makes the columns of a table that has one row an item. */
export function columnsFor<Item>(
  items: readonly Item[],
): (
  header: WorkColumn["header"],
  read: (item: Item, row: number) => Value | undefined,
  how?: WorkColumn["formula"] | typeof INPUT,
  format?: string,
) => WorkColumn {
  return (header, read, how, format) => ({
    header,
    values: items.map(read),
    format,
    ...(how === INPUT ? { input: true } : { formula: how }),
  });
}

/** A method's table as columns, keyed by header, with a formula for each that has one. */
export function tableColumns(
  { header, rows }: Table,
  formulas: Record<string, WorkColumn["formula"]> = {},
): Record<string, WorkColumn> {
  return Object.fromEntries(
    header
      .map(String)
      .map((text, i) => [
        text.replace(/\W/g, ""),
        { header: text, values: rows.map((row) => row[i]), formula: formulas[text] },
      ]),
  );
}

/** Like columns, keyed by a prefix and their place: `step0`, `step1`. */
export function keyed(prefix: string, columns: readonly WorkColumn[]): Record<string, WorkColumn> {
  return Object.fromEntries(columns.map((column, i) => [`${prefix}${i}`, column]));
}

/** Marks a column as data that the reader may change. */
export const INPUT = Symbol("input");

/** A summary's rows as cells, keyed by label, with a formula for each that has one. */
export function cellsFor(
  rows: readonly WorkCell[],
  formulas: Record<string, string> = {},
): Record<string, WorkCell> {
  return Object.fromEntries(
    rows.map((row) => [row.label.replace(/\W/g, ""), { ...row, formula: formulas[row.label] }]),
  );
}

/** Cells whose keys are also their names in the workbook, by which any sheet's formula reaches them. */
export function named(cells: Record<string, WorkCell>): Record<string, WorkCell> {
  return Object.fromEntries(Object.entries(cells).map(([name, cell]) => [name, { ...cell, name }]));
}

/** Tinted cells, named by their keys. One with no value is left blank to be filled in, and `false` is left out. */
export function namedInputs(
  cells: Record<string, (Omit<WorkCell, "value"> & { value?: Value }) | false>,
): Record<string, WorkCell> {
  return Object.fromEntries(
    Object.entries(cells).flatMap(([name, cell]) =>
      cell ? [[name, { ...cell, name, value: cell.value ?? null, input: true }]] : [],
    ),
  );
}

/** A round number at or below a length, from which an axis's ticks are round too. */
export function axisStart(length: number): number {
  const step = 5 * 10 ** Math.max(0, Math.floor(Math.log10(length)) - 1);
  return Math.floor(length / step) * step;
}
