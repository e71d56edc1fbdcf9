import { InputError, requireNonNegative, requirePositive } from "../../core/errors";
import type { OptionsOf } from "../../core/options/inputs";
import { plainJob } from "../../jobs/slicedPool";
import { itemsOf, requireArray } from "../common/plain";
import { checkedLevels, project, type Outlook } from "./advice";
import { PROJECTION_INPUTS } from "./options";

export type { Outlook } from "./advice";

/** One posterior sample of a Pella-Tomlinson model, in the last year of its data. */
export interface ProductionSample {
  /** Intrinsic growth rate, per year. */
  r: number;
  /** Unfished biomass, in the catch's unit. */
  k: number;
  /** The shape: 2 is Schaefer's curve, and 1 is Fox's. */
  m: number;
  /** The log SD of process error. */
  sigma: number;
  /** Biomass ÷ k at the start of the year. */
  p: number;
}

/** The scenarios are an argument, and samples from elsewhere tell nothing of autocorrelation. */
const KOBE_INPUTS = PROJECTION_INPUTS.only(
  "greenProbability",
  "limitRisk",
  "projectionYears",
  "interimYears",
  "interimCatch",
  "projectBy",
  "seed",
);

/**
 * The Kobe II matrix and the advised catch, from another program's posterior samples. `pella`, `bsm` and
 * `cmsy` project their own.
 *
 *     P(t+1) = max(0.005, P + r/(m − 1)·P·(1 − P^(m − 1)) − C/k) · exp(e),  e ~ Normal(0, σ)
 *
 * Tested against the model's equilibria, and against JABBA's projections of bigeye tuna.
 *
 * @param samples A thousand or more give steady probabilities.
 * @param last The last year of the data, and its catch. The interim catch is the same unless it is given.
 * @param levels The fixed catches, or the fishing rates if `projectBy` says so.
 * @param options The years to project, and the rule of the advice.
 * @reference winker2018: Winker H, Carvalho F, Kapur M (2018). JABBA: Just Another Bayesian Biomass
 *   Assessment. Fisheries Research 204: 275–288.
 * @example
 * const sample = { r: 0.4, k: 1000, m: 2, sigma: 0, p: 0.5 };
 * const outlook = await kobeMatrix([sample, sample], { year: 2020, catch: 100 }, [0, 100]);
 * outlook.scenarios[1].years[9].overBmsy.value; // => 1
 */
export async function kobeMatrix(
  samples: readonly ProductionSample[],
  last: { year: number; catch: number },
  levels: number[],
  options: OptionsOf<typeof KOBE_INPUTS> = {},
): Promise<Outlook> {
  const given = KOBE_INPUTS.parse(options);
  requireArray("samples", samples);
  const [r, k, m, p, sigma] = (["r", "k", "m", "p", "sigma"] as const).map((name) => {
    const values = samples.map((sample) => sample[name]);
    (name === "sigma" ? requireNonNegative : requirePositive)(itemsOf(`${name} of samples`, values));
    return Float64Array.from(values);
  });
  requireNonNegative({ "last.year": last?.year, "last.catch": last?.catch });
  if (!Array.isArray(levels))
    throw new InputError({ argument: "levels", value: levels, fix: "Give an array." });
  const start = {
    ...{ r, k, m, p, sigma, plim: 0, scalesFmsy: false, autocorrelation: 0 },
    catch: r.map(() => last.catch),
    deviation: r.map(() => 0),
  };
  const settings = { interimCatch: last.catch, ...given };
  return project(start, last.year, checkedLevels("levels", levels, given), settings, plainJob());
}
