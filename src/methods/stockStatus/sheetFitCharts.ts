/** The charts of the fit: to the lengths, and of the posterior against the priors. */
import { roundStep, type StatusChart } from "../common/statusSheet";
import { titleWithUnit } from "../common/statusWords";
import { COURSE } from "./messages";
import { sentences, type Text } from "../../core/messages";
import { evenSteps, mean, quantiles, Z_95 } from "../../numerics/statistics";
import type { Axis } from "../../sheets/plan";
import { COLOURS } from "../../sheets/styles";
import type { LengthFit } from "./model/diagnostics";
import type { Draw } from "./draws";
import { TODAY } from "./effortCurves";
import { totalF } from "./engine/population";
import type { PriorRow } from "./priorsReport";
import { PARAMETERS } from "./report";
import { referenceLines, SPR_AXIS } from "./sheetCharts";
import type { StockStatus } from "./stockStatus";

const CLOUD_POINTS = 250;

/** From 0 to a round number at or past a value. */
function axisTo(title: string, most: number): Axis & { max: number } {
  const step = roundStep(most, 6);
  return { title, min: 0, max: Math.ceil(most / step) * step, step, format: "General" };
}

function lengthAxis({ lengths }: LengthFit, unit: string | undefined): Axis<Text> {
  const step = roundStep(lengths[lengths.length - 1] - lengths[0], 7);
  const [min, max] = [Math.floor(lengths[0] / step), Math.ceil(lengths[lengths.length - 1] / step)];
  return {
    title: titleWithUnit(COURSE.length, unit),
    min: min * step,
    max: max * step,
    step,
    format: "General",
  };
}

/** Observed against fitted lengths, and the residuals, for each gear and sex. */
export function fitCharts({ posterior: { check, tables, data } }: StockStatus): StatusChart[] {
  return check.lengths.flatMap((fit): StatusChart[] => {
    const { gear, sex } = fit;
    const id = `${gear > 0 ? `-gear-${gear + 1}` : ""}${sex > 0 ? "-males" : ""}`;
    const [name, ofSex] = [data.gears[gear].name, tables.length > 1 && [COURSE.females, COURSE.males][sex]];
    const ofGear = data.gears.length > 1 && name && (ofSex ? `${name},` : name);
    const whose = ofGear || ofSex ? sentences(":", ofGear, ofSex) : "";
    const x = lengthAxis(fit, tables[0].unit);
    // Many samples would make one blot, so only the latest show.
    const residuals = fit.residuals.slice(-24);
    return [
      {
        id: `status-fit${id}`,
        title: COURSE.fit({ whose }),
        caption: COURSE.fitCaption,
        x,
        y: { title: COURSE.share, min: 0, format: "0%" },
        series: [
          {
            name: COURSE.observed,
            kind: "points",
            x: fit.lengths,
            y: fit.observed,
            colour: COLOURS.black,
            size: 5,
          },
          {
            name: COURSE.fitted,
            kind: "line",
            x: fit.lengths,
            y: fit.fitted,
            colour: COLOURS.orange,
            size: 2.25,
          },
        ],
      },
      {
        id: `status-residuals${id}`,
        title: `Residuals of the samples${whose}`,
        x,
        y: { title: "Pearson residual", format: "General" },
        series: [
          {
            name: "Residual",
            kind: "points",
            x: residuals.flatMap(() => fit.lengths),
            y: residuals.flat(),
            colour: COLOURS.blue,
            size: residuals.length > 4 ? 2 : 5,
          },
        ],
      },
    ];
  });
}

/** How much the status turns on natural mortality. */
export function sprAgainstM({ posterior: { draws }, knowsRates, points }: StockStatus): StatusChart {
  const few = evenSteps(0, draws.length - 1, CLOUD_POINTS).map((i) => draws[Math.round(i)]);
  const name = knowsRates ? "M" : "MK";
  const values = few.map(({ population }) => PARAMETERS[name](population));
  const x = axisTo(knowsRates ? "M (per year)" : "M/K", quantiles(values, [0.99])[0]);
  return {
    id: "status-spr-by-m",
    title: "SPR against natural mortality",
    caption: "Each point is a sample from the posterior.",
    x,
    y: SPR_AXIS,
    series: [
      {
        name: "Posterior samples",
        kind: "points",
        x: values,
        y: few.map(({ spr }) => spr[TODAY]),
        colour: COLOURS.blue,
        size: 3,
      },
      ...referenceLines([0, x.max], points),
    ],
  };
}

/** A log-normal prior beside a kernel density of the posterior. */
function densityChart(id: string, { name, prior }: PriorRow, values: number[]): StatusChart[] {
  if (!prior?.upper || prior.upper === prior.value) return [];
  const sd = Math.log(prior.upper / prior.value) / Z_95;
  const logs = values.map(Math.log);
  const [low, lowQuartile, highQuartile, high] = quantiles(logs, [0.005, 0.25, 0.75, 0.995]);
  const axis = axisTo(name, Math.max(prior.upper, Math.exp(high)));
  const isNarrow = sd < 0.15;
  const min = isNarrow
    ? Math.floor(Math.min(prior.value * Math.exp(-3 * sd), Math.exp(low)) / (axis.step ?? 1)) *
      (axis.step ?? 1)
    : 0;
  const x = evenSteps(min, axis.max, 81).slice(1);
  const density = (centres: number[], width: number): number[] =>
    x.map(
      (at) =>
        mean(centres.map((centre) => Math.exp(-(((Math.log(at) - centre) / width) ** 2) / 2))) /
        (width * at * Math.sqrt(2 * Math.PI)),
    );
  return [
    {
      id,
      title: `Prior and posterior of ${name}`,
      x: { ...axis, min },
      y: { title: "Density", min: 0, format: "General" },
      series: [
        {
          name: "Prior",
          kind: "line",
          x,
          y: density([Math.log(prior.value)], sd),
          colour: COLOURS.grey,
          dashed: true,
        },
        {
          name: "Posterior",
          kind: "line",
          x,
          y: density(logs, 0.25 * (highQuartile - lowQuartile)),
          colour: COLOURS.blue,
          size: 2.25,
        },
      ],
    },
  ];
}

/** For natural mortality, F/M, and a typed Linf. */
export function priorCharts(
  { posterior: { draws, knowledge } }: StockStatus,
  rows: PriorRow[],
): StatusChart[] {
  const chart = (id: string, name: string, of: (draw: Draw) => number): StatusChart[] =>
    rows
      .filter((row) => row.name === name)
      .flatMap((row) => densityChart(`status-prior-${id}`, row, draws.map(of)));
  const natural = knowledge.priors.M ? "M" : "MK";
  return [
    ...chart("m", natural === "M" ? "M" : "M/K", ({ population }) => PARAMETERS[natural](population)),
    ...chart("fm", "F/M", ({ population }) => totalF(population) / PARAMETERS.M(population)),
    ...chart("linf", "Linf", ({ population }) => PARAMETERS.Linf(population)),
  ];
}
