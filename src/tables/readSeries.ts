import type { Options } from "../options/options";
import { Context } from "./context";
import type { CatchSeries } from "./data";
import type { Grid } from "./grid";
import { findTable } from "./layout";
import { seriesOf } from "./layouts/series";
import { readYears, withYearsDown } from "./layouts/years";
import { filtersOf, requireFiltersUsed } from "./readLengths";

/**
 * Reads years, catches and any index or effort: by their headers, or else in that order.
 *
 * @param argument What messages call the table, if not the grid's name.
 */
export function readSeries(grid: Grid, options: Options = {}, argument = grid.name): CatchSeries {
  const context = new Context(options, filtersOf(options));
  const data = readYears(findTable(withYearsDown({ ...grid, name: argument }), context), context);
  requireFiltersUsed(context.where, [context]);
  return seriesOf(data, context);
}
