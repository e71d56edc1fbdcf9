/** From the values of a year table to an unbroken series. */

import { InputError } from "../../input";
import { extent } from "../bin";
import { someOf, type Context } from "../context";
import type { CatchSeries } from "../data";
import { unquoted } from "../limits";
import type { Values, YearData } from "./years";

/** The years from the first catch to the last. Empty years at either end are left out. */
function catchYears(
  { byYear, table, column }: Values,
  [from, to]: [number, number],
  context: Context,
): number[] {
  const { sheet } = table;
  const listed = [...byYear.keys()].filter((year) => year >= from && year <= to);
  const [first, last] = extent(listed.filter((year) => byYear.get(year)?.value));
  if (!(first <= last))
    throw new InputError({
      argument: sheet.grid.name,
      value: unquoted("without any catch"),
      fix: "Give the catch of each year, as a number above 0.",
    });
  if (listed.length < byYear.size)
    context.leftOut.push(
      `Years outside those of the ID row: ${someOf([...byYear.keys()].filter((year) => !listed.includes(year)).map(String))}.`,
    );
  const outside = listed.filter((year) => year < first || year > last).map(String);
  if (outside.length)
    context.setAside(`Years without a catch at the ends of the series were left out: ${someOf(outside)}.`);
  const years = Array.from({ length: last - first + 1 }, (_, i) => first + i);
  for (const year of years) {
    const entry = byYear.get(year);
    if (!entry)
      throw new InputError({
        argument: `The year ${year} in ${sheet.grid.name}`,
        value: undefined,
        fix: `The years from ${first} to ${last} must be unbroken. Add a row with its catch, estimated if need be.`,
      });
    if (entry.value === null || (entry.value === 0 && sheet.grid.blanksMayBeZero))
      throw sheet.fault(
        entry.row,
        column.index,
        `The catch of ${year} is missing. Enter it, estimated if need be; if truly nothing was caught, enter a tiny number such as 0.001.`,
      );
  }
  const zeros = years.filter((year) => byYear.get(year)?.value === 0).map(String);
  if (zeros.length)
    context.warnings.push(`The catch is 0 in ${someOf(zeros)}. If it is merely unknown, enter an estimate.`);
  return years;
}

/** @param span The first and last year to use. */
export function seriesOf(
  data: YearData,
  context: Context,
  span: [number, number] = [-Infinity, Infinity],
): CatchSeries {
  if (!data.catch)
    throw new InputError({
      argument: "The catch",
      value: undefined,
      fix: "Give years, then catches, then any index; or name the column in the option catchColumn.",
    });
  const years = catchYears(data.catch, span, context);
  const valuesOf = (values?: Values): (number | null)[] =>
    years.map((year) => values?.byYear.get(year)?.value || null);
  const catches = valuesOf(data.catch).map((value) => value ?? 0);
  const effort = data.effort && valuesOf(data.effort);
  let index = valuesOf(data.index);
  const zeros = years.filter(
    (year) => data.index?.byYear.get(year)?.value === 0 && !data.index.table.sheet.grid.blanksMayBeZero,
  );
  if (zeros.length) context.setAside(`An index of 0 was read as missing in ${someOf(zeros.map(String))}.`);
  const unmatched = [...(data.index?.byYear ?? [])].filter(
    ([year, { value }]) => value && year >= span[0] && year <= span[1] && !years.includes(year),
  );
  if (unmatched.length)
    context.setAside(
      `The index of years without a catch was left out: ${someOf(unmatched.map(([year]) => String(year)))}.`,
    );
  if (effort && !data.index && context.options.indexColumn === undefined) {
    index = effort.map((value, i) => (value && catches[i] ? catches[i] / value : null));
    context.warnings.push(
      `The table has no index, so catch ÷ ${data.effort?.column.name} serves as one. Set the option indexColumn to none to go without.`,
    );
  }
  return { years, catches, index, ...(effort && { effort }), warnings: context.warnings };
}
