import { cite, citeInText } from "../../core/citations";
import type { StockData } from "../../core/data";
import { sentences } from "../../core/messages";
import { percent } from "../../core/wording";
import type { ResultDocument } from "../common/document";
import type { Run } from "../common/method";
import { stockAlone, type StockAlone } from "./alone";
import { DRAWS } from "./centre";
import { COVER_TO_RISE, planCentre, type Plan, type PlannedCentre } from "./plan";
import { WORTHWHILE } from "./search";
import { aloneTable, gearsSheet, planSheet, planTables, stocksSheet } from "./sheet";
import { profileOf } from "./sheetLandings";
import { workingSheet } from "./sheetOwnRow";
import { planQuantities } from "./tables";
import { planWarnings, planWords } from "./words";

declare module "../common/document" {
  interface ResultDocument {
    /** What the centre's explorer needs to work out any measure. */
    planBasis?: Pick<Plan, "centre" | "scenarios">;
    /** The stocks of a centre, each with its own result. */
    stocks?: StockAlone[];
  }
}

const METHODS = [
  `Each stock was fitted alone, by a Bayesian model of its lengths, landings and effort by gear ${cite("rudd2018")}.`,
  `One change in each gear's effort, mesh and closed months was then applied to all the stocks, as in the mixed-fishery prediction of ${citeInText("sparre1998")}.`,
  `Fishing mortality was proportional to a gear's effort, and its selection lengths to its mesh. Each stock started from the steady state of today's fishing, and recruitment followed its spawning biomass ${cite("beverton1957")}.`,
  `A gear's revenue was its landings of the last year at constant prices, each species' times the predicted change in its catch. Intervals are from ${DRAWS} samples of each posterior, with the stocks taken as independent.`,
  "",
  `The advised effort is the multiple for all gears that earns most in the long run, with each assessed stock's risk of an SPR below its limit no higher than accepted. Among efforts within ${percent(WORTHWHILE)} of that revenue, the nearest to today's was taken.`,
  `Effort rises by one step at most, and only if ${percent(COVER_TO_RISE)} of the landings are assessed on sound data and no stock's biomass is at risk.`,
  "The plans by gear came from a stepwise search, in which a gear kept about half of the advised effort or more.",
];

export function planDocument(plan: PlannedCentre, { name, centre: read }: StockData): ResultDocument {
  const { centre, scenarios, fits, book } = plan;
  const [said, tables, profile] = [planWords(plan), planTables(plan), profileOf(book)];
  const stocks = (read?.stocks ?? []).map((stock, i) => stockAlone(fits[i], stock));
  const alone = aloneTable(plan, new Map(stocks.map((stock) => [stock.name, stock.verdict[0]])));
  const ownWarnings = stocks.flatMap((stock) => stock.warnings.map((text) => `${stock.name}: ${text}`));
  const years = scenarios.slice(1).map(({ kind }) => `${kind}-years`);
  return {
    verdict: [said.order, sentences(...said.reasons), ...said.details],
    quantities: planQuantities(plan),
    warnings: [...planWarnings(plan), ...(read?.warnings ?? [])],
    methods: METHODS,
    tables: [tables.gears, tables.scenarios, ...tables.others, tables.stocks],
    sheets: [
      planSheet(plan, said, tables, name),
      gearsSheet(plan, tables),
      stocksSheet(plan, [tables.stocks, alone], ownWarnings),
      ...profile.sheets,
      workingSheet(plan),
    ],
    plots: ["plan-effort", ...years, "stocks-course", ...profile.plots],
    chapters: [
      { title: "The fishery's profile", text: profile.verdict, tables: profile.tables, plots: profile.plots },
      { title: "The stocks", text: ownWarnings, tables: [tables.stocks, alone], plots: ["stocks-course"] },
      { title: "Gains and losses", tables: tables.others, plots: years },
    ],
    skipped: [
      !centre.gears.some(({ mesh }) => mesh) && "A larger mesh: give today's meshes in mm, as in Trawl=24.",
      !centre.gears.some(({ cost }) => cost !== undefined) &&
        "Profit: give each gear's costs as a share of its revenue.",
    ].filter((note) => note !== false),
    planBasis: { centre, scenarios },
    stocks,
  };
}

export const runPlan: Run = async (data, options, job) =>
  planDocument(await planCentre(data.centre?.stocks ?? [], options, job), data);
