import { withUnit } from "../../../wording";
import { DEFAULT_FACTORS } from "../../../yield/thompsonBell";
import { areaAddress } from "../../address";
import { addColumns, addHeaders } from "../../blocks";
import { live, liveColumn, percentage, sentence, share, type Live } from "../../live";
import type { Chart } from "../../plan";
import type { SheetBuilder } from "../../SheetBuilder";
import { COLOURS } from "../../styles";
import type { LiveForecast } from "../yield/ForecastWorking";
import { EFFORT_AXIS } from "../yield/isopleths";
import type { LiveAssessment } from "./indicatorTable";

const SCENARIOS = [
  { label: "Half the effort", effort: -0.5, size: 0 },
  { label: "A quarter less effort", effort: -0.25, size: 0 },
  { label: "A quarter more effort", effort: 0.25, size: 0 },
  { label: "A larger size at first capture", effort: 0, size: 0.15 },
  { label: "Your own: type in the tinted cells", effort: -0.1, size: 0.1, names: ["Own_effort", "Own_size"] },
];

const CHANGE = "+0%;-0%;0%";

/** The live table of other choices. Returns one of its rows as a sentence. */
export function addScenarios(sheet: SheetBuilder, { chain, page }: LiveAssessment): Live<string> {
  const { working, present, measures } = page;
  const stockKey = chain.present.ssb === undefined ? "biomass" : "ssb";
  const stockName = stockKey === "ssb" ? "spawning biomass" : "biomass";
  const headers = [
    "Choice",
    "Change in effort",
    "Change in size",
    withUnit("Size at first capture", chain.options.unit),
    "Change in yield",
    "Change in revenue",
    `Change in ${stockName}`,
    measures.stock.title,
  ];
  addHeaders(sheet, headers);
  const ratios = SCENARIOS.map(({ label, effort, size, names }) => {
    const row = sheet.row++;
    sheet.put(row, 0, label, "text");
    const [effortCell, sizeCell] = [effort, size].map((value, i) => {
      const cell = sheet.put(row, 1 + i, value, names ? "input" : "value", { format: CHANGE });
      if (names) sheet.name(names[i], cell);
      return areaAddress(cell, sheet.plan.name);
    });
    const l50 = live(`L_50*MAX(0.01,1+${sizeCell})`, chain.gear.l50 * (1 + size));
    const result = working.forecast(label, live(`MAX(0,1+${effortCell})`, 1 + effort), working.gear(l50));
    const ratio = (key: keyof LiveForecast): Live => share(result[key], present[key]);
    sheet.put(row, 3, l50, "value", { format: "0.0" });
    [ratio("yield"), ratio("revenue"), ratio(stockKey)].forEach(({ formula, value }, i) =>
      sheet.put(row, 4 + i, live(`${formula}-1`, value - 1), "value", { format: CHANGE }),
    );
    sheet.put(row, 7, measures.stock.of(result), "value", { format: "0%" });
    return { yield: ratio("yield"), stock: ratio(stockKey) };
  });
  return sentence`In the long run, a quarter less effort would give ${percentage(ratios[1].yield)} of today's yield and ${percentage(ratios[1].stock)} of today's ${stockName}.`;
}

/** Yield and spawning biomass against effort. Out of date, a band closes onto its curve. */
export function addEffortChart(sheet: SheetBuilder, { page, uncertainty }: LiveAssessment): Chart {
  const { measures, curves } = page;
  sheet.heading("Points of the chart");
  const columns = (["yields", "stock"] as const).flatMap((key) => {
    const values = curves.map(measures[key].of);
    const band = uncertainty?.bands?.[key];
    const edges = band
      ? (["lower", "upper"] as const).map(
          (side) =>
            [
              `${key} ${side}`,
              liveColumn(
                `95%, ${side}`,
                values.map(({ formula }, i) =>
                  live(`IF(Draws_stale,${formula},${band[i][side]})`, band[i][side]),
                ),
                "0%",
              ),
            ] as const,
        )
      : [];
    return [[key, liveColumn(measures[key].title, values, "0%")] as const, ...edges];
  });
  const table = addColumns<string>(sheet, {
    factor: { header: EFFORT_AXIS.title, values: DEFAULT_FACTORS },
    ...Object.fromEntries(columns),
  });
  sheet.row++;
  const today = addColumns(sheet, {
    x: { header: "Today", values: [1, 1] },
    y: liveColumn("Share", [1, measures.stock.of(page.present)], "0%"),
  });
  const series = (["yields", "stock"] as const).flatMap((key): Chart["series"] => {
    const line = {
      kind: "line",
      x: table.factor,
      colour: key === "yields" ? COLOURS.blue : COLOURS.orange,
    } as const;
    const edges = ["lower", "upper"]
      .filter((side) => table[`${key} ${side}`])
      .map((side) => ({
        ...line,
        name: "95% limits",
        y: table[`${key} ${side}`],
        size: 0.75,
        dashed: true,
        unlisted: key === "yields" || side === "upper",
      }));
    return [{ ...line, name: measures[key].title, y: table[key], size: 2.5 }, ...edges];
  });
  return {
    id: "summary",
    title: "Long-run yield and stock at other efforts",
    x: EFFORT_AXIS,
    y: { title: "Share", min: 0, format: "0%" },
    series: [...series, { name: "Today", kind: "points", ...today, colour: COLOURS.black, size: 8 }],
  };
}
