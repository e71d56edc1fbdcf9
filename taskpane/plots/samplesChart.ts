import { curvesOverSamples, MOST_SAMPLES } from "../../src/assessment/sheets/growthCurves";
import type { DatedGrowth, LengthFrequency } from "../../src/core/data";
import { withUnit } from "../../src/core/wording";
import type { PlottedChart } from "../../src/sheets/plotted";
import { COLOURS } from "../../src/sheets/styles";

/** Samples with no months stand at their years, or else in the table's order. */
function inARow({ classes, samples, width, unit }: LengthFrequency): Omit<PlottedChart, "title"> {
  const years = samples.flatMap(({ date }) => date?.year ?? []);
  const isYears = new Set(years).size === samples.length;
  const places = isYears ? years : samples.map((_, i) => i + 1);
  const x = samples.flatMap(({ counts }, i) => {
    const peak = Math.max(...counts);
    return counts.flatMap((count) => [places[i], count ? places[i] + (0.85 * count) / peak : null, null]);
  });
  const y = samples.flatMap(() => classes.flatMap(({ mid }) => [mid, mid, null]));
  const [min, max] = [Math.min(...places), Math.max(...places) + 0.95];
  return {
    id: "samples-read",
    x: { title: isYears ? "Year" : "Sample, in the table's order", isYears: true, format: "0", min, max },
    y: { title: withUnit("Length", unit), min: 0 },
    series: [{ name: "Samples", kind: "line", x, y, barHeight: width, colour: COLOURS.blue }],
  };
}

/** Each sample's lengths as a histogram on its side, scaled to its own peak, under any growth curve. */
export function samplesChart(title: string, lengths: LengthFrequency, growth?: DatedGrowth): PlottedChart {
  const curves = growth ? [{ name: "Growth curve", colour: COLOURS.red, growth }] : [];
  const dated = curvesOverSamples(lengths, curves) as PlottedChart | undefined;
  if (!dated) return { ...inARow(lengths), title };
  const series = dated.series.map((one) => (one.barHeight ? { ...one, colour: COLOURS.blue } : one));
  const isCut = lengths.samples.length > MOST_SAMPLES;
  return { ...dated, series, title: isCut ? `${title} (the last ${MOST_SAMPLES} samples)` : title };
}
