import type { OptionName, Options } from "../options/options";
import type { StockData } from "./data";
import { describeLengths, describeSeries } from "./describe";
import type { Grid } from "./grid";
import { readLengths } from "./readLengths";
import { readSeries } from "./readSeries";

/** What was read from the user's tables, and how. */
export interface Reading {
  data: StockData;
  /** From an ID row. The user's own options go over these. */
  options: Options;
  /** The layout in a few words. */
  layout: string;
  /** What was read, in sentences. */
  said: string[];
  leftOut: string[];
  /** The columns by which rows can be chosen. */
  filters: { column: string; values: string[] }[];
  /** Each guess, with the option that corrects it. */
  corrections: { option: OptionName; guess?: string; choices?: string[] }[];
}

export function readTables(
  grids: Grid[],
  options: Options = {},
  where: Record<string, string> = {},
): Reading {
  void where;
  const [grid] = grids;
  const common = { options: {}, leftOut: [], filters: [], corrections: [] };
  if (/^(year|yr)$/i.test(String(grid.cells[0][0]))) {
    const series = readSeries(grid, options);
    return {
      ...common,
      data: { source: grid.name, series },
      layout: "Catches by year",
      said: [describeSeries(series)],
    };
  }
  const lengths = readLengths(grid, options);
  return {
    ...common,
    data: { source: grid.name, lengths },
    layout: "Classes down",
    said: [describeLengths(lengths)],
  };
}
