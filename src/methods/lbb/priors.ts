import { InputError, NoAnswerError } from "../../core/errors";
import type { Options } from "../../core/options/options";
import { counted, rounded } from "../../core/wording";
import { findMaximum } from "../../numerics/solve";
import { indexOfMax, median, sum } from "../../numerics/statistics";
import { firstAbove, meanLengthFrom, pooled, type Distribution, type LbbClasses } from "./classes";
import { LBB_INPUTS } from "./options";

export interface Normal {
  mean: number;
  sd: number;
}

/** LBB's priors (Froese et al. 2018), from all years together. Lengths are in the table's unit. */
export interface LbbPriors {
  gear: "trawl" | "gillnet";
  linf: Normal;
  /** The median of the yearly largest lengths, where Linf was not given. */
  largest?: number;
  mk: Normal;
  zk: number;
  /** A trawl's median F/K, or a gillnet's highest. */
  fk: number;
  /** A trawl's length at first capture. */
  lc: Normal;
  /** The first class above a tenth of the peak, and the first guess at Lc. */
  l10: number;
  lc0: number;
  lstart: number;
  /** The fullest class. */
  peak: number;
}

export const FK_LOG_SD = 0.5;
const USUAL_MK = 1.5;
const FEWEST_CLASSES = 4;

export function lbbPriors({ lengths, years }: LbbClasses, options: Options): LbbPriors {
  const { Linf, Lc, MK, gear } = LBB_INPUTS.read(options);
  const all = pooled(lengths, years);
  if (all.lengths.length <= FEWEST_CLASSES) {
    const fix = `LBB needs at least ${FEWEST_CLASSES} past the peak. Use narrower classes, or measure more animals.`;
    throw new InputError({ argument: "The number of classes with animals", value: all.lengths.length, fix });
  }
  const peak = Math.max(...all.shares);
  const l10 = all.lengths[firstAbove(all.shares, 0.1)];
  const lc0 = Lc ?? (l10 + all.lengths[firstAbove(all.shares, 0.9)]) / 2;
  const yearlyLargest = years.flatMap(({ counts }) => lengths.findLast((_, i) => counts[i] > 0) ?? []);
  const linf0 = Linf ?? median(yearlyLargest);
  const lengthAt95 =
    lc0 + (Math.log(19) * (lc0 - l10)) / Math.log(peak / all.shares[firstAbove(all.shares, 0.1)]);
  const mean = meanLengthFrom(all, lc0);
  const zk0 = (linf0 - mean) / (mean - lc0);
  checkLc(options, { l10, lc0, zk0 });
  const lstart = options.Lstart ?? firstFullySelected(all, lengthAt95, linf0);
  const tail = classesBetween(all, lstart, linf0);
  if (tail.lengths.length < FEWEST_CLASSES) {
    const fix = `There are too few classes past the peak: ${counted(tail.lengths.length, "class", "classes")} with animals from ${rounded(lstart, 4)} up to ${rounded(linf0, 4)}, where LBB needs ${FEWEST_CLASSES}. Give a lower Lstart${Lc === undefined ? "" : " or Lc"}, or use narrower classes.`;
    throw new InputError({ argument: "Lstart", value: options.Lstart, fix });
  }
  if (!(zk0 > 0 && zk0 < Infinity))
    throw new NoAnswerError(
      "The mean length is not between Lc and the usual largest length, so there is no prior for Z/K. Give Linf.",
    );
  const { linf, zk } =
    Linf === undefined
      ? fitTail(tail, linf0, zk0)
      : { linf: { mean: Linf, sd: 0.01 * Linf }, zk: bestZk(tail, Linf, 0.7 * zk0, 1.3 * zk0) };
  const mk = { mean: MK ?? USUAL_MK, sd: MK === undefined || gear === "gillnet" ? 0.15 : 0.075 };
  const lc = Lc === undefined ? { mean: 1.02 * lc0, sd: 0.102 * lc0 } : { mean: Lc, sd: 0.05 * Lc };
  const fk = gear === "gillnet" ? highestGillnetFk(zk) : zk > mk.mean ? zk - mk.mean : 0.3;
  const marks = { l10, lc0, lstart, peak: all.lengths[indexOfMax(all.shares)] };
  return { gear, linf, ...(Linf === undefined && { largest: linf0 }), mk, zk, fk, lc, ...marks };
}

function checkLc({ Lc, gear }: Options, { l10, lc0, zk0 }: Record<"l10" | "lc0" | "zk0", number>): void {
  if (Lc !== undefined && !(zk0 > 0 && zk0 < Infinity)) {
    const fix = "Hardly any animals are longer. Enter the length at 50% selection, in the unit of the table.";
    throw new InputError({ argument: "Lc", value: Lc, fix });
  }
  if (gear === "gillnet" || lc0 > l10) return;
  const fix =
    Lc === undefined
      ? `The counts jump to their peak within one class, at ${rounded(l10, 4)}, so LBB cannot see the gear's selection. Use narrower classes or a lower Lcut.`
      : `Enter a length above ${rounded(l10, 4)}, where the counts first pass a tenth of their peak, or leave Lc out.`;
  throw new InputError({ argument: "Lc", value: Lc, fix });
}

function highestGillnetFk(zk: number): number {
  if (zk > USUAL_MK) return zk - USUAL_MK;
  throw new NoAnswerError(
    `Z/K past the peak is ${rounded(zk)}, which leaves no room for fishing in LBB's gillnet model: it needs over ${USUAL_MK}. Check Linf, or set gear to trawl.`,
  );
}

/** Where selection reaches 95%, but past the peak; one class earlier if too few are left to fit. */
function firstFullySelected(all: Distribution, lengthAt95: number, linf0: number): number {
  const { lengths, shares } = all;
  const peak = indexOfMax(shares);
  const start = lengthAt95 > lengths[peak] ? lengthAt95 : (lengths[peak + 1] ?? Infinity);
  if (classesBetween(all, start, linf0).lengths.length >= FEWEST_CLASSES) return start;
  return lengths.findLast((length) => length < start) as number;
}

function classesBetween({ lengths, shares }: Distribution, from: number, below: number): Distribution {
  const isInside = (_: number, i: number): boolean => lengths[i] >= from && lengths[i] < below;
  return { lengths: lengths.filter(isInside), shares: scaledToOne(shares.filter(isInside)) };
}

function scaledToOne(values: number[]): number[] {
  const total = sum(values);
  return values.map((value) => value / total);
}

/** Fully selected animals thin out as (Linf − L)^(Z/K). */
function expectedTail({ lengths }: Distribution, linf: number, zk: number): number[] {
  return scaledToOne(lengths.map((length) => (Math.max(0, linf - length) / (linf - lengths[0])) ** zk));
}

function squaredError(tail: Distribution, linf: number, zk: number): number {
  return sum(expectedTail(tail, linf, zk).map((share, i) => (share - tail.shares[i]) ** 2));
}

function bestZk(tail: Distribution, linf: number, low: number, high: number): number {
  return findMaximum((zk) => -squaredError(tail, linf, zk), low, high, 4);
}

/** Least squares for Linf and Z/K. Linf's standard error is that of the linearised fit, at most 1%. */
function fitTail(tail: Distribution, linf0: number, zk0: number): { linf: Normal; zk: number } {
  const zkAt = (linf: number): number => bestZk(tail, linf, 0.5 * zk0, 1.5 * zk0);
  const linf = findMaximum((x) => -squaredError(tail, x, zkAt(x)), 0.999 * linf0, 1.2 * linf0, 8);
  const zk = zkAt(linf);
  const nudge = 1e-6;
  const fitted = expectedTail(tail, linf, zk);
  const slopes = (moved: number[]): number[] => moved.map((share, i) => (share - fitted[i]) / nudge);
  const byLinf = slopes(expectedTail(tail, linf + nudge, zk));
  const byZk = slopes(expectedTail(tail, linf, zk + nudge));
  const dot = (a: number[], b: number[]): number => sum(a.map((value, i) => value * b[i]));
  const information = dot(byLinf, byLinf) - dot(byLinf, byZk) ** 2 / dot(byZk, byZk);
  const error = Math.sqrt(squaredError(tail, linf, zk) / (tail.lengths.length - 2) / information);
  return { linf: { mean: linf, sd: error < 0.01 * linf ? error : 0.01 * linf }, zk };
}
