/** Catch, abundance index and effort by year. */

import { InputError } from "../../input";
import { extent } from "../bin";
import {
  chooseColumn,
  columnNamed,
  holdsDates,
  holdsYears,
  isCounter,
  mostly,
  noteUnused,
  type Column,
  type ColumnOption,
  type DataTable,
} from "../columns";
import { quoted, someOf, type Context } from "../context";
import type { CatchSeries } from "../data";
import type { Grid } from "../grid";
import { unquoted } from "../limits";
import { chooseRows, fillDown, groupColumns } from "../rows";
import { isTotalWord, plainWords, seriesRoleOf } from "../words";
import { isYear, writtenDate } from "../writtenDate";
import { repeatQuestion } from "./matrix";

type Quantity = "catch" | "index" | "effort";
/** All that a table can, or its share where catches and indices are in two tables. */
type Gives = "all" | "catch" | "index";
type ByYear = Map<number, { value: number | null; row: number }>;

/** One quantity by year, and where it came from. */
interface Values {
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
    .findIndex((row) => row.filter(isYear).length > 3 && mostly(row.filter(Boolean).slice(1), isYear));
  const below = cells.slice(top + 1, top + 30).filter((row) => row.some(Boolean));
  const labels = below.map((row) => row.find(Boolean));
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

/** Headers name the columns where they can. Otherwise the catch comes first and the index second. */
function quantityColumns(
  table: DataTable,
  measures: Column[],
  gives: Gives,
  context: Context,
): Partial<Record<Quantity, Column>> {
  const givesCatch = gives !== "index";
  const named = (quantity: Quantity): Column[] =>
    measures.filter(({ words }) => seriesRoleOf(words) === quantity);
  let unknown = measures.filter(({ words }) => seriesRoleOf(words) === undefined);
  const choose = (quantity: Quantity, candidates: Column[]): Column | undefined => {
    const option: ColumnOption = `${quantity}Column`;
    const given = context.options[option];
    // With two tables, an option names a column of only one of them.
    if (gives !== "all" && gives !== quantity && given && !columnNamed(table.columns, given))
      return undefined;
    const column = chooseColumn(table, option, candidates, context);
    unknown = unknown.filter((other) => other !== column);
    return column;
  };
  const totals = named("catch").filter(({ name }) => isTotalWord(name));
  const catches = totals.length === 1 ? totals : named("catch").length ? named("catch") : unknown.slice(0, 1);
  const isSumOfUnknown = totals.length === 1 && plainWords(totals[0].name) === "total";
  if (
    givesCatch &&
    !named("catch").length &&
    unknown.length > 1 &&
    unknown[0].words &&
    !context.options.catchColumn
  )
    context.warnings.push(
      `${quoted(unknown[0].name)} was read as the catch, by its place. If that is wrong, set the option catchColumn.`,
    );
  const caught = givesCatch ? choose("catch", catches) : undefined;
  const effort = choose("effort", named("effort").slice(0, 1));
  const spare =
    isSumOfUnknown || effort || gives === "catch" ? [] : unknown.filter(({ holds }) => holds !== "nothing");
  const index = choose(
    "index",
    named("index").length ? named("index") : table.header.length ? spare : spare.slice(0, 1),
  );
  return { catch: caught, effort, index };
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
  const chosen = quantityColumns(table, measures, gives, context);
  noteUnused(
    measures.filter((column) => !Object.values(chosen).includes(column)),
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
      const value = valueAt(table, row, column, quantity, when);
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

/** The years from the first catch to the last. Empty years at either end are left out. */
function catchYears(
  { byYear, table, column }: Values,
  [from, to]: [number, number],
  context: Context,
): number[] {
  const { sheet } = table;
  const listed = [...byYear.keys()].filter((year) => year >= from && year <= to);
  const [first, last] = extent(listed.filter((year) => byYear.get(year)?.value));
  if (!(first <= last))
    throw new InputError({
      argument: sheet.grid.name,
      value: unquoted("without any catch"),
      fix: "Give the catch of each year, as a number above 0.",
    });
  if (listed.length < byYear.size)
    context.leftOut.push(
      `Years outside those of the ID row: ${someOf([...byYear.keys()].filter((year) => !listed.includes(year)).map(String))}.`,
    );
  const outside = listed.filter((year) => year < first || year > last).map(String);
  if (outside.length)
    context.setAside(`Years without a catch at the ends of the series were left out: ${someOf(outside)}.`);
  const years = Array.from({ length: last - first + 1 }, (_, i) => first + i);
  for (const year of years) {
    const entry = byYear.get(year);
    if (!entry)
      throw new InputError({
        argument: `The year ${year} in ${sheet.grid.name}`,
        value: undefined,
        fix: `The years from ${first} to ${last} must be unbroken. Add a row with its catch, estimated if need be.`,
      });
    if (entry.value === null || (entry.value === 0 && sheet.grid.blanksMayBeZero))
      throw sheet.fault(
        entry.row,
        column.index,
        `The catch of ${year} is missing. Enter it, estimated if need be; if truly nothing was caught, enter a tiny number such as 0.001.`,
      );
  }
  const zeros = years.filter((year) => byYear.get(year)?.value === 0).map(String);
  if (zeros.length)
    context.warnings.push(`The catch is 0 in ${someOf(zeros)}. If it is merely unknown, enter an estimate.`);
  return years;
}

/** @param span The first and last year to use. */
export function seriesOf(
  data: YearData,
  context: Context,
  span: [number, number] = [-Infinity, Infinity],
): CatchSeries {
  if (!data.catch)
    throw new InputError({
      argument: "The catch",
      value: undefined,
      fix: "Give years, then catches, then any index; or name the column in the option catchColumn.",
    });
  const years = catchYears(data.catch, span, context);
  const valuesOf = (values?: Values): (number | null)[] =>
    years.map((year) => values?.byYear.get(year)?.value || null);
  const catches = valuesOf(data.catch).map((value) => value ?? 0);
  const effort = data.effort && valuesOf(data.effort);
  let index = valuesOf(data.index);
  const zeros = years.filter(
    (year) => data.index?.byYear.get(year)?.value === 0 && !data.index.table.sheet.grid.blanksMayBeZero,
  );
  if (zeros.length) context.setAside(`An index of 0 was read as missing in ${someOf(zeros.map(String))}.`);
  const unmatched = [...(data.index?.byYear ?? [])].filter(
    ([year, { value }]) => value && year >= span[0] && year <= span[1] && !years.includes(year),
  );
  if (unmatched.length)
    context.setAside(
      `The index of years without a catch was left out: ${someOf(unmatched.map(([year]) => String(year)))}.`,
    );
  if (effort && !data.index && context.options.indexColumn === undefined) {
    index = effort.map((value, i) => (value && catches[i] ? catches[i] / value : null));
    context.warnings.push(
      `The table has no index, so catch ÷ ${data.effort?.column.name} serves as one. Set the option indexColumn to none to go without.`,
    );
  }
  return { years, catches, index, ...(effort && { effort }), warnings: context.warnings };
}
