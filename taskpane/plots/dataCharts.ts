import type { CatchSeries, LengthFrequency } from "../../src/core/data";
import { withUnit } from "../../src/core/wording";
import { addedCounts } from "../../src/read/reshape/distribution";
import type { PlottedChart } from "../../src/sheets/plotted";
import { COLOURS } from "../../src/sheets/styles";

export function lengthsChart(lengths: LengthFrequency): PlottedChart {
  const x = lengths.classes.map(({ mid }) => mid);
  return {
    id: "lengths-read",
    title: lengths.samples.length > 1 ? "All samples together" : "Length distribution",
    x: { title: withUnit("Length", lengths.unit) },
    y: { title: "Animals" },
    series: [{ name: "Animals", kind: "column", x, y: addedCounts(lengths), colour: COLOURS.blue }],
  };
}

/** The catches, with the abundance index or else the effort. */
export function seriesChart({ years, catches, index, effort }: CatchSeries): PlottedChart {
  const beside = [
    { name: "Abundance index", y: index },
    { name: "Effort", y: effort ?? [] },
  ].find(({ y }) => y.some((value) => value !== null));
  const series: PlottedChart["series"] = [
    { name: "Catch", kind: "column", x: years, y: catches, colour: COLOURS.blue },
  ];
  if (beside) series.push({ ...beside, kind: "points", x: years, colour: COLOURS.orange, secondary: true });
  return {
    id: "series-read",
    title: "Catch by year",
    x: { title: "Year", isYears: true },
    y: { title: "Catch" },
    y2: beside && { title: beside.name },
    series,
  };
}
