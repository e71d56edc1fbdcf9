/** A result's table as typed data. Sheets, the pane, Word, the terminal and JSON each lay it out in their own way. */
import type { Level } from "./finding";
import { Message, type Text } from "./messages";
import type { Estimate, Value } from "./result";

/** A word with its tint, such as a status or the outcome of a check. */
export interface Graded {
  text: Text;
  level: Level;
}

export type TableCell = Value | (Estimate & { level?: Level }) | Message | Graded | undefined;

export interface TableColumn {
  /** The key of its cells in JSON. */
  id: string;
  /** With its unit. */
  header: Text;
  /** An Excel number format, which every renderer follows. It is chosen from the values if omitted. */
  format?: string;
  /** Whether its estimates' intervals come from a posterior. Otherwise they are confidence intervals. */
  credible?: boolean;
  /** Its texts are numbers that were written out already, and are set to the right. */
  isNumbers?: boolean;
}

export interface DataTable {
  /** Unique in the result, and its key in JSON. */
  id: string;
  title: Text;
  /** How to read it. */
  note?: Text;
  columns: TableColumn[];
  rows: TableCell[][];
  /** The row that stands out, such as the advised one. */
  marked?: number;
  /** Each row is another quantity, so digits are chosen row by row; or each cell is, as in the overview. */
  isMixed?: boolean | "cells";
  /** Or else each row's own number format. */
  rowFormats?: string[];
}

export interface Column<Item> extends Omit<TableColumn, "id"> {
  of(item: Item, row: number): TableCell;
}

export const YEAR: Column<{ year?: number | string }> = {
  header: "Year",
  format: "0",
  of: ({ year }) => year,
};

/** A table of one row an item. The columns' keys are their ids. A column that is empty throughout is left out. */
export function dataTable<Item>(
  about: Omit<DataTable, "columns" | "rows">,
  items: readonly Item[],
  columns: Record<string, Column<NoInfer<Item>>>,
): DataTable {
  const filled = Object.entries(columns)
    .map(([id, { of, ...column }]) => ({ column: { id, ...column }, cells: items.map(of) }))
    .filter(({ cells }) => cells.some((cell) => cell !== undefined && cell !== null && cell !== ""));
  return {
    ...about,
    columns: filled.map(({ column }) => column),
    rows: items.map((_, row) => filled.map(({ cells }) => cells[row])),
  };
}

export function isEstimate(cell: TableCell): cell is Estimate {
  return typeof cell === "object" && cell !== null && "value" in cell;
}

export function isGraded(cell: TableCell): cell is Graded {
  return typeof cell === "object" && cell !== null && "text" in cell;
}

export function levelIn(cell: TableCell): Level | undefined {
  return typeof cell === "object" && cell !== null && "level" in cell ? cell.level : undefined;
}

/** The words of a cell that holds words. */
export function textIn(cell: TableCell): Text | undefined {
  if (isGraded(cell)) return cell.text;
  return typeof cell === "string" || cell instanceof Message ? cell : undefined;
}

/** The number of a cell that holds a number or an estimate. */
export function numberIn(cell: TableCell): number | undefined {
  return isEstimate(cell) ? cell.value : typeof cell === "number" ? cell : undefined;
}

export function hasIntervals({ rows }: DataTable, column: number): boolean {
  return rows.some(({ [column]: cell }) => isEstimate(cell) && cell.lower !== undefined);
}

export function isWords({ columns, rows }: DataTable, column: number): boolean {
  return !columns[column].isNumbers && rows.every((row) => numberIn(row[column]) === undefined);
}
