import type { Options } from "../options/options";
import type { LengthFrequency, SampleDate } from "./data";
import type { Cell, Grid } from "./grid";

const MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];

function dateOf(cell: Cell): SampleDate | undefined {
  const month = MONTHS.indexOf(String(cell).slice(0, 3).toLowerCase());
  if (month >= 0)
    return { month: month + 1, time: (Date.UTC(2001, month, 15) - Date.UTC(2001, 0, 1)) / 864e5 / 365 };
  if (typeof cell !== "number") return undefined;
  if (cell < 3000) return { year: cell, time: cell + 0.5 };
  const date = new Date((cell - 25569) * 864e5);
  const year = date.getUTCFullYear();
  const time = year + (date.getTime() - Date.UTC(year, 0)) / (Date.UTC(year + 1, 0) - Date.UTC(year, 0));
  return { year, month: date.getUTCMonth() + 1, day: date.getUTCDate(), time };
}

/** Reads a matrix of midpoints and counts under an optional header row. */
export function readLengths({ cells }: Grid, options: Options = {}): LengthFrequency {
  const hasHeader = typeof cells[0][0] === "string";
  const rows = cells.slice(hasHeader ? 1 : 0);
  const width = Number(rows[1][0]) - Number(rows[0][0]);
  const samples = cells[0].slice(1).map((header, i) => ({
    label: String(header),
    date: hasHeader ? dateOf(header) : undefined,
    counts: rows.map((row) => Number(row[i + 1])),
  }));
  return {
    classes: rows
      .map(([cell]) => Number(cell))
      .map((mid) => ({ lower: mid - width / 2, mid, upper: mid + width / 2 })),
    width,
    plusGroup: false,
    labels: "mid",
    samples: samples.filter(({ date }) => options.year === undefined || date?.year === options.year),
    warnings: [],
  };
}
