import { InputError } from "../../core/errors";
import { median, Z_95 } from "../../numerics/statistics";
import type { OptionName, Options } from "../../core/options/options";
import { checkCatches, correctedForCreep, guessMsy, RESILIENCE, smoothCatches } from "../bsm/priors";
import { givenRange, middleRange, rangeOf, type Range } from "../bsm/ranges";
import { indicesOf, type AbundanceIndex, type CatchSeries } from "../../core/data";
import { bmsyOverK, shapeFor } from "../biomassDynamics/production";
import type { LogNormal, ModelIndex, PellaModel, StatusPrior } from "./model";
import { PELLA_FIT_INPUTS } from "./options";

/** From a series and options to the model. The defaults are JABBA's (Winker et al. 2018), but for q and `priorFromCatches`. */

export const FEWEST_INDEX_VALUES = 3;
/** Wider than BSM's 0.3, so that the 95% interval holds a stock that was never fished above a third of FMSY. */
const MSY_LOG_SD = 0.5;
const PROCESS_PRIORS = { tight: { shape: 4, rate: 0.01 }, vague: { shape: 0.001, rate: 0.001 } };

export function pellaModel(series: CatchSeries, options: Options): PellaModel {
  checkCatches(series);
  const { catchCv, shapeSd, plim, processPrior, processSd, extraError, qPrior, highestBk } =
    PELLA_FIT_INPUTS.read(options);
  const q = rangeOf("q", options) ?? (options.indexType === "biomass" ? { low: 0.9, high: 1.1 } : undefined);
  const [r, shape] = [priorOfR(options), shapeOf(options)];
  return {
    catches: series.catches,
    catchSd: catchCv,
    indices: modelIndices(series, options),
    r,
    ...(tiesKToCatches(options) ? priorFromCatches(series, r, shape) : { k: priorOfK(series, options) }),
    start: priorOfStart(options),
    shape: { median: shape, sd: shapeSd },
    plim,
    process: processSd ? { sigma: processSd } : PROCESS_PRIORS[processPrior],
    processFrom: options.processFrom === undefined ? 0 : positionOf("processFrom", series, options),
    extraError,
    qPrior,
    ...(q && { firstQ: spanning(q) }),
    statusPriors: statusPriors(series, options),
    highestP: highestBk,
  };
}

function logSd(cv: number): number {
  return Math.sqrt(Math.log(1 + cv * cv));
}

/** The log-normal whose median ± 2 SDs is the range. */
function spanning({ low, high }: Range): LogNormal {
  return { median: Math.sqrt(low * high), sd: Math.log(high / low) / 4 };
}

/** The log-normal with the mean and SD that BSM gives a range of B/k, which may start at next to nothing. */
function centredOn({ low, high }: Range): LogNormal {
  const mean = (low + high) / 2;
  const cv = (high - low) / (2 * Z_95) / mean;
  return { median: mean / Math.sqrt(1 + cv * cv), sd: logSd(cv) };
}

/** A prior given in two ways must not lose one of them without a word. */
function refuseBeside(names: OptionName[], other: string, options: Options): void {
  const name = names.find((one) => options[one] !== undefined);
  if (name === undefined) return;
  const fix = `This prior is also given by ${other}. Keep one of the two.`;
  throw new InputError({ argument: name, value: options[name], fix });
}

/** Numbers come before words, here and for the first year's biomass. */
function priorOfR(options: Options): LogNormal {
  const { rMedian, rSd, resilience } = options;
  const range = rangeOf("r", options) ?? (rMedian || !resilience ? undefined : RESILIENCE[resilience]);
  if (!range) return { median: rMedian ?? 0.2, sd: rSd ?? 0.5 };
  refuseBeside(["rMedian", "rSd"], options.rLow ? "rLow and rHigh" : "resilience", options);
  return spanning(range);
}

/** Where r is given in one of BSM's ways and nothing is said of k, k follows BSM's idea too. */
function tiesKToCatches(options: Options): boolean {
  const { rLow, rMedian, resilience, kMedian, kCv, capacityLow, capacityHigh } = options;
  return Boolean((rLow || (resilience && !rMedian)) && !(kMedian || kCv || capacityLow || capacityHigh));
}

/**
 * MSY is probably near the highest catches (Froese et al. 2023). A prior for k that ignores r puts much
 * of its weight on stocks that were hardly fished, so weak indices then give too hopeful a status.
 */
function priorFromCatches({ catches }: CatchSeries, r: LogNormal, m: number): Pick<PellaModel, "k" | "rk"> {
  const rk = { median: (guessMsy(catches, smoothCatches(catches)) * m) / bmsyOverK(m), sd: MSY_LOG_SD };
  return { rk, k: { median: rk.median / r.median, sd: Math.hypot(rk.sd, r.sd) } };
}

function priorOfK({ catches }: CatchSeries, options: Options): LogNormal {
  const largest = Math.max(...catches);
  const range = rangeOf("capacity", options);
  if (range) refuseBeside(["kMedian", "kCv"], "capacityLow and capacityHigh", options);
  const [argument, value] = range
    ? ["capacityHigh", range.high]
    : ["kMedian", options.kMedian ?? 8 * largest];
  if (value < largest / 2) {
    const fix = `Unfished biomass cannot be so far under the largest catch, ${largest}. Enter it in the catch's unit.`;
    throw new InputError({ argument, value, fix });
  }
  if (!range) return { median: value, sd: logSd(options.kCv ?? 1) };
  const { median, sd } = spanning(range);
  return { median: median * Math.exp((sd * sd) / 2), sd };
}

function priorOfStart(options: Options): LogNormal {
  const { startMedian, startCv } = options;
  const range = startMedian ? rangeOf("start", options) : givenRange("start", options);
  if (!range) return { median: startMedian ?? 0.9, sd: logSd(startCv ?? 0.25) };
  const other = options.startLow ? "startLow and startHigh" : "startDepletion";
  refuseBeside(["startMedian", "startCv"], other, options);
  return centredOn(range);
}

function shapeOf({ bmsyK, shape = bmsyK ? "pella" : "schaefer" }: Options): number {
  if (shape === "pella") return shapeFor(bmsyK ?? 0.4);
  if (bmsyK === undefined) return shape === "fox" ? 1 : 2;
  const fix = `The shape ${shape} has a BMSY/k of its own. Set shape to pella, or leave bmsyK out.`;
  throw new InputError({ argument: "bmsyK", value: bmsyK, fix });
}

function positionOf(name: "processFrom" | "statusYear", { years }: CatchSeries, options: Options): number {
  const position = years.indexOf(options[name] ?? NaN);
  if (position >= 0) return position;
  const fix = `Enter a year of the series, from ${years[0]} to ${years.at(-1)}.`;
  throw new InputError({ argument: name, value: options[name], fix });
}

function statusPriors(series: CatchSeries, options: Options): StatusPrior[] {
  const end = givenRange("end", options);
  const ranges = [
    ...middleRange(series, options),
    ...(end ? [{ ...end, position: series.years.length - 1 }] : []),
  ];
  const priors = ranges.map((range): StatusPrior => ({
    year: range.position,
    of: "B/k",
    ...centredOn(range),
  }));
  const { statusYear, statusMedian, statusOf, statusSd } = PELLA_FIT_INPUTS.read(options);
  if (statusMedian === undefined) {
    if (statusYear === undefined) return priors;
    const fix = "Give the status that is known for statusYear, or leave statusYear out.";
    throw new InputError({ argument: "statusMedian", value: undefined, fix });
  }
  const year = positionOf("statusYear", series, options);
  if (statusOf === "F/FMSY" && series.catches[year] === 0) {
    const fix = "That year has no catch, so its F is 0. Choose another year.";
    throw new InputError({ argument: "statusYear", value: statusYear, fix });
  }
  return [...priors, { year, of: statusOf, median: statusMedian, sd: statusSd }];
}

export function countValues({ values }: Pick<AbundanceIndex, "values">): number {
  return values.filter((value) => value !== null).length;
}

/** The SEs that stand beside a value. */
export function givenErrors({ values, se }: AbundanceIndex): number[] {
  return values.flatMap((value, t) => (value === null ? [] : (se?.[t] ?? [])));
}

function modelIndices(series: CatchSeries, options: Options): ModelIndex[] {
  const indices = indicesOf(series);
  const longest = Math.max(0, ...indices.map(countValues));
  if (longest < FEWEST_INDEX_VALUES) {
    const fix = `PELLA needs an index with at least ${FEWEST_INDEX_VALUES}, in a column after year and catch. For catch alone, use CMSY.`;
    throw new InputError({ argument: "The number of values in the longest index", value: longest, fix });
  }
  const [qGroups, errorGroups] = (["qGroups", "errorGroups"] as const).map((name) =>
    groupsOf(name, options[name], indices),
  );
  return indices.map((index, i) => ({
    name: index.name,
    values: correctedForCreep(index.values, PELLA_FIT_INPUTS.read(options).creep),
    variances: variancesOf(index, options),
    qGroup: qGroups[i],
    errorGroup: errorGroups[i],
  }));
}

/** A blank SE takes the median of the index's others. The report says so. */
function variancesOf(index: AbundanceIndex, { fixedError, extraError }: Options): number[] {
  const given = givenErrors(index);
  const usual = given.length > 0 ? median(given) : 0;
  const fixed = fixedError ?? (usual > 0 ? 0.001 : 0.1);
  const variances = index.values.map((_, t) => (index.se?.[t] ?? usual) ** 2 + fixed ** 2);
  if (extraError !== false || variances.every((variance, t) => variance > 0 || !index.values[t]))
    return variances;
  const fix = `The index ${index.name} would then have no error at all. Give its SEs, raise fixedError or turn extraError on.`;
  throw new InputError({ argument: "fixedError", value: fixed, fix });
}

/** Numbers the groups from 0, in the order in which they first appear. */
function groupsOf(argument: string, text: string | undefined, indices: AbundanceIndex[]): number[] {
  if (text === undefined) return indices.map((_, i) => i);
  const labels = text.split(/[\s,;]+/).filter(Boolean);
  const distinct = [...new Set(labels)];
  if (labels.length === indices.length) return labels.map((label) => distinct.indexOf(label));
  const fix = `Give ${indices.length} numbers with spaces between them, one for each of ${indices.map(({ name }) => name).join(", ")}.`;
  throw new InputError({ argument, value: text, fix });
}
