import { read, SSF, utils, type CellObject, type WorkBook } from "@e965/xlsx";
import { InputError } from "../input";
import type { Cell, Grid } from "../tables/grid";
import { requireWithin, unquoted } from "../tables/limits";
import { condense } from "./condense";

/** Serial numbers of the 1904 system are this much lower. */
const DAYS_1900_TO_1904 = 1462;
type Rows = (CellObject | undefined)[][];

function open(bytes: Uint8Array, name: string): { book: WorkBook; sheets: Rows[] } {
  try {
    const condensed = condense(bytes, name);
    // `raw` keeps the text of a web page saved as .xls from being taken for American dates and numbers.
    const book = read(condensed.bytes, {
      type: "array",
      dense: true,
      cellNF: true,
      cellText: false,
      cellHTML: false,
      raw: true,
    });
    return { book, sheets: book.SheetNames.map((sheet) => condensed.rowsOf(book.Sheets[sheet] ?? {})) };
  } catch (error) {
    if (error instanceof InputError) throw error;
    const isLocked = /password|encrypt/i.test(String(error));
    throw new InputError({
      argument: name,
      value: unquoted(isLocked ? "protected by a password" : "damaged, or not a workbook"),
      fix: `Open it in a spreadsheet program and save it again as .xlsx or CSV${isLocked ? ", with no password" : ""}.`,
    });
  }
}

const ERROR_TEXT: Record<number, string> = {
  0: "#NULL!",
  7: "#DIV/0!",
  15: "#VALUE!",
  23: "#REF!",
  29: "#NAME?",
  36: "#NUM!",
  42: "#N/A",
};

function gridOf(rows: Rows, name: string, sheetName: string, is1904: boolean): Grid {
  requireWithin("rows", rows.length, name);
  const dateFormats = new Map<unknown, boolean>();
  const dates: Set<number>[] = [];
  const cellOf = (cell: CellObject | undefined, row: number, column: number): Cell => {
    if (cell?.t === "e") return ERROR_TEXT[Number(cell.v)] ?? "#N/A";
    // A formula that was never calculated must not pass for a blank.
    if (cell?.v === undefined || cell.t === "z") return cell?.f ? `=${cell.f}` : null;
    if (cell.v instanceof Date) return cell.v.toISOString().slice(0, 10);
    if (typeof cell.v !== "number") return cell.v;
    if (!dateFormats.has(cell.z)) dateFormats.set(cell.z, typeof cell.z === "string" && SSF.is_date(cell.z));
    if (!dateFormats.get(cell.z) || cell.v < 1) return cell.v;
    (dates[column] ??= new Set()).add(row);
    return cell.v + (is1904 ? DAYS_1900_TO_1904 : 0);
  };
  let cellCount = 0;
  const cells = Array.from(rows, (row = [], r) => {
    requireWithin("cells", (cellCount += row.length), name);
    const line: Cell[] = [];
    for (let c = 0; c < row.length; c++) line.push(cellOf(row[c], r, c));
    return line;
  });
  return {
    cells,
    name: `${name}, sheet ${sheetName}`,
    sheet: sheetName,
    place: (r, c) => `${name}, ${sheetName}!${utils.encode_cell({ r, c })}`,
    blanksMayBeZero: false,
    isDate: (row, column) => dates[column]?.has(row) ?? false,
  };
}

/** Every sheet of an .xlsx, .xls or .ods file, with its dates in the 1900 system. */
export function readWorkbook(bytes: Uint8Array, name: string): { grid: Grid; hidden: boolean }[] {
  const { book, sheets } = open(bytes, name);
  const is1904 = Boolean(book.Workbook?.WBProps?.date1904);
  return book.SheetNames.map((sheetName, i) => ({
    grid: gridOf(sheets[i], name, sheetName, is1904),
    hidden: Boolean(book.Workbook?.Sheets?.[i]?.Hidden),
  }));
}
