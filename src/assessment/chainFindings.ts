import { startsNearLinf } from "../cohort/cohortAnalysis";
import type { Assessment } from "./assess";
import { otherZ, outcomeOf } from "./chain";
import type { Finding } from "./finding";
import { indicatorsOf, levelOf, targetText, type Indicator } from "./indicators";
import { chancePast, limitsOf } from "./uncertainty";

export interface ChainFinding extends Finding {
  definition: Indicator;
  /** The chance that the stock is past the limit, where the indicator has one. */
  chancePastLimit?: number;
}

/** The chain's indicators against their reference points. Unknown growth, an M at or above Z, or a plus group near Linf leaves them unjudged. */
export function chainFindings({ chain, step, uncertainty }: Assessment): ChainFinding[] {
  const { cohort, growth, f, z } = chain;
  const isClearOfLinf = !startsNearLinf(cohort, growth);
  return indicatorsOf(outcomeOf(chain)).map(({ value, ...definition }) => {
    const { key, basis } = definition;
    const canTell = step.determined && (basis === "rates" || (f.value > 0 && isClearOfLinf));
    return {
      definition,
      method: basis === "cohort" ? "Cohort analysis" : ((key === "Other E" && otherZ(chain)) || z).method,
      indicator: basis === "rates" ? "E" : key,
      value,
      ...limitsOf(uncertainty, key),
      target: targetText(definition),
      level: canTell ? levelOf(definition, value) : "unknown",
      chancePast: chancePast(uncertainty, definition, "target"),
      chancePastLimit: chancePast(uncertainty, definition, "limit"),
    };
  });
}
