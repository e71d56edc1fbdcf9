import type { CatchSeries, LengthFrequency, Sample } from "../core/data";
import { dateLabel, MONTH_NAMES } from "../core/dates";
import { counted, rounded } from "../core/wording";
import { sum } from "../numerics/statistics";

function spoken({ label, date }: Sample): string {
  if (date?.month === undefined || label !== dateLabel(date)) return label;
  return [date.day, MONTH_NAMES[date.month - 1], date.year].filter((part) => part !== undefined).join(" ");
}

function describeSamples(samples: Sample[]): string {
  const count = counted(samples.length, "sample");
  if (!samples.every(({ date }) => date)) return `${count}, not dated`;
  const ends = samples.length === 1 ? samples : [samples[0], samples[samples.length - 1]];
  return `${count}, ${ends.map(spoken).join(" to ")}`;
}

/** "11 samples, January to December; 27 classes of 0.6 cm, from 12 to 28.2; 391 animals". */
export function describeLengths({
  classes,
  width,
  isUnequal,
  plusGroup,
  unit,
  samples,
}: LengthFrequency): string {
  const last = classes[classes.length - 1];
  const end = plusGroup ? `${rounded(last.lower, 6)} and above` : rounded(last.upper, 6);
  const size = [isUnequal ? "unequal width, the narrowest" : "", rounded(width, 6), unit]
    .filter(Boolean)
    .join(" ");
  const animals = counted(sum(samples.map(({ counts }) => sum(counts))), "animal");
  const measured = samples.some((sample) => sample.measured)
    ? `, raised from ${rounded(sum(samples.map((sample) => sum(sample.measured ?? sample.counts))))} measured`
    : "";
  return [
    describeSamples(samples),
    `${counted(classes.length, "class", "classes")} of ${size}, from ${rounded(classes[0].lower, 6)} to ${end}`,
    animals + measured,
  ].join("; ");
}

/** For a method that adds all samples: a warning where they span more than twelve months. */
export function pooledYears({ samples }: LengthFrequency): string[] {
  const [first, last] = [samples[0].date, samples[samples.length - 1].date];
  if (first?.year === undefined || last?.year === undefined || last.time - first.time < 0.99) return [];
  return [
    `The samples of ${first.year} to ${last.year} were pooled, so Z is a mean over those years and hides any change in fishing. To use fewer years, set the option year.`,
  ];
}

/** What the methods will do with several dated samples. */
export function describePooling({ samples }: LengthFrequency): string[] {
  const years = new Set(samples.map(({ date }) => date?.year));
  if (samples.length < 2 || !samples.every(({ date }) => date)) return [];
  const months = years.size < samples.length ? "; LBB and LB-SPR pool the months of each year" : "";
  return [`The catch curve and cohort analysis pool all ${years.size > 1 ? "years" : "months"}${months}.`];
}

/** "40 years of catch, 1982 to 2021, 210,400 in all; an index in 25 years". */
export function describeSeries(series: CatchSeries): string {
  const { years, catches, index, effort = [], fleets = [], indices = [] } = series;
  const yearsWith = (name: string, values: (number | null)[]): string[] => {
    const count = values.filter((value) => value !== null).length;
    return count ? [`${name} in ${counted(count, "year")}`] : [];
  };
  return [
    `${counted(years.length, "year")} of catch, ${years[0]} to ${years.at(-1)}, ${rounded(sum(catches))}${series.unit ? ` ${series.unit}` : ""} in all`,
    ...(fleets.length ? [`${fleets.length} fleets or areas`] : []),
    ...(indices.length > 1 ? [`${indices.length} indices`] : yearsWith("an index", index)),
    ...(indices.some(({ se }) => se) ? ["standard errors"] : []),
    ...yearsWith("effort", effort),
  ].join("; ");
}
