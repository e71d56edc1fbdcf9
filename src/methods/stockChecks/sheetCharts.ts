import { MONTH_NAMES } from "../../core/dates";
import { withUnit } from "../../core/wording";
import { evenSteps, median, sum } from "../../numerics/statistics";
import type { Axis } from "../../sheets/plan";
import { COLOURS, SERIES_COLOURS } from "../../sheets/styles";
import type { WorkChart, WorkSeries } from "../../sheets/worksheet";
import { roundStep, yearAxis } from "../common/statusSheet";
import type { Population } from "../stockStatus/engine/population";
import { selectivityCurve } from "../stockStatus/engine/selectivity";
import type { StockStatus } from "../stockStatus/stockStatus";
import type { Adequacy } from "./adequacy";
import type { SeriesFit } from "./fits";
import type { Retrospective } from "./retrospective";
import type { Sensitivity } from "./sensitivity";

export function selectionChart({ posterior: { draws, data, tables } }: StockStatus): WorkChart {
  const populations = draws.filter((_, i) => i % 4 === 0).map(({ population }) => population);
  const linf = median(populations.map(({ sexes }) => Math.max(...sexes.map((sex) => sex.linf))));
  const step = roundStep(linf, 7);
  const max = Math.ceil(linf / step) * step;
  const x = evenSteps(0, max, 61);
  const line = (name: string, curveOf: (one: Population) => (length: number) => number): WorkSeries => {
    const curves = populations.map(curveOf);
    return {
      name,
      kind: "line",
      x,
      y: x.map((length) => median(curves.map((curve) => curve(length)))),
      size: 2,
    };
  };
  const maturity = line(
    "Maturity",
    ({ lm50, lm95 }) =>
      (length) =>
        1 / (1 + 19 ** ((lm50 - length) / (lm95 - lm50))),
  );
  return {
    id: "check-selection",
    title: "Selection beside maturity",
    caption:
      "Each line is the posterior's median. A gear to the left of maturity takes animals before they spawn.",
    x: { title: withUnit("Length", tables[0].unit), min: 0, max, step, format: "General" },
    y: { title: "Share selected, or mature", min: 0, max: 1, step: 0.2, format: "0%" },
    series: [
      ...data.gears.map(({ name }, gear) =>
        line(name || "Selection", ({ gears }) => selectivityCurve(gears[gear].selectivity)),
      ),
      { ...maturity, colour: COLOURS.black, dashed: true, size: 1.5 },
    ],
  };
}

export function coverageCharts({ gears }: Adequacy): WorkChart[] {
  return gears.flatMap(({ name, months, animals }, gear): WorkChart[] => {
    if (!months) return [];
    const x = MONTH_NAMES.map((month) => month.slice(0, 3));
    const fishing = months.fishing.map((share) => share / sum(months.fishing));
    return [
      {
        id: `check-months-${gear + 1}`,
        title: `Samples and fishing by month${gears.length > 1 ? `: ${name}` : ""}`,
        caption:
          "Fishing follows the effort or the landings by month. Without those, it is even outside any ban.",
        x: { title: "Month" },
        y: { title: "Share of the year", min: 0, format: "0%" },
        series: [
          {
            name: "Animals measured",
            kind: "column",
            x,
            y: months.animals.map((one) => one / animals),
            colour: COLOURS.sky,
          },
          { name: "Fishing", kind: "line", x, y: fishing, colour: COLOURS.black, size: 1.5 },
        ],
      },
    ];
  });
}

export function fitCharts({ posterior: { data, tables } }: StockStatus, fits: SeriesFit[]): WorkChart[] {
  const titles = {
    meanLength: withUnit("Mean length", tables[0].unit),
    index: "Index",
    catch: "Catch",
    effort: "Effort",
  };
  return fits.map(({ kind, name, times, observed, fitted }, i) => {
    const years = yearAxis([Math.floor(times[0]), Math.ceil(times[times.length - 1])]);
    const place = fits.slice(0, i + 1).filter((fit) => fit.kind === kind).length;
    return {
      id: `check-${kind === "meanLength" ? "mean-length" : kind}-${place}`,
      title: `${name}: observed and fitted`,
      x: data.hasYears
        ? years
        : { ...years, title: "Time (years)", step: 0.25, format: "General", isYears: false },
      y: { title: titles[kind], format: "General", ...(kind !== "meanLength" && { min: 0 }) },
      series: [
        { name: "Observed", kind: "points", x: times, y: observed, colour: COLOURS.black, size: 4 },
        { name: "Fitted", kind: "line", x: times, y: fitted, colour: COLOURS.orange, size: 2 },
      ],
    };
  });
}

/** One row a variation: a stroke from the assessed figure to its own. The names stand in the room on the right. */
export function sensitivityCharts({ advice }: StockStatus, sensitivities: Sensitivity[]): WorkChart[] {
  const chart = (key: "spr" | "effort", title: string, base: number): WorkChart => {
    const most = Math.max(0.1, base, ...sensitivities.map((one) => one[key]));
    const step = roundStep(2.6 * most, 7);
    // That room has no scale.
    const format = `[<${(most + step).toFixed(3)}]0%;""`;
    const top = sensitivities.length + 0.6;
    return {
      id: `check-sensitivity-${key}`,
      title: `${title} under other assumptions`,
      caption:
        "The upright line is the assessment's own figure. Red marks advice that changes direction, and orange advice that changes much in size.",
      x: { title, min: 0, max: Math.ceil((2.6 * most) / step) * step, step, format },
      y: { title: "", min: 0.4, max: top, hidden: true },
      series: [
        {
          name: "As assessed",
          kind: "line",
          x: [base, base],
          y: [0.4, top],
          colour: COLOURS.black,
          size: 1,
          unlisted: true,
        },
        ...sensitivities.flatMap((one, i): WorkSeries[] => {
          const [y, colour] = [
            sensitivities.length - i,
            one.changesAdvice ? COLOURS.red : one.changesSize ? COLOURS.orange : COLOURS.blue,
          ];
          const line = { name: one.name, kind: "line", y: [y, y], colour } as const;
          return [
            { ...line, x: [one[key], 1.05 * most], size: 0.25, dashed: true, labelled: true },
            { ...line, x: [base, one[key]], size: 4, unlisted: true },
          ];
        }),
      ],
    };
  };
  return [chart("spr", "SPR", advice.spr.value), chart("effort", "Advised effort", advice.effort)];
}

const SHOWN_YEARS = 15;

export function retrospectiveCharts(
  status: StockStatus,
  { peels, depletionRho }: Retrospective,
): WorkChart[] {
  const from = Math.max(0, status.years.length - SHOWN_YEARS);
  const shown = status.years.slice(from);
  const years = shown.map(({ year }) => Number(year));
  const chart = (key: "spr" | "depletion", title: string): WorkChart => ({
    id: `check-retrospective-${key}`,
    title: `Retrospective of ${title}`,
    caption:
      "Each line is the assessment with the data up to its point. Points that all lie on one side show a bias.",
    x: yearAxis(years),
    y: { title, min: 0, format: "0%" } satisfies Axis,
    series: [
      {
        name: "All data",
        kind: "line",
        x: years,
        y: shown.map((one) => one[key]?.value ?? null),
        colour: COLOURS.black,
        size: 2.25,
      },
      ...peels.flatMap((peel, i): WorkSeries[] => {
        const [x, y] = [peel.years.slice(from), peel[key]?.slice(from) ?? []];
        const look = { name: `To ${peel.years.at(-1)}`, colour: SERIES_COLOURS[i] };
        return [
          { ...look, kind: "line", x, y, size: 1.25 },
          { ...look, kind: "points", x: x.slice(-1), y: y.slice(-1), size: 5, unlisted: true },
        ];
      }),
    ],
  });
  return [chart("spr", "SPR"), ...(depletionRho === undefined ? [] : [chart("depletion", "SSB/SSB0")])];
}
