import { isNoAnswer, type NoAnswer } from "../../core/result";
import { withUnit } from "../../core/wording";
import {
  hasChanged,
  either,
  live,
  liveColumn,
  percentage,
  sentence,
  share,
  unlessError,
  type Live,
} from "../../sheets/live";
import { freshnessFlag, headline, note, warning } from "../../sheets/paragraphs";
import { COLOURS } from "../../sheets/styles";
import {
  columnsFor,
  evenWidths,
  INPUT,
  namedInputs,
  type Section,
  type WorkChart,
  type WorkColumn,
  type WorkSeries,
  type Worksheet,
} from "../../sheets/worksheet";
import { isSampleOnly } from "../cohortAnalysis/sampleOnly";
import { massUnit } from "../cohortAnalysis/sheetTable";
import { EFFORT_AXIS, isoplethSections } from "./sheetIsopleths";
import { ForecastWorking, type LiveForecast, type ForecastRun } from "./sheetWorking";
import { DEFAULT_FACTORS } from "./thompsonBell";

/** The forecasts that the others are compared with. */
type References = Record<"present" | "unfished", LiveForecast>;

const NEED_SPAWNERS = ["SPR40", "SPR30", "SPR20"];
const COST = "Effort_cost";

function profit({ revenue, factor }: LiveForecast, { options }: ForecastRun): Live {
  return live(
    `${revenue.formula}-${COST}*${factor.formula}`,
    revenue.value - (options.cost ?? 0) * factor.value,
  );
}

function forecastColumns(
  chain: ForecastRun,
  forecasts: (LiveForecast | undefined)[],
  { present, unfished }: References,
): Record<string, WorkColumn> {
  const mass = massUnit(chain);
  const column = (
    header: string,
    read: (forecast: LiveForecast) => Live<number | string>,
    format?: string,
  ): WorkColumn =>
    liveColumn(
      header,
      forecasts.map((forecast) => (forecast ? read(forecast) : null)),
      format,
    );
  const hasSpawners = chain.present.ssb !== undefined;
  const { a, cost } = chain.options;
  // Money stays blank until the reader types the prices, and the cost.
  const ifGiven = (names: string, isGiven: unknown, { formula, value }: Live): Live<number | string> =>
    live(`IF(${names}>0,${formula},"")`, isGiven ? value : "");
  const priced = (amount: Live): Live<number | string> => ifGiven("SUM(Prices)", chain.prices, amount);
  const isOfStock = !isSampleOnly(chain);
  return {
    ...(isOfStock && {
      caught: column("Catch (animals)", ({ caught }) => caught),
      yield: column(withUnit("Yield", mass), (one) => one.yield),
    }),
    relative: column("Relative yield", (one) => share(one.yield, present.yield), "0%"),
    ...(isOfStock && { biomass: column(withUnit("Biomass", mass), ({ biomass }) => biomass) }),
    ...(isOfStock && hasSpawners && { ssb: column(withUnit("SSB", mass), ({ ssb }) => ssb) }),
    bB0: column("B/B0", ({ biomass }) => share(biomass, unfished.biomass), "0%"),
    ...(hasSpawners && { spr: column("SPR", ({ ssb }) => share(ssb, unfished.ssb), "0%") }),
    relativeRevenue: column(
      "Relative revenue",
      ({ revenue }) => priced(share(revenue, present.revenue)),
      "0%",
    ),
    ...(isOfStock &&
      a !== undefined && {
        revenue: column("Revenue", ({ revenue }) => priced(revenue), "#,##0"),
        profit: column(
          "Profit",
          (one) => ifGiven(`SUM(Prices)*${COST}`, chain.prices && cost, profit(one, chain)),
          "#,##0",
        ),
      }),
  };
}

/** The reference points that the inputs allow, each with its effort. */
function pointsOf({ points, present, prices }: ForecastRun): [name: string, factor: number | NoAnswer][] {
  return Object.entries(points).filter(
    ([name]) => (!NEED_SPAWNERS.includes(name) || present.ssb !== undefined) && (name !== "Fmey" || prices),
  );
}

/** Its keys start with "point". */
function pointsSection(
  chain: ForecastRun,
  working: ForecastWorking,
  references: References,
  changed: Live<boolean>,
): Section {
  const { a, cost = 0 } = chain.options;
  const points = pointsOf(chain);
  const forecasts = points.map(([name, factor], i) =>
    isNoAnswer(factor) ? undefined : working.forecast(name, live(`{Yield!pointEffort@${i}}`, factor)),
  );
  const figures = Object.entries(forecastColumns(chain, forecasts, references));
  const money = hasChanged([references.present.revenue, ...(a === undefined ? [] : [live(COST, cost)])]);
  return {
    title: "Reference points",
    lead: [
      note(
        "Fmax is the peak of yield. Fmey is the peak of profit; while the cost is 0, that is the peak of gross revenue. At F0.1 more effort adds a tenth of what it adds to an unfished stock. B50 and SPR40 leave that percentage of the unfished biomass and spawning biomass. Recruitment is held fixed, so none of these is MSY.",
      ),
    ],
    columns: {
      point: { header: "Point", values: points.map(([name]) => name) },
      pointEffort: { header: EFFORT_AXIS.title, values: points.map(([, factor]) => factor), format: "0.00" },
      ...Object.fromEntries(figures.map(([key, column]) => [`point_${key}`, column])),
    },
    notes: [
      ...points.flatMap(([name, factor]) => (isNoAnswer(factor) ? note(`${name}: ${factor.reason}`) : [])),
      ...(cost && isSampleOnly(chain)
        ? [
            warning(
              "Fmey sets the cost against the revenue of the sample alone. Run the analysis again with the landings.",
            ),
          ]
        : []),
      freshnessFlag(chain.prices ? either(changed, money) : changed, "the efforts in this table"),
    ],
  };
}

function pricesSection({ cohort, prices, options }: ForecastRun): Section {
  const column = columnsFor(cohort.classes);
  const meaning = "The cost of the present effort. Profit = revenue − cost × effort";
  return {
    title: "Prices",
    lead: [
      note(
        `Revenue is yield × price.${prices ? "" : " No prices were given. Type them here to see the revenue."}`,
      ),
    ],
    cells:
      options.a === undefined
        ? undefined
        : namedInputs({ [COST]: { label: "Cost", value: options.cost, unit: "per year", meaning } }),
    columns: {
      mid: column(withUnit("Midpoint", options.unit), ({ mid }) => mid, "{Cohort!mid}"),
      price: column("Price per kg", (_, i) => prices?.[i], INPUT),
    },
  };
}

function effortCharts(chain: ForecastRun): WorkChart[] {
  const isOfStock = !isSampleOnly(chain);
  const biomass = isOfStock ? "biomass" : "bB0";
  const spawners = chain.present.ssb === undefined ? undefined : isOfStock ? "ssb" : "spr";
  const dot = { kind: "points", rows: 1, size: 8 } as const;
  const today = (y: string): WorkSeries => ({
    ...dot,
    name: "Today",
    x: "effort",
    y,
    first: DEFAULT_FACTORS.indexOf(1),
    colour: COLOURS.black,
  });
  const line = (name: string, y: string | undefined, colour: string, dashed = false): WorkSeries[] =>
    y ? [{ name, kind: "line", x: "effort", y, colour, dashed }] : [];
  const marks = Object.entries({ "F0.1": COLOURS.green, Fmax: COLOURS.red }).flatMap(([name, colour]) => {
    const first = pointsOf(chain).findIndex(
      ([own, factor]) => own === name && !isNoAnswer(factor) && factor <= EFFORT_AXIS.max,
    );
    return first < 0 ? [] : { ...dot, name, x: "pointEffort", y: "point_relative", first, colour };
  });
  return [
    {
      id: "yield-by-effort",
      title: chain.prices ? "Yield and revenue" : "Yield",
      caption: "Thompson & Bell's prediction for the long run, with constant recruitment.",
      x: EFFORT_AXIS,
      y: { title: "Share of today's", min: 0, format: "0%" },
      series: [
        ...line("Yield", "relative", COLOURS.blue),
        ...line("Revenue", chain.prices && "relativeRevenue", COLOURS.orange, true),
        ...marks,
        today("relative"),
      ],
    },
    {
      id: "biomass-by-effort",
      title: spawners ? "Biomass and spawning biomass" : "Biomass",
      caption: "Thompson & Bell's prediction for the long run, with constant recruitment.",
      x: EFFORT_AXIS,
      y: isOfStock
        ? { title: withUnit("Mean biomass", massUnit(chain)), min: 0, format: "General" }
        : { title: "Share of the unfished level", min: 0, format: "0%" },
      series: [
        ...line("Biomass", biomass, COLOURS.purple),
        ...line("Spawning biomass", spawners, COLOURS.green),
        today(biomass),
      ],
    },
  ];
}

/**
 * The live sheet of Thompson & Bell's forecasts, and its working. Both read the Cohort sheet. `changed` tests
 * whether the cohort table has changed since the reference points were solved.
 */
export function yieldSheets(chain: ForecastRun): { sheets: Worksheet[]; changed: Live<boolean> } {
  const working = new ForecastWorking(chain);
  const curves = DEFAULT_FACTORS.map((factor) => working.forecast("By effort", factor));
  const at = (factor: number): LiveForecast =>
    curves[DEFAULT_FACTORS.findIndex((one) => one > factor - 1e-9)];
  const [unfished, present] = [at(0), at(1)];
  const references = { present, unfished };
  const yieldAt = (factor: number): Live<string> => percentage(share(at(factor).yield, present.yield));
  const effects = sentence`With half of today's effort, long-run yield would be ${yieldAt(0.5)} of today's. With twice the effort, it would be ${yieldAt(2)}.`;
  const changed = hasChanged([
    share(present.yield, unfished.biomass),
    share(present.biomass, unfished.biomass),
    ...(chain.present.ssb === undefined ? [] : [share(present.ssb, unfished.ssb)]),
  ]);
  const sheet: Worksheet = {
    name: "Yield",
    title: "Thompson & Bell prediction",
    widths: evenWidths(12, 14, 11.5),
    lead: [
      headline(unlessError(effects)),
      note(
        "Every F of the Cohort sheet is multiplied by a factor, and the same recruits are run forward. These are the steady states that the fishery would settle to, not next year's catch.",
      ),
    ],
    charts: effortCharts(chain),
    sections: [
      pointsSection(chain, working, references, changed),
      {
        title: "By effort",
        columns: {
          effort: { header: EFFORT_AXIS.title, values: DEFAULT_FACTORS, format: "0.0" },
          ...forecastColumns(chain, curves, references),
        },
      },
      pricesSection(chain),
      ...isoplethSections(chain, working, references, changed),
    ],
    names: { Prices: "[price]" },
  };
  return { sheets: [sheet, working.sheet()], changed };
}
