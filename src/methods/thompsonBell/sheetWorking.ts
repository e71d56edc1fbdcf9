import { live, liveColumn, type Live } from "../../sheets/live";
import { note } from "../../sheets/paragraphs";
import { columnsFor, evenWidths, keyed, type WorkColumn, type Worksheet } from "../../sheets/worksheet";
import { GRAMS_PER_TONNE, type StockByLength } from "../cohortAnalysis/cohortAnalysis";
import type { CohortRun } from "../cohortAnalysis/sheetTable";
import { LARGEST_EXPONENT, withGear, type Gear } from "./isopleth";
import type { ReferenceFactors } from "./referencePoints";
import { forecast, type Forecast } from "./thompsonBell";

/** A prediction at the present effort and without fishing, with the cohort analysis that it starts from. */
export interface ForecastRun extends CohortRun {
  present: Forecast;
  unfished: Forecast;
  points: ReferenceFactors;
  gear: Gear;
  prices?: number[];
}

/** Each total's header, and what it multiplies the mean numbers by. `f` is the forecast's F by class. */
const TOTALS = {
  caught: { header: "Catch", term: (f: string) => f },
  yield: { header: "Yield", term: (f: string) => `${f}*[mass]` },
  revenue: { header: "Revenue", term: (f: string) => `${f}*[mass]*1000*[price]` },
  biomass: { header: "Biomass", term: () => "[mass]" },
  ssb: { header: "SSB", term: () => "[mass]*[mature]" },
};

type Total = keyof typeof TOTALS;

/** A forecast's cells, as another sheet reaches them. */
export type LiveForecast = Record<Total | "factor", Live>;

/** The sheet behind every live Thompson & Bell forecast. Each has a row of totals, and a column of survivors. */
export class ForecastWorking {
  /** F by class under each gear, the present one first. The others are columns `f1`, `f2` and so on. */
  private readonly gears: { stock: StockByLength; l50?: Live }[];
  private readonly forecasts: { label: string; factor: Live | number; gear: number; result: Forecast }[] = [];

  constructor(private readonly run: ForecastRun) {
    this.gears = [{ stock: run.cohort }];
  }

  /** Adds a gear with another L50, and returns its number. */
  gear(l50: Live): number {
    return this.gears.push({ stock: withGear(this.run.cohort, this.run.gear, l50.value), l50 }) - 1;
  }

  /** Adds one forecast, and returns the cells of its totals. */
  forecast(label: string, factor: Live | number, gear = 0): LiveForecast {
    const times = typeof factor === "number" ? factor : factor.value;
    const result = forecast(this.gears[gear].stock, times, this.run.prices);
    const row = this.forecasts.push({ label, factor, gear, result }) - 1;
    const at = (key: string, value = 0): Live => live(`{Working!${key}@${row}}`, value);
    const totals = Object.keys(TOTALS).map((key) => [key, at(key, result[key as Total])]);
    return { ...Object.fromEntries(totals), factor: at("factor", times) };
  }

  sheet(): Worksheet {
    const lead = note(
      "The Yield sheet reads its forecasts from here; there is nothing to type. Each forecast multiplies a column of F by its factor and runs the survivors forward, by the same equation that made the Cohort sheet. Mean number = (N1 − N2)/Z; the totals add mean number × F, × weight and × price. They are the stock's only if the catch is scaled to the landings, and are otherwise relative.",
    );
    return {
      name: "Working",
      title: "Working for the forecasts",
      widths: evenWidths(12, 18, 11),
      isWorking: true,
      lead: [lead],
      working: [
        { title: "The totals of each forecast", columns: this.totalColumns() },
        { title: "The classes, and F with each gear", columns: this.classColumns() },
        { title: "The survivors in each forecast", columns: this.survivorColumns() },
      ],
    };
  }

  private totalColumns(): Record<string, WorkColumn> {
    const { forecasts, run } = this;
    const column = columnsFor(forecasts);
    const count = run.cohort.classes.length;
    const totals = Object.entries(TOTALS).map(([key, { header, term }]) => {
      const formula = (row: number): string => {
        const f = `{factor}*[f${forecasts[row].gear}]`;
        const deaths = `{n${row}@0}:{n${row}@${count - 1}}-{n${row}@1}:{n${row}@${count}}`;
        const total = `SUMPRODUCT((${deaths})/(${f}+M_natural)*${term(f)})`;
        return key === "revenue" ? `IF(SUM([price])>0,${total},"")` : total;
      };
      const read = ({ result }: { result: Forecast }): number | undefined =>
        key === "revenue" && !run.prices?.some(Boolean) ? undefined : (result[key as Total] ?? 0);
      return [key, column(header, read, formula, "General")];
    });
    return {
      label: column("Forecast", ({ label }, i) => `${i + 1}. ${label}`),
      factor: liveColumn(
        "Factor",
        forecasts.map(({ factor }) => factor),
        "0.00",
      ),
      ...Object.fromEntries(totals),
    };
  }

  private classColumns(): Record<string, WorkColumn> {
    const { cohort, options, prices } = this.run;
    const column = columnsFor(cohort.classes);
    const odds = (l50: string): string =>
      `(1+EXP(MIN(${LARGEST_EXPONENT},-LN(3)*({mid}-${l50})/(${l50}*(L_75/L_50-1)))))`;
    // Another gear follows the rule of `withGear`.
    const gears = this.gears.map(({ stock, l50 }) =>
      column(
        l50 ? `F at ${l50.formula}` : "F at present",
        (_, i) => stock.classes[i].f,
        l50 ? `MIN(MAX([f0]),{f0}*${odds("L_50")}/${odds(`(${l50.formula})`)})` : "{Cohort!f}",
      ),
    );
    return {
      mid: column("Midpoint", ({ mid }) => mid, "{Cohort!mid}"),
      h: column(
        "H",
        ({ h }) => h,
        (i) => (i < cohort.classes.length - 1 ? "{Cohort!h}" : undefined),
      ),
      mass: column(
        "Mass of one animal",
        ({ weight = 0 }) => weight / GRAMS_PER_TONNE,
        options.a === undefined ? "{Cohort!weight}" : "{Cohort!weight}/1000000",
      ),
      mature: column("Mature", ({ isMature = false }) => Number(isMature), "{Cohort!mature}+0"),
      price: column("Price per kg", (_, i) => prices?.[i] ?? 0, "N({Yield!price})"),
      ...keyed("f", gears),
    };
  }

  private survivorColumns(): Record<string, WorkColumn> {
    const { classes, method } = this.run.cohort;
    const survivors = this.forecasts.map(({ gear, result }, i): WorkColumn => {
      const [n, f] = [`{n${i}-1}`, `{factor@${i}}*{f${gear}-1}`];
      const e = `${f}/(${f}+M_natural)`;
      const next =
        method === "vpa"
          ? `${n}*{h-1}^(-2*(${f}+M_natural)/M_natural)`
          : `MAX(0,${n}*(1/{h-1}-${e})/({h-1}-${e}))`;
      return {
        header: `Forecast ${i + 1}`,
        values: [...result.survivors, 0],
        formula: (row) => (row === 0 ? "Recruits" : row < classes.length ? next : undefined),
      };
    });
    const names = [...classes.map((_, i) => `Class ${i + 1}`), "Beyond"];
    return { name: { header: "Class", values: names }, ...keyed("n", survivors) };
  }
}
