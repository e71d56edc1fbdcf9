import type { Options } from "../options/options";
import type { CatchSeries } from "./data";
import type { Grid } from "./grid";

/** Reads columns of year, catch and index under an optional header. */
export function readSeries({ cells }: Grid, options: Options = {}, argument = "series"): CatchSeries {
  void [options, argument];
  const rows = cells.filter(([year]) => typeof year === "number" && year > 0);
  return {
    years: rows.map((row) => Number(row[0])),
    catches: rows.map((row) => Number(row[1])),
    index: rows.map((row) => Number(row[2]) || null),
    warnings: [],
  };
}
