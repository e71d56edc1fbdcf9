import type { DatedGrowth, LengthFrequency, Sample } from "../../core/data";
import { listed, rounded, withUnit } from "../../core/wording";
import { restructure } from "../../methods/elefan/restructure";
import { growthTime, hasTimesOfYear } from "../../methods/vonBertalanffy/calendar";
import { clamp, median, quantiles } from "../../numerics/statistics";
import type { Axis, Chart, Numbers, Series } from "../../sheets/plan";
import { COLOURS } from "../../sheets/styles";

/** Points of a line, as time and length; null lifts the pen. */
type Path = ([time: number, length: number] | null)[];

/** More samples than this would be slivers. */
export const MOST_SAMPLES = 36;
const MOST_COHORTS = 30;
const PALE_GREY = "#B3B3B3";
/** About the height of a sheet's plot, in points. Excel rounds the ends of a stroke, so a thick one would look too long. */
const PLOT_POINTS = 240;
const THICKEST_BAR = 4;

/** Each cohort alive between two times, while it is clearly shorter than the one before it. */
function cohortPaths(growth: DatedGrowth, { from, to, top, width }: Frame): Path {
  const { linf, k, anchor } = growth;
  // Older cohorts crowd together under Linf, where their curves would hide the samples and show nothing.
  const distinct = Math.log((linf * -Math.expm1(-k)) / Math.max(width / 2, top / 30)) / k;
  const lifespan = clamp(Math.min(distinct, Math.log(20) / k), 1, MOST_COHORTS);
  const step = Math.max((to - from) / 60, 1 / 48);
  const path: Path = [];
  for (let birth = Math.ceil(from - lifespan - anchor) + anchor; birth < to; birth++) {
    const [start, end] = [Math.max(from, birth), Math.min(to, birth + lifespan)];
    const steps = Math.max(1, Math.ceil((end - start) / step));
    for (let i = 0; i <= steps; i++) {
      const time = start + ((end - start) * i) / steps;
      const length = linf * (1 - Math.exp(-k * (growthTime(time, growth) - growthTime(birth, growth))));
      if (length <= top) path.push([time, length]);
    }
    if (path.at(-1)) path.push(null);
  }
  return path;
}

export interface NamedCurve extends Pick<Series, "name" | "colour" | "size" | "dashed"> {
  growth: DatedGrowth;
}

/** What a chart of samples through time spans. Times are in years. */
interface Frame {
  /** The samples shown, in order, with their times. */
  samples: (Sample & { time: number })[];
  /** The usual time between two samples. */
  gap: number;
  from: number;
  to: number;
  top: number;
  width: number;
  x: Axis & { monthsFrom: number };
}

/** @param before The room that a sample needs on its left, as a share of the gap. */
function frameOf(lengths: LengthFrequency, before: number): Frame {
  const samples = lengths.samples
    .map((sample) => ({ ...sample, time: sample.date?.time ?? 0 }))
    .sort((a, b) => a.time - b.time)
    .slice(-MOST_SAMPLES);
  const gaps = samples.flatMap(({ time }, i) =>
    time > samples[i - 1]?.time ? [time - samples[i - 1].time] : [],
  );
  const gap = Math.min(0.25, gaps.length > 0 ? median(gaps) : 0.25);
  const [first, last] = [
    samples[0].time - before * gap,
    samples[samples.length - 1].time + (0.9 - before) * gap,
  ];
  const step =
    [1, 3, 6].find((months) => (12 * (last - first)) / months <= 13) ?? 12 * Math.ceil((last - first) / 12);
  const year = Math.floor(samples[0].time);
  const [min, max] = [step * Math.floor((12 * (first - year)) / step + 1e-9), Math.ceil(12 * (last - year))];
  const longest = lengths.classes[lengths.classes.length - 1].upper;
  const round = 10 ** Math.floor(Math.log10(longest / 2));
  const monthsFrom = samples[0].date?.year === undefined ? 0 : year;
  return {
    samples,
    gap,
    from: year + min / 12,
    to: year + max / 12,
    top: round * Math.ceil((1.02 * longest) / round),
    width: lengths.width,
    x: { title: `Months from 1 January ${monthsFrom || ""}`.trim(), min, max, step, format: "0", monthsFrom },
  };
}

function along({ samples }: Frame, path: Path): Pick<Series<Numbers>, "kind" | "x" | "y"> {
  const year = Math.floor(samples[0].time);
  return {
    kind: "line",
    x: path.map((point) => point && 12 * (point[0] - year)),
    y: path.map((point) => point && point[1]),
  };
}

/** Histograms on their sides: a bar starts at its sample's date, and `reach` gives its length in years. */
function bars(
  frame: Frame,
  { classes }: LengthFrequency,
  reach: (value: number, sample: Sample) => number,
): Omit<Series<Numbers>, "name" | "colour"> {
  const path = frame.samples.flatMap((sample) =>
    classes.flatMap(({ mid }, i): Path => {
      const length = reach(sample.counts[i], sample);
      return length === 0 ? [] : [[sample.time, mid], [sample.time + length, mid], null];
    }),
  );
  const size = clamp((0.75 * PLOT_POINTS * frame.width) / frame.top, 1, THICKEST_BAR);
  return { ...along(frame, path), barHeight: frame.width, size };
}

function chartOver(
  frame: Frame,
  lengths: LengthFrequency,
  histograms: Series<Numbers>[],
  curves: NamedCurve[],
): Pick<Chart<Numbers>, "x" | "y" | "series"> {
  const lines = curves.map(({ growth, ...look }) => ({
    ...look,
    ...along(frame, cohortPaths(growth, frame)),
  }));
  const [shortest, longest] = [lengths.classes[0].lower, lengths.classes[lengths.classes.length - 1].upper];
  const dates = frame.samples.flatMap(({ time }): Path => [[time, shortest], [time, longest], null]);
  const baselines = { name: "Dates", ...along(frame, dates), colour: PALE_GREY, size: 0.5, unlisted: true };
  return {
    x: frame.x,
    y: { title: withUnit("Length", lengths.unit), min: 0, max: frame.top },
    series: [baselines, ...histograms, ...lines],
  };
}

function samplesShown({ samples }: LengthFrequency, kind = ""): string {
  return `the ${samples.length > MOST_SAMPLES ? `last ${MOST_SAMPLES} ` : ""}${kind}samples`;
}

function curveWords(curves: NamedCurve[], { unit }: LengthFrequency): string {
  if (curves.length === 0) return "";
  const { linf, k, c } = curves[0].growth;
  const season = c ? [`a seasonal amplitude C = ${rounded(c, 2)}`] : [];
  return ` Each line follows one cohort, with ${listed([`Linf = ${rounded(linf)} ${unit ?? ""}`.trim(), `K = ${rounded(k)} per year`, ...season])}.`;
}

/** Growth curves drawn over the dated samples; undefined if the samples have no months. */
export function curvesOverSamples(
  lengths: LengthFrequency,
  curves: NamedCurve[],
): Chart<Numbers> | undefined {
  if (!hasTimesOfYear(lengths)) return undefined;
  const frame = frameOf(lengths, 0);
  const histograms = bars(
    frame,
    lengths,
    (count, { counts }) => (0.85 * frame.gap * count) / Math.max(...counts),
  );
  return {
    id: "growth-curves",
    title: `Growth curves over ${samplesShown(lengths)}`,
    caption: `Each histogram starts at the date of its sample, and is scaled to its fullest class.${curveWords(curves, lengths)}`,
    ...chartOver(frame, lengths, [{ name: "Samples", ...histograms, colour: PALE_GREY }], curves),
  };
}

/** The same over ELEFAN's restructured samples: peaks to the right of each date, and troughs to the left. */
export function curvesOverPeaks(
  lengths: LengthFrequency,
  window: number,
  curves: NamedCurve[],
): Chart<Numbers> {
  const restructured = restructure(lengths, window);
  const frame = frameOf(restructured, 0.4);
  // One scale serves all samples. The few tallest peaks may reach the next sample's troughs.
  const spans = frame.samples.map(({ counts }) => Math.max(...counts) - Math.min(...counts));
  const scale = (0.9 * frame.gap) / (quantiles(spans, [0.8])[0] || 1);
  const side = (part: (value: number) => number): ReturnType<typeof bars> =>
    bars(frame, lengths, (value) => scale * part(value));
  const histograms = [
    { name: "Peaks", ...side((value) => Math.max(0, value)), colour: COLOURS.black },
    { name: "Troughs", ...side((value) => Math.min(0, value)), colour: PALE_GREY, hollow: true },
  ];
  return {
    id: "restructured",
    title: `Growth curves over ${samplesShown(lengths, "restructured ")}`,
    caption: `Peaks (black) and troughs (white) are taken against a moving average of ${window} classes.${curveWords(curves, lengths)}`,
    ...chartOver(frame, lengths, histograms, curves),
  };
}
