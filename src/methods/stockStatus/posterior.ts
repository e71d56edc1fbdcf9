import type { StockData } from "../../core/data";
import type { Options } from "../../core/options/options";
import type { Job } from "../../jobs/job";
import type { Diagnostics } from "../../numerics/convergence";
import type { Draw } from "./draws";
import type { ModelSpec } from "./model/design";
import type { FitCheck } from "./model/diagnostics";
import type { Mode } from "./model/fit";
import { knowledgeFrom, type Knowledge } from "./model/knowledge";
import { observeStock, type StatusData } from "./model/observations";
import { samplesOf, type Samples } from "./model/samples";
import { findModes } from "./model/search";
import { modelErrorSd } from "./modelError";
import { MODEL_INPUTS } from "./options";
import { samplePosterior } from "./sampling";

/** What the data and the priors together say of a stock. */
export interface Posterior extends Pick<Samples, "tables" | "strays" | "thinGears"> {
  data: StatusData;
  knowledge: Knowledge;
  draws: Draw[];
  /** Of the most probable mode. */
  check: FitCheck;
  mode: Pick<Mode, "spec" | "named" | "laplace">;
  noise: ModelSpec["noise"];
  design: ModelSpec["design"];
  /** Of the chains, at their worst. */
  diagnostics: Diagnostics;
  /** The SD of the model's own error, in ln F. */
  errorSd: number;
  /** What the recent lengths say of SPR by themselves. */
  sprOfLengths: number;
}

/** The parts of a stock that the model uses. They key its fit, so what the reader said of them is left out. */
export function modelledParts({ lengths, bySex, byGear, series, animals }: StockData): StockData {
  const bare = <Table>(table: Table): Table => table && { ...table, warnings: [] };
  const ofSexes = (both: StockData["bySex"]): StockData["bySex"] =>
    both && { females: bare(both.females), males: bare(both.males) };
  return {
    lengths: bare(lengths),
    bySex: ofSexes(bySex),
    byGear: byGear?.map((gear) => ({ ...gear, lengths: bare(gear.lengths), bySex: ofSexes(gear.bySex) })),
    series: bare(series),
    animals: animals?.stages && bare(animals),
  };
}
/** Fits the model to lengths, and to a catch series with its effort and indices if there is one. */
export async function fitPosterior(stock: StockData, options: Options, job: Job): Promise<Posterior> {
  const { seed, b, steepness } = MODEL_INPUTS.read(options);
  const samples = samplesOf(stock, options);
  const { tables, strays, thinGears } = samples;
  const data = observeStock(samples, stock.series, options);
  const knowledge = knowledgeFrom({ ...options, b, steepness }, tables, data, stock.animals);
  const { modes, sprOfLengths } = await findModes(data, knowledge, options, job);
  const errorSd = modelErrorSd(modes[0].guess, data.catches.length > 0);

  const { draws, diagnostics } = await samplePosterior(modes, { seed, errorSd }, job);
  const [{ check, spec, named, laplace }] = modes;
  return {
    data,
    tables,
    strays,
    thinGears,
    knowledge,
    draws,
    check,
    mode: { spec, named, laplace },
    noise: spec.noise,
    design: spec.design,
    diagnostics,
    errorSd,
    sprOfLengths,
  };
}
