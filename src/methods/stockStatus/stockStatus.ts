/** From the posterior to the status and the advice. */
import { InputError } from "../../core/errors";
import type { Options } from "../../core/options/options";
import type { Estimate } from "../../core/result";
import { estimateFromDraws, mean } from "../../numerics/statistics";
import { advise, biomassStandingOf, type Advice, type BiomassStanding, type ReferencePoints } from "./advice";
import { doubtsOf, type Doubt } from "./doubts";
import { nextCatch, type Draw, type DrawnBiomass } from "./draws";
import { atEffort } from "./effortCurves";
import { POINT_INPUTS } from "./options";
import { totalF } from "./engine/population";
import { equilibriumRecruitment } from "./engine/recruitment";
import { hatchingShares } from "./engine/schedules";
import type { Posterior } from "./posterior";
import { stepsTo, type Stepping } from "./stepping";
import { varianceShares, type Source } from "./varianceShares";

type Interval = Required<Estimate>;

export interface YearStatus {
  /** Undefined if the samples have no year. */
  year?: number;
  spr: Interval;
  fm: Interval;
  /** With a catch series: SSB/SSB0, and recruitment relative to the unfished. */
  depletion?: Interval;
  recruits?: Interval;
}

export interface BiomassStatus extends BiomassStanding {
  msy: Interval;
  /** Next year's, at the advised effort. Absent if the catches ended years ago. */
  advisedCatch?: Interval;
}

export interface StockStatus {
  posterior: Posterior;
  points: ReferencePoints;
  advice: Advice;
  /** Why the result must not be relied on. The status is then "uncertain". */
  failure?: "unconverged" | "lengths" | "catches";
  /** What is poor in the data, the weightiest first. Any of these keeps effort from rising. */
  doubts: Doubt[];
  /** For a large cut. */
  stepping?: Stepping;
  /** Whether K is typed or seen in the cohorts, and whether anything gives rates per year. */
  knowsK: boolean;
  knowsRates: boolean;
  /** Whether one month differs from another: in recruitment, fishing or spawning. */
  showsSeasons: boolean;
  seesCohorts: boolean;
  years: YearStatus[];
  biomass?: BiomassStatus;
  /** The probability that F in the last year is above that of the first year that is compared. */
  trend?: { since: number; rising: number };
  shares: Record<Source, number>;
}

/** The model does not fit if it puts this share of the animals in other classes, or misses the catches by this much in logs. */
const WORST_FIT = { lengths: 0.15, catches: 0.3 };
/** The cohorts show K if its 95% interval ends within this multiple of where it starts. */
const WIDEST_K = 2.5;
/** Recruitment has a season if, over all draws, its best month has this many times as much as its worst. */
const CLEAR_SEASON = 3;
/** Above this R-hat the chains disagree too much for any advice. */
const WORST_RHAT = 1.6;
const TREND_YEARS = 5;

export function referencePointsOf(options: Options): ReferencePoints {
  const { targetSPR, limitSPR, risk, mostRise } = POINT_INPUTS.read(options);
  if (limitSPR < targetSPR) return { targetSPR, limitSPR, risk, mostRise };
  const fix = `The limit must lie below the target, targetSPR, which is ${targetSPR}.`;
  throw new InputError({ argument: "limitSPR", value: limitSPR, fix });
}

/** The median and 95% credible interval of anything that a draw gives. */
export function estimateOf({ draws }: Pick<Posterior, "draws">, quantity: (draw: Draw) => number): Interval {
  return estimateFromDraws(draws.map(quantity));
}

function failureOf({ check, diagnostics }: Posterior): StockStatus["failure"] {
  if (!(diagnostics.rhat < WORST_RHAT)) return "unconverged";
  if (check.misfit > WORST_FIT.lengths) return "lengths";
  return Math.sqrt(mean(check.catchResiduals.map((residual) => residual ** 2))) > WORST_FIT.catches
    ? "catches"
    : undefined;
}

function biomassOf({ biomass }: Draw): DrawnBiomass {
  return biomass as DrawnBiomass;
}

/** Each month's share of the hatching, as a mean over the draws. */
export function recruitmentPattern({ draws }: Pick<Posterior, "draws">): number[] {
  const patterns = draws.map(({ population }) => hatchingShares(population.births, new Float64Array(12)));
  return Array.from(patterns[0], (_, month) => mean(patterns.map((pattern) => pattern[month])));
}

/** @param outside Doubts that come from outside the model. */
export function judge(posterior: Posterior, points: ReferencePoints, outside: Doubt[] = []): StockStatus {
  const { data, draws, knowledge } = posterior;
  const { priors } = knowledge;
  const failure = failureOf(posterior);
  const hasSeries = data.catches.length > 0;
  const standing = hasSeries ? biomassStanding(posterior, points) : undefined;
  const doubts = [...doubtsOf(posterior, points), ...outside];
  const advice = advise(draws, points, { biomass: standing, hasPoorData: doubts.length > 0 });
  const k = estimateOf(posterior, ({ population }) => population.sexes[0].k);
  const pattern = recruitmentPattern(posterior);
  const seesCohorts =
    Math.max(...pattern) > CLEAR_SEASON * Math.min(...pattern) && k.upper < WIDEST_K * k.lower;
  const isUneven = (season: number[]): boolean => season.some((share) => Math.abs(12 * share - 1) > 0.01);
  const fs = new Map(draws.map((draw) => [draw, totalF(draw.population)]));
  const knowsK = priors.K !== undefined || seesCohorts;
  const knowsRates =
    knowsK || (priors.M !== undefined && priors.M.origin !== "resilience" && !priors.M.powers?.k);
  const reported = [...new Set([...data.catches.map(({ year }) => year), ...data.sampledYears])].sort(
    (a, b) => a - b,
  );
  const since = reported.find((year) => year >= data.years - 1 - TREND_YEARS && year < data.years - 2);
  return {
    posterior,
    points,
    advice: failure ? { ...advice, status: "uncertain", fishingStatus: "uncertain" } : advice,
    failure,
    knowsK,
    knowsRates,
    doubts,
    stepping: failure
      ? undefined
      : stepsTo(advice.effort, draws, standing?.limit ?? points.limitSPR, knowsRates),
    showsSeasons:
      seesCohorts ||
      knowledge.spawningSeason !== undefined ||
      data.gears.some(({ season }) => isUneven(season)),
    seesCohorts,
    years: reported.map((year) => ({
      year: data.hasYears ? data.firstYear + year : undefined,
      spr: estimateOf(posterior, ({ spr, efforts }) => atEffort(spr, efforts[year])),
      fm: estimateOf(
        posterior,
        (draw) => (draw.efforts[year] * (fs.get(draw) as number)) / draw.population.sexes[0].m,
      ),
      ...(hasSeries && {
        depletion: estimateOf(posterior, (draw) => biomassOf(draw).depletion[year]),
        recruits: estimateOf(posterior, (draw) => biomassOf(draw).recruits[year]),
      }),
    })),
    biomass: standing && {
      ...standing,
      msy: estimateOf(posterior, (draw) => biomassOf(draw).msy),
      advisedCatch: doubts.some(({ kind }) => kind === "oldCatches")
        ? undefined
        : estimateOf(posterior, (draw) => nextCatch(biomassOf(draw), advice.effort)),
    },
    trend:
      since === undefined || !data.hasYears
        ? undefined
        : {
            since: data.firstYear + since,
            rising: mean(draws.map(({ efforts }) => Number(efforts[since] < efforts[data.years - 1]))),
          },
    shares: varianceShares(draws, knowsRates),
  };
}

function biomassStanding({ draws, data }: Posterior, points: ReferencePoints): BiomassStanding {
  const { targetSPR } = points;
  return biomassStandingOf(
    draws.map((draw) => biomassOf(draw).depletion[data.years - 1]),
    draws.map(({ population }) => targetSPR * equilibriumRecruitment(targetSPR, population.steepness)),
    points,
  );
}
