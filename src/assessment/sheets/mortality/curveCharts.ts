import { listed, rounded, withUnit } from "../../../core/wording";
import type { CatchCurve, CatchPoint } from "../../../methods/catchCurve/catchCurve";
import { cumulativeCurve } from "../../../methods/catchCurve/cumulative";
import { roundStep } from "../../../methods/common/statusSheet";
import { fitLine } from "../../../numerics/regression";
import { onTop } from "../../../sheets/drawing";
import { live, liveColumn } from "../../../sheets/live";
import { note } from "../../../sheets/paragraphs";
import { COLOURS } from "../../../sheets/styles";
import { columnsFor, type Section, type WorkChart, type WorkColumn } from "../../../sheets/worksheet";
import type { LengthAssessment } from "../../lengthAssessment";

/** The class that each row of the chart's rings shows: a class with no point shows the first used one. */
export function plottedPoints({ points }: CatchCurve): CatchPoint[] {
  const [firstUsed] = points.filter(({ used }) => used);
  return points.map((point) => (point.logCatchRate === undefined ? firstUsed : point));
}

function ogiveWords({ curve: { selection }, options: { unit } }: LengthAssessment): string {
  if (!selection) return "No ogive could be fitted, so selection is a knife edge.";
  const lengths = Object.entries({ L25: selection.l25, L50: selection.l50, L75: selection.l75 });
  return `The ogive gives ${listed(lengths.map(([name, length]) => `${name} = ${rounded(length)} ${unit ?? ""}`.trim()))}.`;
}

function pointsSection({ curve, growth, gear }: LengthAssessment): Section {
  const { points, line, selectivity, selection } = curve;
  const column = columnsFor(points);
  const firstUsed = points.findIndex(({ used }) => used);
  const cumulative = cumulativeCurve(curve, growth).points;
  const onCumulative = cumulative.filter((point) => point !== undefined);
  const cumulativeLine = fitLine(
    onCumulative.map(({ x }) => x),
    onCumulative.map(({ y }) => y),
  );
  const rings = plottedPoints(curve);
  const dots = points.map((point) => (point.used ? point : points[firstUsed]));
  const sums = cumulative.map((point) => point ?? cumulative[firstUsed] ?? { x: NaN, y: NaN });
  /** The column `key`, in the rows where the column `test` holds a number. */
  const parked = (
    header: string,
    test: string,
    key: string,
    read: (i: number) => number | undefined,
  ): WorkColumn =>
    column(header, (_, i) => read(i), `IF(ISNUMBER({${test}}),{${key}},INDEX([${key}],MATCH(1,[used],0)))`);
  return {
    title: "Points of the charts",
    lead: [
      note(
        "A class that has no point in a series is drawn on top of the first used one, since a chart would draw a blank as 0.",
      ),
    ],
    columns: {
      allX: parked("All: age", "logRate", "age", (i) => rings[i].age),
      allY: parked("All: ln(C/dt)", "logRate", "logRate", (i) => rings[i].logCatchRate),
      usedX: parked("Used: age", "lineX", "age", (i) => dots[i].age),
      usedY: parked("Used: ln(C/dt)", "lineX", "logRate", (i) => dots[i].logCatchRate),
      usedLine: column(
        "Used: line",
        (_, i) => line.intercept + line.slope * Number(dots[i].age),
        "Curve_intercept+Curve_slope*{usedX}",
      ),
      observed: column(
        "Observed selection",
        (_, i) => Math.min(1, selectivity[i] ?? 1),
        "IF(ISNUMBER({share}),MIN(1,{share}),1)",
      ),
      ogive: column(
        "Fitted ogive",
        ({ age, mid }) =>
          selection && age !== undefined
            ? 1 / (1 + Math.exp(selection.line.intercept + selection.line.slope * age))
            : Number(mid >= gear.l50 - 1e-9),
        "IF(AND(ISNUMBER(Ogive_slope),ISNUMBER({age})),1/(1+EXP(Ogive_intercept+Ogive_slope*{age})),IF({mid}>=L_50-1E-9,1,0))",
      ),
      sumX: parked("Cumulative: x", "cumulativeX", "cumulativeX", (i) => sums[i].x),
      sumY: parked("Cumulative: y", "cumulativeX", "cumulativeY", (i) => sums[i].y),
      sumLine: column(
        "Cumulative: line",
        (_, i) => cumulativeLine.intercept + cumulativeLine.slope * sums[i].x,
        "INTERCEPT([cumulativeY],[cumulativeX])+SLOPE([cumulativeY],[cumulativeX])*{sumX}",
      ),
    },
  };
}

/** The catch curve, the selection ogive and the cumulative curve, with the columns that they plot. */
export function curveCharts(chain: LengthAssessment): { charts: WorkChart[]; points: Section[] } {
  const { curve, gear, options } = chain;
  const { points, line } = curve;
  const step = roundStep(points[points.length - 1].mid - points[0].lower, 7);
  const shortest = step * Math.floor(points[0].lower / step);
  const l50 = live("L_50", gear.l50);
  const guide = {
    guideX: liveColumn("Line at L50: length", [shortest, l50, l50]),
    guideY: { header: "Line at L50: probability", values: [0.5, 0.5, 0] },
  };
  const charts: WorkChart[] = [
    {
      id: "catch-curve",
      title: "Length-converted catch curve",
      caption: `C is the number caught in a length class, and dt the time taken to grow through it. The line is fitted to the ${line.n} filled points, and gives Z = ${rounded(-line.slope)} per year.`,
      x: { title: options.t0 ? "Age (years)" : "Relative age (years)", format: "0.0" },
      y: { title: "ln(C/dt)", format: "0" },
      series: onTop({ name: "Used", kind: "points", x: "usedX", y: "usedY", colour: COLOURS.blue, size: 8 }, [
        { name: "Not used", kind: "points", x: "allX", y: "allY", colour: COLOURS.grey, hollow: true },
        { name: "Regression line", kind: "line", x: "usedX", y: "usedLine", colour: COLOURS.red },
      ]),
    },
    {
      id: "selection",
      title: "Selection ogive",
      caption: `Each point is a class's catch as a share of what the catch curve's line predicts, up to 1. ${ogiveWords(chain)}`,
      x: { title: withUnit("Length", options.unit), min: shortest, step, format: "General" },
      y: { title: "Probability of capture", min: 0, max: 1, step: 0.25, format: "0.00" },
      series: [
        { name: "Observed", kind: "points", x: "mid", y: "observed", colour: COLOURS.blue },
        { name: "Ogive", kind: "line", x: "mid", y: "ogive", colour: COLOURS.red },
        { name: "L50", kind: "line", x: "guideX", y: "guideY", colour: COLOURS.grey, size: 1, dashed: true },
      ],
    },
    {
      id: "cumulative-curve",
      title: "Cumulative catch curve",
      x: { title: "ln(Linf − length)", format: "0.0" },
      y: { title: "ln(catch from that length up)", format: "0.0" },
      series: [
        { name: "Used", kind: "points", x: "sumX", y: "sumY", colour: COLOURS.blue },
        { name: "Line, of slope Z/K", kind: "line", x: "sumX", y: "sumLine", colour: COLOURS.red },
      ],
    },
  ];
  return { charts, points: [pointsSection(chain), { columns: guide }] };
}
