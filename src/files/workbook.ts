import { read, SSF, utils, type CellObject, type WorkBook, type WorkSheet } from "@e965/xlsx";
import { Inflate, unzipSync } from "fflate";
import { InputError } from "../input";
import type { Cell, Grid } from "../tables/grid";
import { requireWithin, unquoted } from "../tables/limits";

/** Serial numbers of the 1904 system are this much lower. */
const DAYS_1900_TO_1904 = 1462;
const LOCAL_HEADER = 0x04034b50;
const CENTRAL_HEADER = 0x02014b50;
const DEFLATED = 8;
const SLICE_BYTES = 16_384;

/** Where the packed data of each deflated part starts, from the archive's directory. */
function packedParts(bytes: Uint8Array): number[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const starts: number[] = [];
  for (let at = bytes.indexOf(0x50); at >= 0 && at + 46 <= bytes.length; at = bytes.indexOf(0x50, at + 1)) {
    if (view.getUint32(at, true) !== CENTRAL_HEADER) continue;
    const local = view.getUint32(at + 42, true);
    if (local + 30 > at || view.getUint32(local, true) !== LOCAL_HEADER) continue;
    if (view.getUint16(local + 8, true) === DEFLATED)
      starts.push(local + 30 + view.getUint16(local + 26, true) + view.getUint16(local + 28, true));
  }
  return starts;
}

/** Refuses by the sizes that the archive states, and then by the true ones, which a damaged file may understate. */
function requireUnpackedSize(bytes: Uint8Array, name: string): void {
  let stated = 0;
  unzipSync(bytes, { filter: ({ originalSize }) => (stated += originalSize) < 0 });
  requireWithin("unpackedBytes", stated, name);
  let unpacked = 0;
  const starts = packedParts(bytes).sort((a, b) => a - b);
  starts.forEach((start, i) => {
    const inflate = new Inflate((chunk) => requireWithin("unpackedBytes", (unpacked += chunk.length), name));
    const end = starts[i + 1] ?? bytes.length;
    for (let at = start; at < end; at += SLICE_BYTES)
      inflate.push(bytes.subarray(at, Math.min(end, at + SLICE_BYTES)));
  });
}

function open(bytes: Uint8Array, name: string): WorkBook {
  try {
    const isZip = bytes[0] === 0x50;
    if (isZip) requireUnpackedSize(bytes, name);
    // `raw` keeps the text of a web page saved as .xls from being taken for American dates and numbers.
    return read(bytes, {
      type: "array",
      dense: true,
      cellNF: true,
      cellText: false,
      cellHTML: false,
      raw: true,
    });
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

function gridOf(sheet: WorkSheet, name: string, sheetName: string, is1904: boolean): Grid {
  const rows: (CellObject | undefined)[][] = sheet["!data"] ?? [];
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
    return Array.from(row, (cell, c) => cellOf(cell, r, c));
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
  const book = open(bytes, name);
  const is1904 = Boolean(book.Workbook?.WBProps?.date1904);
  return book.SheetNames.map((sheetName, i) => ({
    grid: gridOf(book.Sheets[sheetName] ?? {}, name, sheetName, is1904),
    hidden: Boolean(book.Workbook?.Sheets?.[i]?.Hidden),
  }));
}
