/** Which columns of a year table hold the catch, the index and the effort. */

import {
  chooseColumn,
  columnNamed,
  holdsYears,
  isCounter,
  type Column,
  type ColumnOption,
  type DataTable,
} from "../columns";
import { quoted, someOf, type Context } from "../context";
import { isTotalWord, plainWords, seriesRoleOf } from "../words";
import { writtenDate } from "../writtenDate";

export type Quantity = "catch" | "index" | "effort";
/** All that a table can, or its share where catches and indices are in two tables. */
export type Gives = "all" | "catch" | "index";

/** The columns of a table that has a row for each year and a column for each month, and no lengths. */
export function monthColumns({ columns, rows }: DataTable): Column[] {
  const [year, ...others] = columns.filter((column, i) => i > 0 || !isCounter(column));
  if (!year || !holdsYears(year) || new Set(year.cells).size < rows.length) return [];
  const isMonth = ({ name }: Column): boolean =>
    writtenDate(name)?.month !== undefined && !writtenDate(name)?.year;
  const months = others.filter(isMonth);
  return months.length > 1 && others[0] === months[0] ? months : [];
}

/** The columns under the same merged header as this one, such as the gears under "Landings". */
function underSameHeader(measures: Column[], column: Column): Column[] {
  if (column.head.length < 2 || !column.head.at(-1) || seriesRoleOf(String(column.head.at(-2))) !== "catch")
    return [];
  const after = measures.filter(({ index }) => index > column.index);
  const end = after.findIndex(
    ({ head, index, words }, i) =>
      head.at(-2) || !head.at(-1) || index !== column.index + i + 1 || seriesRoleOf(words),
  );
  return seriesRoleOf(String(column.head.at(-1))) ? [] : after.slice(0, end < 0 ? undefined : end);
}

export interface QuantityColumns extends Partial<Record<Quantity, Column>> {
  /** Further columns of the catch, for other months or gears. */
  added: Column[];
}

/** Headers name the columns where they can. Otherwise the catch comes first and the index second. */
export function quantityColumns(
  table: DataTable,
  measures: Column[],
  gives: Gives,
  context: Context,
): QuantityColumns {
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
  const months = monthColumns(table);
  const catches = totals.length === 1 ? totals : named("catch").length ? named("catch") : unknown.slice(0, 1);
  const isSumOfUnknown = totals.length === 1 && plainWords(totals[0].name) === "total";
  if (
    givesCatch &&
    !named("catch").length &&
    months.length === 0 &&
    unknown.length > 1 &&
    unknown[0].words &&
    !context.options.catchColumn
  )
    context.warnings.push(
      `${quoted(unknown[0].name)} was read as the catch, by its place. If that is wrong, set the option catchColumn.`,
    );
  const caught = givesCatch ? choose("catch", catches) : undefined;
  const parts =
    caught && !context.options.catchColumn && totals.length === 0
      ? months.includes(caught)
        ? months
        : underSameHeader(measures, caught)
      : [];
  const added = parts.filter((column) => column !== caught && measures.includes(column));
  if (caught && added.length)
    context.warnings.push(
      `The catch is the sum of ${someOf([caught, ...added].map(({ name }) => quoted(name)))}. To use one column alone, set the option catchColumn.`,
    );
  unknown = unknown.filter((column) => !added.includes(column) && !months.includes(column));
  const effort = choose("effort", named("effort").slice(0, 1));
  const spare =
    isSumOfUnknown || effort || gives === "catch" ? [] : unknown.filter(({ holds }) => holds !== "nothing");
  const index = choose(
    "index",
    named("index").length ? named("index") : table.header.length ? spare : spare.slice(0, 1),
  );
  if (index?.words && gives === "all" && !named("index").includes(index) && !context.options.indexColumn)
    context.warnings.push(
      `${quoted(index.name)} was read as the abundance index, by its place. If it is not one, set the option indexColumn to none.`,
    );
  return { catch: caught, effort, index, added };
}
