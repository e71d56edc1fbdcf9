/** Joins the verdict and its cross-checks into one report. */
import type { StockData } from "../../core/data";
import type { Options } from "../../core/options/options";
import type { Quantity } from "../../core/result";
import { inFull } from "../../core/warning";
import type { ResultDocument } from "../../methods/common/document";
import { worksheetsOf } from "../../methods/common/sheetPlans";
import { verdictOf } from "../../methods/stockStatus/adviceWords";
import { checksPart } from "../../methods/stockChecks/sheet";
import { quickChecks } from "../../methods/stockChecks/stockChecks";
import type { ModelRun } from "../../methods/stockStatus/analysis";
import type { Worksheet } from "../../sheets/worksheet";
import { compare, disagreements, type Comparison } from "../comparisons";
import { METHOD_NAMES } from "../growthStepWords";
import type { Raising } from "../raisedLengths";
import type { ReportPart } from "../reportParts";
import { summaryOf } from "../summary/summary";
import type { Verdict } from "../verdict";
import { chaptersOf, crossCheckTable } from "./chapters";
import type { ClassicSteps } from "./classicSteps";
import type { CrossCheck } from "./crossChecks";
import { catchCurveOf, estimatedBy, joinParts } from "./stepParts";

/** Everything that a full assessment ran. */
export interface FullRun {
  data: StockData;
  verdict: Verdict;
  /** Which method gave the verdict. */
  lead: "model" | "classic" | "biomass";
  model?: ModelRun;
  classic?: ClassicSteps;
  crossChecks: CrossCheck[];
  skipped: string[];
  raising: Raising;
  /** From single animals. */
  estimated: Options;
}

const CLASSIC = "Classic methods";
const MODEL = "Status model";
const CROSS_CHECKS = "The methods below were run as cross-checks.";
const SHARED = {
  model:
    "What LBB and LB-SPR needed of Linf, M/K and maturity came from the status model, unless it was given.",
  classic:
    "What LBB and LB-SPR needed of Linf, M/K and maturity came from the classic methods, unless it was given.",
};

/** A method that does not lead gives only cross-checks. Where the leader has the same label, the method is named in it. */
function asCrossChecks(quantities: Quantity[], taken: Record<string, string | undefined>): Quantity[] {
  return quantities.flatMap((one): Quantity | [] => {
    const role = one.role === "setting" || one.role === "lacking" ? one.role : "crossCheck";
    if (!(one.label in taken)) return { ...one, role };
    const method = taken[one.label];
    return method ? { ...one, role, symbol: one.label, label: `${one.label} by ${method}` } : [];
  });
}

const Z_METHODS: Record<string, string | undefined> = {
  "Catch curve": "catch curve",
  Cumulative: "cumulative",
  Likelihood: "likelihood",
};

function classicBesideModel({ quantities, assessment: { estimates, step } }: ClassicSteps): Quantity[] {
  const [cohort, curve, ofZ] = [
    "cohort analysis",
    "catch curve",
    Z_METHODS[estimates.z.method] ?? estimates.z.method,
  ];
  const growth = step.method === "given" ? undefined : METHOD_NAMES[step.method];
  const named = asCrossChecks(quantities, {
    SPR: cohort,
    "B/B0": cohort,
    M: cohort,
    Z: ofZ,
    F: ofZ,
    E: ofZ,
    L50: curve,
    L95: curve,
    Linf: growth,
    K: growth,
  });
  // Their M is an input, and so checks nothing.
  return named.map((one) => (one.symbol === "M" ? { ...one, symbol: undefined } : one));
}

function modelBesideClassic({ report }: ModelRun): Quantity[] {
  const labels = ["SPR", "B/B0", "F", "E", "Z", "M", "SSB/SSB0", "MSY"];
  return asCrossChecks(
    report.quantities.filter(({ label }) => labels.includes(label)).map((one) => ({ ...one, method: MODEL })),
    Object.fromEntries(labels.map((label) => [label, "status model"])),
  );
}

/** A method that is not the verdict's is named before each of its sentences. */
function aside(
  name: string,
  { warnings, skipped = [], methods }: Omit<ReportPart, "quantities">,
  quantities: Quantity[],
): ReportPart {
  return {
    quantities,
    warnings: warnings
      .map(inFull)
      .flatMap(({ text, isOfAdvice }) => (isOfAdvice ? [] : { text, method: name, severity: "note" })),
    skipped: skipped.map((text) => `${name}: ${text}`),
    methods,
  };
}

/** Without the classic steps, the first cross-check also keeps those of its own labels that are still free. */
function crossCheckPart({ name, report }: CrossCheck, keepsLabels: boolean): ReportPart {
  const findings = (report.findings ?? []).map(
    ({ method, indicator, value, lower, upper, credible, format }) => ({
      label: `${method} ${indicator}`,
      ...{ value, lower, upper, credible, format, method },
    }),
  );
  const own = report.quantities.map((one) => ({ ...one, method: name }));
  return aside(name, report, asCrossChecks([...findings, ...(keepsLabels ? own : [])], {}));
}

export function comparisonsOf({
  lead,
  model,
  classic,
  crossChecks,
  raising,
}: Pick<FullRun, "lead" | "model" | "classic" | "crossChecks" | "raising">): Comparison[] {
  if (lead === "biomass") return [];
  const sound = crossChecks.filter(
    ({ report }) => report.findings?.[0] && report.findings[0].level !== "unknown",
  );
  const cohort =
    lead === "model" && classic ? [{ name: "Cohort analysis", quantities: classic.quantities }] : [];
  const others = compare(
    [...cohort, ...sound.map(({ name, report }) => ({ name, quantities: report.quantities }))],
    lead === "model" ? model?.status : undefined,
    raising.data.lengths?.samples.some(({ measured }) => measured),
  );
  if (lead === "model" || !model || model.status.failure) return others;
  return [{ method: MODEL, indicator: "SPR", credible: true, ...model.status.advice.spr }, ...others];
}

/** A method beside the verdict's says so in its titles, so that no reader takes its figures for the run's. */
function besideVerdict(sheets: Worksheet[]): Worksheet[] {
  return sheets.map((sheet) => ({ ...sheet, title: `${sheet.title} (cross-check only)` }));
}

export function fullReport(run: FullRun): ResultDocument {
  const { data, verdict, lead, model, classic, crossChecks } = run;
  const comparisons = comparisonsOf(run);
  const leader = {
    model: model?.report,
    classic,
    biomass: crossChecks.find(({ report }) => report.findings?.[0] === verdict.finding)?.report,
  }[lead] as ReportPart;
  const review = lead === "model" && model ? checksPart(model.status, quickChecks(model.status)) : undefined;
  const weighty = [
    ...leader.warnings,
    ...(review?.warnings ?? []),
    ...[data.lengths, data.series].flatMap((table) => table?.warnings ?? []),
    ...disagreements(comparisons),
  ];
  const others = crossChecks.filter(({ report }) => report !== leader);
  const hasCrossChecks = others.length > 0 || (model !== undefined && classic !== undefined);
  const parts = joinParts([
    {
      ...leader,
      quantities: [...verdict.quantities, ...leader.quantities].map((one) => ({
        method: verdict.finding.method,
        ...one,
      })),
      warnings: weighty,
      methods: [...leader.methods, ...(review?.methods ?? [])],
    },
    {
      quantities: [],
      warnings: [],
      skipped: [],
      methods: hasCrossChecks ? [CROSS_CHECKS, ...(lead === "biomass" ? [] : [SHARED[lead]])] : [],
    },
    { quantities: [], warnings: run.raising.warnings, skipped: [], methods: run.raising.methods },
    ...(classic && lead === "model" ? [aside(CLASSIC, classic, classicBesideModel(classic))] : []),
    ...(model && lead === "classic" ? [aside(MODEL, model.report, modelBesideClassic(model))] : []),
    ...others.map((other, i) => crossCheckPart(other, !classic && i === 0)),
    { quantities: [], warnings: [], skipped: run.skipped, methods: [] },
  ]);
  const own = lead === "model" ? (model?.report.findings ?? []) : [verdict.finding];
  const findings = [...new Set([...own, ...crossChecks.flatMap(({ report }) => report.findings ?? [])])];
  const summary = summaryOf({
    data,
    verdict,
    crossChecks: comparisons,
    changed: classic?.changed,
  });
  const sheetsOf = (report: ResultDocument): Worksheet[] =>
    report === leader || !report.findings ? worksheetsOf(report) : besideVerdict(worksheetsOf(report));
  const sheets = [
    ...(model ? sheetsOf(model.report) : []),
    ...(review ? [review.sheet] : []),
    ...(lead === "classic" ? (classic?.sheets ?? []) : besideVerdict(classic?.sheets ?? [])),
    ...crossChecks.flatMap(({ report }) => sheetsOf(report)),
  ];
  const { priors, fitPlots, tables = [], plots = [] } = leader as Partial<ResultDocument>;
  const checks = crossCheckTable(comparisons, parts.quantities);
  return {
    ...parts,
    status: verdict.status,
    verdict: verdictOf(verdict, verdict.failure),
    advice: verdict.advice,
    scenarioBasis: verdict.options?.scenarios?.basis,
    classicBasis: verdict.options?.classicBasis,
    tables: [
      ...(lead === "biomass" ? tables : summary.table ? [summary.table] : []),
      ...(checks.rows.length > 0 ? [checks] : []),
      ...(review ? [review.outcomes] : []),
    ],
    chapters: chaptersOf(lead, leader, checks, review?.chapter),
    modelInputs: review && model?.report.modelInputs,
    priors,
    fitPlots,
    findings,
    estimated: {
      ...run.estimated,
      ...(classic && estimatedBy(classic.assessment)),
      ...(classic?.borrowed.M !== undefined && { M: classic.borrowed.M }),
    },
    isUndetermined: classic?.assessment.step.determined === false,
    sheets: [summary.page, ...sheets, ...summary.working],
    plots: [
      "status",
      ...verdict.charts.map(({ id }) => id),
      "summary-effort",
      ...(lead === "model" ? ["status-fit", "status-spr-by-m", "closures"] : []),
      ...["catch-curve", "growth-curves", "cohort"],
      ...others.flatMap(({ report }) => (report.findings ? (report.plots ?? []).slice(0, 1) : [])),
      ...(lead === "biomass" ? plots : []),
    ],
    catchCurve: classic && catchCurveOf(classic.assessment.estimates),
    formula: lead === "model" ? model?.report.formula : undefined,
    offers: crossChecks.flatMap(({ report }) => report.offers ?? []),
  };
}
