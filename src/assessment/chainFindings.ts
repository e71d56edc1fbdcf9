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

/** The chain's indicators against their reference points. None can be judged if growth is unknown, or M is not below Z. */
export function chainFindings({ chain, step, uncertainty }: Assessment): ChainFinding[] {
  const canTell = step.determined && chain.f.value > 0;
  return indicatorsOf(outcomeOf(chain)).map(({ value, ...definition }) => ({
    definition,
    method: definition.method,
    indicator: definition.key,
    value,
    ...limitsOf(uncertainty, definition.key),
    target: targetText(definition),
    level: canTell ? levelOf(definition, value) : "unknown",
    chancePast: chancePast(uncertainty, definition, "target"),
    chancePastLimit: chancePast(uncertainty, definition, "limit"),
  }));
}
