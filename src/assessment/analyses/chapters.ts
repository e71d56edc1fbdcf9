/** The order of a full assessment's Word report: the fit, the checks, and the scenarios. */
import { dataTable, isEstimate, type DataTable } from "../../core/dataTable";
import { sentences } from "../../core/messages";
import type { Estimate, Quantity } from "../../core/result";
import type { Chapter, ResultDocument } from "../../methods/common/document";
import { formatOf, formatsOf, quantityTexts } from "../../sheets/tableText";
import type { Comparison } from "../comparisons";

/** Of the classic methods' or the model's figures, those that a reviewer compares. */
const COMPARED = ["Linf", "K", "M", "Z", "F", "L50", "MSY"];

/** Where the cross-check and the status model have no symbol in common. */
const MEASURES: Record<string, string | undefined> = {
  "B/B0": "Exploitable biomass ÷ its unfished level",
  "B/k": "Biomass, or spawning biomass, ÷ its unfished level",
};

/** The growth fit by likelihood also gives a Z. Labels have two spellings of its name. */
const METHODS: Record<string, string | undefined> = {
  likelihood: "Growth likelihood",
  Likelihood: "Growth likelihood",
};

type Row = Pick<Quantity, "value" | "lower" | "upper" | "credible" | "format" | "unit" | "method"> & {
  name: string;
  own?: Omit<Quantity, "label"> | Estimate;
};

function figure(quantity: Omit<Quantity, "label">): string {
  const [value, interval] = quantityTexts(quantity);
  return interval ? `${value} (${interval})` : value;
}

/** Every cross-check beside the verdict's own figure for the same quantity. */
export function crossCheckTable(
  comparisons: readonly Comparison[],
  quantities: readonly Quantity[],
): DataTable {
  const ownOf = (name?: string): Quantity | undefined =>
    quantities.find(({ label, role, value }) => label === name && role !== "crossCheck" && value !== null);
  const rows: Row[] = [
    ...comparisons.map(({ indicator, own = ownOf(indicator === "SPR" ? indicator : undefined), ...one }) => ({
      ...one,
      format: "0%",
      name: MEASURES[indicator] ?? indicator,
      own: own && { ...own, format: "0%" },
    })),
    ...COMPARED.flatMap((name) =>
      quantities
        .filter(
          ({ role, symbol, value }) => role === "crossCheck" && symbol === name && typeof value === "number",
        )
        .map((one) => ({ ...one, name, own: ownOf(name) })),
    ),
  ];
  const about = {
    id: "cross-checks",
    title: "Cross-checks, beside the figures that the advice rests on",
    note: "In brackets is each method's 95% credible or confidence interval. No cross-check enters the advice.",
  };
  return dataTable(about, rows, {
    Quantity: { header: "Quantity", of: ({ name, unit }) => (unit ? `${name} (${unit})` : name) },
    Method: { header: "Cross-check", of: ({ method = "" }) => METHODS[method] ?? method },
    Estimate: { header: "Its estimate", isNumbers: true, of: figure },
    Own: { header: "This assessment", isNumbers: true, of: ({ own }) => own && figure(own) },
  });
}

/** The priors that have a posterior, which has the digits of its estimate. The Settings sheet has them all. */
function fittedPriors(priors: DataTable, quantities: readonly Quantity[]): DataTable {
  const rows = priors.rows.filter((row) => row.some(isEstimate));
  const formatAt = formatsOf({ ...priors, rows });
  const rowFormats = rows.map(([name], row) => {
    const quantity = quantities.find(({ label }) => label === name);
    return quantity ? formatOf(quantity) : formatAt(row, 1);
  });
  const note = rows.length < priors.rows.length ? "The workbook's Settings sheet has the other priors." : "";
  return { ...priors, rows, rowFormats, note: sentences(priors.note, note) };
}

const FITS = {
  model: {
    text: "In a good fit, the line runs close to the points, and most residuals lie between −2 and 2 with no pattern.",
    courses: ["status-course", "status-catch", "status-biomass"],
    plots: [],
  },
  classic: {
    text: "The catch curve gives Z, and the classes below it give the gear's selection.",
    courses: [],
    plots: ["growth-curves", "catch-curve", "selection", "cohort"],
  },
  biomass: {
    text: "The priors stand beside their posteriors, to show what the data add.",
    courses: ["kobe", "catch-and-msy", "biomass-trend", "fishing-trend"],
    plots: [],
  },
};

/** @param leader The result of the method that gave the verdict. */
export function chaptersOf(
  lead: keyof typeof FITS,
  leader: Partial<ResultDocument>,
  crossChecks: DataTable,
  checks?: Chapter,
): Chapter[] {
  const { text, courses, plots } = FITS[lead];
  const { tables = [], priors, quantities = [], fitPlots = plots } = leader;
  const withId = (wanted: string): DataTable[] => tables.filter(({ id }) => id === wanted);
  return [
    { title: "The stock through the years", plots: courses },
    {
      title: "The model's fit",
      text: [text],
      tables: priors && [fittedPriors(priors, quantities)],
      plots: fitPlots,
    },
    {
      ...checks,
      title: "Checks",
      tables: [...(checks?.tables ?? []), crossChecks, ...withId("model-checks")],
    },
    {
      title: "Scenarios",
      tables: withId("kobe-matrix"),
      plots:
        lead === "biomass"
          ? ["projected-biomass", "projected-green"]
          : ["summary-effort", ...(lead === "model" ? ["closures"] : [])],
    },
  ];
}
