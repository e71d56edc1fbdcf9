/** A chart's points, axes and ticks. */
import { withMarks } from "../core/messages";
import { rounded } from "../core/wording";
import { shownValue } from "../sheets/numbers";
import type { Axis } from "../sheets/plan";
import type { Datum, PlottedChart } from "../sheets/plotted";

export type PlottedSeries = PlottedChart["series"][number];

export interface Point {
  x: number;
  y: number;
  /** Where a stacked column starts. */
  base: number;
  /** The row of the series that it comes from. */
  row: number;
}

export type Span = [low: number, high: number];

function numberIn(datum: Datum | undefined): number {
  return typeof datum === "number" ? datum : NaN;
}

export function isDrawn({ x, y }: Point): boolean {
  return Number.isFinite(x + y);
}

/** Each series' points, with NaN for a gap. Categories stand at 0, 1, 2… and their columns are stacked. */
export function pointsOf(series: PlottedSeries[], hasCategories: boolean): Point[][] {
  const tops: number[] = [];
  return series.map(({ x, y, kind, secondary, isSpacer }) =>
    y.map((datum, row) => {
      const isStacked = kind === "column" && !secondary;
      const base = isStacked ? (tops[row] ?? 0) : 0;
      if (isStacked) tops[row] = base + (numberIn(datum) || 0);
      return {
        x: hasCategories ? row : numberIn(x[row]),
        y: isSpacer ? NaN : base + numberIn(datum),
        base,
        row,
      };
    }),
  );
}

export function extent(values: number[]): Span {
  if (values.length === 0) return [0, 1];
  return [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
}

/** A step of 1, 2 or 5 times a power of ten that cuts a span into at most so many parts. */
function roundStep([low, high]: Span, parts: number): number {
  const rough = (high - low) / parts;
  const power = 10 ** Math.floor(Math.log10(rough));
  return power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
}

/** 1, 2 and 5 times each power of ten. */
function logTicks([low, high]: Span): number[] {
  const first = Math.floor(Math.log10(low));
  return Array.from({ length: Math.ceil(Math.log10(high)) - first + 1 }, (_, i) => first + i)
    .flatMap((power) => [1, 2, 5].map((factor) => Number(`${factor}e${power}`)))
    .filter((tick) => tick >= low && tick <= high);
}

/** An axis's ends and ticks: its own where it has them, else a little beyond the values, but not across 0. */
export function scaleOf(axis: Axis, values: number[], parts: number): { domain: Span; ticks: number[] } {
  const [least, most] = extent(values);
  let [low, high] = [axis.min ?? least, axis.max ?? most];
  if (!(high > low)) high = low + (Math.abs(low) || 1);
  if (axis.isLogarithmic) return { domain: [low, high], ticks: logTicks([low, high]) };
  let step = axis.step ?? roundStep([low, high], parts);
  step *= Math.ceil((high - low) / step / (parts + 1));
  if (axis.format === "0" || (axis.isYears && high - low > 1.5)) step = Math.max(1, step);
  const room = 0.04 * (high - low);
  low = axis.min ?? (low >= 0 && low < step ? 0 : low - room);
  high = axis.max ?? high + room;
  const first = axis.step === undefined || axis.min === undefined ? Math.ceil(low / step - 1e-9) * step : low;
  const count = Math.floor((high - first) / step + 1e-9) + 1;
  const ticks = Array.from({ length: count }, (_, i) => Number((first + i * step).toFixed(12)) + 0);
  return { domain: [low, high], ticks: axis.hidden ? [] : ticks };
}

/** Tick labels in the spirit of the axis's Excel format: percentages, dates, and years with no separator. */
export function tickLabel(axis: Axis): (value: number) => string {
  const { format = "", marks } = axis;
  if (marks) return (value) => withMarks(tickLabel({ ...axis, marks: undefined })(value), marks);
  if (format.startsWith("[<")) return (value) => shownValue(value, format);
  if (format.endsWith("%")) return (value) => `${rounded(100 * value)}%`;
  if (/yy|mmm/.test(format)) {
    const parts = { month: "short", year: format.includes("yy") ? "2-digit" : undefined } as const;
    return (serial) =>
      new Date((serial - 25569) * 864e5).toLocaleDateString("en-US", { ...parts, timeZone: "UTC" });
  }
  if (axis.isYears) return (value) => String(Number(value.toFixed(2)));
  return (value) =>
    Math.abs(value) >= 1e5
      ? value.toLocaleString("en-US", { notation: "compact", maximumSignificantDigits: 3 })
      : rounded(value, 6);
}
