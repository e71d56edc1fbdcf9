import { countDeviance } from "../../numerics/fitModel";
import { sum } from "../../numerics/statistics";
import { COLOURS, SERIES_COLOURS } from "../../sheets/styles";
import {
  axisStart,
  columnsFor,
  INPUT,
  type Step,
  type WorkChart,
  type WorkColumn,
  type Worksheet,
} from "../../sheets/worksheet";
import { withUnit } from "../../core/wording";
import { logRatios, remainder, separation, type NormalGroup, type PeeledGroup } from "./bhattacharya";
import { groupCounts } from "./normalMixture";
import type { Distribution } from "./distribution";
import type { MixtureResult } from "./reportOfMixture";

/** The sample, in the column `n`, with each group's numbers, in `own0`, `own1`… */
function groupsChart(groups: readonly NormalGroup[], unit?: string): WorkChart {
  return {
    id: "age-groups",
    title: "Age groups in the sample",
    x: { title: withUnit("Length", unit), format: "General" },
    y: { title: "Number", min: 0 },
    series: [
      { name: "Sample", kind: "column", x: "mid", y: "n", colour: "#CFD8DF" },
      ...groups.map((_, g) => ({
        name: `Group ${g + 1}`,
        kind: "line" as const,
        x: "mid",
        y: `own${g}`,
        colour: SERIES_COLOURS[g % SERIES_COLOURS.length],
      })),
    ],
  };
}

function separationColumn(groups: readonly NormalGroup[]): WorkColumn {
  const values = groups.map((group, g) => (g ? separation(groups[g - 1], group) : undefined));
  return {
    header: "Separation index",
    values,
    formula: (g) => (g ? "2*({mean}-{mean-1})/({sd}+{sd-1})" : undefined),
  };
}

/** One group's line and numbers. Without a group, the points of what is left. */
function peelStep({ classes }: Distribution, g: number, before: number[], group?: PeeledGroup): Step {
  const ratios = logRatios(before);
  const column = columnsFor(classes);
  const [x, left, ratio, used] = ["x", "left", "ratio", "used"].map((key) => `{${key}${g}}`);
  const columns = {
    [`x${g}`]: column("Lower bound, x", ({ lower }) => lower, "{mid}-#width/2", "General"),
    [`left${g}`]: column(
      "Left to split",
      (_, j) => before[j],
      g ? `MAX(0,{left${g - 1}}-{own${g - 1}})` : "{n}",
      "#,##0.0",
    ),
    [`ratio${g}`]: column(
      "ln(n ÷ n before)",
      (_, j) => ratios[j],
      (j) => (j ? `IF(AND(${left}>0,{left${g}-1}>0),LN(${left}/{left${g}-1}),"")` : undefined),
      "0.000",
    ),
  };
  if (!group)
    return {
      title: "What is left",
      text: "Another falling run of points would be another group.",
      columns,
      isFolded: g > 0,
    };
  const { run, line, counts } = group;
  const isUsed = (j: number): boolean => j >= run[0] && j <= run[1] && ratios[j] !== undefined;
  return {
    title: `Group ${g + 1}`,
    isFolded: g > 0,
    text: "Fit ln(n ÷ n before) = a + b × x to a falling run of points. Mean = −a ÷ b, and SD = √(−width ÷ b). Up to the clean class, all animals are in the group. Beyond it, n = n before × exp(a + b × x).",
    columns: {
      ...columns,
      [`used${g}`]: column(
        "In the line",
        (_, j) => (isUsed(j) ? ratios[j] : undefined),
        (j) => (j ? `IF(AND(${x}>#from${g}-#width/2,${x}<#to${g}+#width/2),${ratio},"")` : undefined),
        "0.000",
      ),
      [`line${g}`]: column(
        "Line",
        ({ lower }, j) => (isUsed(j) ? line.intercept + line.slope * lower : undefined),
        `IF(ISNUMBER(${used}),#a${g}+#b${g}*${x},"")`,
        "0.000",
      ),
      [`own${g}`]: column(
        "In the group",
        (_, j) => counts[j],
        (j) => (j ? `IF(${x}<#clean${g}+#width/2,${left},{own${g}-1}*EXP(#a${g}+#b${g}*${x}))` : left),
        "#,##0.0",
      ),
    },
    cells: {
      [`a${g}`]: { label: "a", value: line.intercept, formula: `INTERCEPT([used${g}],[x${g}])` },
      [`b${g}`]: { label: "b", value: line.slope, formula: `SLOPE([used${g}],[x${g}])` },
    },
  };
}

export function bhattacharyaWorksheet(
  distribution: Distribution,
  groups: PeeledGroup[],
  unit?: string,
): Worksheet {
  const { classes, counts } = distribution;
  const [column, row] = [columnsFor(classes), columnsFor(groups)];
  const rest = groups.length ? remainder(groups[groups.length - 1]) : counts;
  const lineChart = (g: number): WorkChart => ({
    id: `bhattacharya-${g + 1}`,
    title: g < groups.length ? `Line of group ${g + 1}` : "What is left",
    x: {
      title: withUnit("Length", unit),
      min: axisStart(classes[0].lower),
      max: Math.ceil(classes[classes.length - 1].upper),
    },
    y: { title: "ln(n ÷ n before)" },
    series: [
      { name: "Classes", kind: "points", x: `x${g}`, y: `ratio${g}`, hollow: true, size: 5 },
      ...(g < groups.length
        ? ([
            { name: "In the line", kind: "points", x: `x${g}`, y: `used${g}`, colour: COLOURS.blue, size: 7 },
            { name: "Line", kind: "line", x: `x${g}`, y: `line${g}`, colour: COLOURS.red },
          ] as const)
        : []),
    ],
  });
  const bounds = groups.flatMap(({ run, clean }, g) => [
    [
      `from${g}`,
      { label: `Group ${g + 1} from`, value: classes[run[0]].lower, unit, meaning: "The line's first point" },
    ],
    [`to${g}`, { label: `Group ${g + 1} to`, value: classes[run[1]].lower, unit, meaning: "Its last point" }],
    [
      `clean${g}`,
      {
        label: `Group ${g + 1} clean to`,
        value: classes[clean].lower,
        unit,
        meaning: "Lower bound of the last class that is wholly in the group",
      },
    ],
  ]);
  return {
    name: "Bhattacharya",
    title: "Age groups by Bhattacharya's method",
    result: {
      columns: {
        group: row("Group", (_, g) => g + 1),
        mean: row(
          withUnit("Mean", unit),
          ({ mean }) => mean,
          (g) => `-#a${g}/#b${g}`,
        ),
        sd: row(
          "SD",
          ({ sd }) => sd,
          (g) => `SQRT(-#width/#b${g})`,
        ),
        number: row(
          "Number",
          ({ number }) => number,
          (g) => `SUM([own${g}])`,
        ),
        separation: separationColumn(groups),
      },
    },
    charts: [groupsChart(groups, unit), ...[...groups.keys(), groups.length].map(lineChart)],
    inputs: Object.fromEntries(bounds),
    steps: [
      {
        title: "The sample",
        columns: {
          mid: column(withUnit("Mid-length", unit), ({ mid }) => mid, INPUT),
          n: column("Number", (_, j) => counts[j], INPUT),
        },
        cells: {
          width: {
            label: "Class width",
            value: classes[0].upper - classes[0].lower,
            formula: "{mid@1}-{mid@0}",
          },
        },
      },
      ...groups.map((group, g) => peelStep(distribution, g, group.before, group)),
      peelStep(distribution, groups.length, rest),
    ],
  };
}

export function mixtureWorksheet({ groups, histogram }: MixtureResult, unit?: string): Worksheet {
  const { bounds, counts, width } = histogram;
  const each = groups.map((group) => groupCounts(histogram, group));
  const expected = counts.map((_, j) => 1e-9 + sum(each.map((own) => own[j])));
  const deviances = counts.map((count, j) => countDeviance(count, expected[j]));
  const [column, row] = [columnsFor(counts), columnsFor(groups)];
  const below = (g: number, side: string): string =>
    `NORM.DIST({mid}${side}#width/2,{mean@${g}},{sd@${g}},TRUE)`;
  const inClass = (g: number) => (j: number) =>
    `{number@${g}}*(${j < bounds.length ? below(g, "+") : 1}-${j ? below(g, "-") : 0})`;
  const chart = groupsChart(groups, unit);
  return {
    name: "NORMSEP",
    title: "Age groups as a mixture of normal curves",
    result: {
      text: "The tinted values are from the search. Change one, and watch the curves and the deviance.",
      columns: {
        group: row("Group", (_, g) => g + 1),
        mean: row(withUnit("Mean", unit), ({ mean }) => mean, INPUT, "0.00"),
        sd: row("SD", ({ sd }) => sd, INPUT, "0.00"),
        number: row("Number", ({ number }) => number, INPUT, "#,##0.0"),
        share: row("Share", ({ number }) => number / sum(counts), "{number}/SUM([number])"),
        separation: separationColumn(groups),
      },
      cells: {
        total: {
          label: "Deviance",
          value: sum(deviances),
          formula: "SUM([deviance])",
          meaning: "Of these counts; less is better",
        },
      },
    },
    charts: [
      {
        ...chart,
        series: [
          ...chart.series,
          {
            name: "All groups",
            kind: "line",
            x: "mid",
            y: "expected",
            colour: COLOURS.black,
            size: 1,
            dashed: true,
          },
        ],
      },
    ],
    steps: [
      {
        title: "Expected numbers in each class",
        text: "A group's number in a class = its total × the area of its normal curve over the class. The first and last classes are open. The best mixture has the least deviance, 2 × Σ (n × ln(n ÷ expected) − n + expected).",
        columns: {
          mid: column(
            withUnit("Mid-length", unit),
            (_, j) => Number((bounds[0] + (j - 0.5) * width).toPrecision(12)),
            INPUT,
          ),
          n: column("Number", (count) => count, INPUT),
          ...Object.fromEntries(
            groups.map((_, g) => [
              `own${g}`,
              column(`Group ${g + 1}`, (__, j) => each[g][j], inClass(g), "#,##0.0"),
            ]),
          ),
          expected: column(
            "Expected",
            (_, j) => expected[j],
            `SUM({own0}:{own${groups.length - 1}})+1E-9`,
            "#,##0.0",
          ),
          deviance: column(
            "Deviance",
            (_, j) => deviances[j],
            "2*(IF({n}>0,{n}*LN({n}/{expected}),0)-{n}+{expected})",
          ),
        },
        cells: { width: { label: "Class width", value: width, formula: "{mid@1}-{mid@0}" } },
      },
    ],
  };
}
