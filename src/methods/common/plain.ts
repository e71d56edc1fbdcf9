/** From the plain arrays and objects that a program holds to the checked data that the equations take. */
import type { CatchSeries, LengthFrequency, LengthUnit, Sample, SampleDate } from "../../core/data";
import { daysInMonth, sampleDate } from "../../core/dates";
import { InputError, requireNonNegative, requirePositive } from "../../core/errors";
import { unquoted } from "../../core/maxima";
import { listed } from "../../core/wording";

/** Numbers by length class. */
export interface Lengths {
  /** The classes' midpoints: ascending, and evenly spaced. */
  midLengths: readonly number[];
  /** One count a class; or several samples, each with one count a class. */
  counts: readonly number[] | readonly (readonly number[])[];
  /** One for each sample: "2021-03-15", "2021-03" or "2021". */
  dates?: readonly (string | number)[];
  unit?: LengthUnit;
  /** Whether the last class holds all longer animals too. */
  plusGroup?: boolean;
}

/** Catches in unbroken ascending years. An index or an effort is null in a year without one. */
export interface Series {
  years: readonly number[];
  catches: readonly number[];
  index?: readonly (number | null)[];
  effort?: readonly (number | null)[];
}

/** Checks that `values` is an array: of `length` items if that is given, and else of two or more. */
export function requireArray(argument: string, values: unknown, length?: number): void {
  if (Array.isArray(values) && (length === undefined ? values.length > 1 : values.length === length)) return;
  const value = Array.isArray(values) ? unquoted(`an array of ${values.length}`) : values;
  throw new InputError({ argument, value, fix: `Give an array of ${length ?? "2 or more"}.` });
}

/** An array's items by name, for `requirePositive` and its kin: `{ "counts[0]": 12, … }`. */
export function itemsOf(argument: string, values: readonly number[]): Record<string, number> {
  return Object.fromEntries(Array.from(values, (value, i) => [`${argument}[${i}]`, value]));
}

/** Checks arrays by name, item by item: `requireNumbers({ weights }, requirePositive, lengths.length)`. */
export function requireNumbers(
  arrays: Record<string, readonly number[]>,
  check: (values: Record<string, number>) => void,
  length?: number,
): void {
  for (const [argument, values] of Object.entries(arrays)) {
    requireArray(argument, values, length);
    check(itemsOf(argument, values));
  }
}

/** From "2021-03-15", "2021-03" or a year. */
export function dateOf(argument: string, value: string | number): SampleDate {
  const parts = /^(\d{4})(?:-(\d\d)(?:-(\d\d))?)?$/.exec(String(value)) ?? [];
  const [year, month, day] = [1, 2, 3].map((i) => (parts[i] ? Number(parts[i]) : undefined));
  const isWithin = (part: number | undefined, last: number): boolean =>
    part === undefined || (part >= 1 && part <= last);
  if (year && isWithin(month, 12) && isWithin(day, daysInMonth(year, month ?? 1)))
    return sampleDate(year, month, day);
  throw new InputError({ argument, value, fix: 'Give a date such as "2021-03-15", "2021-03" or "2021".' });
}

function classWidth(midLengths: readonly number[]): number {
  requireNumbers({ midLengths }, requirePositive);
  const width = midLengths[1] - midLengths[0];
  const uneven = midLengths.findIndex(
    (mid, i) => i > 0 && !(width > 0 && Math.abs(mid - midLengths[i - 1] - width) < 1e-6 * width),
  );
  if (uneven > 0) {
    const fix = "The midpoints must rise in equal steps. Give an empty class a count of 0.";
    throw new InputError({ argument: `midLengths[${uneven}]`, value: midLengths[uneven], fix });
  }
  if (midLengths[0] < (width / 2) * (1 - 1e-6)) {
    const fix = "That class would start below 0. Give midpoints, not lower bounds.";
    throw new InputError({ argument: "midLengths[0]", value: midLengths[0], fix });
  }
  return Number(width.toPrecision(12));
}

/** Checks plain lengths. A table that `readStock` gave passes as it is. */
export function lengthFrequency(lengths: Lengths | LengthFrequency): LengthFrequency {
  if (lengths?.["samples" as keyof typeof lengths]) return lengths as LengthFrequency;
  const { midLengths, counts, dates, unit, plusGroup = false } = (lengths ?? {}) as Lengths;
  const width = classWidth(midLengths);
  if (unit !== undefined && unit !== "cm" && unit !== "mm")
    throw new InputError({ argument: "unit", value: unit, fix: 'Give "cm" or "mm".' });
  const isNested = Array.isArray(counts?.[0]);
  const columns = (isNested ? counts : [counts]) as readonly number[][];
  if (dates) requireArray("dates", dates, columns.length);
  const samples = columns.map((column, i): Sample => {
    const argument = isNested ? `counts[${i}]` : "counts";
    requireNumbers({ [argument]: column }, requireNonNegative, midLengths.length);
    if (!column.some(Boolean))
      throw new InputError({ argument, value: unquoted("all 0"), fix: "Leave out an empty sample." });
    return {
      label: dates ? String(dates[i]) : `Sample ${i + 1}`,
      ...(dates && { date: dateOf(`dates[${i}]`, dates[i]) }),
      counts: [...column],
    };
  });
  samples.sort((a, b) => (a.date?.time ?? 0) - (b.date?.time ?? 0));
  const bound = (length: number): number => Math.max(0, Number(length.toPrecision(12)));
  const classes = midLengths.map((mid) => ({
    lower: bound(mid - width / 2),
    mid,
    upper: bound(mid + width / 2),
  }));
  return { classes, width, plusGroup, labels: "mid", ...(unit && { unit }), samples, warnings: [] };
}

/** Checks a plain series. One that `readStock` gave keeps all that it holds. */
export function catchSeries(series: Series | CatchSeries): CatchSeries {
  const { years, catches, index, effort } = series ?? {};
  requireArray("years", years);
  const gap = years.findIndex((year, i) => !Number.isInteger(year) || year !== years[0] + i);
  if (gap >= 0)
    throw new InputError({
      argument: `years[${gap}]`,
      value: years[gap],
      fix: "Give whole years, ascending and unbroken.",
    });
  requireNumbers({ catches }, requireNonNegative, years.length);
  if (!catches.some(Boolean))
    throw new InputError({
      argument: "catches",
      value: unquoted("all 0"),
      fix: "Give the catch of each year.",
    });
  const checked = (argument: string, values: readonly (number | null)[]): (number | null)[] => {
    requireArray(argument, values, years.length);
    requirePositive(
      itemsOf(
        argument,
        values.map((value) => value ?? 1),
      ),
    );
    return Array.from(values, (value) => value ?? null);
  };
  return {
    warnings: [],
    ...series,
    years: [...years],
    catches: [...catches],
    index: index ? checked("index", index) : years.map(() => null),
    effort: effort && checked("effort", effort),
  };
}

/** A name that a function does not take is refused, never passed over. */
export function requireKnownNames(options: object, names: readonly string[]): void {
  const [unknown] =
    Object.entries(options ?? {}).find(([name, value]) => value !== undefined && !names.includes(name)) ?? [];
  if (unknown === undefined) return;
  throw new InputError({
    argument: "An option",
    value: unknown,
    fix: `This function takes ${listed([...names])}.`,
  });
}
