import { InputError, NoAnswerError } from "../../src/input";
import { READING_NAMES, type OptionName, type Options } from "../../src/options/options";
import { parseOption, readOptions } from "../../src/options/parse";
import type { LengthFrequency } from "../../src/tables/data";
import { argumentGrid, type Cell } from "../../src/tables/grid";
import { readLengths } from "../../src/tables/readLengths";
import { listed } from "../../src/wording";
import { notAvailable, withCellErrors } from "./errors";
import { spillCell, type Spill } from "./spill";

/** A range argument; Excel passes null for one that was omitted. */
export type Range = Cell[][] | null | undefined;

/** The options that a formula uses, from its options range. */
export function optionsOf(range: Range, used: readonly OptionName[]): Options {
  return range ? readOptions(argumentGrid("options", range), used) : {};
}

/** An lf argument, with the options that say how to read it and those others that the formula uses. */
export function lengthsOf(
  range: Cell[][],
  optionsRange?: Range,
  used: readonly OptionName[] = [],
): { lengths: LengthFrequency; options: Options } {
  const options = optionsOf(optionsRange, [...READING_NAMES, ...used]);
  return { lengths: readLengths(argumentGrid("lf", range), options), options };
}

function numberAt(argument: string, range: Cell[][], row: number, column: number): number | null {
  const cell = range[row][column];
  if (cell === null || cell === "") return null;
  if (typeof cell === "number") return cell;
  throw new InputError({
    argument: argumentGrid(argument, range).place(row, column),
    value: cell,
    fix: "Enter a number.",
  });
}

/** One row or one column of numbers, with null for a blank (which desktop Excel delivers as 0). */
export function numbersOf(argument: string, range: Cell[][]): (number | null)[] {
  if (range.length > 1 && range[0].length > 1) {
    const fix = `Select one row or one column, not ${range.length} rows by ${range[0].length} columns.`;
    throw new InputError({ argument, value: "a block of cells", fix });
  }
  return range.flatMap((cells, row) => cells.map((_, column) => numberAt(argument, range, row, column)));
}

/**
 * The body of a formula that spills in the shape of its first argument. A blank counts as 0, as in
 * Excel's own functions, and a cell with no answer spoils only its own place.
 */
export function overRange(argument: string, range: Cell[][], compute: (value: number) => number): Spill {
  const isOneCell = range.length === 1 && range[0].length === 1;
  const computeAt = (row: number, column: number): Spill[number][number] => {
    try {
      return spillCell(compute(numberAt(argument, range, row, column) ?? 0));
    } catch (error) {
      if (isOneCell) throw error;
      if (error instanceof NoAnswerError) return notAvailable(error.message);
      if (!(error instanceof InputError) || error.fault.argument !== argument) throw error;
      throw new InputError({ ...error.fault, argument: argumentGrid(argument, range).place(row, column) });
    }
  };
  return withCellErrors(() => range.map((cells, row) => cells.map((_, column) => computeAt(row, column))));
}

/** The length-weight exponent, within the bounds of the option b, so that a and b swapped give no figure. */
export function exponentOf(b: number | null | undefined): number {
  return parseOption("b", b ?? 3);
}

/** A word from a fixed list, in any case; undefined if the argument is omitted or blank. */
export function choiceOf<Choice extends string>(
  argument: string,
  text: string | null | undefined,
  choices: readonly Choice[],
): Choice | undefined {
  if (!text) return undefined;
  const choice = choices.find((one) => one.toLowerCase() === text.trim().toLowerCase());
  if (!choice) throw new InputError({ argument, value: text, fix: `Enter ${listed(choices, "or")}.` });
  return choice;
}
