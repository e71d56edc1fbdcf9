import type { Summary } from "../../core/result";
import type { PowellWetherall } from "./powellWetherall";

export function powellWetherallSummary({ linf, zk, line, from, to, warnings }: PowellWetherall): Summary {
  return {
    quantities: [
      { label: "Linf", ...linf, meaning: "Asymptotic length" },
      { label: "Z/K", ...zk, meaning: "Total mortality over the growth coefficient" },
      { label: "R2", value: line.r2, meaning: "Share of the variance that the line explains" },
      { label: "from", title: "First fitted class", role: "setting", value: from, meaning: "Its midpoint" },
      { label: "to", title: "Last fitted class", role: "setting", value: to, meaning: "Its midpoint" },
    ],
    warnings,
  };
}
