/** Which columns of a matrix are samples, and the date and sex of each. */

import { sum } from "../../numerics/statistics";
import { sexOf } from "../codes";
import { isHeaded, mostly, noteUnused, type Column, type DataTable } from "../columns";
import { quoted, someOf, type Context } from "../context";
import type { Cell } from "../grid";
import type { DateCell, DatePart } from "../readDates";
import { isSumWord, isTotalWord, plainWords, roleOf } from "../words";
import { isYear, writtenDate } from "../writtenDate";
import { hasDateHeader } from "./classColumn";

export interface SampleColumn extends Column {
  dateCells: DateCell[];
  /** The header's code for a sex. */
  sex?: string;
  /** The header's other words, which tell apart columns of one date. */
  rest: string;
}

/** 1 to 12, each a few months after the one before. */
export function areMonthNumbers(cells: readonly Cell[]): boolean {
  const isMonth = (cell: Cell): boolean => Number.isInteger(cell) && Number(cell) >= 1 && Number(cell) <= 12;
  const follows = (cell: Cell, i: number): boolean => (Number(cell) - Number(cells[i]) + 11) % 12 < 6;
  const backwards = cells.length > 2 && cells.slice(1).every((cell, i) => cell === Number(cells[i]) - 1);
  return (
    mostly(cells, isMonth, 1) && (cells.length === 1 || backwards || mostly(cells.slice(1), follows, 0.7))
  );
}

/** What the plain numbers of each header row are, by the row's own label or by their look. */
function partsOf(
  table: DataTable,
  columns: Column[],
  corner: Column | undefined,
  context: Context,
): (DatePart | undefined)[] {
  return table.header.map((_, line) => {
    const numbers = columns.map(({ head }) => head[line]).filter((cell) => typeof cell === "number");
    if (numbers.length === 0 || numbers.some((cell) => writtenDate(cell))) return undefined;
    const role = roleOf(String(corner?.head[line] ?? ""));
    if (role === "year" || role === "quarter" || role === "month" || role === "day") return role;
    const hasMonths = columns.some(({ head }) => head.some((cell) => writtenDate(cell)?.month));
    const areSamples = table.header.some((row) =>
      table.sheet.filled(row).some((column) => roleOf(String(table.sheet.at(row, column))) === "sample"),
    );
    if (hasMonths || areSamples || !areMonthNumbers(numbers)) return undefined;
    context.said.push("The numbers in the header were read as months.");
    return "month";
  });
}

function readHeaders(
  table: DataTable,
  columns: Column[],
  corner: Column | undefined,
  context: Context,
): SampleColumn[] {
  const { sheet, header } = table;
  const parts = partsOf(table, columns, corner, context);
  header.forEach((row, line) => {
    const isUnread =
      !parts[line] &&
      columns.some(
        (column) =>
          hasDateHeader(column) && typeof column.head[line] === "number" && !writtenDate(column.head[line]),
      );
    if (isUnread)
      context.setAside(
        `The numbers in the row of ${sheet.cite(row)} were left out as part of the header. If they are counts, give that row its length.`,
      );
  });
  // A merged cell, or a year written once, heads the columns to its right as well.
  const sources = header.map((): Column | undefined => undefined);
  return columns.map((column) => {
    const described: SampleColumn = { ...column, dateCells: [], rest: "" };
    header.forEach((row, line) => {
      if (column.head[line]) sources[line] = column;
      const source = sources[line];
      const cell = source?.head[line];
      if (!source || !cell) return;
      const inherited = source !== column;
      if (inherited && !(isHeaded(column) && (line < header.length - 1 || isYear(cell)))) return;
      const part = typeof cell === "number" ? parts[line] : undefined;
      if (part || writtenDate(cell))
        described.dateCells.unshift({ ...sheet.locate(row, source.index), part, inherited });
      else if (sexOf(String(cell), context.options)) described.sex = String(cell);
      else described.rest += ` ${plainWords(String(cell))}`;
    });
    return described;
  });
}

function countsOf({ sheet, rows }: DataTable, { index }: Column): number[] {
  return rows.map((row) => Number(sheet.at(row, index)) || 0);
}

function rowSums(table: DataTable, columns: Column[]): number[] {
  return table.rows.map((row) => sum(columns.map(({ index }) => Number(table.sheet.at(row, index)) || 0)));
}

/** Whether a column is the sum of the samples, or that sum as shares or as a running total. */
function isWorkedOut(table: DataTable, column: Column, samples: Column[]): boolean {
  const [own, sums] = [countsOf(table, column), rowSums(table, samples)];
  if (sums.filter(Boolean).length < 3) return false;
  const matches = (values: number[], allowance: number): boolean =>
    own.every((value, i) => Math.abs(value - values[i]) <= allowance);
  const total = sum(sums);
  let running = 0;
  return (
    (samples.filter(({ holds }) => holds !== "nothing").length > 1 && matches(sums, 1e-9 * total)) ||
    (Math.abs(total - 100) > 5 &&
      matches(
        sums.map((value) => (100 * value) / total),
        own.every(Number.isInteger) && isHeaded(column) ? 0.5 : 0.051,
      )) ||
    matches(
      sums.map((value) => value / total),
      0.00051,
    ) ||
    matches(
      sums.map((value) => (running += value)),
      1e-9 * total,
    )
  );
}

function headWords({ head }: Column): string[] {
  return head.filter((cell) => typeof cell === "string");
}

function isDerived(column: Column): boolean {
  const arePercentages = mostly(column.cells, (cell) => String(cell).endsWith("%"));
  return arePercentages || headWords(column).some((text) => roleOf(text) === "derived");
}

/** An empty column ends the table, unless what follows is more of its dated samples. */
function beforeOtherTable(table: DataTable, columns: Column[], context: Context): Column[] {
  if (table.header.length === 0) return columns;
  const start = columns.findIndex(
    (column, i) =>
      i > 0 &&
      ((column.role === "length" && column.holds !== "nothing") ||
        (!table.columns.some(({ index }) => index === column.index - 1) &&
          !hasDateHeader(column) &&
          !isSumWord(column.name))),
  );
  if (start < 0) return columns;
  if (columns.slice(start).some(({ holds }) => holds !== "nothing"))
    context.setAside(
      `The columns from ${table.sheet.grid.place(table.header[table.header.length - 1], columns[start].index)} on are beside the table, and were left out. To use another table, select it alone.`,
    );
  return columns.slice(0, start);
}

function checkTotal(table: DataTable, total: Column, samples: Column[], context: Context): void {
  const sums = rowSums(table, samples);
  const wrong = countsOf(table, total).findIndex(
    (value, i) => Math.abs(value - sums[i]) > 0.5 + 0.001 * value,
  );
  if (wrong >= 0 && total.holds === "numbers")
    context.warnings.push(
      `The total in ${table.sheet.grid.place(table.rows[wrong], total.index)} differs from the sum of its row, ${Number(sums[wrong].toPrecision(10))}. The counts were used; check them.`,
    );
}

/**
 * The samples among the columns beside the classes, without totals, percentages and remarks.
 *
 * @param corner The class column, whose header may say what the numbers in the header are.
 */
export function sampleColumns(
  table: DataTable,
  beside: Column[],
  corner: Column | undefined,
  context: Context,
): SampleColumn[] {
  const marked = beside.filter(({ name }) => /^(#|X\.) ?\d{4}/.test(name));
  if (marked.length)
    context.setAside(
      `Columns set aside with # were left out: ${someOf(marked.map(({ name }) => quoted(name)))}.`,
    );
  const all = readHeaders(
    table,
    beforeOtherTable(
      table,
      beside.filter((column) => !marked.includes(column)),
      context,
    ),
    corner,
    context,
  );
  const isRemark = (column: SampleColumn): boolean =>
    !hasDateHeader(column) &&
    (column.role === "other" || (column.holds === "words" && all.length > 1 && table.header.length > 0));
  const counts = all.filter((column) => !isRemark(column) && !isDerived(column));
  const isDated = counts.some(({ dateCells }) => dateCells.length > 0);
  const isTotal = (column: Column): boolean =>
    headWords(column).some(isTotalWord) ||
    (!hasDateHeader(column) && isSumWord(column.name) && (isDated || column.name.length > 1));
  const totals = counts.every(isTotal) ? [] : counts.filter(isTotal);
  const samples: SampleColumn[] = [];
  for (const column of counts) {
    const isPlain = !hasDateHeader(column) && !column.dateCells.some(({ part }) => part) && !column.sex;
    if (totals.includes(column) || (isPlain && isDated && column.holds === "nothing")) continue;
    if (isPlain && (isDated || counts.slice(-4).includes(column)) && isWorkedOut(table, column, samples)) {
      if (!isDated)
        context.warnings.push(
          `${quoted(column.name)} was left out, since it is worked out from the columns before it. If it is a sample, head the samples with their dates.`,
        );
      continue;
    }
    if (
      isDated &&
      (column.dateCells.length === 0 ||
        (column.dateCells.every(({ inherited }) => inherited) &&
          isPlain &&
          counts.some((other) => other.dateCells.length > 1)))
    ) {
      const row = table.header[Math.max(0, column.head.findLastIndex(Boolean))];
      throw table.sheet.fault(
        row,
        column.index,
        `The other samples have dates, such as ${quoted(counts.find(hasDateHeader)?.name ?? counts[0].name)}. Give this column its date, head it Total, or leave it out.`,
      );
    }
    samples.push(column);
  }
  if (totals.length === 1) checkTotal(table, totals[0], samples, context);
  // With nothing but percentages, they are the data.
  const used = samples.length ? samples : all.filter((column) => !isRemark(column));
  noteUnused(
    all.filter((column) => !used.includes(column)),
    context,
    "Columns of totals, percentages and remarks",
  );
  return used;
}
