/** The stocks that some tables hold, and how to read each of them alone. */

import { InputError, isUserError } from "../core/errors";
import type { Grid } from "../core/grid";
import type { Options } from "../core/options/options";
import { counted } from "../core/wording";
import { groupedBy } from "../read/catches/keys";
import { openCatchTable } from "../read/catches/measures";
import type { Role } from "../read/ledger/roles";
import { columnNamed } from "../read/ledger/subject";
import { filtersOf } from "../read/readLengths";
import { Context, quoted, someOf, type Need } from "../read/values/context";
import { namesTotal, ownerIn } from "../read/values/names";
import type { Question } from "../read/values/question";
import { nameKey } from "../read/values/words";
import { without } from "../read/words/says";
import { findIdTable, isIdTable } from "./idTable";
import { OpenTables } from "./openTables";
import { readTables, type Reading } from "./reading";
import type { Opener, Source } from "./source";

/** What `each` may be besides a column's header: a stock on each sheet, or in each column of a catch table. */
export const EACH_SHEET = "sheet";
export const EACH_COLUMN = "column";
/** Or each year of dated samples, where no column is headed so. */
const EACH_YEAR = "year";

export interface Stocks {
  /** In the order of the tables. */
  names: string[];
  /** What was passed over, in sentences. */
  notes: string[];
  /** @throws As `readTables` does. */
  read(name: string): Reading;
}

/** What sets one stock's reading apart from the others'. */
interface Share {
  name: string;
  /** Whose ID row it takes, if not its own name's. */
  stock?: string;
  grids: Grid[];
  where?: Record<string, string>;
  options?: Options;
  open?: Opener;
  warning?: string;
}

interface Split {
  shares: Share[];
  notes: string[];
}

const FEWEST_ROWS = 3;

/** Sheets or files of the same name are one stock, such as its lengths and its catches. */
function bySheet(grids: Grid[]): Split {
  const nameOf = ({ sheet, name }: Grid): string => sheet ?? name.replace(/\.\w+$/, "");
  const hasQuantities = ({ cells }: Grid): boolean =>
    cells.filter((row) => row.some((cell) => /^\s*\d/.test(String(cell)))).length >= FEWEST_ROWS;
  const passed = grids.filter((grid) => !hasQuantities(grid)).map((grid) => quoted(nameOf(grid)));
  const groups = groupedBy(grids.filter(hasQuantities), (grid) => nameKey(nameOf(grid)));
  return {
    shares: [...groups.values()].map((own) => ({ name: nameOf(own[0]), grids: own })),
    notes: passed.length ? [`Sheets without a table were passed over: ${someOf(passed)}.`] : [],
  };
}

/** Each year of each sheet, such as of the females and of the males. */
function byYear(grids: Grid[], options: Options, where: Record<string, string>): Split {
  const { shares: sheets, notes } = bySheet(grids);
  const shares = sheets.flatMap((sheet) => {
    const { samples = [] } = readTables(sheet.grids, options, where).data.lengths ?? {};
    const years = [...new Set(samples.flatMap(({ date }) => date?.year ?? []))];
    if (years.length === 0)
      throw new InputError({
        argument: "each",
        value: EACH_YEAR,
        fix: `${sheet.name} has no samples with a year. Put a date or a year above each sample.`,
      });
    return years.map((year) => ({
      ...sheet,
      name: sheets.length > 1 ? `${sheet.name} ${year}` : String(year),
      stock: sheet.name,
      options: { year },
    }));
  });
  return { shares, notes };
}

/** A landing centre's book may have a column of catches for each species. */
function byCatchColumn(sources: Source[], grids: Grid[]): Split {
  const source = sources.find(({ holds }) => holds === "years");
  if (!source)
    throw new InputError({
      argument: "each",
      value: EACH_COLUMN,
      fix: "That needs a table of catches by year. Name the column of stocks instead.",
    });
  const { measures } = openCatchTable(source.table, source.context);
  const catches = measures.filter(({ role = "catch", name }) => role === "catch" && !namesTotal(name));
  const ownOf = (role: Role, name: string): string | undefined =>
    measures.find((one) => one.role === role && ownerIn(one.name) === ownerIn(name))?.name;
  const shares = catches.map(({ name }) => {
    const effortColumn = ownOf("effort", name) ?? ownOf("effort", "") ?? "none";
    const isElsewhere = sources.length > 1 && sources.every(({ holds }) => holds === "years");
    const byEffort = effortColumn !== "none" && measures.every(({ role }) => role !== "index");
    const indexColumn = ownOf("index", name) ?? (isElsewhere ? name : byEffort ? undefined : "none");
    return { name, grids, options: { catchColumn: name, effortColumn, ...(indexColumn && { indexColumn }) } };
  });
  return { shares, notes: [] };
}

/** "Total" and "All species" add up the others. "Hake, total" is a stock. */
function addsOthers(label: string): boolean {
  return (
    namesTotal(label) &&
    /^(grand|sub)?$/.test(without(label, "total", "all", "sumWord", "stock", "gear", "division", "qualifier"))
  );
}

function byValue(grids: Grid[], header: string, tables: OpenTables): Split {
  const notes: string[] = [];
  const groups = grids.map((grid) => tables.groupsOf(grid));
  if (groups.every((own) => !own)) {
    const headers = grids.flatMap((grid) =>
      tables.whole(grid).table.columns.filter(({ holds, role }) => holds === "words" || role === "stock"),
    );
    const choices = [...new Set([...headers.map(({ name }) => name), EACH_SHEET, EACH_COLUMN])];
    const fix = `No table has such a column. Enter ${someOf(choices.map(quoted), "or")}.`;
    throw new InputError({ argument: "each", value: header, fix });
  }
  const names = new Map<string, string>();
  groups.forEach((own, i) => {
    for (const [key, { label, rows }] of own ?? []) {
      if (key === "")
        notes.push(`Left out: ${counted(rows.length, "row")} of ${grids[i].name} with no ${header}.`);
      else if (addsOthers(label)) notes.push(`Left out as a total of the others: ${quoted(label)}.`);
      else if (!names.has(key)) names.set(key, label);
    }
  });
  const common = grids.filter((_, i) => !groups[i]).map(({ name }) => name);
  const warning = common.length
    ? `${someOf(common)} has no column ${header}, so all of it was used for each ${header}.`
    : undefined;
  const shares = [...names].map(([key, name]) => ({
    name,
    grids: grids.filter((_, i) => groups[i]?.has(key) ?? true),
    where: { [header]: name },
    open: tables.openerOf(key),
    warning,
  }));
  return { shares, notes };
}

function splitOf(grids: Grid[], each: string, options: Options, where: Record<string, string>): Split {
  const tables = new OpenTables(each, options, where, grids.length === 1);
  const open = (): Source[] => grids.map((grid) => tables.whole(grid));
  const hasColumn = (): boolean => {
    try {
      return open().some(({ table }) => columnNamed(table.columns, each));
    } catch (error) {
      if (isUserError(error)) return false;
      throw error;
    }
  };
  if (nameKey(each) === EACH_SHEET && !(grids.length === 1 && hasColumn())) return bySheet(grids);
  if (nameKey(each) === EACH_COLUMN && !hasColumn()) return byCatchColumn(open(), grids);
  if (nameKey(each) === EACH_YEAR && !hasColumn()) return byYear(grids, options, where);
  return byValue(grids, each, tables);
}

/**
 * Splits tables into stocks. Each reads as it would alone, with its own row of any ID table.
 *
 * @param each A column's header, `EACH_SHEET` or `EACH_COLUMN`.
 * @param where Filters for every stock. One on the column `each` chooses among the stocks.
 */
export function splitStocks(
  grids: Grid[],
  each: string,
  options: Options = {},
  where: Record<string, string> = {},
  needs?: readonly Need[],
): Stocks {
  const ids = grids.filter(isIdTable);
  const filters = { ...filtersOf(options), ...where };
  const { shares, notes } = splitOf(
    grids.filter((grid) => !ids.includes(grid)),
    each,
    options,
    filters,
  );
  if (shares.length === 0)
    throw new InputError({
      argument: "each",
      value: each,
      fix: "No stock was found that way. Name the column that holds the stocks.",
    });
  const listed = ids
    .flatMap((grid) => findIdTable(grid, new Context(options))?.stocks ?? [])
    .map(({ name }) => name);
  const found = new Set(shares.map(({ name, stock }) => nameKey(stock ?? name)));
  const absent = listed.filter((name) => !found.has(nameKey(name)));
  // Split by port or by sex, every share is of the one stock that the ID row describes.
  const areListed = absent.length < listed.length || !(shares[0].where ?? shares[0].stock);
  if (areListed && absent.length)
    notes.push(`In the ID table, but not in the data: ${someOf(absent.map(quoted))}.`);
  const others = Object.entries(filters).filter(([column]) => nameKey(column) !== nameKey(each));
  const byName = new Map(shares.map((share) => [share.name, share]));
  return {
    names: shares.map(({ name }) => name),
    notes,
    read(name) {
      const share = byName.get(name) as Share;
      const own = { ...Object.fromEntries(others), ...share.where };
      const given = { ...share.options, ...options, filter: undefined };
      const reading = readTables([...share.grids, ...ids], given, own, {
        stock: areListed ? (share.stock ?? name) : undefined,
        open: share.open,
        needs,
      });
      const { lengths, series } = reading.data;
      if (share.warning) (series ?? lengths)?.warnings.push(share.warning);
      return { ...reading, data: { ...reading.data, name } };
    },
  };
}

/** How to split the tables, if the reader's question is which of several stocks to take. */
export function eachFor({
  isOfStocks,
  column,
  option,
}: Pick<Question, "isOfStocks" | "column" | "option">): string | undefined {
  if (!isOfStocks) return undefined;
  return option === "catchColumn" ? EACH_COLUMN : column;
}
