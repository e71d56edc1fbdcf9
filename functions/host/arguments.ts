import type { CatchSeries, LengthFrequency } from "../../src/core/data";
import { argumentGrid, type Cell } from "../../src/core/grid";
import { NO_INPUTS, READING_INPUTS, type Inputs } from "../../src/core/options/inputs";
import type { Options } from "../../src/core/options/options";
import { readLengths } from "../../src/read/readLengths";
import { readSeries } from "../../src/read/readSeries";
import { optionsAndWarningsOf, type Range } from "./plainArguments";

export * from "./plainArguments";

/** A table, read as its options say. Its warnings include those about the options. */
function tableOf<Table extends { warnings: string[] }>(
  read: (options: Options) => Table,
  optionsRange: Range,
  used: Inputs,
): [Table, Options] {
  const { options, warnings } = optionsAndWarningsOf(optionsRange, READING_INPUTS.and(used));
  const table = read(options);
  return [{ ...table, warnings: [...warnings, ...table.warnings] }, options];
}

/** An lf argument, with the options that say how to read it and those others that the formula uses. */
export function lengthsOf(
  range: Cell[][],
  optionsRange?: Range,
  used: Inputs = NO_INPUTS,
  { takesUnequal = false } = {},
): { lengths: LengthFrequency; options: Options } {
  const grid = argumentGrid("lf", range);
  const [lengths, options] = tableOf(
    (given) => readLengths(grid, given, takesUnequal ? ["unequalLengths"] : []),
    optionsRange,
    used,
  );
  return { lengths, options };
}

/** The same for a series argument. */
export function seriesOf(
  range: Cell[][],
  optionsRange?: Range,
  used: Inputs = NO_INPUTS,
): { series: CatchSeries; options: Options } {
  const grid = argumentGrid("series", range);
  const [series, options] = tableOf((given) => readSeries(grid, given), optionsRange, used);
  return { series, options };
}
