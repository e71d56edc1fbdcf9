import type { LengthFrequency, Growth } from "../../core/data";
import { InputError, requireBetween } from "../../core/errors";
import type { Options } from "../../core/options/options";
import { rounded } from "../../core/wording";
import { addedCounts } from "../../read/reshape/distribution";
import { SEARCH_INPUTS } from "./options";

/** Where a search for growth may look. A parameter whose two bounds are equal is held fixed. */
export interface Bounds {
  linf: [low: number, high: number];
  k: [low: number, high: number];
  seasonal: boolean;
}

export const NAMES = {
  linf: { label: "Linf", low: "linfMin", high: "linfMax" },
  k: { label: "K", low: "kMin", high: "kMax" },
} as const;

/** The midpoint of the last class that holds an animal. */
export function largestLength(lengths: LengthFrequency): number {
  return lengths.classes[addedCounts(lengths).findLastIndex((count) => count > 0)].mid;
}

function checkedRange(key: keyof typeof NAMES, low: number, high: number): [number, number] {
  if (low <= high) return [low, high];
  const names = NAMES[key];
  throw new InputError({
    argument: names.low,
    value: low,
    fix: `Enter a number below ${names.high}, which is ${rounded(high, 6)}, or raise ${names.high}.`,
  });
}

/** The options' bounds; for Linf, 0.8 to 1.5 times the largest length where they give none. */
export function searchBounds(lengths: LengthFrequency, options: Options): Bounds {
  const largest = largestLength(lengths);
  const smallest = lengths.classes[addedCounts(lengths).findIndex((count) => count > 0)].mid;
  const lowest = Math.max(0.8 * largest, smallest);
  const { linfMin = lowest, linfMax = 1.5 * largest, kMin, kMax, seasonal } = SEARCH_INPUTS.read(options);
  requireBetween({ kMin }, LEAST_K, 100);
  if (linfMax < smallest) {
    throw new InputError({
      argument: linfMin === linfMax ? "Linf" : "linfMax",
      value: linfMax,
      fix: `Enter a length in the table's unit: its animals measure ${rounded(smallest)} to ${rounded(largest)}.`,
    });
  }
  return { linf: checkedRange("linf", linfMin, linfMax), k: checkedRange("k", kMin, kMax), seasonal };
}

/** A value a given share of the way from low to high, by ratio. */
export function between([low, high]: readonly number[], share: number): number {
  return low * (high / low) ** share;
}

/** Whether two curves are different answers: K more than 25% apart, or Linf more than 15%. */
export function isDistant(one: Growth, other: Growth): boolean {
  const ratio = (a: number, b: number): number => Math.max(a / b, b / a);
  return ratio(one.k, other.k) > 1.25 || ratio(one.linf, other.linf) > 1.15;
}

/** Below this K a cohort lives for thousands of years, and a score would take as many steps. */
export const LEAST_K = 0.001;
