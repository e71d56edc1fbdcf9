/** Figures and tables as text, with the digits that their sheets show. The pane, Word and the terminal print these. */
import {
  hasIntervals,
  isEstimate,
  isWords,
  numberIn,
  textIn,
  type DataTable,
  type TableCell,
} from "../core/dataTable";
import { ENGLISH, said, withMarks, type Catalogue } from "../core/messages";
import { isNoAnswer, type Quantity } from "../core/result";
import { PAGE } from "./messages";
import { shownValue } from "./numbers";
import { formatFor } from "./styles";

export interface TextTable {
  title: string;
  note?: string;
  header: string[];
  rows: string[][];
  /** By column: whether it holds words, which are set to the left. */
  isWords: boolean[];
  marked?: number;
}

/** The number format of each cell, by its row and column. */
export function formatsOf({
  columns,
  rows,
  isMixed,
  rowFormats,
}: DataTable): (row: number, column: number) => string {
  const ofColumns = columns.map((_, i) => formatFor(rows.map((row) => numberIn(row[i]))));
  const ofCells = (cells: TableCell[]): string =>
    formatFor(cells.flatMap((cell) => (isEstimate(cell) ? [cell.value, cell.lower] : numberIn(cell))));
  const ofMixed = (row: number, column: number): string =>
    ofCells(isMixed === "cells" ? [rows[row][column]] : rows[row]);
  return (row, column) =>
    columns[column].format ?? rowFormats?.[row] ?? (isMixed ? ofMixed(row, column) : ofColumns[column]);
}

/** A cell's value, and its interval if it has one. */
function textsOf(cell: TableCell, format: string, words: Catalogue): [value: string, interval: string] {
  const number = (value: number): string =>
    Number.isFinite(value) ? withMarks(shownValue(value, format), words) : said(PAGE.none, words);
  const [value, text] = [numberIn(cell), textIn(cell)];
  if (text !== undefined) return [said(text, words), ""];
  if (value === undefined)
    return [
      isNoAnswer(cell) ? said(PAGE.none, words) : typeof cell === "boolean" ? shownValue(cell) : "",
      "",
    ];
  const { lower, upper } = isEstimate(cell) ? cell : {};
  const hasEnds = lower !== undefined && upper !== undefined && lower !== upper;
  return [number(value), hasEnds ? said(PAGE.range({ from: number(lower), to: number(upper) }), words) : ""];
}

/** The one number format of a quantity and its interval. */
export function formatOf({ value, lower, upper, format }: Omit<Quantity, "label">): string {
  return format ?? formatFor([value, ...(Number.isInteger(value) ? [lower, upper] : [])]);
}

export function quantityTexts(quantity: Omit<Quantity, "label">): [value: string, interval: string] {
  const { value, lower, upper } = quantity;
  return textsOf(typeof value === "number" ? { value, lower, upper } : value, formatOf(quantity), ENGLISH);
}

/** An estimate's interval has a column of its own, which names its kind. An empty column is left out. */
export function textTable(table: DataTable, words = ENGLISH): TextTable {
  const { title, note, columns, rows, marked } = table;
  const formatAt = formatsOf(table);
  const widths = columns.map((_, i) =>
    hasIntervals(table, i) ? 2 : Number(rows.some((row) => (row[i] ?? "") !== "")),
  );
  const spread = <Item>(pairOf: (column: number) => Item[]): Item[] =>
    widths.flatMap((width, i) => pairOf(i).slice(0, width));
  return {
    title: said(title, words),
    note: note && said(note, words),
    header: spread((i) =>
      [columns[i].header, columns[i].credible ? PAGE.credible : PAGE.confidence].map((one) =>
        said(one, words),
      ),
    ),
    rows: rows.map((row, r) => spread((i) => textsOf(row[i], formatAt(r, i), words))),
    isWords: spread((i) => [isWords(table, i), false]),
    marked,
  };
}
