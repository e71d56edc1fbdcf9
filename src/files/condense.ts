/**
 * Speeds up large .xlsx sheets. The library takes some microseconds over each cell, and survey data repeat few
 * values many times. So it is given each distinct cell once, and one number of each format, in a single
 * column; the sheet is then put together again from what it read.
 */

import type { CellObject, WorkSheet } from "@e965/xlsx";
import { strFromU8, strToU8, zipSync } from "fflate";
import { requireWithin } from "../tables/limits";
import { unpack } from "./unpack";

const ZIP_START = 0x50;
const SHEET_PART = /^xl\/worksheets\/\w+\.xml$/;
const LEAST_BYTES = 500_000;
const MOST_DISTINCT = 1_000_000;
const SHORTEST_CELL = '<c r="A1"/>';
/** Heads a condensed sheet, before the name of its part. */
const MARK = "Condensed from ";

/** A cell's column, row and other attributes, then its number if it holds nothing else, or else its content. */
const CELL =
  /<c r="([A-Z]{1,3})(\d+)"([^>]*?)(?:\/>|>(?:<v>(-?[\d.]+)<\/v>|([^]*?))<\/c>)|<(?:c[\s>/]|!|\w+:c[\s>/])/g;

/** For each cell, its row, its column, its place among the distinct cells, and its number or NaN. */
type Entries = Float64Array;

function columnOf(letters: string): number {
  let column = 0;
  for (let i = 0; i < letters.length; i++) column = column * 26 + letters.charCodeAt(i) - 64;
  return column - 1;
}

/** Undefined for a sheet that is not written in the usual way, which the library then reads whole. */
function condenseSheet(xml: string, part: string): { xml: string; entries: Entries } | undefined {
  const [start, end] = [xml.indexOf("<sheetData>"), xml.lastIndexOf("</sheetData>")];
  if (start < 0 || end < start) return undefined;
  const rows = [`<row r="1"><c r="A1" t="str"><v>${MARK}${part}</v></c></row>`];
  const places = new Map<string, Map<string, number>>();
  const data = xml.slice(start, end);
  const entries = new Float64Array(4 * Math.ceil(data.length / SHORTEST_CELL.length));
  let filled = 0;
  const pattern = new RegExp(CELL);
  for (let match; (match = pattern.exec(data));) {
    const { 1: letters, 2: row, 3: attributes, 4: digits, 5: other = "" } = match;
    if (!letters || rows.length > MOST_DISTINCT) return undefined;
    const isNumber = digits !== undefined && (!attributes.includes(" t=") || attributes.includes(' t="n"'));
    const key = isNumber ? "number" : (digits ?? other);
    let known = places.get(attributes);
    if (!known) places.set(attributes, (known = new Map()));
    let place = known.get(key);
    if (place === undefined) {
      known.set(key, (place = rows.length));
      const content = digits === undefined ? other : `<v>${digits}</v>`;
      rows.push(`<row r="${place + 1}"><c r="A${place + 1}"${attributes}>${content}</c></row>`);
    }
    entries[filled++] = Number(row) - 1;
    entries[filled++] = columnOf(letters);
    entries[filled++] = place;
    entries[filled++] = isNumber ? Number(digits) : NaN;
  }
  return {
    xml: `${xml.slice(0, start)}<sheetData>${rows.join("")}${xml.slice(end)}`,
    entries: entries.subarray(0, filled),
  };
}

export interface Condensed {
  /** The archive for the library to read. */
  bytes: Uint8Array;
  /** The cells of one of the sheets that it read, in their true places. */
  rowsOf(sheet: WorkSheet): (CellObject | undefined)[][];
}

/** @param bytes Any workbook. All but large .xlsx sheets pass unchanged. */
export function condense(bytes: Uint8Array, name: string): Condensed {
  const condensed = new Map<unknown, Entries>();
  const rowsOf: Condensed["rowsOf"] = (sheet) => {
    const distinct = sheet["!data"] ?? [];
    const entries = condensed.get(distinct[0]?.[0]?.v);
    if (!entries) return distinct;
    const rows: (CellObject | undefined)[][] = [];
    for (let i = 0; i < entries.length; i += 4) {
      const [cell, value] = [distinct[entries[i + 2]]?.[0], entries[i + 3]];
      if (!cell) continue;
      if (entries[i] >= rows.length) requireWithin("rows", entries[i] + 1, name);
      (rows[entries[i]] ??= [])[entries[i + 1]] = Number.isNaN(value)
        ? cell
        : { t: "n", v: value, z: cell.z };
    }
    return rows;
  };
  const parts = (bytes[0] === ZIP_START && unpack(bytes, name)) || {};
  for (const [part, content] of Object.entries(parts)) {
    const sheet =
      SHEET_PART.test(part) && content.length > LEAST_BYTES && condenseSheet(strFromU8(content), part);
    if (!sheet) continue;
    parts[part] = strToU8(sheet.xml);
    condensed.set(MARK + part, sheet.entries);
  }
  return { bytes: condensed.size ? zipSync(parts, { level: 0 }) : bytes, rowsOf };
}
