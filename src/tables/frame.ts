/** Finds the table in a sheet: its rows of data and its header, apart from titles, totals and notes. */

import { InputError } from "../input";
import { counted } from "../wording";
import { someOf, type Context } from "./context";
import type { Cell } from "./grid";
import { unquoted } from "./limits";
import type { Kind, Sheet } from "./sheet";
import { isSumWord, roleOf, unitIn } from "./words";
import { isSerial, isYear } from "./writtenDate";

export interface Frame {
  sheet: Sheet;
  /** From the top down. */
  header: number[];
  rows: number[];
  /** Rows of totals, in or under the data. */
  totals: number[];
  /** The texts above and below the table. */
  captions: string[];
}

/** Rows enough to be the table, whatever else the sheet holds. */
const SURE_ROWS = 8;
const ROWS_TO_JUDGE = 500;
const MOST_HEADER_ROWS = 3;

const isValue = (kind: Kind): boolean => kind === "number" || kind === "class" || kind === "date";
const isDateNumber = (cell: Cell): boolean => isYear(cell) || isSerial(cell);
const isEndMark = (cell: Cell): boolean =>
  typeof cell === "number" && cell < 0 && /^-9{3,}$/.test(String(cell));
const isComment = (cell: Cell): boolean => typeof cell === "string" && /^#(?![A-Z/0]+[!?]$|N\/A$)/.test(cell);
/** Such as 1O or #REF!: meant as a value, and so to be refused by name and not passed over. */
const isSpoilt = (cell: Cell): boolean =>
  typeof cell === "string" && /^([\d=]\S{0,11}( \S{1,4})?|#[A-Z/0]+[!?]?)$/.test(cell);

/** Rows that follow each other as one table, judged by one column that every row of data fills. */
interface Stretch {
  rows: number[];
  values: number;
}

class Scanner {
  constructor(
    private readonly sheet: Sheet,
    readonly anchor: number,
  ) {}

  isTotal(row: number): boolean {
    const first = this.sheet.firstFilled(row);
    const kind = this.sheet.kind(row, first);
    return (
      kind === "total" ||
      (first === this.anchor && kind === "word" && isSumWord(String(this.sheet.at(row, first))))
    );
  }

  /** Whether a row without a value in the anchor column is data with a flaw, a note, or another table's start. */
  private judge(row: number, followsData: boolean): "data" | "note" | "break" {
    const { sheet, anchor } = this;
    const cells = sheet.filled(row).map((column) => sheet.at(row, column));
    const cell = sheet.at(row, anchor);
    const hasNumber = cells.some((one) => typeof one === "number");
    if (sheet.kindOf(cell) === "missing" || isSpoilt(cell)) return "data";
    if (!cell) {
      const isHeader = cells.every((one) =>
        followsData ? /date|total/.test(sheet.kindOf(one)) : typeof one === "string" || isDateNumber(one),
      );
      if (cells.length === 1) return hasNumber ? "data" : "note";
      return isHeader ? "break" : "data";
    }
    const isAmongData = followsData && isValue(sheet.kind(row + 1, anchor));
    if (cells.length === 1) return isAmongData && sheet.filled(row - 1).length === 1 ? "data" : "note";
    const hasDigit = /\d/.test(String(cell)) && followsData;
    return hasNumber && (isAmongData || hasDigit) && !roleOf(String(cell)) ? "data" : "break";
  }

  /** A date by itself under a table says when it was made. */
  private isDateLine(row: number, { rows }: Stretch): boolean {
    const { sheet, anchor } = this;
    const isDate = sheet.kind(row, anchor) === "date" || isDateNumber(sheet.at(row, anchor));
    return (
      isDate &&
      sheet.filled(row).length === 1 &&
      sheet.filled(rows[0]).length > 1 &&
      sheet.firstFilled(row + 1) < 0
    );
  }

  private repeatsHeader(row: number, stretch: Stretch): boolean {
    const { sheet } = this;
    const header = stretch.rows[0] - 1;
    const hasDates = sheet
      .filled(row)
      .some((column) => sheet.kind(row, column) !== "word" && sheet.kind(row, column) !== "total");
    return (
      !hasDates &&
      stretch.rows.at(-1) === row - 1 &&
      sheet.filled(row).every((column) => sheet.at(row, column) === sheet.at(header, column))
    );
  }

  /** Stops at the first stretch that is surely a table. */
  stretches(): Stretch[] {
    const { sheet, anchor } = this;
    const found: Stretch[] = [];
    let current: Stretch | undefined;
    for (let row = 0; row < sheet.height; row++) {
      const first = sheet.firstFilled(row);
      if (
        first < 0 ||
        this.isTotal(row) ||
        isEndMark(sheet.at(row, first)) ||
        isComment(sheet.at(row, first))
      )
        continue;
      if (isValue(sheet.kind(row, anchor))) {
        if (current && current.rows.at(-1) !== row - 1 && this.isDateLine(row, current)) continue;
        if (!current) found.push((current = { rows: [], values: 0 }));
        current.rows.push(row);
        current.values++;
      } else if (current) {
        const followsTitle =
          current.rows.length === 1 && sheet.filled(current.rows[0]).length < sheet.filled(row).length;
        const verdict = this.judge(row, current.rows.at(-1) === row - 1 && !followsTitle);
        if (verdict === "data") current.rows.push(row);
        if (verdict === "note" && current.rows.length === 1 && roleOf(String(sheet.at(row, anchor))))
          current = undefined;
        else if (verdict === "break" && !this.repeatsHeader(row, current)) {
          if (current.values >= SURE_ROWS) break;
          current = undefined;
        }
      }
    }
    return found;
  }
}

/** The columns that hold values near the top, from the left; but first the last, if the table is mirrored. */
function anchorsOf(sheet: Sheet): number[] {
  const columns = new Set<number>();
  let lengthColumn: number | undefined;
  for (let row = 0, seen = 0; row < sheet.height && seen < ROWS_TO_JUDGE; row++) {
    const filled = sheet.filled(row);
    if (filled.length > 0) seen++;
    for (const column of filled) if (isValue(sheet.kind(row, column))) columns.add(column);
    const last = sheet.at(row, sheet.width - 1);
    if (seen <= 10 && filled.length > 1 && typeof last === "string" && roleOf(last) === "length")
      lengthColumn = sheet.width - 1;
  }
  const anchors = [...columns].sort((a, b) => a - b).slice(0, 12);
  return lengthColumn !== undefined && columns.has(lengthColumn) ? [lengthColumn, ...anchors] : anchors;
}

/** The first sizeable stretch of the leftmost column that has one. */
function findBody(sheet: Sheet): { scanner: Scanner; rows: number[] } | undefined {
  const candidates: (Stretch & { scanner: Scanner })[] = [];
  for (const anchor of anchorsOf(sheet)) {
    const scanner = new Scanner(sheet, anchor);
    const dense = scanner.stretches().filter(({ rows, values }) => 2 * values >= rows.length);
    for (const stretch of dense) candidates.push({ ...stretch, scanner });
    if (dense.some(({ values }) => values >= SURE_ROWS)) break;
  }
  const most = candidates.reduce((count, { values }) => Math.max(count, values), 0);
  const isHeaded = ({ rows, values, scanner }: (typeof candidates)[number]): boolean =>
    values > 1 &&
    sheet.filled(rows[0] - 1).length > 1 &&
    roleOf(String(sheet.at(rows[0] - 1, scanner.anchor))) === "length";
  return candidates.find(
    (candidate) => candidate.values >= Math.min(SURE_ROWS, most / 2) || isHeaded(candidate),
  );
}

/** Whether the first row of values is a header after all: years over lengths, or classes beside "Gear". */
function startsWithHeader(sheet: Sheet, [first, ...others]: number[], anchor: number): boolean {
  if (others.length === 0) return false;
  const filled = sheet.filled(first);
  const below = (column: number): Cell[] =>
    others
      .slice(0, 200)
      .map((row) => sheet.at(row, column))
      .filter(Boolean);
  const look = (cell: Cell): string => (isDateNumber(cell) ? "date" : sheet.kindOf(cell));
  const standsOut = (column: number): boolean => {
    const [own, cells] = [look(sheet.at(first, column)), below(column)];
    return (
      own !== "number" &&
      own !== "missing" &&
      2 * cells.filter((cell) => look(cell) === own).length < Math.max(1, cells.length)
    );
  };
  const isNamed = (column: number): boolean => {
    const cell = sheet.at(first, column);
    return (
      typeof cell === "string" &&
      column < anchor &&
      roleOf(cell) !== undefined &&
      !/\d/.test(cell) &&
      !below(column).includes(cell)
    );
  };
  const numbers = filled.map((column) => sheet.at(first, column)).filter((cell) => typeof cell === "number");
  const step = numbers[1] - numbers[0];
  const isRuler =
    numbers.length > 3 &&
    step !== 0 &&
    numbers.every((value, i) => Math.abs(value - numbers[0] - i * step) < 1e-6);
  const hasWordsLeft = sheet.kind(others[0], anchor - 1) === "word";
  if (hasWordsLeft && (isRuler || (filled.some(isNamed) && sheet.filled(first - 1).length < filled.length)))
    return true;
  const odd = filled.filter(
    (column) => standsOut(column) && (typeof sheet.at(first, column) === "string" || standsOut(anchor)),
  );
  return (
    2 * odd.length > filled.length &&
    odd.some((column) => !isSpoilt(sheet.at(first, column)) || isValue(sheet.kind(first, column)))
  );
}

/** The first rows of data may have a blank or a slip in the anchor column; they must not pass for a header. */
function flawedFirstRows(scanner: Scanner, sheet: Sheet, start: number): number[] {
  const numbersIn = (row: number): number[] =>
    sheet
      .filled(row)
      .map((column) => sheet.at(row, column))
      .filter((cell) => typeof cell === "number");
  const isFlawed = (row: number): boolean => {
    const cell = sheet.at(row, scanner.anchor);
    if (row < 0 || sheet.firstFilled(row) < 0 || scanner.isTotal(row) || isComment(cell)) return false;
    if (isSpoilt(cell) && sheet.filled(row).length === 1) return true;
    return numbersIn(row).some((value) => !isDateNumber(value)) && !(cell && roleOf(String(cell)));
  };
  const rows: number[] = [];
  for (let row = start - 1; isFlawed(row); row--) rows.push(row);
  rows.reverse();
  while (rows.length > 0) {
    const [top, above] = [rows[0], rows[0] - 1];
    const covered = sheet.filled(top).filter((column) => sheet.at(above, column));
    const isHeaded = sheet.filled(above).length > 1 && 2 * covered.length > sheet.filled(top).length;
    const areMonths =
      new Set(numbersIn(above)).size < numbersIn(above).length &&
      numbersIn(above).every(isYear) &&
      numbersIn(top).every((value) => value <= 12);
    if (isSpoilt(sheet.at(top, scanner.anchor)) || (isHeaded && !areMonths)) break;
    rows.shift();
  }
  return rows;
}

/** The rows of the header, from `from` upwards. A line such as "Species: hake" is a title. */
function findHeader(scanner: Scanner, sheet: Sheet, from: number, isOneColumn: boolean): number[] {
  const header: number[] = [];
  for (let row = from; row >= 0 && header.length < MOST_HEADER_ROWS; row--) {
    const filled = sheet.filled(row);
    const first = sheet.at(row, filled[0]);
    const isLone = filled.length === 1 && filled[0] <= scanner.anchor;
    const isUnit = isLone && String(first).length <= 6 && unitIn(String(first)) !== undefined;
    const isPair = filled.length === 2 && filled[0] <= scanner.anchor && sheet.kindOf(first) === "word";
    const hasNames = header.some((below) =>
      sheet
        .filled(below)
        .some(
          (column) =>
            (String(sheet.at(below, column)).length > 2 &&
              !/^\(?([cm]m|k?g)\)?$/i.test(String(sheet.at(below, column)))) ||
            sheet.filled(below).length > 3,
        ),
    );
    const role = typeof first === "string" ? roleOf(first) : undefined;
    const isCaption =
      isPair &&
      role !== "year" &&
      (String(first).endsWith(":") || (header.length > 0 && hasNames && role !== "length"));
    if (/^#\s?\d/.test(String(first))) continue;
    const isTopTotal =
      header.length === 0 &&
      scanner.isTotal(row) &&
      sheet.filled(row - 1).length > 1 &&
      filled.some((column) => sheet.kind(row, column) === "number");
    if (
      filled.length === 0 ||
      (isLone && !isUnit && !(isOneColumn && !hasNames)) ||
      isCaption ||
      isTopTotal
    ) {
      if (header.length > 0) break;
    } else header.unshift(row);
  }
  return header;
}

/** Says what became of every row that is not data. */
function accountForRest(frame: Frame, scanner: Scanner, context: Context): void {
  const { sheet, header, rows, totals, captions } = frame;
  const [notes, marks, comments, numbered]: number[][] = [[], [], [], []];
  for (let row = 0, next = 0; row < sheet.height; row++) {
    if (row === rows[next] && ++next) continue;
    const cells = sheet.filled(row).map((column) => sheet.at(row, column));
    if (cells.length === 0 || header.includes(row)) continue;
    const hasNumber = cells.some((cell) => typeof cell === "number");
    const isAbove = row < rows[0];
    const isOurs = !isAbove && !numbered.some((other) => other > rows[0]);
    if (isOurs && hasNumber && scanner.isTotal(row)) totals.push(row);
    else if (isEndMark(cells[0])) marks.push(row);
    else if (cells[0] === "Warning" && typeof cells[1] === "string") context.warnings.push(cells[1]);
    else if (isComment(cells[0]) && (hasNumber || /^#\s?\d+$/.test(String(cells[0])))) comments.push(row);
    else if (
      hasNumber &&
      !(isAbove && cells.length <= 2 && (cells.length === 1 || !isValue(sheet.kindOf(cells[0]))))
    )
      numbered.push(row);
    else {
      notes.push(row);
      if (captions.length < 20 && (isAbove || isOurs)) captions.push(cells.join(" "));
    }
  }
  const cited = (found: number[]): string => someOf(found.map((row, i) => (i < 7 ? sheet.cite(row) : "")));
  if (notes.length) context.leftOut.push(`Titles and notes: ${cited(notes)}.`);
  if (totals.length) context.leftOut.push(`Rows of totals: ${cited(totals)}.`);
  if (marks.length) context.leftOut.push(`The end mark ${cited(marks)}.`);
  if (comments.length) context.setAside(`Rows set aside with # were left out: ${cited(comments)}.`);
  if (numbered.length)
    context.setAside(
      `Outside the table, and left out: ${counted(numbered.length, "row")} with numbers, from ${sheet.cite(numbered[0])}. To use another table, select it alone.`,
    );
}

export function findFrame(sheet: Sheet, context: Context): Frame {
  const body = findBody(sheet);
  const isHeaderAlone = ([row, next]: number[]): boolean =>
    next === undefined &&
    sheet.filled(row - 1).length === 0 &&
    roleOf(String(sheet.at(row, sheet.firstFilled(row)))) !== undefined;
  if (!body || isHeaderAlone(body.rows)) {
    const value = unquoted(sheet.height === 0 ? "empty" : "without any row of data");
    throw new InputError({
      argument: sheet.grid.name,
      value,
      fix: "Give a table of lengths or catches, with its header.",
    });
  }
  const { scanner } = body;
  let { rows } = body;
  const own: number[] = [];
  while (own.length < 2 && startsWithHeader(sheet, rows, scanner.anchor)) {
    own.push(rows[0]);
    rows = rows.slice(1);
  }
  if (own.length === 0) rows = flawedFirstRows(scanner, sheet, rows[0]).concat(rows);
  const isOneColumn = rows.slice(0, ROWS_TO_JUDGE).every((row) => sheet.filled(row).length === 1);
  const header = findHeader(scanner, sheet, rows[0] - 1, isOneColumn);
  const frame = { sheet, header: header.length ? header : own, rows, totals: [], captions: [] };
  accountForRest(frame, scanner, context);
  return frame;
}
