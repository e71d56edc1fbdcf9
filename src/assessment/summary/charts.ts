import { sentences, type Text } from "../../core/messages";
import type { StatusChart } from "../../methods/common/statusSheet";
import { tintedBox } from "../../sheets/drawing";
import { PAGE } from "../../sheets/messages";
import { COLOURS, TINTS } from "../../sheets/styles";
import { INDICATOR_WORDS, METHOD_WORDS, type Comparison } from "../comparisons";
import { SUMMARY } from "../messages";
import type { Verdict } from "../verdict";

const CROSS_CHECK_COLOURS = [COLOURS.blue, COLOURS.purple, COLOURS.grey, COLOURS.sky];

/** Another sheet's chart through the years, with all its room given to the plot. */
export function smallCopy(chart: StatusChart): StatusChart {
  return {
    ...chart,
    id: `small-${chart.id}`,
    copyOf: chart.id,
    x: { ...chart.x, title: "", step: chart.x.step && chart.x.step * (chart.x.step > 1 ? 2 : 1) },
    series: chart.series.map((series) => ({
      ...series,
      unlisted: true,
      ...(series.kind === "points" && { size: 2 }),
    })),
  };
}

/** The verdict's estimate and interval over the limit and target zones, with the cross-checks beneath. */
export function statusChart({ finding }: Verdict, crossChecks: Comparison[]): StatusChart {
  const { target = 1, limit = 0 } = finding.zones ?? {};
  const isShare = finding.indicator === "SPR";
  const rows = [finding, ...crossChecks];
  const max = isShare ? 1 : Math.max(2, Math.ceil(2 * (finding.upper ?? 0)) / 2);
  const top = rows.length + 0.8;
  const zone = (name: Text, ends: number[], colour: string): StatusChart["series"][number] => ({
    name,
    ...tintedBox(ends, [0, top], top),
    colour,
  });
  return {
    id: "status",
    title: crossChecks.length > 0 ? SUMMARY.chartWithChecks : SUMMARY.chart,
    caption: SUMMARY.chartCaption,
    x: isShare
      ? {
          title: crossChecks.every(({ indicator }) => indicator === "SPR")
            ? SUMMARY.sprAxis
            : SUMMARY.shareAxis,
          min: 0,
          max,
          step: 0.2,
          format: "0%",
        }
      : { title: finding.indicator, min: 0, max, step: 0.5, format: "General" },
    y: { title: "", min: 0, max: top, hidden: true },
    series: [
      zone(SUMMARY.belowLimit, [0, limit], TINTS.poor),
      zone(SUMMARY.belowTarget, [limit, target], TINTS.fair),
      zone(SUMMARY.aboveTarget, [target, max], TINTS.good),
      ...rows.flatMap((row, i): StatusChart["series"] => {
        const { method, indicator, value, lower = value, upper = value } = row;
        const [y, colour] = [
          rows.length - i - 0.2,
          i === 0 ? COLOURS.black : CROSS_CHECK_COLOURS[(i - 1) % 4],
        ];
        const name = SUMMARY[isShare ? "shareLabel" : "ratioLabel"]({
          method: METHOD_WORDS[method] ?? method,
          indicator: INDICATOR_WORDS[indicator] ?? indicator,
          value,
        });
        // A name above a point near 0 would run off the chart, so it follows the line.
        const isAtEdge = value < 0.07 * max && upper < 0.7 * max;
        return [
          {
            name: isAtEdge ? name : sentences(name, row.credible ? PAGE.credible : PAGE.confidence),
            kind: "line",
            x: [lower, Math.min(max, upper)],
            y: [y, y],
            colour,
            size: i === 0 ? 4 : 1.75,
            ...(isAtEdge ? { labelled: true } : { unlisted: true }),
          },
          {
            name,
            kind: "points",
            x: [Math.min(max, value)],
            y: [y],
            colour,
            size: i === 0 ? 12 : 7,
            ...(isAtEdge ? { unlisted: true } : { labelled: true }),
          },
        ];
      }),
    ],
  };
}
