import type { Text } from "../../core/messages";
import type { Estimate } from "../../core/result";
import { listed, withUnit } from "../../core/wording";
import { PAGE } from "../../sheets/messages";
import type { Axis, Chart, Numbers, Series } from "../../sheets/plan";
import { COLOURS } from "../../sheets/styles";
import type { Section } from "../../sheets/worksheet";
import type { Year } from "./lengthYears";
import { CHART } from "./messages";

/** What the sheets of stock status have in common. */

export type StatusChart = Chart<Numbers, Text>;

export type Line = Series<Numbers, Text>;

const MOST_FIT_CHARTS = 24;
const MARK_COLOURS = [COLOURS.green, COLOURS.purple, COLOURS.grey];

/** A step of 1, 2 or 5 times a power of ten that cuts a span into at most so many parts. */
export function roundStep(span: number, parts: number): number {
  const power = 10 ** Math.floor(Math.log10(span / parts));
  return power * ([1, 2, 5].find((factor) => factor * power * parts >= span) ?? 10);
}

export function yearAxis(years: readonly number[]): Axis<Text> {
  const [first, last] = [years[0], years[years.length - 1]];
  const step = Math.max(1, roundStep(last - first, 7));
  return {
    title: CHART.year,
    isYears: true,
    min: Math.floor(first / step) * step,
    max: last,
    step,
    format: "0",
  };
}

/** A level line across a chart of years. */
export function level(name: Text, years: readonly number[], value: number): Line {
  const { min = 0, max = 0 } = yearAxis(years);
  return { name, kind: "line", x: [min, max], y: [value, value], colour: COLOURS.black, size: 1 };
}

/** An estimate through the years, within its interval, against a reference level. */
export function trajectory(
  {
    id,
    title,
    label,
    interval = "credible",
  }: Record<"id" | "label", string> & { title: Text; interval?: "credible" | "confidence" },
  years: number[],
  estimates: Estimate[],
  reference: [name: Text, value: number],
  more: Line[] = [],
): StatusChart {
  const end = (side: "lower" | "upper"): Line => ({
    name: PAGE[interval],
    kind: "line",
    x: years,
    y: estimates.map((estimate) => estimate[side] ?? null),
    colour: COLOURS.sky,
    size: 1.25,
    dashed: true,
    unlisted: side === "upper",
  });
  const values = { name: label, x: years, y: estimates.map(({ value }) => value), colour: COLOURS.blue };
  return {
    id,
    title,
    caption: CHART.course({ label, interval: PAGE[interval] }),
    x: yearAxis(years),
    y: { title: label, min: 0, format: "General" },
    series: [
      { ...values, kind: "line", size: 2.25 },
      // Points show which years have samples, where some have none.
      ...(years.length <= years[years.length - 1] - years[0]
        ? [{ ...values, kind: "points" as const, size: 5, unlisted: true }]
        : []),
      end("lower"),
      end("upper"),
      ...more,
      level(reference[0], years, reference[1]),
    ],
  };
}

export interface YearlyFit {
  year: Year;
  lengths: number[];
  shares: number[];
  expected: (number | null)[];
  /** Lengths to mark with upright lines, by name. */
  marks?: Record<string, number>;
}

/** A chart for each of the latest years. That of the last has the id itself. */
export function fitCharts(method: "LBB" | "LB-SPR", fits: YearlyFit[], unit?: string): StatusChart[] {
  const id = method === "LBB" ? "lbb-fit" : "lbspr-fit";
  const shown = fits.slice(-MOST_FIT_CHARTS);
  const top = Math.max(
    ...shown.flatMap(({ lengths, shares, marks = {} }) => [
      lengths.findLast((_, i) => shares[i] > 0) ?? 0,
      ...Object.values(marks),
    ]),
  );
  const step = roundStep(top, 8);
  // One scale serves all years, so that they can be compared.
  const tallest =
    100 * Math.max(...shown.flatMap(({ shares, expected }) => [...shares, ...expected.map(Number)]));
  const rise = roundStep(tallest, 7);
  const height = Math.ceil(tallest / rise) * rise;
  const names = shown.map(({ year }) => String(year));
  const title = `${method}'s fit in ${names.length > 3 ? `${names[0]} to ${names.at(-1)}` : listed(names)}`;
  return shown.map(({ year, lengths, shares, expected, marks = {} }, i): StatusChart => ({
    id: i === shown.length - 1 ? id : `${id}-${year}`,
    title: year === "All" ? `${method}'s fit to all samples` : `${method}'s fit in ${year}`,
    ...(shown.length > 1 && { panel: { of: id, title, name: String(year) } }),
    caption: "The points are the observed shares of the catch by length, and the line is the model's.",
    x: {
      title: withUnit("Length", unit),
      min: 0,
      max: Math.ceil(top / step) * step,
      step,
      format: "General",
    },
    y: { title: "Share of the catch (%)", min: 0, max: height, step: rise, format: "General" },
    series: [
      {
        name: "Observed",
        kind: "points",
        x: lengths,
        y: shares.map((share) => 100 * share),
        colour: COLOURS.black,
        size: 4,
      },
      {
        name: "Model",
        kind: "line",
        x: lengths,
        y: expected.map((share) => share && 100 * share),
        colour: COLOURS.orange,
      },
      ...Object.entries(marks).map(([name, length], place): Line => ({
        name,
        kind: "line",
        x: [length, length],
        y: [0, height],
        colour: MARK_COLOURS[place],
        size: 1,
        dashed: true,
      })),
    ],
  }));
}

export function fitsSection(charts: StatusChart[]): Section {
  return {
    title: charts.length < MOST_FIT_CHARTS ? "Fit by year" : `Fit in the last ${charts.length} years`,
    charts,
  };
}
