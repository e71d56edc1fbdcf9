/** The plan's one page for the manager, and the biologist's sheets behind it. */
import { dataTable, type DataTable } from "../../core/dataTable";
import { sentences } from "../../core/messages";
import { headline, note } from "../../sheets/paragraphs";
import { evenWidths, type Worksheet } from "../../sheets/worksheet";
import { PLAN } from "./messages";
import type { Plan, PlannedCentre } from "./plan";
import { courseCharts, MOST_STOCKS_DRAWN, planChart, yearsChart } from "./sheetCharts";
import { ownRow, WORKING } from "./sheetOwnRow";
import { byRisk, gearsTable, scenariosTable, stocksTable } from "./tables";
import { whyNotAssessed, type PlanWords } from "./words";

export interface PlanTables {
  gears: DataTable;
  scenarios: DataTable;
  stocks: DataTable;
  /** The gears under each scenario beside the plan. */
  others: DataTable[];
}

export function planTables(plan: Plan): PlanTables {
  const [, gears, ...others] = plan.scenarios.map((scenario) => gearsTable(plan, scenario));
  const assessed = byRisk(plan);
  const rest = [...plan.centre.stocks.keys()].filter((i) => !assessed.includes(i));
  return {
    gears,
    others,
    scenarios: scenariosTable(plan),
    stocks: stocksTable(plan, [...assessed, ...rest]),
  };
}

export function planSheet(plan: Plan, said: PlanWords, tables: PlanTables, name?: string): Worksheet {
  const { gears } = plan.centre;
  const rows = tables.stocks.rows.slice(0, Math.min(MOST_STOCKS_DRAWN, byRisk(plan).length));
  const isCut = rows.length < tables.stocks.rows.length;
  const stocks = { ...tables.stocks, rows, note: sentences(tables.stocks.note, isCut && PLAN.mostAtRisk) };
  return {
    name: "Plan",
    title: name ? PLAN.title({ centre: name }) : PLAN.titleUnnamed,
    forManager: true,
    widths: evenWidths(Math.max(10, 4 + 2 * gears.length), 24, 12.5),
    lead: [
      { text: said.order, role: "advice" },
      headline(sentences(...said.reasons)),
      { text: sentences(...said.details), role: "text" },
    ],
    charts: [planChart(plan)],
    sections: [
      { tables: [tables.gears] },
      { tables: [tables.scenarios], ownRow: ownRow(plan) },
      { tables: [stocks], notes: isCut ? [note(PLAN.moreStocks)] : [] },
    ],
    dataSheet: WORKING,
    names: { Own_efforts: `[effort0:effort${gears.length - 1}]` },
  };
}

/** Every scenario's gains and losses, year by year. */
export function gearsSheet(plan: Plan, { gears, others }: PlanTables): Worksheet {
  return {
    name: "Gears",
    title: "What each gear gains or loses",
    sections: [gears, ...others].map((table, i) => ({
      tables: [table],
      charts: [yearsChart(plan, plan.scenarios[i + 1])],
    })),
  };
}

/** @param headlines What each stock's own assessment says, by its name. */
export function aloneTable({ fits }: PlannedCentre, headlines: Map<string, string>): DataTable {
  const about =
    "This advice is for the one stock, and aims at its target. The plan guards every stock's limit.";
  return dataTable({ id: "alone", title: "Each stock's own assessment", note: about }, fits, {
    stock: { header: "Stock", of: ({ name }) => name },
    verdict: {
      header: "Status and advice",
      of: (fit) => (whyNotAssessed(fit) ? `Not assessed. ${whyNotAssessed(fit)}` : headlines.get(fit.name)),
    },
  });
}

export function stocksSheet(plan: PlannedCentre, tables: DataTable[], warnings: string[]): Worksheet {
  return {
    name: "Stocks",
    title: "The stocks of the landing centre",
    sections: [
      { tables, charts: courseCharts(plan) },
      ...(warnings.length > 0 ? [{ title: "Each stock's warnings", bullets: warnings }] : []),
    ],
  };
}
