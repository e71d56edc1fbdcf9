import type { AbundanceIndex, CatchSeries } from "../../core/data";
import { InputError } from "../../core/errors";
import type { Options } from "../../core/options/options";
import { warningText } from "../../core/warning";
import { plainJob } from "../../jobs/slicedPool";
import { listedLevels, projectStock, type Outlook } from "../biomassDynamics/advice";
import { catchSeries, requireArray, type Series } from "../common/plain";
import { checksOf, type Checks } from "./checksReport";
import { PELLA_INPUTS } from "./options";
import { fitPella, type PellaFit } from "./pella";
import { runRefits } from "./refits";
import { pellaSummary } from "./report";

/** Catches with any number of abundance indices. */
export interface IndexedSeries extends Series {
  indices?: AbundanceIndex[];
}

export interface PellaResult extends Pick<
  PellaFit,
  "r" | "k" | "msy" | "bmsy" | "fmsy" | "sigma" | "states" | "kobe" | "indices" | "diagnostics"
> {
  /** The Kobe II matrix and the advised catch; undefined if the run has not converged. */
  outlook?: Outlook;
  checks: Checks;
  warnings: string[];
}

/**
 * MSY, stock status, projections and model checks from a state-space surplus production model.
 *
 *     P(t+1) = (P + r/(m − 1)·P·(1 − P^(m − 1)) − C/k) · process error,  P = B/k
 *     index  = q·B · observation error
 *
 * Tested against JABBA 2.3.5 on South Atlantic swordfish and Atlantic bigeye tuna, and against simulated stocks.
 *
 * @param series Catches in any one unit, with one `index` or several `indices`. An `se` is the SD of ln index.
 * @param options The shape and the priors, as in the manual; r is per year. The checks that refit the model run only if `refits` is true.
 * @returns Posterior medians with 95% credible intervals. Biomass and yield are in the catch's unit.
 * @reference pella1969: Pella JJ, Tomlinson PK (1969). A generalized stock production model. Inter-American
 *   Tropical Tuna Commission Bulletin 13: 419–496.
 * @reference winker2018: Winker H, Carvalho F, Kapur M (2018). JABBA: Just Another Bayesian Biomass
 *   Assessment. Fisheries Research 204: 275–288.
 * @example
 * const years = [2011, 2012, 2013, 2014, 2015, 2016, 2017, 2018];
 * const catches = [90, 160, 210, 230, 200, 150, 120, 110];
 * const index = [9.6, 9.1, 7.7, 6.6, 4.9, 4.3, 4.2, 4.4];
 * const fit = await pella({ years, catches, index }, { resilience: "Medium", catchCv: 0 });
 * fit.states[7].overK.value; // => 0.4
 */
export async function pella(
  series: IndexedSeries | CatchSeries,
  options: Options = {},
): Promise<PellaResult> {
  const given = PELLA_INPUTS.parse(options);
  const checked = catchSeries(series);
  const [job, levels] = [plainJob(), listedLevels(given)];
  const indices = checked.indices?.map((index, i) =>
    checkedIndex(index, `indices[${i}]`, checked.years.length),
  );
  const fit = await fitPella({ ...checked, indices }, given, job);
  const outlook = await projectStock(fit, given, job, levels);
  const checks = checksOf(
    fit,
    given.refits ? await runRefits(fit, PELLA_INPUTS.read(given).peels, job) : undefined,
  );
  const { r, k, msy, bmsy, fmsy, sigma, states, kobe, diagnostics } = fit;
  const warnings = [...pellaSummary(fit, outlook, checks).warnings, ...checked.warnings];
  return {
    r,
    k,
    msy,
    bmsy,
    fmsy,
    sigma,
    states,
    kobe,
    indices: fit.indices,
    diagnostics,
    outlook,
    checks,
    warnings: warnings.map(warningText),
  };
}

function checkedIndex({ name, values, se }: AbundanceIndex, argument: string, years: number): AbundanceIndex {
  const checked = (key: string, numbers: (number | null)[]): (number | null)[] => {
    requireArray(`${argument}.${key}`, numbers, years);
    return Array.from(numbers, (value, t) => {
      if (value === null || value === undefined) return null;
      if (Number.isFinite(value) && value > 0) return value;
      throw new InputError({
        argument: `${argument}.${key}[${t}]`,
        value,
        fix: "Give a number above 0, or null.",
      });
    });
  };
  return { name: name ?? argument, values: checked("values", values), se: se && checked("se", se) };
}
