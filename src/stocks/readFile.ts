import { InputError } from "../core/errors";
import type { Grid } from "../core/grid";
import { requireWithin } from "../core/maxima";
import { roleOfTable } from "../read/catches/roles";
import type { DataTable } from "../read/detect/columns";
import { splitOneColumn } from "../read/files/oneColumn";
import { readText } from "../read/files/text";
import { quantityOf } from "../read/ledger/headerRules";
import { findHeader } from "../read/records/detect";
import { sexOfTable } from "../read/sexes";
import { Context, quoted, someOf } from "../read/values/context";
import { Question } from "../read/values/question";
import { nameKey } from "../read/values/words";
import { isIdTable } from "./idTable";
import { openSource } from "./source";

/** By its first bytes, whatever its name: a zip archive, an old Excel file, or a web page or XML saved as one. */
export function isWorkbook(bytes: Uint8Array): boolean {
  const start = String.fromCharCode(...bytes.subarray(0, 200));
  const isBinary = ["PK\u0003\u0004", "ÐÏ\u0011à"].some((mark) => start.startsWith(mark));
  return isBinary || /^(ï»¿)?\s*<(\?xml|!doctype html|html|table)/i.test(start);
}

/** A sheet of notes may hold a number or two. */
const FEWEST_ROWS = 3;

/** A table by year is one of catches, unless its headers name only effort or only indices. */
function quantitiesIn({ columns }: DataTable): string {
  const roles = new Set(columns.flatMap(({ words }) => quantityOf(words) ?? []));
  return roles.size === 1 ? [...roles][0] : "catch";
}

/** What a sheet would add to a stock's data, if anything. */
function contentOf(grid: Grid): string | undefined {
  if (isIdTable(grid)) return "settings";
  const kind = findHeader(grid, {})?.kind;
  if (kind) return kind;
  try {
    const { table, holds } = openSource(grid, new Context({}), true);
    if (table.rows.length < FEWEST_ROWS) return undefined;
    return holds === "years"
      ? (roleOfTable(table) ?? quantitiesIn(table))
      : (sexOfTable(grid, table.captions) ?? holds);
  } catch (error) {
    if (error instanceof Question) return "unclear";
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function askForSheet(name: string, value: string | undefined, sheets: Grid[]): Question {
  const choices = sheets.map(({ sheet = "" }) => sheet);
  const fix = `Choose one of the sheets of ${name}: ${someOf(choices.map(quoted), "or")}.`;
  return new Question(
    { argument: "The choice of sheet", value, fix },
    { column: "sheet", choices, isOfStocks: true },
  );
}

/** The only sheet with data, or all that belong together, such as lengths and catches or the two sexes. */
function sheetsWithData(sheets: Grid[], name: string): Grid[] {
  const contents = sheets.map(contentOf);
  const used = sheets.filter((_, i) => contents[i]);
  const kinds = contents.filter(Boolean);
  const isMixed =
    kinds.includes("unclear") ||
    (kinds.includes("lengths") && (kinds.includes("female") || kinds.includes("male")));
  if (used.length === 0) throw askForSheet(name, undefined, sheets);
  if (used.length > 1 && (isMixed || new Set(kinds).size < kinds.length))
    throw askForSheet(name, undefined, used);
  const passed = sheets.filter((grid) => !used.includes(grid)).map(({ sheet }) => quoted(sheet));
  const remarks = passed.length ? [`Sheets without a table were passed over: ${someOf(passed)}.`] : [];
  return used.map((grid, i) => (i === 0 ? { ...grid, remarks } : grid));
}

/**
 * The tables of a text file or a workbook (.xlsx, .xls, .ods).
 *
 * @param sheet The one sheet to read; a text file ignores it.
 * @param takesAll Whether to give every visible sheet, as when each is a stock.
 * @throws Question with the column "sheet" if several sheets could be meant.
 */
export async function readFile(
  bytes: Uint8Array,
  name: string,
  sheet?: string,
  takesAll = false,
): Promise<Grid[]> {
  requireWithin("fileBytes", bytes.length, name);
  if (!isWorkbook(bytes)) return [readText(bytes, name)];
  const { readWorkbook } = await import("../read/files/workbook");
  const all = readWorkbook(bytes, name);
  const grids = all.map(({ grid }) => grid);
  if (sheet !== undefined) {
    const named =
      grids.find((grid) => grid.sheet === sheet) ??
      grids.find((grid) => nameKey(grid.sheet ?? "") === nameKey(sheet));
    if (!named) throw askForSheet(name, sheet, grids);
    return [splitOneColumn(named)];
  }
  const filled = all.filter(({ grid }) => grid.cells.some((row) => row.some(Boolean)));
  const shown = filled.some(({ hidden }) => !hidden) ? filled.filter(({ hidden }) => !hidden) : filled;
  if (shown.length === 0)
    throw new InputError({
      argument: name,
      value: "",
      fix: "Give a workbook that holds a table of lengths or catches.",
    });
  const sheets = shown.map(({ grid }) => grid);
  if (sheets.length === 1) return [splitOneColumn(sheets[0])];
  return takesAll ? sheets : sheetsWithData(sheets, name);
}
