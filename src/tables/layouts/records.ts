/** Tables of one row per count or per animal: which column is which. */

import { InputError } from "../../input";
import { sexOf } from "../codes";
import {
  chooseColumn,
  classValues,
  holdsDates,
  holdsYears,
  isCounter,
  isEven,
  isNumeric,
  mostly,
  noteUnused,
  type Column,
  type ColumnOption,
  type DataTable,
} from "../columns";
import { quoted, type Context } from "../context";
import { fillDown } from "../fillDown";
import { unquoted } from "../limits";
import { Question } from "../question";
import { timeColumns, type TimeColumn } from "../rowDates";
import { groupColumns } from "../rows";
import { isFrequencyWord, isTotalWord, plainWords, unitIn, type Role } from "../words";
import { withCompanions } from "./classColumn";

export interface RecordColumns extends Partial<Record<"sex" | "stage" | "weight" | "gonad" | "age", Column>> {
  /** One column, or the bounds of the classes. */
  length: Column[];
  /** None for single animals; several for one per sex. */
  counts: Column[];
  times: TimeColumn[];
  groups: Column[];
}

const UNSEXED = /^(u|i|j|unsexed|in?det\w*|undet\w*|juv\w*|unknown|(sin|no|non|nao) sex\w+)$/;

/** The share of rows that differ from all others in these columns: near 1 in long form, lower for animals. */
function distinctShare({ sheet, rows }: DataTable, columns: Column[]): number {
  const some = rows.slice(0, 3000);
  return (
    new Set(some.map((row) => columns.map(({ index }) => sheet.at(row, index)).join("|"))).size / some.length
  );
}

/** Whether a column holds even classes, each once for every sample and group. */
function listsClasses(table: DataTable, keys: Column[], column: Column): boolean {
  return (
    distinctShare(table, [...keys, column]) >= 0.98 &&
    (column.holds === "classes" || isEven(classValues(column.cells)))
  );
}

/** Whether a column numbers the rows or the animals, though it may be headed "No" as counts are. */
function isNumbering(column: Column, { columns }: DataTable): boolean {
  const { cells, index, role, name } = column;
  if (role === "length" || isFrequencyWord(name)) return false;
  const isBeforeLengths =
    index < (columns.find((other) => other.role === "length")?.index ?? columns[0].index + 1);
  const isRising = mostly(cells.slice(1), (cell, i) => Number(cell) > Number(cells[i]), 0.9);
  if (role === "count" && isRising && cells.length >= (isBeforeLengths ? 3 : 20)) return true;
  return isBeforeLengths && cells.length > 3 && isCounter(column);
}

/** How often a column steps on by the same amount from one row to the next, as a list of classes does. */
function regularity({ cells }: Column): number {
  const values = classValues(cells);
  const steps = new Map<number, number>();
  values.slice(1).forEach((value, i) => {
    const step = Number((value - values[i]).toPrecision(6));
    if (step !== 0) steps.set(step, (steps.get(step) ?? 0) + 1);
  });
  return Math.max(0, ...steps.values()) / values.length;
}

function lengthCandidates(table: DataTable, numeric: Column[], keys: Column[]): Column[] {
  const named = table.columns.filter(
    (column) =>
      column.role === "length" &&
      (numeric.includes(column) ||
        (column.holds === "words" && mostly(column.cells, (cell) => /\d/.test(String(cell))))),
  );
  if (named.length)
    return named.filter((column, i) => i === 0 || !withCompanions(table, named[0]).includes(column));
  const unknown = numeric.filter(({ role }) => role === undefined);
  const marked = unknown.filter(({ words, holds }) => unitIn(words) || holds === "classes");
  if (marked.length) return marked;
  const regular = unknown.filter((column) => regularity(column) > 0.5);
  if (regular.length) return regular.slice(0, 1);
  const listing = unknown.filter((column) => listsClasses(table, keys, column));
  return listing.length === 1 ? listing : unknown;
}

/** A number repeated on every row of its sample, such as the sample's size, is no count of one length. */
function describesSamples(table: DataTable, keys: Column[], column: Column): boolean {
  if (isFrequencyWord(column.name) || new Set(column.cells).size < 2) return false;
  const share = distinctShare(table, keys);
  return share <= 0.25 && distinctShare(table, [...keys, column]) === share;
}

function countColumns(
  table: DataTable,
  measures: Column[],
  keys: Column[],
  length: Column,
  context: Context,
): Column[] {
  const { layout, countColumn } = context.options;
  if (layout === "animals") return [];
  const numeric = measures.filter((column) => layout === "long" || !describesSamples(table, keys, column));
  const bySex = numeric.filter(({ name }) => sexOf(name, context.options));
  if (countColumn === undefined && bySex.length > 1) {
    const unsexed = numeric.filter(({ name }) => UNSEXED.test(plainWords(name)));
    const unknown = numeric.filter((column) => !column.role && ![...bySex, ...unsexed].includes(column));
    if (unknown.length)
      context.warnings.push(
        `Only the counts of the sexes were used, and not ${quoted(unknown[0].name)}. If it holds other animals, head it Unsexed.`,
      );
    return [...bySex, ...unsexed];
  }
  const named = numeric.filter(({ role }) => role === "count");
  const parts = named.filter(({ name }) => !isTotalWord(name));
  const unknown = numeric.filter(({ role }) => role === undefined);
  const hasAnimalColumns = table.columns.some(({ role }) => /^(weight|gonad|age|stage)$/.test(role ?? ""));
  const share = distinctShare(table, [...keys, length]);

  const isLong = layout === "long" || (!hasAnimalColumns && listsClasses(table, keys, length));
  const candidates = parts.length ? parts : named.length ? named : isLong ? unknown : [];
  const doubted = candidates.length
    ? share < 0.7 &&
      candidates.find(({ name, cells }) => !isFrequencyWord(name) && cells.some((cell) => cell !== 1))
    : !hasAnimalColumns && regularity(length) > 0.5 && unknown[0];
  if (doubted && layout === undefined && countColumn === undefined) {
    const fix = `Some lengths are repeated in a sample. Set the option layout to long if ${quoted(doubted.name)} holds counts, or to animals if each row is one animal.`;
    throw new Question(
      { argument: table.sheet.grid.name, value: unquoted("open to two readings"), fix },
      { option: "layout", choices: ["long", "animals"] },
    );
  }
  const count = chooseColumn(table, "countColumn", candidates, context);
  if (count) context.said.push(`Counts were taken from ${quoted(count.name)}.`);
  return count ? [count] : [];
}

export function recordColumns(table: DataTable, context: Context): RecordColumns {
  const { columns } = table;
  const isMeasure = (column: Column): boolean => isNumeric(column) && !isNumbering(column, table);
  const plain = columns.filter(
    (column) =>
      isMeasure(column) && column.role === undefined && !holdsYears(column) && !holdsDates(column, table),
  );
  const hasLength = columns.some(({ role }) => role === "length");
  const hasCount = columns.some(({ role }) => role === "count");
  const times = timeColumns(
    table,
    columns.filter(({ role }) => role !== "length"),
    context,
    plain.length - Number(!hasLength) - Number(!hasCount),
  );
  const rest = columns.filter(({ index }) => !times.some((time) => time.index === index));
  const numeric = rest.filter(isMeasure);
  const length = chooseColumn(
    table,
    "lengthColumn",
    lengthCandidates(table, numeric, [...times, ...groupColumns(rest)]),
    context,
  );
  if (!length)
    throw new InputError({
      argument: table.sheet.grid.name,
      value: unquoted("without a column of lengths"),
      fix: "Head that column Length, or name it in the option lengthColumn.",
    });
  if (length.role !== "length") context.said.push(`Lengths were taken from ${quoted(length.name)}.`);
  const bounds = withCompanions(table, length).filter(
    (column) => column === length || column.role === "length",
  );
  const others = rest.filter((column) => !bounds.includes(column));
  const groups = groupColumns(others);
  fillDown(table, [...times, ...groups], context);
  const counts = countColumns(table, others.filter(isMeasure), [...times, ...groups], length, context);

  const pick = (
    role: Role,
    option: ColumnOption,
    fits: (column: Column) => boolean = () => false,
  ): Column | undefined => {
    const usable = others.filter((column) => column.holds !== "nothing" && !counts.includes(column));
    return chooseColumn(
      table,
      option,
      [
        ...usable.filter((column) => column.role === role),
        ...usable.filter((column) => !column.role && fits(column)),
      ].slice(0, 1),
      context,
    );
  };
  const sex = pick("sex", "sexColumn", ({ cells }) =>
    mostly(cells.slice(0, 100), (cell) => sexOf(String(cell), context.options) !== undefined, 0.7),
  );
  const measures = counts.length
    ? {}
    : {
        stage: pick("stage", "stageColumn"),
        weight: pick("weight", "weightColumn"),
        gonad: pick("gonad", "gonadColumn"),
        age: pick("age", "ageColumn"),
      };
  const used = [...counts, sex, ...Object.values(measures)];
  const filters = groups.filter(
    (column) => column === sex || column === measures.stage || !used.includes(column),
  );
  noteUnused(
    others.filter((column) => !used.includes(column) && !groups.includes(column)),
    context,
  );
  return { length: counts.length ? bounds : [length], counts, times, groups: filters, sex, ...measures };
}
