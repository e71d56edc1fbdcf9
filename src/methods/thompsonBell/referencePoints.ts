import { isNoAnswer, type NoAnswer } from "../../core/result";
import { findMaximum, findRoot } from "../../numerics/solve";
import type { StockByLength } from "../cohortAnalysis/cohortAnalysis";
import { forecast, profitOf, requireWeights, type Forecast } from "./thompsonBell";

/** No fishery grows twentyfold, and the model says nothing useful that far from the data. */
export const LARGEST_FACTOR = 20;

const BEYOND: NoAnswer = { reason: `This point lies beyond ${LARGEST_FACTOR} times the present effort.` };

/** A multiple of the present F, or why there is none. */
export type PointFactor = number | NoAnswer;

/** Each point as a multiple of the present F, or the reason why there is none. */
export type ReferenceFactors = Record<
  "Unfished" | "Current" | "Fmax" | "Fmey" | "F0.1" | "B50" | "SPR40" | "SPR30" | "SPR20",
  PointFactor
>;

type Curve = (factor: number) => number;

/** The factor at which a curve peaks. */
export function peakOf(curve: Curve): PointFactor {
  const factor = findMaximum(curve, 0, LARGEST_FACTOR, 80);
  return factor < LARGEST_FACTOR * (1 - 1e-6) ? factor : BEYOND;
}

/** The first factor at which a curve has fallen to a share of its value at 0. */
function fallOf(curve: Curve, share: number): PointFactor {
  const target = share * curve(0);
  for (let low = 0, high = LARGEST_FACTOR / 2 ** 10; high <= LARGEST_FACTOR; low = high, high *= 2) {
    if (curve(high) <= target) return findRoot((factor) => curve(factor) - target, low, high);
  }
  return BEYOND;
}

/** The factor at which a yield curve's slope is a tenth of its slope at 0 (Gulland & Boerema 1973). */
export function tenthSlopeOf(curve: Curve): PointFactor {
  const step = 1e-6;
  return fallOf((factor) => (curve(factor + step) - curve(factor)) / step, 0.1);
}

/** Fmey: the factor at which profit peaks. Without a cost, that is the peak of gross revenue. */
function economicOptimum(stock: StockByLength, prices?: readonly number[], cost = 0): PointFactor {
  if (!prices?.some(Boolean)) return { reason: "Give prices to find the effort of highest revenue." };
  const profit: Curve = (factor) => profitOf(forecast(stock, factor, prices), cost);
  const peak = peakOf(profit);
  return isNoAnswer(peak) || profit(peak) > 0
    ? peak
    : {
        reason:
          "The cost is above the revenue at every effort. Check that cost and prices are in one currency, and that the yield is a whole year's landings.",
      };
}

/** The two points of the yield curve. */
export function yieldPoints(stock: StockByLength): Pick<ReferenceFactors, "Fmax" | "F0.1"> {
  const curve: Curve = (factor) => forecast(stock, factor).yield ?? 0;
  return { Fmax: peakOf(curve), "F0.1": tenthSlopeOf(curve) };
}

/** Thompson & Bell's reference points, each solved for. Recruitment is held fixed, so Fmax is not FMSY. */
export function referencePoints(
  stock: StockByLength,
  prices?: readonly number[],
  cost?: number,
): ReferenceFactors {
  requireWeights(stock);
  const curveOf =
    (quantity: keyof Omit<Forecast, "survivors">): Curve =>
    (factor) =>
      forecast(stock, factor, prices)[quantity] ?? 0;
  const spr = (share: number): PointFactor =>
    curveOf("ssb")(0) > 0
      ? fallOf(curveOf("ssb"), share)
      : { reason: "No class is marked as mature. Give Lm50, within the table's lengths." };
  const ofYield = yieldPoints(stock);
  return {
    Unfished: 0,
    Current: 1,
    Fmax: ofYield.Fmax,
    Fmey: economicOptimum(stock, prices, cost),
    "F0.1": ofYield["F0.1"],
    B50: fallOf(curveOf("biomass"), 0.5),
    SPR40: spr(0.4),
    SPR30: spr(0.3),
    SPR20: spr(0.2),
  };
}
