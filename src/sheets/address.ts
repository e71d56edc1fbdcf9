import type { Area } from "./plan";

/** 0 is A, 26 is AA. */
export function columnLetters(column: number): string {
  const letter = String.fromCharCode(65 + (column % 26));
  return column < 26 ? letter : columnLetters(Math.floor(column / 26) - 1) + letter;
}

/** "B3", from zero-based positions. */
export function cellAddress(row: number, column: number): string {
  return `${columnLetters(column)}${row + 1}`;
}

/** "$B$3:$B$9", or with a sheet "'Cohort'!$B$3:$B$9". */
export function areaAddress({ row, column, rows, columns }: Area, sheet?: string): string {
  const corner = (r: number, c: number): string => `$${columnLetters(c)}$${r + 1}`;
  const end = rows * columns > 1 ? `:${corner(row + rows - 1, column + columns - 1)}` : "";
  return `${sheet === undefined ? "" : `'${sheet.replaceAll("'", "''")}'!`}${corner(row, column)}${end}`;
}

export function oneCell(row: number, column: number): Area {
  return { row, column, rows: 1, columns: 1 };
}

/** One cell of a column. */
export function rowOf(column: Area, index: number): Area {
  return { ...column, row: column.row + index, rows: 1 };
}
