/** The status and the advice as quantities, and the spill of the scenarios, whichever method gave the SPR. */
import { closedMonths, hasPrices } from "./scenarioTable";
import { tableOf, type Estimate, type Quantity, type NoAnswer, type Table } from "../../core/result";
import { percent } from "../../core/wording";
import type { Advice, ReferencePoints } from "./advice";
import type { Closure } from "./scenarios";
import type { ScenarioResult, ScenarioSet } from "./scenarioSet";

export const NO_ADVICE: NoAnswer = { reason: "There is no advice from a result that cannot be relied on." };

/** "27% (17–39%)", with the interval's name if one is given. */
export function percentWithInterval({ value, lower, upper }: Estimate, name = ""): string {
  if (lower === undefined || upper === undefined || lower === upper) return percent(value);
  return `${percent(value)} (${name && `95% ${name} interval `}${Math.round(100 * lower)}–${percent(upper)})`;
}

export function targetEffortQuantity({ targetEffort }: Advice, hasFailed: boolean): Quantity {
  return {
    label: "Target effort",
    format: "0%",
    value: hasFailed ? NO_ADVICE : targetEffort,
    meaning: "The highest effort that meets the target SPR in the long run, relative to today's",
  };
}

/** The first five rows of a status. */
export function adviceQuantities(advice: Advice, points: ReferencePoints, hasFailed: boolean): Quantity[] {
  const probability = (point: "target" | "limit", value: number): Quantity => ({
    label: `P below ${point}`,
    value,
    format: "0%",
    meaning: `Probability that SPR is below ${percent(points[`${point}SPR`])}`,
  });
  return [
    { label: "SPR", ...advice.spr, format: "0%", meaning: "Spawning potential ratio" },
    probability("target", advice.belowTarget),
    probability("limit", advice.belowLimit),
    {
      label: "Status",
      value: advice.status,
      meaning: "The worse of fishing and biomass, each against its target and limit",
    },
    {
      label: "Advised effort",
      role: "advice",
      format: "0%",
      value: hasFailed ? NO_ADVICE : advice.effort,
      meaning: "The step to take now, relative to today's effort",
    },
  ];
}

export const SCENARIO_NAMES: Record<ScenarioResult["kind"], string> = {
  today: "No change",
  advised: "Advised effort",
  mesh: "Larger mesh",
  closure: "Closed season",
  moved: "Closed season, effort moved",
  own: "Your own",
};

/** "Apr to May", or "Any 2 months" where the months make no known difference. */
export function closureWords(closure: Closure, namesMonths: boolean): string {
  const words = String(closedMonths(closure, namesMonths));
  return words[0].toUpperCase() + words.slice(1);
}

/** Yields and revenue are multiples of those with no change. Without prices there is no revenue. */
export function scenarioTable(scenarios: ScenarioSet): Table {
  const { results, l50, closures } = scenarios;
  return tableOf(results, {
    Scenario: ({ kind }) => SCENARIO_NAMES[kind],
    Effort: ({ effort }) => effort,
    L50: ({ mesh }) => mesh * l50,
    Closed: ({ kind, closure }) =>
      closure &&
      closureWords(closure, closures !== undefined) +
        (kind === "own" && closure.movesEffort ? ", effort moved" : ""),
    SPR: ({ spr }) => spr.value,
    "P below limit": ({ belowLimit }) => belowLimit,
    "First-year yield": ({ firstYear }) => firstYear,
    "Long-run yield": (result) => result.yield,
    Revenue: ({ revenue }) => (hasPrices(scenarios) ? revenue : null),
    "Years to target": ({ years }) => (years === Infinity ? "Not reached" : years),
  });
}
