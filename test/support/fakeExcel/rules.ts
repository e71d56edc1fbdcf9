/** What Excel refuses, from its "specifications and limits" and the add-in reference. */
import type { Area } from "../../../src/sheets/plan";

export { overlaps } from "../../../taskpane/excel/ranges";

export const LAST_ROW = 1_048_576;
export const LAST_COLUMN = 16_384;
export const WEB_PAYLOAD_BYTES = 5e6;
export const MOST_CELLS_READ = 5e6;

export class OfficeError extends Error {
  debugInfo: { errorLocation?: string } = {};

  constructor(
    readonly code: string,
    detail = "",
  ) {
    super(`${code} ${detail}`.trim());
  }
}

export function demand(holds: unknown, detail: string, code = "InvalidArgument"): asserts holds {
  if (!holds) throw new OfficeError(code, detail);
}

export function sameName(a: string, b: string) {
  return a.toLowerCase() === b.toLowerCase();
}

export function checkSheetName(name: string) {
  demand(
    name.length > 0 && name.length <= 31 && !/[\\/?*[\]:]|^'|'$|^history$/i.test(name),
    `sheet name ${name}`,
  );
}

export function checkDefinedName(name: string) {
  const isAddress = /^([a-z]{1,2}\d+|[a-w][a-z]{2}\d+|r\d*|(r\d*)?c\d*)$/i.test(name);
  demand(/^[\p{L}_\\][\p{L}\p{N}_.]{0,254}$/u.test(name) && !isAddress, `defined name ${name}`);
}

export function checkFormula(formula: string) {
  demand(formula.length <= 8192, formula.slice(0, 60), "FormulaLengthExceedsLimit");
  const code = formula.replace(/"((?:[^"]|"")*)"|'(?:[^']|'')*'/g, (_, text = "") => {
    demand(text.replaceAll('""', '"').length <= 255, `text of over 255 characters in ${formula}`);
    return "0";
  });
  let depth = 0;
  for (const sign of code) {
    depth += Number(sign === "(") - Number(sign === ")");
    demand(depth >= 0 && depth <= 64 && sign !== '"', formula);
  }
  demand(depth === 0 && !/\b(undefined|NaN|Infinity)\b/.test(code), formula);
}

export function checkArea(area: Area): Area {
  const { row, column, rows, columns } = area;
  const fits = row + rows <= LAST_ROW && column + columns <= LAST_COLUMN;
  const isWhole = [row, column, rows - 1, columns - 1].every((n) => Number.isInteger(n) && n >= 0);
  demand(isWhole && fits, `range ${JSON.stringify(area)}`);
  return area;
}

/** "B2", "$A$1:$C$4", "A:C" or "2:5". */
export function parseArea(address: string): Area {
  const ends = address.replaceAll("$", "").toUpperCase().split(":");
  const [first, last = first] = ends.map((end) => {
    const [, letters, digits] = /^([A-Z]{0,3})(\d*)$/.exec(end) ?? [];
    demand(ends.length === 2 ? letters || digits : letters && digits, `address ${address}`);
    return {
      row: Number(digits),
      column: [...letters].reduce((n, letter) => 26 * n + letter.charCodeAt(0) - 64, 0),
    };
  });
  const [row, column] = [(first.row || 1) - 1, (first.column || 1) - 1];
  return checkArea({
    row,
    column,
    rows: (last.row || LAST_ROW) - row,
    columns: (last.column || LAST_COLUMN) - column,
  });
}

/** Limits on numbers, by property. */
export const BOUNDS: Record<string, [number, number]> = {
  "ChartSeries.markerSize": [2, 72],
  "ChartSeries.gapWidth": [0, 500],
  "ChartAxis.majorUnit": [Number.MIN_VALUE, Infinity],
  "RangeFormat.rowHeight": [0, 409],
  "RangeFormat.columnWidth": [0, 1342],
  "RangeFont.size": [1, 409],
};
