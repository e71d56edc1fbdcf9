import type { LengthFrequency } from "../../core/data";
import { withUnit } from "../../core/wording";
import { COLOURS, SERIES_COLOURS } from "../../sheets/styles";
import { columnsFor, INPUT, type Worksheet } from "../../sheets/worksheet";
import { gullandHoltChart } from "../tagGrowth/sheet";
import { growthRate, gullandHoltLine, meanLength } from "../tagGrowth/tagGrowth";
import { linkIncrements } from "./links";
import type { Progression } from "./reportOfLinks";

/** The means with a cohort column to type over, which a Gulland & Holt plot follows. */
export function linksWorksheet(
  { samples, unit }: LengthFrequency,
  { means, cohorts }: Progression,
): Worksheet {
  const increments = linkIncrements(means, cohorts);
  const links = means.map(({ mean, time }) => increments.find(({ l1, t1 }) => l1 === mean && t1 === time));
  const [column, link] = [columnsFor(means), columnsFor(links)];
  const line = gullandHoltLine(increments);
  const ifLinked = (formula: string) => (row: number) =>
    row < means.length - 1 ? `IF(ISNUMBER({ahead}),${formula},"")` : undefined;
  const rest = (key: string): string => `{${key}+1}:{${key}@${means.length - 1}}`;
  const ahead = (row: number): string | undefined =>
    row < means.length - 1 ? `IF({cohort}>0,IFERROR(MATCH({cohort},${rest("cohort")},0),""),"")` : undefined;
  const [first, last] = [means[0].time, means[means.length - 1].time];
  const ticks = last - first > 2 ? 1 : last - first > 1.2 ? 2 : 5;
  const cohortLines = [...new Set(cohorts)].filter(Boolean).map((cohort) => {
    const own = means.filter((_, i) => cohorts[i] === cohort);
    const colour = SERIES_COLOURS[(cohort - 1) % SERIES_COLOURS.length];
    return {
      name: `Cohort ${cohort}`,
      kind: "line" as const,
      x: own.map(({ time }) => time),
      y: own.map(({ mean }) => mean),
      colour,
    };
  });
  const hasLine = increments.length > 2 && line.slope < 0;
  return {
    name: "Linked means",
    title: "Modal progression: linking the means",
    fixed: "the cohorts' lines",
    result: hasLine
      ? {
          cells: {
            linf: {
              label: "Linf",
              value: -line.intercept / line.slope,
              formula: "INTERCEPT([rate],[mid])/#k",
              unit,
              meaning: "By Gulland & Holt. It follows the column Cohort",
            },
            k: {
              label: "K",
              value: -line.slope,
              formula: "-SLOPE([rate],[mid])",
              unit: "per year",
              meaning: "Growth coefficient",
            },
          },
        }
      : {},
    charts: [
      {
        id: "linked-means",
        title: "Mean lengths, linked by cohort",
        x: {
          title: "Time (years)",
          isYears: true,
          min: Math.floor(first * ticks - 0.1) / ticks,
          max: Math.ceil(last * ticks + 0.1) / ticks,
          format: "0.0#",
        },
        y: { title: withUnit("Mean length", unit), min: 0 },
        series: [
          ...cohortLines,
          {
            name: "Means",
            kind: "points",
            x: "time",
            y: "mean",
            hollow: true,
            colour: COLOURS.black,
            size: 5,
            unlisted: true,
          },
        ],
      },
      ...(hasLine ? [{ ...gullandHoltChart(unit), id: "linked-rates" }] : []),
    ],
    steps: [
      {
        title: "Link each mean to its cohort's next",
        text: "Give the means of one cohort the same number, or 0 to leave a mean out. Growth rate = change in length ÷ time. Regress it on the mean length of the link: K = −slope, and Linf = intercept ÷ K.",
        columns: {
          date: column("Date", ({ sample }) => samples[sample].label),
          key: column("Sample/group", ({ sample, group }) => `${sample + 1}/${group + 1}`),
          time: column("Time (years)", ({ time }) => time, INPUT, "0.000"),
          mean: column(withUnit("Mean", unit), ({ mean }) => mean, INPUT, "0.00"),
          sd: column("SD", ({ sd }) => sd),
          number: column("Number", ({ number }) => number, undefined, "#,##0"),
          cohort: column("Cohort", (_, i) => cohorts[i], INPUT),
          ahead: link("Rows to the next", (one, i) => one && cohorts.indexOf(cohorts[i], i + 1) - i, ahead),
          mid: link(
            "Mean length of the link",
            (one) => one && meanLength(one),
            ifLinked(`({mean}+INDEX(${rest("mean")},{ahead}))/2`),
          ),
          rate: link(
            "Growth rate (per year)",
            (one) => one && growthRate(one),
            ifLinked(`(INDEX(${rest("mean")},{ahead})-{mean})/(INDEX(${rest("time")},{ahead})-{time})`),
          ),
          ...(hasLine && {
            line: link(
              "Line",
              (one) => one && line.intercept + line.slope * meanLength(one),
              ifLinked("#k*(#linf-{mid})"),
            ),
          }),
        },
      },
    ],
  };
}
