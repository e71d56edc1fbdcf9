import { InputError, requirePositive } from "../src/core/errors";
import * as prediction from "../src/methods/thompsonBellByAge/report";
import type { Cell } from "../src/core/grid";
import type { Fishery } from "../src/core/recordData";
import { PREDICTION_INPUTS } from "../src/methods/thompsonBellByAge/options";
import { readFishery, weightsIn } from "../src/read/records/fishery";
import { listed } from "../src/core/wording";
import { givenNonZeroRange, givenRange, optionsOf, type Range } from "./host/arguments";
import { withCellErrors } from "./host/errors";
import { headedRecords, numberRows, recordsOf, spillWarned, valuesByAge } from "./host/records";
import { spillTable } from "./host/spill";

function factorsOf(range: Range): number[] {
  const given = givenRange(range);
  return given ? numberRows("factors", given).flat() : prediction.USUAL_FACTORS;
}

function fisheryOf(argument: string, range: Cell[][], options: Range): Fishery {
  return prediction.checkedFishery(
    readFishery(headedRecords(argument, range)),
    optionsOf(options, PREDICTION_INPUTS.only("M")),
  );
}

/**
 * Thompson and Bell's prediction by age: catch, yield, revenue and biomass per 1,000 recruits, at multiples of today's effort.
 * @customfunction THOMPSONBELL.AGE
 * @param f Fishing mortality per year: one value, or one for each age.
 * @param m Natural mortality per year: one value, or one for each age.
 * @param weights Mean weight at each age. Yield is in their unit.
 * @param [step] The years from one age to the next; 1 if omitted.
 * @param [factors] Multiples of today's F; 0 to 3 by 0.1 if omitted.
 * @param [prices] Price per unit of weight: one value, or one for each age.
 * @param [plusGroup] TRUE if the last age holds all older animals. Otherwise its survivors are dropped.
 */
export function thompsonBellAge(
  f: any[][],
  m: any[][],
  weights: any[][],
  step?: number,
  factors?: any[][],
  prices?: any[][],
  plusGroup?: boolean,
): any[][] {
  return withCellErrors(() => {
    const dt = step || 1;
    requirePositive({ step: dt });
    const records = recordsOf({ f, weights }, "f");
    const [fishing, weight] = [records.numbers(0, "count"), weightsIn(records, 1)];
    const [deaths, priced] = [valuesByAge("m", m, fishing.length), givenNonZeroRange(prices)];
    const price = priced && valuesByAge("prices", priced, fishing.length, "count");
    const groups = fishing.map((own, i) => ({
      label: i,
      dt,
      weight: weight[i],
      m: deaths[i],
      f: [own],
      prices: price && [price[i]],
    }));
    return spillTable(
      prediction.ageTable(
        { name: "", recruits: 1000, groups, plusGroup: Boolean(plusGroup) },
        factorsOf(factors),
      ),
    );
  });
}

/**
 * Who gains and who loses: each fleet's long-run catch, yield and revenue when the fleets' efforts change.
 * @customfunction THOMPSONBELL.FLEETS
 * @param stock A headed table: Age, Weight, M, and for each fleet F Name and Price Name. Or a cohort analysis with Catch Name columns beside it.
 * @param [efforts] A row for each scenario, with each fleet's multiple of today's effort. If omitted, each fleet in turn at 0, 0.5 and 1.5.
 * @param [options] Names and values: M, where the table has none.
 */
export function thompsonBellFleets(stock: any[][], efforts?: any[][], options?: any[][]): any[][] {
  return withCellErrors(() => {
    const fishery = fisheryOf("stock", stock, options);
    const { fleets } = fishery;
    const given = fleets.length > 1 ? givenNonZeroRange(efforts) : givenRange(efforts);
    if (given && given[0].length !== fleets.length)
      throw new InputError({
        argument: "The number of columns in efforts",
        value: given[0].length,
        fix: `Give one for each fleet, in the order ${listed(fleets)}.`,
      });
    const scenarios = given ? numberRows("efforts", given) : prediction.usualScenarios(fishery);
    return spillWarned(prediction.fleetTable(fishery, scenarios), fishery.warnings);
  });
}

/**
 * Several species under one effort: total yield and revenue, and each species' yield, revenue and biomass as a share of unfished.
 * @customfunction THOMPSONBELL.MIXED
 * @param stocks A headed table with a row for each species and age: Species, Age, Weight, M, F, Price, Recruits.
 * @param [factors] Multiples of today's effort; 0 to 3 by 0.1 if omitted.
 * @param [options] Names and values: M, where the table has none.
 */
export function thompsonBellMixed(stocks: any[][], factors?: any[][], options?: any[][]): any[][] {
  return withCellErrors(() => {
    const fishery = fisheryOf("stocks", stocks, options);
    return spillWarned(prediction.mixedTable(fishery, factorsOf(factors)), fishery.warnings);
  });
}
