import { NEAR_LINF } from "../mortality/range";
import type { Assessment } from "./assess";
import { outcomeOf } from "./chain";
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
  const isClearOfLinf =
    chain.cohort.classes[chain.cohort.classes.length - 1].lower <= NEAR_LINF * chain.growth.linf;
  const canTell = ({ method }: Indicator): boolean =>
    step.determined &&
    (method === "Population model" || chain.f.value > 0) &&
    (method !== "Cohort analysis" || isClearOfLinf);
  return indicatorsOf(outcomeOf(chain)).map(({ value, ...definition }) => ({
    definition,
    method: definition.method,
    indicator: definition.key === "Model E" ? "E" : definition.key,
    value,
    ...limitsOf(uncertainty, definition.key),
    target: targetText(definition),
    level: canTell(definition) ? levelOf(definition, value) : "unknown",
    chancePast: chancePast(uncertainty, definition, "target"),
    chancePastLimit: chancePast(uncertainty, definition, "limit"),
  }));
}
