/** Each stock of a centre, fitted alone by the status model. */
import type { CentreStock } from "../common/centreStock";
import { isUserError } from "../../core/errors";
import type { Options } from "../../core/options/options";
import type { Job, Pool } from "../../jobs/job";
import { memoizedRun, SharedRuns } from "../../jobs/sharedRuns";
import { MODEL_INPUTS } from "../stockStatus/options";
import { fitPosterior, modelledParts, type Posterior } from "../stockStatus/posterior";
import { judge, referencePointsOf, type StockStatus } from "../stockStatus/stockStatus";

export interface Fit {
  name: string;
  /** Absent if the model could not be run. */
  status?: StockStatus;
  /** Why not, unless the stock simply has no lengths. */
  error?: string;
}

/** While one stock searches for its mode, the other's chains keep the workers busy. */
const STOCKS_AT_ONCE = 2;
const MOST_STOCKS_KEPT = 100;
const NO_STATE = { numbers: new Float64Array(), spawners: [] };

const keptByPool = new WeakMap<Pool, SharedRuns>();

/** The numbers at age are most of a posterior's size, and the plan does not start from them. */
function slimmed(posterior: Posterior): Posterior {
  const draws = posterior.draws.map((draw) =>
    draw.biomass ? { ...draw, biomass: { ...draw.biomass, state: NO_STATE } } : draw,
  );
  return { ...posterior, draws };
}

/** It shares its fit with the stock's own assessment. A centre has more stocks than that one keeps. */
function posteriorOf({ data }: CentreStock, options: Options, job: Job): Promise<Posterior> {
  const [stock, ofModel] = [modelledParts(data), MODEL_INPUTS.given(options)];
  const key = ["posterior", stock, ofModel];
  const kept = keptByPool.get(job.pool) ?? new SharedRuns(MOST_STOCKS_KEPT);
  keptByPool.set(job.pool, kept);
  return kept.join(JSON.stringify(key), job.cancellation, async (cancellation) =>
    slimmed(
      await memoizedRun({ pool: job.pool, cancellation }, key, (own) => fitPosterior(stock, ofModel, own)),
    ),
  );
}

async function fitOf(stock: CentreStock, given: Options, job: Job): Promise<Fit> {
  const { name, data, error } = stock;
  if (error || !data.lengths) return { name, error };
  const options = { ...stock.options, ...given };
  try {
    const points = referencePointsOf(options);
    return { name, status: judge(await posteriorOf(stock, options, job), points) };
  } catch (fault) {
    if (!isUserError(fault)) throw fault;
    return { name, error: fault.message };
  }
}

/** @param options The user's own, which go over each stock's ID row. */
export async function fitStocks(stocks: readonly CentreStock[], options: Options, job: Job): Promise<Fit[]> {
  const fits: Fit[] = [];
  let [started, finished] = [0, 0];
  async function work(): Promise<void> {
    while (started < stocks.length) {
      const stage = `Fitting stock ${finished + 1} of ${stocks.length}`;
      job.onProgress?.({ stage, done: finished / stocks.length });
      const place = started++;
      fits[place] = await fitOf(stocks[place], options, job);
      finished++;
    }
  }
  await Promise.all(Array.from({ length: STOCKS_AT_ONCE }, work));
  return fits;
}
