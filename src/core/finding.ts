import type { Message } from "./messages";
import type { NamedEstimate } from "./result";

/** "unknown" is for a figure that must not be relied on, such as one from a run that has not converged. */
export type Level = "good" | "fair" | "poor" | "unknown";

/** One method's indicator against its reference point. */
export interface Finding extends NamedEstimate {
  /** Such as "LBB". */
  method: string;
  /** Such as "B/BMSY". */
  indicator: string;
  /** Such as "1 or more", or "1 or less". */
  target: string;
  /** Whether it tells how much of the stock is left, or how heavy the fishing is. */
  aspect?: "biomass" | "fishing";
  /** Its reference points, as numbers. */
  zones?: { target: number; limit?: number };
  /** Whether less is better, as of F/FMSY. */
  isCeiling?: boolean;
  level: Level;
  /** As its quantity has it. */
  format?: string;
  /** The probability, from 0 to 1, that the stock is on the wrong side of the target. */
  chancePast?: number;
  /** A sentence that must be read with this figure. That a run has not converged leads the Summary. */
  caveat?: string;
  /** The part of the caveat that only sums up the method's own warnings. */
  recap?: string;
  hasNotConverged?: boolean;
  /** Why it must not be relied on, for the manager. */
  plainCaveat?: Message;
}

/** Status is always shown in words, never by colour alone. */
export function statusWord({ level, isCeiling }: Pick<Finding, "level" | "isCeiling">): string {
  const side = isCeiling ? "Above" : "Below";
  return { good: "Within target", fair: `${side} target`, poor: `${side} limit`, unknown: "Cannot tell" }[
    level
  ];
}

export type Status = "below limit" | "below target" | "within target" | "uncertain";

export const LEVELS: Record<Status, Level> = {
  "within target": "good",
  "below target": "fair",
  "below limit": "poor",
  uncertain: "unknown",
};

/** A stock is placed on one side of its target with at least this probability. */
export const SURE_ENOUGH = 0.75;

/** From the probabilities of being on the wrong side of the target and of the limit. */
export function statusOf({ belowTarget, belowLimit }: Record<"belowTarget" | "belowLimit", number>): Status {
  if (belowLimit >= 0.5) return "below limit";
  if (belowTarget >= SURE_ENOUGH) return "below target";
  return belowTarget <= 1 - SURE_ENOUGH ? "within target" : "uncertain";
}

const WORST_FIRST: Status[] = ["below limit", "below target", "uncertain", "within target"];

export function worstOf(...statuses: (Status | undefined | false)[]): Status {
  return WORST_FIRST.find((status) => statuses.includes(status)) ?? "uncertain";
}
