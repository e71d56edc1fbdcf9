/** Biomass and fishing in plain words, the same on every page. */
import { SURE_ENOUGH, type Finding, type Level } from "../../core/finding";
import type { Message, Text } from "../../core/messages";
import { CHART, STATUS } from "./messages";

/** How much of the stock is left, and how heavy the fishing is. */
const CLAIMS: Record<"biomass" | "fishing", Record<Level | "seemsGood" | "cannotTell", Message>> = {
  biomass: {
    good: STATUS.notOverfished,
    seemsGood: STATUS.seemsNotOverfished,
    cannotTell: STATUS.cannotTellBiomass,
    unknown: STATUS.mayBeOverfished,
    fair: STATUS.overfished,
    poor: STATUS.farOverfished,
  },
  fishing: {
    good: STATUS.notTooHeavy,
    seemsGood: STATUS.seemsNotTooHeavy,
    cannotTell: STATUS.cannotTellFishing,
    unknown: STATUS.mayBeTooHeavy,
    fair: STATUS.tooHeavy,
    poor: STATUS.farTooHeavy,
  },
};

/**
 * Where the level is unknown, the words follow the side of the target that the estimate is on.
 *
 * @param chancePast The probability of being on the wrong side. Where that is small, only poor data leave the level unknown.
 */
export function claimOf(aspect: keyof typeof CLAIMS, level: Level, chancePast = 1): Message {
  if (level !== "unknown" || chancePast > 0.5) return CLAIMS[aspect][level];
  return CLAIMS[aspect][chancePast <= 1 - SURE_ENOUGH ? "seemsGood" : "cannotTell"];
}

/** A sentence that sets the two side by side, and says which is which. None if both are sound, or fishing is not known. */
export function difference(biomass: Level, fishing: Level): Message[] {
  if (fishing === "unknown" || (fishing === "good" && biomass === "good")) return [];
  if (fishing === "good") return [biomass === "unknown" ? STATUS.perhapsLowButLight : STATUS.lowButLight];
  if (biomass === "good") return [STATUS.heavyButHigh];
  return [biomass === "unknown" ? STATUS.heavyAndPerhapsLow : STATUS.heavyAndLow];
}

/** For a manager's page, in place of the figures of a result that cannot be relied on. */
export function whyUnusable(finding?: Finding): Message {
  return finding?.plainCaveat ?? STATUS.noFit;
}

/** A catch in the user's unit, where the table gave one. */
export function amount(value: number, unit?: string): Message | number {
  return unit ? STATUS.amount({ value, unit }) : value;
}

export function titleWithUnit(name: Text, unit?: string): Text {
  return unit ? CHART.withUnit({ name, unit }) : name;
}
