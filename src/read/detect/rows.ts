/** Choosing rows by the columns that describe them. */

import { InputError } from "../../core/errors";
import type { Cell } from "../../core/grid";
import { memoize } from "../../core/memoize";
import { counted } from "../../core/wording";
import type { Role } from "../ledger/roles";
import { columnNamed } from "../ledger/subject";
import { sexOf } from "../values/codes";
import { quoted, someOf, type Context } from "../values/context";
import { Question } from "../values/question";
import { isSumWord, nameKey } from "../values/words";
import type { Column, DataTable } from "./columns";
import { fillDown } from "./fillDown";

const MOST_FILTER_VALUES = 200;

/** The columns that say what a row is of: sex, gear, port, stock. */
export function groupColumns(columns: readonly Column[]): Column[] {
  return columns.filter(
    ({ holds, role }) =>
      holds !== "nothing" &&
      role !== "other" &&
      role !== "derived" &&
      (holds === "words" || /^(sex|stock|sample|gear|group)$/.test(role ?? "")),
  );
}

export function groupRole({ role }: Column): Role {
  return role && /^(sex|stock|sample|gear|stage)$/.test(role) ? role : "group";
}

/** Each row's gear or fleet, spelt as at its first use. Undefined if no column names them. */
export function gearReader(
  { sheet }: DataTable,
  groups: readonly Column[],
): ((row: number) => string) | undefined {
  const column = groups.find(({ role }) => role === "gear");
  if (!column) return undefined;
  const spellings = new Map<string, string>();
  const spell = memoize((cell: Cell): string => {
    const name = cell ? String(cell) : `No ${column.name}`;
    if (!spellings.has(nameKey(name))) spellings.set(nameKey(name), name);
    return spellings.get(nameKey(name)) as string;
  }, Infinity);
  return (row) => spell(sheet.at(row, column.index));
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

export function keepRows(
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
function mixRows(
  table: DataTable,
  rows: number[],
  column: Column,
  groups: Cell[][],
  context: Context,
): number[] {
  if (groups.length < 2) return rows;
  const values = groups.map(([cell]) => String(cell));
  if (column.role === "stock") {
    const others = table.columns.filter((other) => other !== column && other.role === "stock");
    const also = others.length
      ? ` Species are also named in ${someOf(others.map(({ name }) => quoted(name)))}.`
      : "";
    const fix = `${table.sheet.grid.name} holds ${someOf(values.map(quoted))}.${also} Choose one with a filter such as ${column.name}=${values[0]}. If they are not species or stocks, set the option stockColumn to none.`;
    throw new Question(
      { argument: `The choice of ${column.name}`, value: undefined, fix },
      { column: column.name, choices: values, isOfStocks: true },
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
  for (const column of groups.filter((one) => !context.ledger.isUsed(one)))
    context.ledger.use(column, groupRole(column));
  const ofAllRows = memoize((column: Column) => spellings(table, table.rows, column), Infinity);
  for (const column of groups) {
    const values = ofAllRows(column);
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
    if (!context.ledger.isUsed(column)) context.ledger.use(column, groupRole(column), "a filter");
    rows = keepRows(table, rows, column, wanted, context);
  }
  for (const column of groups.filter((one) => !filtered.has(one)))
    rows = mixRows(
      table,
      rows,
      column,
      rows === table.rows ? ofAllRows(column) : spellings(table, rows, column),
      context,
    );
  const stocks = groups.filter(({ role }) => role === "stock");
  const stock = stocks.find(({ name }) => nameKey(name) === "stock") ?? stocks[0];
  const name = stock && table.sheet.at(rows[0], stock.index);
  return { rows, name: name ? String(name) : undefined };
}
