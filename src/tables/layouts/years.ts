/** Catch, abundance index and effort by year. */

import {
  holdsDates,
  holdsYears,
  isCounter,
  mostly,
  noteUnused,
  type Column,
  type DataTable,
} from "../columns";
import type { Context } from "../context";
import { fillDown } from "../fillDown";
import type { Grid } from "../grid";
import { chooseRows, groupColumns } from "../rows";
import { seriesRoleOf } from "../words";
import { isYear, writtenDate } from "../writtenDate";
import { repeatQuestion } from "./matrix";
import { quantityColumns, type Gives, type Quantity } from "./quantities";

type ByYear = Map<number, { value: number | null; row: number }>;

/** One quantity by year, and where it came from. */
export interface Values {
  byYear: ByYear;
  table: DataTable;
  column: Column;
}

export interface YearData extends Partial<Record<Quantity, Values>> {
  name?: string;
}

/** The same grid turned on its side if its years run across, beside labels such as Catch and CPUE. */
export function withYearsDown(grid: Grid): Grid {
  const { cells } = grid;
  const top = cells
    .slice(0, 20)
    .findIndex(
      (row) =>
        row.filter(isYear).length > 3 && mostly(row.slice(row.findIndex(isYear)).filter(Boolean), isYear),
    );
  const below = cells.slice(top + 1, top + 30).filter((row) => row.some(Boolean));
  const start = cells[top]?.findIndex(isYear);
  const labels = below.flatMap((row) => [row.find(Boolean), ...row.slice(0, start).filter(Boolean)]);
  const hasCatches = labels.some(
    (label) => typeof label === "string" && /catch|index/.test(seriesRoleOf(label) ?? ""),
  );
  if (
    top < 0 ||
    cells.length > top + 30 ||
    !hasCatches ||
    labels.some((label) => !/^\p{L}/u.test(String(label)))
  )
    return grid;
  return {
    ...grid,
    cells: cells[top].map((_, column) => cells.slice(top).map((row) => row[column] ?? null)),
    place: (row, column) => grid.place(top + column, row),
    isDate: undefined,
  };
}

function yearAt({ sheet }: DataTable, row: number, { index }: Column): number {
  const year = writtenDate(sheet.at(row, index))?.year;
  if (year === undefined) throw sheet.fault(row, index, "Enter a year such as 2022.");
  return year;
}

function valueAt(
  { sheet }: DataTable,
  row: number,
  { index }: Column,
  quantity: Quantity,
  year: number,
): number | null {
  const cell = sheet.at(row, index);
  if (cell === null || (typeof cell === "number" && cell >= 0)) return cell;
  if (sheet.kindOf(cell) === "missing" || (quantity !== "catch" && /^-9{2,}$/.test(String(cell))))
    return null;
  const negative = typeof cell === "number" ? "It cannot be negative. " : "";
  throw sheet.fault(
    row,
    index,
    `${negative}Enter the ${quantity} of ${year} as a number above 0${quantity === "catch" ? "" : ", or leave the cell blank"}.`,
  );
}

/** Reads each quantity by year, adding the catches of several rows. */
export function readYears(table: DataTable, context: Context, gives: Gives = "all"): YearData {
  const { sheet, columns } = table;
  const year =
    columns.find(({ role }) => role === "year") ??
    columns.find(holdsYears) ??
    columns.find((column) => holdsDates(column, table));
  if (!year)
    throw sheet.fault(
      table.rows[0],
      columns[0].index,
      "Give a column of years such as 2022, then the catches, then any index.",
    );
  const periods = columns.filter(
    ({ role, holds }) => (role === "month" || role === "quarter") && holds !== "nothing",
  );
  const groups = groupColumns(
    columns.filter(
      (column) =>
        column !== year &&
        (column.holds === "words" || !seriesRoleOf(column.words)) &&
        !(column.holds === "words" && seriesRoleOf(column.words) && /\d/.test(column.cells.join())),
    ),
  );
  const measures = columns.filter(
    (column) =>
      ![year, ...periods, ...groups].includes(column) &&
      column.role !== "year" &&
      !(isCounter(column) && column.index < year.index) &&
      (column.holds !== "nothing" || seriesRoleOf(column.words)),
  );
  fillDown(table, [year], context);
  const { rows, name } = chooseRows(table, groups, context);
  const { added, ...chosen } = quantityColumns(table, measures, gives, context);
  noteUnused(
    measures.filter((column) => ![...Object.values(chosen), ...added].includes(column)),
    context,
  );

  const seen = new Map<string, number>();
  const years = rows.map((row) => {
    const key = [
      yearAt(table, row, year),
      ...[...groups, ...periods].map(({ index }) => sheet.at(row, index)),
    ].join("|");
    const earlier = seen.get(key);
    if (earlier !== undefined && !context.options.repeats)
      throw repeatQuestion(sheet.locate(row, year.index), "year", sheet.grid.place(earlier, year.index));
    seen.set(key, row);
    return yearAt(table, row, year);
  });
  if (new Set(years).size < years.length)
    context.warnings.push(
      `The catches of each year were added over its rows.${groups.length ? ` To use one ${groups[0].name} alone, choose it with a filter.` : ""}`,
    );

  const data: YearData = { name };
  for (const [quantity, column] of Object.entries(chosen) as [Quantity, Column | undefined][]) {
    if (!column) continue;
    const byYear: ByYear = new Map();
    // A second table beside the first has its own years.
    const own = columns.findLast(
      ({ role, index }) => role === "year" && index > year.index && index < column.index,
    );
    rows.forEach((row, i) => {
      if (own && !sheet.at(row, own.index) && !sheet.at(row, column.index)) return;
      const when = own ? yearAt(table, row, own) : years[i];
      const parts = [column, ...(quantity === "catch" ? added : [])].map((part) =>
        valueAt(table, row, part, quantity, when),
      );
      const value = parts.reduce((total, part) => (part === null ? total : (total ?? 0) + part));
      const earlier = byYear.get(when)?.value;
      if (quantity === "index" && earlier && value && value !== earlier)
        throw sheet.fault(
          row,
          column.index,
          `${when} already has the index ${earlier}, and indices cannot be added. Choose rows with a filter, or set the option indexColumn to none.`,
        );
      byYear.set(when, {
        value: earlier ? earlier + (quantity === "index" ? 0 : (value ?? 0)) : value,
        row,
      });
    });
    data[quantity] = { byYear, table, column };
  }
  return data;
}
