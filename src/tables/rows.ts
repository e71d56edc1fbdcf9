/** Choosing rows by the columns that describe them, and dating each row. */

import { InputError } from "../input";
import { counted } from "../wording";
import { sexOf } from "./codes";
import {
  chooseColumn,
  columnNamed,
  holdsDates,
  holdsYears,
  mostly,
  type Column,
  type DataTable,
} from "./columns";
import { quoted, someOf, type Context } from "./context";
import type { SampleDate } from "./data";
import type { Cell } from "./grid";
import { Question } from "./question";
import { readDates, type DateCell, type DatePart } from "./readDates";
import { isSumWord, nameKey } from "./words";
import { isSerial } from "./writtenDate";

const MOST_FILTER_VALUES = 200;

/** Merged cells, and labels written once for a block of rows, leave blanks that stand for the cell above. */
export function fillDown({ sheet, rows }: DataTable, columns: readonly Column[], context: Context): void {
  for (const { index, name } of columns) {
    const isFilled = (i: number): boolean => Boolean(sheet.at(rows[i], index));
    if (!isFilled(0)) continue;
    const repeats = rows.some(
      (row, i) => i > 0 && isFilled(i) && sheet.at(row, index) === sheet.at(rows[i - 1], index),
    );
    if (repeats || !mostly(rows, (_, i) => !isFilled(i), 0.5)) continue;
    rows.forEach((row, i) => isFilled(i) || sheet.set(row, index, sheet.at(rows[i - 1], index)));
    context.warnings.push(
      `The blank cells under ${quoted(name)} were read as the value above them, as for merged cells. Fill them in if that is wrong.`,
    );
  }
}

/** The columns that say what a row is of: sex, gear, port, stock. */
export function groupColumns(columns: readonly Column[]): Column[] {
  return columns.filter(
    ({ holds, role }) =>
      holds !== "nothing" &&
      role !== "other" &&
      role !== "derived" &&
      (holds === "words" || /^(sex|stock|sample|group)$/.test(role ?? "")),
  );
}

/** The distinct cells of a column, grouped where they differ only in case or spaces. */
function spellings({ sheet }: DataTable, rows: number[], column: Column): Cell[][] {
  const cells = new Set<Cell>();
  for (const row of rows) cells.add(sheet.at(row, column.index));
  const groups = new Map<string, Cell[]>();
  for (const cell of cells) {
    if (cell === null || (cell === 0 && sheet.grid.blanksMayBeZero)) continue;
    const key = nameKey(String(cell));
    groups.set(key, [...(groups.get(key) ?? []), cell]);
  }
  return [...groups.values()];
}

function keepRows(
  table: DataTable,
  rows: number[],
  column: Column,
  wanted: string,
  context: Context,
): number[] {
  const groups = spellings(table, rows, column);
  const sex = column.role === "sex" ? sexOf(wanted, context.options) : undefined;
  const matching = (names: string[]): Cell[] =>
    groups
      .filter(
        ([cell]) =>
          names.map(nameKey).includes(nameKey(String(cell))) ||
          (sex && sexOf(String(cell), context.options) === sex),
      )
      .flat();
  const whole = matching([wanted]);
  const lacking = whole.length ? undefined : wanted.split(",").find((name) => matching([name]).length === 0);
  if (lacking !== undefined) {
    const values = someOf(
      groups.map(([cell]) => quoted(cell)),
      "or",
    );
    throw new InputError({
      argument: `The filter ${column.name}`,
      value: lacking,
      fix: `No row of ${table.sheet.grid.name} that is left has that value. Enter ${values || "another filter"}.`,
    });
  }
  const cells = new Set(whole.length ? whole : matching(wanted.split(",")));
  const kept = rows.filter((row) => cells.has(table.sheet.at(row, column.index)));
  if (kept.length < rows.length)
    context.leftOut.push(
      `${counted(rows.length - kept.length, "row")} in which ${column.name} is not ${quoted(wanted)}.`,
    );
  return kept;
}

/** Rows of several gears or ports are added; but not their totals as well, and never several stocks. */
function mixRows(table: DataTable, rows: number[], column: Column, context: Context): number[] {
  const groups = spellings(table, rows, column);
  if (groups.length < 2) return rows;
  const values = groups.map(([cell]) => String(cell));
  if (column.role === "stock") {
    const fix = `${table.sheet.grid.name} holds ${someOf(values.map(quoted))}. Choose one with a filter such as ${column.name}=${values[0]}.`;
    throw new Question(
      { argument: `The choice of ${column.name}`, value: undefined, fix },
      { column: column.name, choices: values },
    );
  }
  if (groups.length > MOST_FILTER_VALUES) return rows;
  const totals = new Set(
    groups.filter(([cell]) => String(cell).length > 1 && isSumWord(String(cell))).flat(),
  );
  const parts = totals.size ? rows.filter((row) => !totals.has(table.sheet.at(row, column.index))) : rows;
  if (parts.length === 0) return rows;
  if (totals.size)
    context.setAside(
      `The rows in which ${column.name} is ${quoted([...totals][0])} were left out as totals of the others. Choose them with a filter to use them instead.`,
    );
  if (column.role !== "stage")
    context.said.push(
      `Every ${column.name} is included: ${someOf(values.filter((value) => !totals.has(value)))}.`,
    );
  return parts;
}

export interface Chosen {
  rows: number[];
  /** The stock or species, if a column names it. */
  name?: string;
}

/** The rows that the user's filters keep. Offers each of `groups` as a filter. */
export function chooseRows(table: DataTable, groups: readonly Column[], context: Context): Chosen {
  fillDown(table, groups, context);
  let { rows } = table;
  for (const column of groups) {
    const values = spellings(table, rows, column);
    const isStock = column.role === "stock";
    if (values.length > 1 && (isStock || values.length <= MOST_FILTER_VALUES))
      context.filters.push({ column: column.name, values: values.map(([cell]) => String(cell)) });
    const varied = isStock && values.find((cells) => cells.length > 1);
    if (varied)
      context.warnings.push(
        `${someOf(varied.map(quoted))} differ only in case or spaces, and were taken as one ${column.name}.`,
      );
  }
  const filtered = new Set<Column>();
  for (const [name, wanted] of Object.entries(context.where)) {
    const column = columnNamed(table.columns, name);
    if (!column) continue;
    context.filtered.add(name);
    filtered.add(column);
    rows = keepRows(table, rows, column, wanted, context);
  }
  for (const column of groups) if (!filtered.has(column)) rows = mixRows(table, rows, column, context);
  const stocks = groups.filter(({ role }) => role === "stock");
  const stock = stocks.find(({ name }) => nameKey(name) === "stock") ?? stocks[0];
  const name = stock && table.sheet.at(rows[0], stock.index);
  return { rows, name: name ? String(name) : undefined };
}

/** A column that holds each row's date, or one part of it. */
export interface TimeColumn extends Column {
  part?: DatePart;
}

function isWithin({ cells, role }: Column, most: number): boolean {
  return role === undefined && mostly(cells, (cell) => Number.isInteger(cell) && Number(cell) <= most, 1);
}

/**
 * The date column, or those of year, month and day; the most telling first.
 *
 * @param spare How many columns with unknown headers may be taken for month and day after a year.
 */
export function timeColumns(
  table: DataTable,
  columns: readonly Column[],
  context: Context,
  spare = 2,
): TimeColumn[] {
  const dated = columns.filter((column) => holdsDates(column, table));
  const named = dated.filter(({ role }) => role === "date");
  const date = chooseColumn(table, "dateColumn", (named.length ? named : dated).slice(0, 1), context);
  if (context.options.dateColumn !== undefined && !date) return [];
  const others = columns.filter((column) => column !== date && column.holds !== "nothing");
  const year = others.find(holdsYears);
  const after = (column: Column | undefined, most: number): Column | undefined =>
    column && others.find((next) => next.index === column.index + 1 && isWithin(next, most));
  const month =
    others.find(({ role }) => role === "month") ?? (!date && spare > 0 ? after(year, 12) : undefined);
  const day =
    others.find(
      ({ role, holds }) =>
        holds === "numbers" && (role === "day" || (role === "date" && Boolean(month ?? date))),
    ) ?? (spare > 1 && month?.role === undefined ? after(month, 31) : undefined);
  const quarter = month ? undefined : others.find(({ role }) => role === "quarter");
  // A column called Date that holds no dates must be refused by its first cell, not passed over.
  const whole =
    date ??
    (year || month
      ? undefined
      : others.find(({ role, name }) => role === "date" && nameKey(name) !== "data"));
  const parts = Object.entries({ year, month, quarter, day: month || date ? day : undefined });
  return [
    ...(whole ? [{ ...whole, part: (["year", "month"] as const).find((part) => part === whole.role) }] : []),
    ...parts.flatMap(([part, column]) => (column ? [{ ...column, part: part as DatePart }] : [])),
  ];
}

/**
 * Each row's date; null where it has none.
 *
 * @param inTimeOrder Whether a month without a year that comes round again is the next year's.
 */
export function rowDates(
  table: DataTable,
  rows: number[],
  columns: TimeColumn[],
  context: Context,
  inTimeOrder = false,
): (SampleDate | null)[] {
  const { sheet } = table;
  const keyOf = (row: number): Cell =>
    columns.length === 1
      ? sheet.at(row, columns[0].index)
      : columns.map(({ index }) => sheet.at(row, index)).join("|");
  const cellsOf = (row: number): DateCell[] =>
    columns
      .filter(({ index }) => !/empty|missing/.test(sheet.kind(row, index)))
      .map(({ index, part }) => ({ ...sheet.locate(row, index), part }));
  const keys = rows.map(keyOf);
  if (inTimeOrder) return readDates(rows.map(cellsOf), context).map((date) => date ?? null);
  const dates = datesOfCells(keys, (i) => cellsOf(rows[i]), context);
  if (dates.every((date) => date?.year === undefined)) {
    const blocks = dates.filter((date, i) => date && date !== dates[i - 1]);
    if (blocks.length > new Set(blocks).size && blocks.length < rows.length / 3)
      context.warnings.push(
        "The months have no years and come round again. Rows of the same month were added; give the years if they differ.",
      );
  }
  return dates;
}

/** Reads each distinct key's date once, from the cells of its first occurrence. */
export function datesOfCells(
  keys: Cell[],
  cellsOf: (i: number) => DateCell[],
  context: Context,
): (SampleDate | null)[] {
  const known = new Map<Cell, number>();
  const distinct: DateCell[][] = [];
  const positions = keys.map((cell, i) => {
    const key = isSerial(cell) ? Math.floor(Number(cell)) : cell;
    let position = known.get(key);
    if (position === undefined) known.set(key, (position = distinct.push(cellsOf(i)) - 1));
    return position;
  });
  const dates = readDates(distinct, context);
  return positions.map((position) => dates[position] ?? null);
}
