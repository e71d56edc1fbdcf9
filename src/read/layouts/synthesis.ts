/** Stock Synthesis length compositions: a row for each year, fleet and sex code, with lower bounds in cm across. */

import type { Cell, Grid } from "../../core/grid";
import { counted } from "../../core/wording";
import { sum } from "../../numerics/statistics";
import type { Column, DataTable } from "../detect/columns";
import { rowDates, timeColumns, type TimeColumn } from "../detect/rowDates";
import { chooseRows, gearReader } from "../detect/rows";
import { columnNamed } from "../ledger/subject";
import { exact } from "../reshape/bin";
import { someOf, type Context } from "../values/context";
import { Question } from "../values/question";
import { nameKey } from "../values/words";
import { Tally, type LengthData } from "./tally";

/** As Stock Synthesis and r4ss head them. */
const FIELDS = {
  year: /^(yr|year)$/,
  season: /^(seas|season|month|mo)$/,
  fleet: /^(fleet|flt|fltsvy|flt\/svy)$/,
  sex: /^(sex|sexes|gender)$/,
  part: /^(part|partition)$/,
  size: /^(nsamp|nsamps|inputn)$/,
};

interface Bin {
  column: Column;
  lower: number;
  isMale: boolean;
}

function field({ columns }: DataTable, name: keyof typeof FIELDS): Column | undefined {
  return columns.find((column) => FIELDS[name].test(nameKey(column.name)));
}

/** f20 and m20, l20, or bare numbers that run twice: females, then males. */
function binsOf({ columns }: DataTable): Bin[] {
  const seen = new Set<number>();
  return columns.flatMap((column) => {
    const [, letter, digits] = /^([flmx]?)[_.]?(\d{1,3}(?:\.\d+)?)$/i.exec(column.name) ?? [];
    if (!digits) return [];
    const lower = Number(digits);
    const isMale = /[fm]/i.test(letter) ? /m/i.test(letter) : seen.has(lower);
    seen.add(lower);
    return { column, lower, isMale };
  });
}

export function isSynthesis(table: DataTable): boolean {
  const bins = binsOf(table);
  const lettered = (letter: RegExp): string =>
    bins.flatMap(({ column, lower }) => (letter.test(column.name) ? lower : [])).join();
  // Months and stations are numbered from 1.
  const areSexes = lettered(/^f/i) === lettered(/^m/i) && /^(?!1,2,)\d.*,.*,/.test(lettered(/^f/i));
  return (
    bins.length > 2 &&
    (areSexes || (field(table, "size") !== undefined && field(table, "year") !== undefined))
  );
}

/** Stock Synthesis keeps its compositions by age in the same shape as those by length, but for these columns. */
export function requireLengthBins({ sheet, header, columns }: DataTable): void {
  const column = columns.find(({ name }) => /^(age\.?err(or)?|lbin\.?(lo|low|hi|high))$/.test(nameKey(name)));
  const fix = "That column shows that the table holds ages, and not lengths. Give the length compositions.";
  if (column) throw sheet.fault(header[header.length - 1], column.index, fix);
}

/** The compositions of a data file, under a header made from its line of bins; or a header freed of its comment mark. */
export function synthesisSection(grid: Grid): Grid | undefined {
  const { cells } = grid;
  const top = cells.findIndex(
    (row) =>
      typeof row[0] === "string" &&
      /^#[_ ]?(yr|year)?$/i.test(row[0]) &&
      row.some((cell) => /^nsamp$/i.test(String(cell))),
  );
  if (top < 0) return undefined;
  const numbersIn = (row: Cell[]): Cell[] => row.filter((cell) => typeof cell === "number");
  const count = cells.slice(0, top).findLastIndex((row) => /N_LengthBins/i.test(row.join(" ")));
  if (count < 0) {
    const header = [String(cells[top][0]).replace(/^#[_ ]?/, ""), ...cells[top].slice(1)];
    return { ...grid, cells: cells.with(top, header[0] ? header : header.slice(1)) };
  }
  const bins = numbersIn(cells.slice(count + 1).find((row) => typeof row[0] === "number") ?? []);
  const end = cells.findIndex(
    ([first], row) => row > top && (first === -9999 || /^#_?N_age/i.test(String(first))),
  );
  const isData = (row: number): boolean =>
    row > top && (end < 0 || row < end) && typeof cells[row][0] === "number";
  const header = ["year", "month", "fleet", "sex", "part", "Nsamp"];
  const hasMales = cells.some(
    (row, i) => isData(i) && numbersIn(row).length >= header.length + 2 * bins.length,
  );
  header.push(...(hasMales ? ["f", "m"] : ["l"]).flatMap((letter) => bins.map((bin) => `${letter}${bin}`)));
  return {
    ...grid,
    cells: cells.map((row, i) => (i === top ? header : isData(i) ? row.slice(0, header.length) : [])),
  };
}

/** Each fleet and partition has a selectivity of its own and is weighted apart, so they are added only on request. */
function chosenRows(table: DataTable, context: Context): number[] {
  const { sheet } = table;
  const [year, fleet, part] = (["year", "fleet", "part"] as const).map((name) => field(table, name));
  const fitted = table.rows.filter(
    (row) => ![year, fleet].some((column) => column && Number(sheet.at(row, column.index)) < 0),
  );
  if (fitted.length < table.rows.length)
    context.setAside(
      `Left out, as in Stock Synthesis, for a negative year or fleet: ${counted(table.rows.length - fitted.length, "row")}.`,
    );
  const stocks = table.columns.filter(({ role }) => role === "stock");
  const { rows } = chooseRows({ ...table, rows: fitted }, [...stocks, ...(fleet ? [fleet] : [])], context);
  for (const column of field(table, "size") ? [fleet, part] : []) {
    if (!column || Object.keys(context.where).some((name) => columnNamed([column], name))) continue;
    const choices = [...new Set(rows.map((row) => String(sheet.at(row, column.index) ?? 0)))];
    if (choices.length < 2) continue;
    const fix = `${sheet.grid.name} holds compositions for ${column.name} ${someOf(choices)}, which differ in the lengths that they catch. Choose one with a filter such as ${column.name}=${choices[0]}. To add some, list them with commas.`;
    throw new Question(
      { argument: `The choice of ${column.name}`, value: undefined, fix },
      { column: column.name, choices, isOfStocks: true },
    );
  }
  return rows;
}

/** Version 3.30 writes the month, perhaps with a fraction, where earlier ones wrote a season of any length. */
function timesOf(table: DataTable, rows: number[]): TimeColumn[] {
  const { sheet } = table;
  const [year, season] = [field(table, "year"), field(table, "season")];
  const times: TimeColumn[] = year ? [{ ...year, part: "year" }] : [];
  if (!season) return times;
  for (const row of rows) {
    const cell = sheet.at(row, season.index);
    if (typeof cell === "number") sheet.set(row, season.index, Math.floor(Math.abs(cell)));
  }
  const values = new Set(rows.map((row) => Number(sheet.at(row, season.index))));
  if (season.role === "month" || Math.max(...values) > 4) return [...times, { ...season, part: "month" }];
  if (season.role === "quarter") return [...times, { ...season, part: "quarter" }];
  return times;
}

/** The last bin takes in all longer animals. So do the wider bins that often come before it. */
function plusGroupOf(bins: Bin[], context: Context): number {
  const bounds = [...new Set(bins.map(({ lower }) => lower))].sort((a, b) => a - b);
  const steps = bounds.slice(1).map((bound, i) => exact(bound - bounds[i]));
  const wider = steps.findIndex((step) => step > steps[0]);
  if (wider < steps.length / 2) return bounds[bounds.length - 1];
  context.warnings.push(
    `The bins from ${bounds[wider]} up are wider than the others, and were joined into one plus group.`,
  );
  return bounds[wider];
}

export function readSynthesis(table: DataTable, context: Context): LengthData {
  const { sheet, header } = table;
  const [bins, sex, size] = [binsOf(table), field(table, "sex"), field(table, "size")];
  requireLengthBins(table);
  context.ledger.use(
    bins.map(({ column }) => column),
    "count",
    "its header is a length",
  );
  for (const [name, role] of [
    ["sex", "sex"],
    ["size", "total"],
    ["part", "group"],
    ["season", "group"],
  ] as const)
    context.ledger.use(field(table, name) ?? [], role, "Stock Synthesis");
  const rows = chosenRows(table, context);
  const times = size
    ? timesOf(table, rows)
    : timeColumns(
        table,
        table.columns.filter((column) => !bins.some((bin) => bin.column === column)),
        context,
      );
  const dates = times.length ? rowDates(table, rows, times, context) : [];
  const tally = new Tally(table, context);
  const isLower = (context.options.labels ?? "lower") === "lower";
  const open = size && isLower ? plusGroupOf(bins, context) : Infinity;
  const labels = bins.map(({ column, lower }) =>
    tally.label({
      ...sheet.locate(header[header.length - 1], column.index),
      cell: lower >= open ? `${open}+` : lower,
    }),
  );
  const hasMales = bins.some(({ isMale }) => isMale);
  const gearAt = gearReader(
    table,
    [field(table, "fleet")].flatMap((one) => (one ? { ...one, role: "gear" } : [])),
  );
  let scaled = 0;
  rows.forEach((row, i) => {
    // 0 is both sexes together, in the females' bins; 1 females, 2 males, 3 each in its own bins.
    const code = sex ? Number(sheet.at(row, sex.index)) : hasMales ? 3 : 0;
    if (sex && ![0, 1, 2, 3].includes(code))
      throw sheet.fault(row, sex.index, "Enter the sex code: 0, 1, 2 or 3.");
    if (times.length && !dates[i]) throw sheet.fault(row, times[0].index, "Enter the year of that sample.");
    const counts = bins.map(({ column, isMale }) =>
      !hasMales || code === 3 || isMale === (code === 2) ? tally.countAt(row, column.index) : 0,
    );
    const total = sum(counts);
    const animals = size ? Number(sheet.at(row, size.index)) : 0;
    const isShares =
      animals > 0 &&
      !counts.every(Number.isInteger) &&
      [1, 100].some((whole) => Math.abs(total / whole - 1) < 0.02);
    scaled += Number(isShares);
    const sample = tally.sample(dates[i], "All");
    bins.forEach(({ isMale }, b) => {
      const own = code === 0 || (code === 3 && !hasMales) ? null : isMale || code === 2 ? "male" : "female";
      tally.add(labels[b], sample, isShares ? (counts[b] * animals) / total : counts[b], {
        sex: own,
        gear: gearAt?.(row),
      });
    });
  });
  context.said.push(
    `The headers are those of Stock Synthesis, whose bins are lower bounds${size ? " in cm, the last one open" : ""}.`,
  );
  if (size && scaled)
    context.warnings.push(
      `Proportions or percentages were scaled to add up to ${size.name} in ${counted(scaled, "row")}. That is often the number of hauls, and not of animals, so the counts give no stock size.`,
    );
  else if (size)
    context.leftOut.push(
      `${size.name}, which weights a row in Stock Synthesis and is no count of one length.`,
    );
  return tally.finish({ words: "", labels: "lower", unit: size && "cm" });
}
