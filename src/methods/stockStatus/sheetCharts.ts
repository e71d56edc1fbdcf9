/** The charts of the status and the advice. */
import { level, trajectory, yearAxis, type Line, type StatusChart } from "../common/statusSheet";
import { PAGE } from "../../sheets/messages";
import { titleWithUnit } from "../common/statusWords";
import { CHART } from "../common/messages";
import { COURSE, SCENARIO } from "./messages";
import type { Text } from "../../core/messages";
import type { Estimate } from "../../core/result";
import { counted } from "../../core/wording";
import { evenSteps } from "../../numerics/statistics";
import type { Axis } from "../../sheets/plan";
import { COLOURS } from "../../sheets/styles";
import type { ReferencePoints } from "./advice";
import { GRID_EFFORTS, GRID_MESHES, type ScenarioSet } from "./scenarioSet";
import type { StockStatus } from "./stockStatus";

export const SPR_AXIS: Axis = { title: "SPR", min: 0, max: 1, step: 0.2, format: "0%" };

export function referenceLines(x: number[], { targetSPR, limitSPR }: ReferencePoints): Line[] {
  const line = { kind: "line", x, size: 1.25 } as const;
  return [
    { ...line, name: CHART.target, y: [targetSPR, targetSPR], colour: COLOURS.green },
    { ...line, name: CHART.limit, y: [limitSPR, limitSPR], colour: COLOURS.red },
  ];
}

/** SPR through the years; with a series, also the catch and the spawning biomass. */
export function courseCharts(
  { years, points, biomass, posterior }: StockStatus,
  unit?: string,
): StatusChart[] {
  const dated = years.flatMap(({ year }) => year ?? []);
  if (dated.length < 3) return [];
  const course = (
    id: string,
    title: Text,
    label: string,
    estimates: Estimate[],
    target: number,
  ): StatusChart => {
    const chart = trajectory({ id, title, label }, dated, estimates, [CHART.target, target]);
    const series = chart.series.map((one) =>
      one.name === CHART.target ? { ...one, colour: COLOURS.green } : one,
    );
    return { ...chart, y: { ...chart.y, format: "0%" }, series };
  };
  const spr = course(
    "status-course",
    COURSE.fishing,
    "SPR",
    years.map((year) => year.spr),
    points.targetSPR,
  );
  spr.y = SPR_AXIS;
  spr.series.push({ ...level(CHART.limit, dated, points.limitSPR), colour: COLOURS.red });
  if (!biomass) return [spr];
  const { catches, firstYear } = posterior.data;
  const landed: Line = {
    name: CHART.catch,
    kind: "line",
    x: catches.map(({ year }) => firstYear + year),
    y: catches.map(({ value }) => value),
    colour: COLOURS.blue,
    size: 2.25,
  };
  return [
    spr,
    {
      id: "status-catch",
      title: CHART.catch,
      x: yearAxis(dated),
      y: { title: titleWithUnit(CHART.catch, unit), min: 0, format: "#,##0" },
      series: [landed, level(CHART.msy, dated, biomass.msy.value)],
    },
    course(
      "status-biomass",
      COURSE.biomass,
      "SSB/SSB0",
      years.flatMap(({ depletion }) => depletion ?? []),
      biomass.target,
    ),
  ];
}

/** Long-run SPR and yield against effort, with today's gear. */
export function effortChart(
  { grid }: ScenarioSet,
  points: ReferencePoints,
  advised?: number,
  interval = PAGE.credible,
): StatusChart {
  const curve = grid.map((row) => row[GRID_MESHES.indexOf(1)]);
  const line = { kind: "line", x: GRID_EFFORTS } as const;
  const yields = curve.map((prospect) => prospect.yield);
  const top = Math.max(1.25, Math.ceil(4 * Math.max(...yields)) / 4);
  const edge = (side: "lower" | "upper"): Line => ({
    ...line,
    name: interval,
    y: curve.map(({ spr }) => spr[side]),
    colour: COLOURS.sky,
    size: 1,
    dashed: true,
    unlisted: side === "upper",
  });
  return {
    id: "effort",
    title: SCENARIO.chart,
    caption: SCENARIO.chartCaption,
    x: { title: SCENARIO.effortAxis, min: 0, max: 2, step: 0.25, format: "General" },
    y: {
      title: SCENARIO.shareAxis,
      min: 0,
      max: top,
      step: top > 2 ? 0.5 : 0.25,
      format: "0%",
    },
    series: [
      { ...line, name: "SPR", y: curve.map(({ spr }) => spr.value), colour: COLOURS.blue, size: 2.5 },
      ...(curve.some(({ spr }) => spr.lower < spr.upper) ? [edge("lower"), edge("upper")] : []),
      { ...line, name: SCENARIO.yieldLine, y: yields, colour: COLOURS.orange, size: 2.5 },
      referenceLines([0, 2], points)[0],
      ...(advised === undefined
        ? []
        : [
            {
              name: SCENARIO.adviceLine,
              kind: "line",
              x: [advised, advised],
              y: [0, top],
              colour: COLOURS.black,
              size: 1,
            } as const,
          ]),
    ],
  };
}

export function closureChart(
  { months, lost, moved }: NonNullable<ScenarioSet["closures"]>,
  today: number,
): StatusChart {
  const x = evenSteps(1, 12, 12);
  return {
    id: "closures",
    title: `SPR with a closure of ${counted(months, "month")}`,
    caption: "The effort of the closed months is either lost, or moved to the open months.",
    x: { title: "First closed month", min: 1, max: 12, step: 1, format: "0" },
    y: { title: "SPR", format: "0%" },
    series: [
      {
        name: "Effort lost",
        kind: "line",
        x,
        y: lost.map(({ spr }) => spr.value),
        colour: COLOURS.blue,
        size: 2.25,
      },
      {
        name: "Effort moved",
        kind: "line",
        x,
        y: moved.map(({ spr }) => spr.value),
        colour: COLOURS.orange,
        size: 2.25,
      },
      {
        name: "No closure",
        kind: "line",
        x: [1, 12],
        y: [today, today],
        colour: COLOURS.black,
        size: 1,
        dashed: true,
      },
    ],
  };
}
