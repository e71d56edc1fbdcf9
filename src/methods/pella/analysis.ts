import { indicesOf, type CatchSeries } from "../../core/data";
import type { Quantity } from "../../core/result";
import { listedLevels, projectStock } from "../biomassDynamics/advice";
import { projectionMethods } from "../biomassDynamics/adviceReport";
import { lastSampledYear } from "../biomassDynamics/oldData";
import { PROJECTION_PLOTS, projectionSheet } from "../biomassDynamics/projectionSheet";
import { biomassSheet, STATUS_PLOTS, courseCharts } from "../biomassDynamics/sheet";
import { productionVerdict } from "../biomassDynamics/verdict";
import type { Run } from "../common/method";
import { checksForReaders, checksInBrief, checksOf, type Checks } from "./checksReport";
import { PELLA_INPUTS } from "./options";
import { fitPella } from "./pella";
import { runRefits } from "./refits";
import { caveatOf, pellaMethods, pellaSummary } from "./report";
import { indexCharts } from "./sheetCharts";
import { checkSheets, pellaPriors } from "./sheetChecks";

export const runPella: Run = async (data, options, job) => {
  const series = data.series as CatchSeries;
  const levels = listedLevels(options);
  const fit = { ...(await fitPella(series, options, job)), lastSampled: lastSampledYear(data) };
  const outlook = await projectStock(fit, options, job, levels);
  const given = PELLA_INPUTS.read(options);
  const refits = given.refits ? await runRefits(fit, given.peels, job) : undefined;
  const checks = checksOf(fit, refits);
  const summary = pellaSummary(fit, outlook, checks);
  const quantities = [...summary.quantities, ...checkQuantities(checks)];
  const caveat = caveatOf(fit, checks);
  const concluded = productionVerdict(fit, outlook, caveat, checksInBrief(checks));
  const courses = courseCharts(fit);
  const checked = checkSheets(fit, refits, checks);
  const sheets = [
    biomassSheet("Stock status from catch and abundance: PELLA", fit, courses),
    ...(outlook ? [projectionSheet(fit, outlook, caveat)] : []),
    ...checked,
  ];
  const hasErrors = indicesOf(series).some(({ se }) => se);
  return {
    quantities,
    warnings: summary.warnings,
    ...concluded,
    tables: [...concluded.tables, checksForReaders(checks)],
    priors: pellaPriors(fit),
    fitPlots: indexCharts(fit).map(({ id }) => id),
    skipped: Object.values(checks).flatMap(({ passed, sentence }) => (passed === undefined ? sentence : [])),
    methods: [...pellaMethods(fit, refits), ...projectionMethods(fit, outlook)],
    sheets,
    plots: [
      ...STATUS_PLOTS,
      ...PROJECTION_PLOTS,
      ...checked.flatMap(({ charts = [], sections = [] }) =>
        [...charts, ...sections.flatMap((section) => section.charts ?? [])].map(({ id }) => id),
      ),
    ],
    courses,
    // A formula would need the SEs as a range of their own.
    formula: hasErrors ? undefined : { name: "PELLA", arguments: [{ data: "series" }, { options }] },
  };
};

/** The two numbers that reviewers quote. */
function checkQuantities({ retrospective, hindcast }: Checks): Quantity[] {
  return [
    { label: "Mohn's rho", value: retrospective.rows[0].value, meaning: "Retrospective bias of biomass" },
    {
      label: "MASE",
      value: hindcast.rows[hindcast.rows.length - 1].value,
      meaning: 'Hindcast error; under 1 beats "same as last year"',
    },
  ].filter(({ value }) => typeof value === "number");
}
