/** What a refit's difference from the base does to the whole posterior, and so to the advice. */
import { clamp } from "../../numerics/statistics";
import { advise, biomassStandingOf } from "../stockStatus/advice";
import { directionOf } from "../stockStatus/adviceWords";
import { equilibriumRecruitment } from "../stockStatus/engine/recruitment";
import type { StockStatus } from "../stockStatus/stockStatus";
import type { Refit } from "./refit";
import type { Variation } from "./variations";

export interface Sensitivity {
  name: string;
  /** Medians. */
  spr: number;
  depletion?: number;
  /** As a multiple of today's. */
  effort: number;
  /** Whether a cut, no change or a rise has become another of these. */
  changesAdvice: boolean;
  /** Whether it keeps its direction, but is much larger or smaller. */
  changesSize: boolean;
  /** How much better the data fit than in the base, in ln density. Only where the same data are fitted. */
  support?: number;
}

/** Two efforts less far apart are the same advice. They are in whole percent. */
const NEAR = 0.095;
/** The size of the advice changes if one effort is this multiple of the other, and this far from it. */
const FAR = { multiple: 1.25, apart: 0.025 };

export function changeOf(from: number, to: number): Pick<Sensitivity, "changesAdvice" | "changesSize"> {
  const [low, high] = [Math.min(from, to), Math.max(from, to)];
  const changesAdvice = directionOf(from) !== directionOf(to) && high - low >= NEAR;
  return {
    changesAdvice,
    changesSize: !changesAdvice && high > FAR.multiple * low && high - low > FAR.apart,
  };
}

/** Moves a share by as many logits as lie between two others. */
export function shifted(share: number, from: number, to: number): number {
  const [odds, oddsFrom, oddsTo] = [share, from, to].map((one) => 1 / clamp(one, 1e-12, 1 - 1e-12) - 1);
  return 1 / (1 + (odds * oddsTo) / oddsFrom);
}

export function sensitivityOf(
  { posterior: { draws, data }, points, advice, doubts }: StockStatus,
  base: Refit,
  refit: Refit,
  { name, isComparable }: Pick<Variation, "name" | "isComparable">,
): Sensitivity {
  const last = data.years - 1;
  const curves = draws.map(({ spr }) => ({
    spr: spr.map((one, i) => shifted(one, base.spr[i], refit.spr[i])),
  }));
  const ratio = base.depletion && refit.depletion && refit.depletion[last] / base.depletion[last];
  const leftAtTarget = (steepness: number): number => {
    const [own, from, to] = [steepness, base.steepness, refit.steepness].map((h) => (h - 0.2) / 0.8);
    return points.targetSPR * equilibriumRecruitment(points.targetSPR, 0.2 + 0.8 * shifted(own, from, to));
  };
  const biomass =
    ratio === undefined
      ? undefined
      : biomassStandingOf(
          draws.map((draw) => ratio * (draw.biomass?.depletion[last] ?? NaN)),
          draws.map(({ population }) => leftAtTarget(population.steepness)),
          points,
        );
  const { spr, effort } = advise(curves, points, { biomass, hasPoorData: doubts.length > 0 });
  return {
    name,
    spr: spr.value,
    depletion: biomass?.depletion.value,
    effort,
    ...changeOf(advice.effort, effort),
    support: isComparable ? base.misfit - refit.misfit : undefined,
  };
}
