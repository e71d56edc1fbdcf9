/** Arguments that are no tables. The formulas that load at start-up take these, and so do without the readers. */
import { parseOption, readOptions } from "../../src/catalogue/readOptions";
import { InputError, NoAnswerError } from "../../src/core/errors";
import { argumentGrid, type Cell } from "../../src/core/grid";
import type { Inputs } from "../../src/core/options/inputs";
import type { Options } from "../../src/core/options/options";
import { listed } from "../../src/core/wording";
import { notAvailable, withCellErrors } from "./errors";
import { spillCell, type Spill } from "./spill";

/** A range argument; Excel passes null for one that was omitted. */
export type Range = Cell[][] | null | undefined;

/** An optional range, or undefined if it is omitted. One blank cell counts as omitted. */
export function givenRange(range: Range): Cell[][] | undefined {
  return !range || (isOneCell(range) && (range[0][0] ?? "") === "") ? undefined : range;
}

/** The same, for a range whose only value cannot be 0, and so is a blank from Excel for Windows or Mac. */
export function givenNonZeroRange(range: Range): Cell[][] | undefined {
  return range && isOneCell(range) && range[0][0] === 0 ? undefined : givenRange(range);
}

function isOneCell(range: Cell[][]): boolean {
  return range.length === 1 && range[0].length === 1;
}

/** The options that a formula uses, from its options range, and a warning if a 0 was taken for a blank. */
export function optionsAndWarningsOf(range: Range, used: Inputs): { options: Options; warnings: string[] } {
  const zeros: string[] = [];
  const options = range
    ? readOptions(argumentGrid("options", range), used.names, (at) => zeros.push(at))
    : {};
  const [is, it] = zeros.length > 1 ? ["are", "they were"] : ["is", "it was"];
  const warning = `${listed(zeros)} ${is} blank or 0, so ${it} taken as omitted. Excel can hand over a blank as 0, and 0 is not allowed there.`;
  return { options, warnings: zeros.length > 0 ? [warning] : [] };
}

/** The options alone, for a formula whose result has no rows for warnings. */
export function optionsOf(range: Range, used: Inputs): Options {
  return optionsAndWarningsOf(range, used).options;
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
  const computeAt = (row: number, column: number): Spill[number][number] => {
    try {
      return spillCell(compute(numberAt(argument, range, row, column) ?? 0));
    } catch (error) {
      if (isOneCell(range)) throw error;
      if (error instanceof NoAnswerError) return notAvailable(error.message);
      if (!(error instanceof InputError) || error.fault.argument !== argument) throw error;
      throw new InputError({ ...error.fault, argument: argumentGrid(argument, range).place(row, column) });
    }
  };
  return withCellErrors(() => range.map((cells, row) => cells.map((_, column) => computeAt(row, column))));
}

/** The length-weight exponent, 3 if omitted or blank. Its bounds keep a and b swapped from giving a figure. */
export function exponentOf(b: number | null | undefined): number {
  return parseOption("b", b || 3);
}

/** A word from a fixed list, in any case; undefined if the argument is omitted or blank. */
export function choiceOf<Choice extends string>(
  argument: string,
  text: string | null | undefined,
  choices: readonly Choice[],
): Choice | undefined {
  // A blank may arrive as 0, or as that 0 turned into text.
  if (/^\s*0?\s*$/.test(String(text ?? ""))) return undefined;
  const choice = choices.find((one) => one.toLowerCase() === String(text).trim().toLowerCase());
  if (!choice) throw new InputError({ argument, value: text, fix: `Enter ${listed(choices, "or")}.` });
  return choice;
}
