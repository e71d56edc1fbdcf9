/** From an assessment to the rules' targets, the office's own records, and the errors of watching the stock. */
import { clamp, mean, median, sum } from "../../numerics/statistics";
import {
  firstCapture,
  lengthAtFEqualsM,
  meanLengthFrom,
  rfbMultiplier,
  TRIGGER_OVER_LOWEST,
} from "../icesRules/equations";
import { biomassStandingOf } from "../stockStatus/advice";
import type { Draw } from "../stockStatus/draws";
import { equilibriumRecruitment } from "../stockStatus/engine/recruitment";
import type { LengthFit } from "../stockStatus/model/diagnostics";
import type { Posterior } from "../stockStatus/posterior";
import { bySpr, thinned } from "../stockStatus/scenarioSet";
import type { StockStatus } from "../stockStatus/stockStatus";
import { RULE_IDS, setsCatch, type RuleId, type Tuning } from "./rules";
import { ProjectedStock, type Watched } from "./stock";

export interface Setting {
  rules: RuleId[];
  tuning: Tuning;
  watched: Watched;
  /** The office's records: the last five indices, the last mean length, and the mean of three catches. */
  records: { index: number[]; meanLength: number; catch: number };
  /** What the office would see today without error. Each sample's stock is scaled to give these. */
  today: { index: number; meanLength: number };
  /** Log SDs of a year's figure. */
  errors: { index: number; meanLength: number };
  /** Of SSB/SSB0. */
  biomass: { target: number; limit: number };
}

interface Index {
  name: string;
  gear?: number;
  /** With ln(fitted/observed). */
  points: { year: number; value: number; residual: number }[];
}

/** A model fits its own years more closely than it will meet new ones, so errors are at least these. */
const LEAST_ERRORS = { index: 0.2, meanLength: 0.02 };
/** ICES's rules look this many years back. An index that ended over two years ago is no longer kept. */
const INDEX_YEARS = { back: 5, gap: 2 };
const TUNING_SAMPLES = 40;

const rootMeanSquare = (values: number[]): number => Math.sqrt(mean(values.map((value) => value ** 2)));

/** The longest index that is still kept; or else the CPUE of the gear with the largest catch. */
function indexOf({ data, check }: Posterior): Index | undefined {
  const indices = data.indices.map(({ name, gear, points }, i) => ({
    name,
    gear,
    points: points.map(({ year, logValue }, j) => ({
      year,
      value: Math.exp(logValue),
      residual: check.indexResiduals[i][j],
    })),
  }));
  const rates = data.landings.map(({ gears, catches, effort }, i) => ({
    name: data.landings.length > 1 ? `CPUE of ${data.gears[gears[0]].name}` : "CPUE",
    gear: gears.length === 1 ? gears[0] : undefined,
    points: effort
      .flatMap((hours, year) => (hours && catches[year] ? { year, value: catches[year] / hours } : []))
      .map((point, j, all) => ({ ...point, residual: -(check.effortResiduals[i].at(j - all.length) ?? 0) })),
  }));
  return [...indices.sort((a, b) => b.points.length - a.points.length), ...rates].find(
    ({ points }) => points.length > 2 && data.years - 1 - points[points.length - 1].year <= INDEX_YEARS.gap,
  );
}

/** The main gear's Lc and last mean length, and how the samples differ from the model. */
function lengthsOf({ data, check }: Posterior): Record<"lc" | "last" | "bias" | "error", number> {
  const fits = check.lengths.filter(({ gear }) => gear === 0);
  const { classes } = data.gears[0].sexes[0];
  const lc = firstCapture(fits[0].lengths, fits[0].observed) - classes.width / 2;
  const weights = data.gears[0].sexes.map(({ samples }) => sum(samples.map(({ animals }) => animals)));
  const pooled = (sharesOf: (fit: LengthFit) => number[]): number =>
    meanLengthFrom(
      fits.flatMap(({ lengths }) => lengths),
      fits.flatMap(sharesOf),
      lc,
    );
  const weighed = (key: "observed" | "fitted"): number =>
    pooled((fit) => fit[key].map((share) => share * weights[fit.sex]));
  const years = [...new Set(fits[0].means.map(({ time }) => Math.floor(time)))];
  const last = pooled(({ lengths, sex }) => {
    const recent = data.gears[0].sexes[sex].samples.filter(({ time }) => time >= years[years.length - 1]);
    return lengths.map((_, i) => sum(recent.map(({ shares, animals }) => shares[i] * animals)));
  });
  const misses = years.map((year) =>
    mean(
      fits[0].means
        .filter(({ time }) => Math.floor(time) === year)
        .map(({ observed, fitted }) => Math.log(observed / fitted)),
    ),
  );
  return { lc, last, bias: weighed("observed") / weighed("fitted"), error: rootMeanSquare(misses) };
}

/** A sample's index in the data's last year, taken to differ from the next year's as its spawning biomass does. */
export function lastIndexOf({ draw, today }: ProjectedStock): number {
  return (today.index * (draw.biomass?.depletion.at(-1) ?? today.depletion)) / today.depletion;
}

/** Each target is the median of where the samples would settle at the full effort, on the scale of the office's records. */
export function settingOf({ posterior, advice, points, biomass, knowsK }: StockStatus): Setting {
  const { data, draws } = posterior;
  const [index, lengths] = [indexOf(posterior), lengthsOf(posterior)];
  const indexWeights = data.gears.map(({ share }, gear) =>
    index?.gear === undefined ? (share ?? 1) : Number(gear === index.gear),
  );
  const watched = { lc: lengths.lc, indexWeights };
  // No rule goes above today's effort unless the advice does. A closed fishery gives nothing to watch.
  const [firstEffort, fullEffort] = [
    advice.effort,
    Math.min(advice.targetEffort, Math.max(1, advice.effort)),
  ].map((effort) => Math.max(0.01, effort));
  const settled = thinned(bySpr(draws), TUNING_SAMPLES).map((draw) => {
    const stock = new ProjectedStock(draw, watched);
    const then = stock.longRun(fullEffort);
    return {
      now: stock.today.meanLength,
      length: then.meanLength / stock.today.meanLength,
      index: then.index / lastIndexOf(stock),
    };
  });
  const typical = (key: keyof (typeof settled)[number]): number => median(settled.map((one) => one[key]));
  const recent = index?.points.filter(({ year }) => year >= data.years - INDEX_YEARS.back) ?? [];
  const last = recent.at(-1);
  const today = {
    index: last ? last.value * Math.exp(last.residual) : 1,
    meanLength: lengths.bias * typical("now"),
  };
  const ofLife = (of: (sex: Draw["population"]["sexes"][number]) => number): number =>
    median(draws.map(({ population }) => mean(population.sexes.map(of))));
  const hasRecords = recent.length === INDEX_YEARS.back && data.catches.at(-1)?.year === data.years - 1;
  const leftAtTarget = draws.map(
    ({ population }) => points.targetSPR * equilibriumRecruitment(points.targetSPR, population.steepness),
  );
  const { target, limit } = biomass ?? biomassStandingOf([1], leftAtTarget, points);
  return {
    rules: RULE_IDS.filter((rule) =>
      setsCatch(rule) ? hasRecords : rule === "advised" ? firstEffort !== 1 : rule !== "index" || index,
    ),
    tuning: {
      firstEffort,
      fullEffort,
      length: { lc: lengths.lc, target: today.meanLength * typical("length") },
      index: index && { name: index.name, target: today.index * typical("index") },
      catch: index && {
        trigger: TRIGGER_OVER_LOWEST * Math.min(...index.points.map(({ value }) => value)),
        lfm: lengthAtFEqualsM(
          lengths.lc,
          ofLife(({ linf }) => linf),
        ),
        multiplier: rfbMultiplier(knowsK ? ofLife(({ k }) => k) : undefined),
      },
    },
    watched,
    records: {
      index: recent.map(({ value }) => value),
      meanLength: lengths.last,
      catch: mean(data.catches.slice(-3).map(({ value }) => value)),
    },
    today,
    errors: {
      index: clamp(
        rootMeanSquare(index?.points.map(({ residual }) => residual) ?? [0]),
        LEAST_ERRORS.index,
        1,
      ),
      meanLength: Math.max(LEAST_ERRORS.meanLength, lengths.error),
    },
    biomass: { target, limit },
  };
}
