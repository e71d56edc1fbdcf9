import { InputError, NoAnswerError } from "../../core/errors";
import { evenSteps, sum } from "../../numerics/statistics";
import type { Options } from "../../core/options/options";
import { tableOf, type Table } from "../../core/result";
import { someOf } from "../../read/values/context";
import type { AgeStock, Fishery } from "../../core/recordData";
import { nameKey } from "../../read/values/words";
import { percent } from "../../core/wording";
import { PREDICTION_INPUTS } from "./options";
import {
  biomassShares,
  predictFishery,
  predictTogether,
  type Landed,
  type Prediction,
} from "./thompsonBellByAge";

export const USUAL_FACTORS = evenSteps(0, 3, 31);

/** The fishery with M in every row, and its warnings. The table's own M comes before the option. */
export function checkedFishery(fishery: Fishery, options: Options): Fishery {
  const stocks = fishery.stocks.map((stock) => ({
    ...stock,
    groups: stock.groups.map((group) => ({ ...group, m: group.m ?? PREDICTION_INPUTS.read(options).M })),
  }));
  const today = predictTogether(stocks, 1);
  const unfished = stocks.find((_, i) => !(today.stocks[i].biomass > 0));
  if (unfished || !(today.yield > 0))
    throw new NoAnswerError(
      unfished
        ? `Every weight of ${unfished.name} is 0, so it has no yield or biomass.`
        : "F is 0 at every age with a weight, so no effort gives a yield.",
    );
  const cutShort = stocks.flatMap(({ name, groups, plusGroup }, i) => {
    const { survivors, z } = today.stocks[i].groups[groups.length - 1];
    const { dt, weight, f } = groups[groups.length - 1];
    const lost = (survivors * Math.exp(-z * dt) * weight * sum(f)) / z / today.stocks[i].yield;
    return !plusGroup && lost > 0.1
      ? `Survivors of the last age${stocks.length > 1 ? ` of ${name}` : ""} are dropped, though they would add ${percent(lost)} to the yield. That favours high effort. If they stay in the fishery, write the last age as a plus group, such as 7+.`
      : [];
  });
  const isMShared = stocks.length > 1 && fishery.stocks[0].groups[0].m === undefined;
  const shared = isMShared
    ? ["All species were given the same M. Add a column headed M to give each its own."]
    : [];
  return { ...fishery, stocks, warnings: [...cutShort, ...shared, ...fishery.warnings] };
}

export function hasPrices(stocks: readonly AgeStock[]): boolean {
  return stocks[0].groups.some(({ prices }) => prices?.some(Boolean));
}

/** Each fleet's effort, from a text such as "Trawl=0.5; Canoe=1.2". A bare number is for all. */
export function effortsOf({ fleets }: Fishery, text = ""): number[] {
  let efforts = fleets.map(() => 1);
  for (const part of text.split(";").filter((each) => each.trim())) {
    const [, name, effort] = /^(?:(.*)=)?\s*(\d*\.?\d+)\s*$/.exec(part) ?? [];
    const fleet = fleets.findIndex((each) => nameKey(each) === nameKey(name ?? ""));
    if (!effort || (name && fleet < 0)) {
      const fix = `Write a fleet, = and a multiple of today's effort, with ; between fleets: ${fleets[0]}=0.5. The fleets are ${someOf(fleets)}.`;
      throw new InputError({ argument: "fleetEfforts", value: part.trim(), fix });
    }
    efforts = name ? efforts.with(fleet, Number(effort)) : efforts.map(() => Number(effort));
  }
  return efforts;
}

/** One stock. Biomass is the cohort's, averaged over the table's ages, as in Sparre & Venema. */
export function ageTable(stock: AgeStock, factors: readonly number[]): Table {
  const span = sum(stock.groups.map(({ dt }) => dt));
  return tableOf(
    factors.map((factor) => ({ factor, ...predictTogether([stock], factor).stocks[0] })),
    {
      Factor: ({ factor }) => factor,
      Catch: ({ caught }) => caught,
      Yield: (row) => row.yield,
      Revenue: ({ revenue }) => (hasPrices([stock]) ? revenue : undefined),
      Biomass: ({ biomass }) => biomass / span,
      "Standing biomass": ({ biomass }) => biomass,
    },
  );
}

/** Today, then each fleet in turn stopped, halved, and raised by a half. */
export function usualScenarios({ fleets }: Fishery): number[][] {
  const today = fleets.map(() => 1);
  return [today, ...fleets.flatMap((_, fleet) => [0, 0.5, 1.5].map((effort) => today.with(fleet, effort)))];
}

/** A row for each fleet in each scenario, and one for their total. Changes are from today. */
export function fleetTable({ fleets, stocks }: Fishery, scenarios: readonly (readonly number[])[]): Table {
  const parts = (prediction: Prediction): Landed[] => [...prediction.fleets, prediction];
  const today = parts(predictTogether(stocks, 1));
  const rows = scenarios.flatMap((efforts, scenario) =>
    parts(predictFishery(stocks, efforts)).map((landed, fleet) => ({
      scenario,
      fleet,
      effort: efforts[fleet],
      landed,
    })),
  );
  const change =
    (key: keyof Landed) =>
    ({ landed, fleet }: (typeof rows)[number]) =>
      today[fleet][key] ? landed[key] / today[fleet][key] - 1 : undefined;
  return tableOf(rows, {
    Scenario: ({ scenario }) => scenario + 1,
    Fleet: ({ fleet }) => fleets[fleet] ?? "Total",
    Effort: ({ effort }) => effort,
    Catch: ({ landed }) => landed.caught,
    Yield: ({ landed }) => landed.yield,
    Revenue: ({ landed }) => (hasPrices(stocks) ? landed.revenue : undefined),
    "Yield change": change("yield"),
    "Revenue change": change("revenue"),
  });
}

/** The totals at each common effort, then each species' yield, revenue and biomass as a share of unfished. */
export function mixedTable({ stocks }: Fishery, factors: readonly number[]): Table {
  const revenueOf = ({ revenue }: Landed): number | null => (hasPrices(stocks) ? revenue : null);
  return {
    header: [
      "Factor",
      "Yield",
      "Revenue",
      ...stocks.flatMap(({ name }) => [`${name} yield`, `${name} revenue`, `${name} B/B0`]),
    ],
    rows: factors.map((factor) => {
      const prediction = predictTogether(stocks, factor);
      const shares = biomassShares(stocks, prediction);
      return [
        factor,
        prediction.yield,
        revenueOf(prediction),
        ...prediction.stocks.flatMap((stock, i) => [stock.yield, revenueOf(stock), shares[i]]),
      ];
    }),
  };
}
