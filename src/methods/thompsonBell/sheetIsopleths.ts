import { percent, withUnit } from "../../core/wording";
import { evenSteps } from "../../numerics/statistics";
import { contourSeries } from "../../sheets/contours";
import {
  either,
  decimals,
  hasChanged,
  live,
  liveColumn,
  sentence,
  share,
  type Live,
} from "../../sheets/live";
import { freshnessFlag, note } from "../../sheets/paragraphs";
import { keyed, type Section, type WorkChart } from "../../sheets/worksheet";
import { withGear } from "./isopleth";
import type { ForecastWorking, LiveForecast, ForecastRun } from "./sheetWorking";
import { forecast } from "./thompsonBell";

export const EFFORT_AXIS = { title: "Effort (× today)", min: 0, max: 3, step: 0.5, format: "0.0" };

const FACTORS = [0.25, 0.5, 0.75, 1, 1.5, 2, 2.5, 3];
/** Multiples of the present L50. */
const SIZES = [0.7, 0.85, 1, 1.1, 1.2, 1.3];

/** One way to read a forecast: a total, as a share of that of a reference. */
interface Measure {
  id: string;
  title: string;
  key: "yield" | "biomass" | "ssb";
  reference: LiveForecast;
}

/** Round levels that the surface crosses. Those of yield lie closer, since it is flat near its top. */
function levelsOf(id: string, highest: number): number[] {
  if (id !== "yield-isopleth") return [0.1, 0.2, 0.3, 0.4, 0.6, 0.8];
  const step =
    [0.02, 0.05, 0.1, 0.25, 0.5, 1].find((one) => (highest - 1) / one <= 4) ?? Math.ceil(highest / 4);
  return [0.5, 0.75, 0.9, ...[0, 1, 2, 3].map((i) => 1 + i * step)];
}

function contourChart(
  { cohort, gear, options }: ForecastRun,
  { id, title, key, reference }: Measure,
): WorkChart {
  const linf = cohort.classes[cohort.classes.length - 1].upper;
  const [xs, ys] = [
    evenSteps(0, 3, 46),
    evenSteps(0.5 * gear.l50, Math.max(1.1 * gear.l50, Math.min(2 * gear.l50, 0.8 * linf)), 31),
  ];
  const stocks = ys.map((l50) => withGear(cohort, gear, l50));
  const values = xs.map((factor) =>
    stocks.map((stock) => (forecast(stock, factor)[key] ?? 0) / (reference[key].value || 1)),
  );
  return {
    id,
    title: `Isopleths: ${title[0].toLowerCase()}${title.slice(1)}`,
    caption:
      "Each line joins the efforts and lengths at 50% selection that give the same result in the long run.",
    x: EFFORT_AXIS,
    y: { title: withUnit("L50", options.unit), min: Math.floor(ys[0]) },
    series: contourSeries({ xs, ys, values }, levelsOf(id, Math.max(...values.flat())), percent, [
      1,
      gear.l50,
    ]),
  };
}

/** Each measure as contours, and as a live table with effort down and the length at first capture across. */
export function isoplethSections(
  run: ForecastRun,
  working: ForecastWorking,
  { present, unfished }: Record<"present" | "unfished", LiveForecast>,
  changed: Live<boolean>,
): Section[] {
  const { gear, options } = run;
  const measures: Measure[] = [
    { id: "yield-isopleth", title: "Yield relative to today's", key: "yield", reference: present },
    run.present.ssb === undefined
      ? { id: "stock-isopleth", title: "Biomass relative to unfished", key: "biomass", reference: unfished }
      : { id: "stock-isopleth", title: "Spawning potential ratio (SPR)", key: "ssb", reference: unfished },
  ];
  const sizes = SIZES.map((size) => {
    const l50 = live(`L_50*${size}`, gear.l50 * size);
    const other = working.gear(l50);
    const forecasts = FACTORS.map((factor) => working.forecast(`At ${l50.formula}`, factor, other));
    return { header: sentence`L50 ${decimals(l50, 1)}`, forecasts };
  });
  const newGear = hasChanged([live("L_50", gear.l50), live("L_75", gear.l75)]);
  return [
    {
      title: "Isopleths: effort and the size at first capture together",
      lead: [
        note(
          "Each F is multiplied by new ÷ present selection, keeping L75/L50, but never rises above the cohort table's largest F.",
        ),
      ],
      charts: measures.map((measure) => contourChart(run, measure)),
      chartRows: 17,
      notes: [freshnessFlag(either(changed, newGear), "the charts' contours")],
    },
    ...measures.map(({ title, key, reference }) => {
      const columns = sizes.map(({ header, forecasts }) =>
        liveColumn(
          header,
          forecasts.map((one) => share(one[key], reference[key])),
          "0%",
        ),
      );
      return {
        title: `${title}, by ${withUnit("L50", options.unit)}`,
        columns: { [`${key}Effort`]: { header: EFFORT_AXIS.title, values: FACTORS }, ...keyed(key, columns) },
      };
    }),
  ];
}
