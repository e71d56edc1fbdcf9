import { fitCharts } from "./sheetFitCharts";
import { percent } from "../../core/wording";
import { LEVELS, type Finding } from "../../core/finding";
import { biomassLevel, modelWords, verdictOf } from "./adviceWords";
import { priorsTable, priorRows } from "./priorsReport";
import { scenariosTable } from "./scenarioTable";
import type { ResultDocument } from "../common/document";
import type { StockData } from "../../core/data";
import type { Options } from "../../core/options/options";
import type { Job } from "../../jobs/job";
import { memoizedRun } from "../../jobs/sharedRuns";
import type { Run } from "../common/method";
import type { Advice, ReferencePoints } from "./advice";
import type { Doubt } from "./doubts";
import { MODEL_INPUTS, STATUS_INPUTS } from "./options";
import { fitPosterior, modelledParts } from "./posterior";
import { methodSentences, statusQuantities } from "./report";
import { scenariosFor, type ScenarioSet, type ScenarioBasis } from "./scenarioSet";
import { statusSheet, yearsSheet } from "./sheet";
import { scenariosSheet } from "./sheetScenarios";
import { judge, referencePointsOf, type StockStatus } from "./stockStatus";
import { failureSentence, plainFailure, warningsFor } from "./warnings";

declare module "../common/document" {
  interface ResultDocument {
    /** What the scenario explorer needs to work out any scenario. */
    scenarioBasis?: ScenarioBasis;
    /** Where the status model gave the status: the inputs that it had. */
    modelInputs?: Options;
  }
}

export interface ModelRun {
  status: StockStatus;
  scenarios: ScenarioSet;
  report: ResultDocument;
}

const METHOD = "Status model";

export function findingOf(
  method: string,
  { spr, fishingStatus, belowTarget }: Advice,
  { targetSPR, limitSPR }: ReferencePoints,
): Finding {
  return {
    method,
    indicator: "SPR",
    ...spr,
    target: `${percent(targetSPR)} or more`,
    aspect: "fishing",
    format: "0%",
    zones: { target: targetSPR, limit: limitSPR },
    level: LEVELS[fishingStatus],
    chancePast: belowTarget,
  };
}

function biomassFinding(status: StockStatus): Finding[] {
  const [{ biomass }, level] = [status, biomassLevel(status)];
  if (!biomass || !level) return [];
  const { depletion, target, limit, belowTarget } = biomass;
  return [
    {
      method: METHOD,
      indicator: "SSB/SSB0",
      aspect: "biomass",
      format: "0%",
      credible: true,
      ...depletion,
      target: `${percent(target)} or more`,
      zones: { target, limit },
      level,
      chancePast: belowTarget,
    },
  ];
}

/** A change of reference points or scenarios does not fit the model again. */
export async function statusFor(
  data: StockData,
  options: Options,
  job: Job,
  doubts?: Doubt[],
): Promise<StockStatus> {
  const points = referencePointsOf(options);
  const [stock, ofModel] = [modelledParts(data), MODEL_INPUTS.given(options)];
  const posterior = await memoizedRun(job, ["posterior", stock, ofModel], (own) =>
    fitPosterior(stock, ofModel, own),
  );
  return judge(posterior, points, doubts);
}

export async function runModel(
  data: StockData,
  options: Options,
  job: Job,
  doubts?: Doubt[],
): Promise<ModelRun> {
  const status = await statusFor(data, options, job, doubts);
  const { posterior, points } = status;
  const scenarios = await scenariosFor(status, options, job);
  const priors = priorRows(status, options);
  const { main, more } = statusQuantities(status, data.series?.unit);
  const caveat = failureSentence(status);
  const words = modelWords(status, scenarios, data.series?.unit);
  const table = scenariosTable(scenarios, points, posterior.tables[0].unit);
  const { options: given } = STATUS_INPUTS.range(options);
  const report: ResultDocument = {
    quantities: [...main, ...more],
    warnings: warningsFor(status),
    verdict: verdictOf(words, caveat),
    advice: words.advice,
    status: status.advice.status,
    findings: [
      {
        ...findingOf(METHOD, status.advice, points),
        credible: true,
        ...(caveat && { caveat, hasNotConverged: true, plainCaveat: plainFailure(status) }),
      },
      ...biomassFinding(status),
    ],
    tables: caveat ? [] : [table],
    scenarioBasis: caveat ? undefined : scenarios.basis,
    modelInputs: given,
    priors: priorsTable(priors),
    fitPlots: [...fitCharts(status).map(({ id }) => id), "status-spr-by-m"],
    skipped: [
      !scenarios.results.some(({ kind }) => kind === "mesh") &&
        "A larger mesh: this gillnet would then catch large animals that now escape it, so it is no remedy.",
      !status.knowsRates &&
        "Rates per year, first-year yields and the years to the target: give K, tmax or M. SPR does not need them.",
      options.temperature !== undefined &&
        options.mMethod === undefined &&
        options.M === undefined &&
        "Pauly's M comes from K, so it is the same evidence as the prior for M/K and was not counted again. Set mMethod to Pauly to use it in that prior's place.",
    ].filter((note) => note !== false),
    methods: methodSentences(status),
    sheets: [
      statusSheet(status, priors),
      ...yearsSheet(status, data.series?.unit),
      scenariosSheet(status, scenarios, table),
    ],
    plots: ["effort", "status-course", "status-biomass", "status-fit", "status-spr-by-m", "closures"],
    // A formula takes one range of lengths, so it cannot repeat a run on two tables, or on maturity stages.
    formula:
      posterior.tables.length > 1 || (posterior.knowledge.spawningSeason && options.spawnFrom === undefined)
        ? undefined
        : {
            name: "STOCK.STATUS",
            arguments: [
              { data: "lengths" },
              { options: given },
              ...(data.series ? [{ data: "series" } as const] : []),
            ],
          },
  };
  return { status, scenarios, report };
}

export const runStockStatus: Run = async (data, options, job) => (await runModel(data, options, job)).report;
