import type { LengthFrequency } from "../../core/data";
import { NoAnswerError } from "../../core/errors";
import type { Options } from "../../core/options/options";
import { isNoAnswer, type Estimate, type NoAnswer } from "../../core/result";
import { runTasks, type Job } from "../../jobs/job";
import { worstOf, type Diagnostics } from "../../numerics/convergence";
import { estimateFromDraws, mean, median, sum } from "../../numerics/statistics";
import { yearsInWords, type Year } from "../common/lengthYears";
import { fishedAtMsy, relativeBiomass, type LbbStock } from "./biomass";
import {
  keepClasses,
  lbbClasses,
  meanLengthFrom,
  pooled,
  yearlyDistributions,
  type Distribution,
  type LbbClasses,
} from "./classes";
import { isConverged, LBB_YEAR_TASK, type Quantity, type YearFit } from "./fitYear";
import { LBB_INPUTS } from "./options";
import { lbbPriors, type LbbPriors } from "./priors";

/** A fitted year. With `smooth`, its results are means over this year and the two before. */
export interface LbbYear extends Distribution {
  year: Year;
  /** This year's own fit, never smoothed. */
  fit: YearFit;
  estimates: Record<Quantity | "overB0" | "overBmsy", Required<Estimate>>;
  /** Lmean/Lopt, L95th/Linf, and the share above Lm50 if that is given. */
  indicators: { meanOverOpt: number; p95OverLinf: number; mature?: number };
  /** The probability that B is below BMSY. */
  chanceBelow: number;
}

/** All years under one pile-up setting. */
export interface LbbRun {
  pileUp: boolean;
  years: LbbYear[];
  unfitted: (NoAnswer & { year: Year })[];
  bmsyOverB0: number;
  /** The worst of the years that the last year's results rest on. */
  diagnostics: Diagnostics;
}

export interface Lbb extends LbbRun {
  table: LengthFrequency;
  priors: LbbPriors;
  smooth: boolean;
  merge: boolean;
  /** The run with the other pile-up setting; a gillnet has none. */
  other: LbbRun | NoAnswer;
  /** The classes that were left out. */
  leftOut: string[];
}

/** The length-based Bayesian biomass estimator (Froese et al. 2018), year by year. */
export async function lbb(table: LengthFrequency, options: Options, job: Job): Promise<Lbb> {
  const { gear, pileUp, merge, smooth, seed } = LBB_INPUTS.read(options);
  const given = lbbClasses(table, options);
  const priors = lbbPriors(given, options);
  const classes = keepClasses(
    given,
    (length) => length <= priors.linf.mean,
    (share) => `Classes above the prior for Linf (${share} of the animals) are left out.`,
  );
  const years = yearlyDistributions(classes, merge);
  const settings = gear === "gillnet" ? [true] : [pileUp, !pileUp];
  const inputs = settings.flatMap((setting) =>
    years.map((distribution, i) => ({
      distribution,
      width: classes.width,
      priors,
      pileUp: setting,
      seed,
      stream: 2 * i + Number(setting),
    })),
  );
  const fits = await runTasks(job, LBB_YEAR_TASK, inputs, "Sampling LBB, year by year");
  const [chosen, other] = settings.map((setting, s) => {
    const own = years.map((year, i) => ({ ...year, fit: fits[s * years.length + i] }));
    return runOf(own, classes, { ...options, gear, pileUp: setting });
  });
  if (isNoAnswer(chosen)) throw new NoAnswerError(chosen.reason);
  return {
    ...chosen,
    table,
    priors,
    smooth,
    merge,
    other: other ?? { reason: "Pile-up is always on for a gillnet." },
    leftOut: classes.warnings,
  };
}

type Tried = Distribution & { year: Year; fit: YearFit | NoAnswer };
type Fitted = Tried & { fit: YearFit };

function runOf(
  tried: Tried[],
  classes: LbbClasses,
  { gear, pileUp, smooth, Lm50 }: Options & Required<Pick<Options, "gear" | "pileUp">>,
): LbbRun | NoAnswer {
  const fitted = tried.filter((year): year is Fitted => !isNoAnswer(year.fit));
  const unfitted = tried.flatMap(({ year, fit }) => (isNoAnswer(fit) ? [{ year, ...fit }] : []));
  if (fitted.length === 0) {
    const which = unfitted[0].year === "All" ? "the distribution" : yearsInWords(unfitted.slice(0, 1));
    const others = unfitted.length > 1 ? " No other year can be fitted either." : "";
    return {
      reason: `LBB cannot fit ${which}: ${unfitted[0].reason}.${others} Look at the lengths, and try Lcut or a given Linf.`,
    };
  }
  // A year that has not converged must not spoil the others, through BMSY or through their three-year means.
  const sound = fitted.some(isConverged) ? fitted.filter(isConverged) : fitted;
  const usual = (name: keyof LbbStock): number => median(sound.map(({ fit }) => fit.medians[name]));
  const atMsy = fishedAtMsy(gear, { linf: usual("linf"), mk: usual("mk"), shape: usual("shape") });
  const bmsyOverB0 = relativeBiomass(
    gear,
    atMsy,
    pooled(classes.lengths, classes.years).lengths,
    classes.width,
  );
  if (!(bmsyOverB0 > 0))
    return {
      reason:
        "No animal comes near the optimum length at first capture, so LBB has no BMSY. Check Linf and its unit.",
    };
  const years = fitted.map((year, i) => {
    const before = smooth ? fitted.slice(Math.max(0, i - 2), i).filter(isConverged) : [];
    return { ...year, ...averaged([...before, year], bmsyOverB0, Lm50) };
  });
  return {
    pileUp,
    years,
    unfitted,
    bmsyOverB0,
    diagnostics: worstOf([...sound, ...fitted.slice(-1)].map(({ fit }) => fit.diagnostics)),
  };
}

/** Intervals are averaged like the values, and not narrowed: neighbouring years share their priors and their cohorts. */
function averaged(
  years: Fitted[],
  bmsyOverB0: number,
  lm50: number | undefined,
): Pick<LbbYear, "estimates" | "indicators" | "chanceBelow"> {
  const over = (of: (year: Fitted) => number): number => mean(years.map(of));
  const estimates = (Object.keys(years[0].fit.estimates) as Quantity[]).map((name) => {
    const part = (key: keyof Estimate): number => over(({ fit }) => fit.estimates[name][key]);
    return [name, { value: part("value"), lower: part("lower"), upper: part("upper") }];
  });
  const biomass = years[0].fit.biomass.map((_, i) => over(({ fit }) => fit.biomass[i]));
  return {
    estimates: {
      ...Object.fromEntries(estimates),
      overB0: estimateFromDraws(biomass),
      overBmsy: estimateFromDraws(biomass.map((value) => value / bmsyOverB0)),
    },
    indicators: {
      meanOverOpt: over(
        (year) => meanLengthFrom(year, year.fit.estimates.lc.value) / year.fit.estimates.lopt.value,
      ),
      p95OverLinf: over((year) => lengthAtShare(year, 0.95) / year.fit.medians.linf),
      ...(lm50 !== undefined && {
        mature: over(({ lengths, shares }) => sum(shares.filter((_, i) => lengths[i] > lm50))),
      }),
    },
    chanceBelow: biomass.filter((value) => value < bmsyOverB0).length / biomass.length,
  };
}

/** The first class by which a share of the animals is reached. */
function lengthAtShare({ lengths, shares }: Distribution, share: number): number {
  let reached = 0;
  return lengths[shares.findIndex((one) => (reached += one) >= share)];
}
