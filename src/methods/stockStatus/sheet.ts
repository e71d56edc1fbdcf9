import { YEAR, dataTable, type DataTable } from "../../core/dataTable";
import type { Worksheet } from "../../sheets/worksheet";
import { trendSentence } from "./adviceWords";
import { priorsTable, type PriorRow } from "./priorsReport";
import { fitCharts, priorCharts, sprAgainstM } from "./sheetFitCharts";
import { courseCharts } from "./sheetCharts";
import type { StockStatus } from "./stockStatus";
import { SOURCES, type Source } from "./varianceShares";

const SHARE = "0%";

const SOURCE_NAMES: Record<Source, string> = {
  M: "Natural mortality",
  growth: "Growth",
  maturity: "Maturity",
  selection: "Gear selection",
  model: "The model's own error",
  sampling: "Sampling",
};

function sourcesTable({ shares }: StockStatus): DataTable {
  const sources = SOURCES.toSorted((a, b) => shares[b] - shares[a]);
  return dataTable({ id: "uncertainty", title: "Where the uncertainty comes from" }, sources, {
    Source: { header: "Source", of: (source) => SOURCE_NAMES[source] },
    Share: { header: "Share of the variance", format: SHARE, of: (source) => shares[source] },
  });
}

/** The model's result, its fit, and what it rests on. */
export function statusSheet(status: StockStatus, priors: PriorRow[]): Worksheet {
  const [fit, ...otherFits] = fitCharts(status);
  return {
    name: "Status",
    title: "Stock status: the model and its fit",
    charts: [fit, sprAgainstM(status)],
    sections: [
      {
        tables: [...(status.failure ? [] : [sourcesTable(status)]), priorsTable(priors)],
        charts: priorCharts(status, priors),
      },
      {
        title: "More on the fit",
        text: ["In a good fit, most residuals lie between −2 and 2, with no pattern along the lengths."],
        charts: otherFits,
      },
    ],
  };
}

/** None if the model has under three years. @param unit Of the catches. */
export function yearsSheet(status: StockStatus, unit?: string): Worksheet[] {
  const charts = courseCharts(status, unit);
  if (charts.length === 0) return [];
  const note =
    "Each year's SPR is what its own fishing would leave in the long run. The intervals are 95% credible intervals." +
    (status.biomass ? " Recruits are relative to those of the unfished stock." : "");
  const table = dataTable({ id: "years", title: "Status by year", note }, status.years, {
    Year: YEAR,
    SPR: { header: "SPR", format: SHARE, credible: true, of: ({ spr }) => spr },
    "F/M": { header: "F/M", credible: true, of: ({ fm }) => fm },
    "SSB/SSB0": { header: "SSB/SSB0", format: SHARE, credible: true, of: ({ depletion }) => depletion },
    Recruits: { header: "Recruits", format: "0.00", credible: true, of: ({ recruits }) => recruits },
  });
  const verdict = status.failure ? [] : trendSentence(status);
  return [
    {
      name: "Status by year",
      title: "Stock status by year",
      verdict,
      charts,
      sections: [{ tables: [table] }],
    },
  ];
}
