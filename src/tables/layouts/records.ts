/** Tables of one row per count or per animal: which column is which, and the long form. */

import { InputError } from "../../input";
import { counted } from "../../wording";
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
import { unquoted } from "../limits";
import { Question } from "../question";
import { chooseRows, fillDown, groupColumns, rowDates, timeColumns, type TimeColumn } from "../rows";
import { Tally, type LengthData } from "../tally";
import { isFrequencyWord, isTotalWord, nameKey, unitIn, type Role } from "../words";
import { classReader, withCompanions } from "./classColumn";

export interface RecordColumns extends Partial<Record<"sex" | "stage" | "weight" | "gonad" | "age", Column>> {
  /** One column, or the bounds of the classes. */
  length: Column[];
  /** None for single animals; several for one per sex. */
  counts: Column[];
  times: TimeColumn[];
  groups: Column[];
}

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

function countColumns(
  table: DataTable,
  numeric: Column[],
  keys: Column[],
  length: Column,
  context: Context,
): Column[] {
  const { layout, countColumn } = context.options;
  if (layout === "animals") return [];
  const bySex = numeric.filter(({ name }) => sexOf(name, context.options));
  if (countColumn === undefined && bySex.length > 1)
    return [
      ...bySex,
      ...numeric.filter(({ name }) => /^(u|i|j|unsexed|indet\w*|juv\w*|unknown)$/i.test(name)),
    ];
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

/** LBB's own files give lower bounds in millimetres, under these very headers. */
export function isLbbTable({ columns }: DataTable): boolean {
  return ["year", "length", "catchno"].every((key) => columns.some(({ name }) => nameKey(name) === key));
}

/** One row per sample and class. Rows with no animals may be absent. */
export function readLong(table: DataTable, columns: RecordColumns, context: Context): LengthData {
  const { sheet } = table;
  const { times, counts, groups, sex } = columns;
  const { rows, name } = chooseRows(table, groups, context);
  const dates = times.length ? rowDates(table, rows, times, context) : [];
  const naming = groups.find(({ role }) => role === "sample");
  const { labelAt, labels } = classReader(table, columns.length);
  const isLbb = isLbbTable(table);
  const startsAtZero = (context.options.labels ?? (isLbb && "lower")) === "lower";

  const tally = new Tally(table, context);
  const seen = new Set<string>();
  const repeats: number[] = [];
  const keys = table.columns.filter(
    (column) => !counts.includes(column) && column.role !== "id" && column.role !== "derived",
  );
  rows.forEach((row, i) => {
    const numbers = counts.length ? counts.map(({ index }) => tally.countAt(row, index)) : [1];
    const located = labelAt(row);
    const isUndated = times.length > 0 && !dates[i];
    if ((!located.cell || isUndated) && !numbers.some(Boolean)) return;
    if (isUndated)
      throw sheet.fault(
        row,
        times[0].index,
        "The other rows have dates. Give this one its date, or head the row Total.",
      );
    if (!located.cell)
      located.cell = startsAtZero && (located.cell === 0 || sheet.grid.blanksMayBeZero) ? 0 : null;
    const label = naming && sheet.at(row, naming.index);
    const sample = tally.sample(
      dates[i],
      typeof label === "string" ? label : label ? `Sample ${label}` : "All",
    );
    const number = tally.label(located);
    numbers.forEach((count, c) =>
      tally.add(number, sample, count, counts.length > 1 ? counts[c].name : sex && sheet.at(row, sex.index)),
    );
    const key = keys.map(({ index }) => sheet.at(row, index) || "").join("|");
    if (seen.has(key) && counts.length) repeats.push(row);
    seen.add(key);
  });
  if (repeats.length && !context.options.repeats)
    context.warnings.push(
      `Added to an earlier row of the same sample and length: ${counted(repeats.length, "row")}, the first at ${sheet.grid.place(repeats[0], columns.length[0].index)}. Remove any that were entered twice.`,
    );
  const words = columns.length.map((column) => column.words).join(" ");
  if (isLbb) context.said.push("The headers are those of LBB, whose lengths are lower bounds in mm.");
  return {
    ...tally.finish({ words, labels, omitsZeros: true, ...(isLbb && { labels: "lower", unit: "mm" }) }),
    name,
  };
}
