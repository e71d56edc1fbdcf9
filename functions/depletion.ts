import { InputError } from "../src/core/errors";
import { argumentGrid, type Cell } from "../src/core/grid";
import { READING_INPUTS } from "../src/core/options/inputs";
import { deLuryLine, leslieLine, lineSummary, type Fished } from "../src/methods/depletion/lines";
import { DEPLETION_INPUTS, DEPLETION_RANGE } from "../src/methods/depletion/options";
import { depletionResult } from "../src/methods/depletion/report";
import { filtersOf } from "../src/read/readLengths";
import { Records } from "../src/read/records/Records";
import { readSeasons } from "../src/read/records/seasons";
import { Context } from "../src/read/values/context";
import { optionsAndWarningsOf } from "./host/arguments";
import { withCellErrors } from "./host/errors";
import { Rows } from "./host/rows";
import { spillSummary } from "./host/spill";

function periodsOf(catches: Cell[][], efforts: Cell[][]): Fished[] {
  const rows = new Rows({ catches, efforts });
  const effort = rows.numbers("efforts");
  return rows.numbers("catches").map((caught, i) => {
    if (caught === null)
      throw rows.fault("catches", i, "Every catch reduces the stock. Enter it, or a good guess.");
    if (caught > 0 && !effort[i])
      throw rows.fault("efforts", i, "That period has a catch. Enter its effort.");
    return { caught, effort: effort[i] ?? 0 };
  });
}

/**
 * The size of a closed stock, from Leslie's plot of the catch rate against the catch so far.
 * @customfunction LESLIE
 * @param catches The catch of each period, in order.
 * @param efforts The effort of each period.
 */
export function leslie(catches: any[][], efforts: any[][]): any[][] {
  return withCellErrors(() => spillSummary(lineSummary(leslieLine(periodsOf(catches, efforts)))));
}

/**
 * The size of a closed stock, from DeLury's plot of the log catch rate against the effort so far.
 * @customfunction DELURY
 * @param catches The catch of each period, in order.
 * @param efforts The effort of each period.
 */
export function deLury(catches: any[][], efforts: any[][]): any[][] {
  return withCellErrors(() => spillSummary(lineSummary(deLuryLine(periodsOf(catches, efforts)))));
}

/**
 * The stock, its pulses and its escapement within a season, and when to close.
 * @customfunction DEPLETION
 * @param season With its header: the day, week or date, the catch, the effort, and perhaps the mean weight and the year.
 * @param m Natural mortality per period: per day for a table of days, and per week for one of weeks.
 * @param [options] Two columns of names and values: targetEscapement, pulsesAt, beta, fitBeta, dateOrder.
 */
export function depletion(season: any[][], m: number, options?: any[][]): any[][] {
  return withCellErrors(() => {
    if (!(m >= 0 && m <= 1))
      throw new InputError({
        argument: "m",
        value: m,
        fix: "Enter natural mortality per period, from 0 to 1. Divide a yearly rate by 52 for weeks, or by 365 for days.",
      });
    const given = optionsAndWarningsOf(options, READING_INPUTS.and(DEPLETION_RANGE));
    const isHeaded = season[0].some((cell) => /^\p{L}/u.test(String(cell ?? "")));
    const context = new Context(given.options, filtersOf(given.options));
    const records = new Records(argumentGrid("season", season), isHeaded ? 0 : -1, context);
    const data = readSeasons(records);
    records.close("fishing");
    const { quantities, warnings, advice } = depletionResult(
      data,
      DEPLETION_INPUTS.check({ periodM: m }, given.options),
    );
    return spillSummary({
      quantities: [...quantities, { label: "Advice", value: advice.join(" ") }],
      warnings: [...given.warnings, ...warnings],
    });
  });
}
