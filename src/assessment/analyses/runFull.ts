/** The full assessment: one method gives the verdict, and the others check it. */
import type { StockData } from "../../core/data";
import { InputError, NoAnswerError } from "../../core/errors";
import type { Options } from "../../core/options/options";
import type { Job } from "../../jobs/job";
import { startAhead } from "../../jobs/sharedRuns";
import type { ResultDocument } from "../../methods/common/document";
import { limitsOfM } from "../../methods/naturalMortality/naturalMortality";
import { runModel, type ModelRun } from "../../methods/stockStatus/analysis";
import type { Doubt } from "../../methods/stockStatus/doubts";
import { MATURITY_RANGE } from "../../methods/stockStatus/model/priors";
import { parameterOf } from "../../methods/stockStatus/report";
import { referencePointsOf, type StockStatus } from "../../methods/stockStatus/stockStatus";
import { growthOf } from "../assess";
import { biomassVerdict } from "../biomassVerdict";
import { effortLineOf, everyM } from "../chooseM";
import { classicVerdict } from "../classicVerdict";
import { crossCheckDoubts } from "../comparisons";
import { raiseToLandings } from "../raisedLengths";
import { modelVerdict } from "../verdict";
import { runClassicSteps, type ClassicSteps } from "./classicSteps";
import { reasonFor, runBiology, runCrossChecks } from "./crossChecks";
import { comparisonsOf, fullReport, type FullRun } from "./fullReport";

/** Whoever sets the catch curve's range, the method of Z or a terminal value means to use those methods. */
function choosesClassic({ statusMethod, from, to, zMethod, terminalE, terminalF }: Options): boolean {
  return statusMethod ? statusMethod === "classic" : Boolean(from || to || zMethod || terminalE || terminalF);
}

/** Widrig's M comes from the classic steps, so the model takes it as a typed value with its interval. */
async function withWidrig({ lengths, series }: StockData, options: Options, job: Job): Promise<Options> {
  if (options.mMethod !== "Widrig" || !lengths) return options;
  const { growth } = await growthOf(lengths, options, job);
  const m = everyM(growth, options, effortLineOf(lengths, series, growth, options)).find(
    ({ method }) => method === "Widrig",
  );
  if (!m) return options;
  const { lower, upper } = limitsOfM(m);
  return { ...options, mMethod: undefined, M: m.value, MLow: lower, MHigh: upper };
}

/** Linf, M/K and maturity for the cross-checks, as the verdict's method has them. */
function sharedValues(options: Options, model?: StockStatus, classic?: ClassicSteps): Options {
  const estimates = classic?.assessment.step.determined ? classic.assessment.estimates : undefined;
  const found = model
    ? {
        Linf: parameterOf(model, "Linf").value,
        MK: parameterOf(model, "MK").value,
        Lm50: parameterOf(model, "Lm50").value,
      }
    : estimates && {
        Linf: estimates.growth.linf,
        MK: estimates.m.value / estimates.growth.k,
        Lm50: estimates.options.Lm50,
      };
  const lm50 = options.Lm50 ?? found?.Lm50;
  return { ...found, Lm95: lm50 && lm50 * MATURITY_RANGE };
}

export async function runFull(data: StockData, given: Options, job: Job): Promise<ResultDocument> {
  const points = referencePointsOf(given);
  const biology = await runBiology(data, given, job);
  const options = { ...biology.estimated, ...given };
  const raising = raiseToLandings(data, options);
  const skipped: string[] = [];
  /** A method with no answer is passed over. Bad input stops the run, and so does any failure of a method that the user chose. */
  const attempt = async <Result>(
    name: string,
    isChosen: boolean,
    run: () => Promise<Result>,
  ): Promise<Result | undefined> => {
    try {
      return await run();
    } catch (error) {
      if (error instanceof InputError || isChosen) throw error;
      skipped.push(`${name}: ${reasonFor(error)}`);
      return undefined;
    }
  };
  const wantsClassic = choosesClassic(options);
  const modelWith = async (doubts?: Doubt[]): Promise<ModelRun> =>
    runModel(data, await withWidrig(raising.data, options, job), job, doubts);
  const { lengths } = raising.data;
  if (lengths) startAhead(job, (own) => growthOf(lengths, options, own));
  let model = data.lengths && (await attempt("The status model", false, modelWith));
  const leading = wantsClassic ? undefined : model?.status;
  if (leading)
    startAhead(job, (own) => runCrossChecks(raising.data, options, sharedValues(options, leading), own));
  const classic = await attempt(
    "Growth, mortality, stock size and yield by the classic methods",
    Boolean(data.lengths && options.statusMethod === "classic"),
    () => runClassicSteps(raising.data, { ...options, ...raising.options }, leading, job),
  );
  const shared = sharedValues(options, leading ?? (classic ? undefined : model?.status), classic);
  const checks = await runCrossChecks(raising.data, options, shared, job);
  skipped.push(...checks.skipped, ...biology.skipped);
  if (leading) {
    const comparisons = comparisonsOf({ lead: "model", model, classic, crossChecks: checks.done, raising });
    const doubts = crossCheckDoubts(comparisons, leading);
    if (doubts.length > 0) model = await modelWith(doubts);
  }

  const biomass = checks.done.find(({ report }) => report.biomassAdvice);
  const choice = ((): Pick<FullRun, "lead" | "verdict"> => {
    if (classic && !leading) return { lead: "classic", verdict: classicVerdict(classic.assessment, points) };
    if (model) return { lead: "model", verdict: modelVerdict(model, data.series?.unit) };
    if (biomass) return { lead: "biomass", verdict: biomassVerdict(biomass.report) };
    throw new NoAnswerError(`No method can assess these data. ${skipped.join(" ")}`);
  })();
  return fullReport({
    data,
    ...choice,
    model,
    classic,
    crossChecks: [...checks.done, ...biology.done],
    skipped,
    raising,
    estimated: biology.estimated,
  });
}
