/** Lays out a live worksheet's cells and columns, and turns the keys in their formulas into addresses. */
import { isNoAnswer } from "../core/result";
import { areaAddress, cellAddress, rowOf } from "./address";
import { addColumns, addQuantities, addHeatMap } from "./blocks";
import { NOT_AVAILABLE, type Area, type CellValue } from "./plan";
import { SheetBuilder, type ChartData } from "./SheetBuilder";
import type { Keyed, Plotted, WorkCell, WorkChart, WorkColumn, WorkSeries } from "./worksheet";

/** Text in quotes, or a key with its bracket, its sheet, and what follows it. */
const REFERENCE = /"[^"]*"|([#[{])(?:([\w ]+)!)?(\w+)(?:(:\w*)?\]|([+@=-]-?\d+)?\})?/g;

/** A column's formula for one row: what is counted from "this row" gets its number, as `{l1=3}`. */
function inRow(formula: string, row: number, rows: number): string {
  return formula.replace(REFERENCE, (found, bracket, sheet, key, to, shift = "") => {
    const column = sheet ? `${sheet}!${key}` : key;
    if (to === ":") return `{${column}=${row}}:{${column}@${rows - 1}}`;
    return bracket === "{" && !shift.startsWith("@") ? `{${column}=${row + Number(shift)}}` : found;
  });
}

/** Puts addresses and names in place of the keys, in a formula of the sheet `own`. */
export function resolved(formula: string, own: string, sheets: ReadonlyMap<string, WorkingCells>): string {
  return formula.replace(REFERENCE, (found, bracket, sheet = own, key, _, row = "") => {
    if (!bracket) return found;
    const cells = sheets.get(sheet);
    if (!cells) throw new Error(`${own} needs the sheet ${sheet}.`);
    const [area, other] = [cells.areaAt(found), sheet === own ? undefined : sheet];
    // Only these move when the reader fills a formula down.
    if (row.startsWith("=") && !other) return cellAddress(area.row, area.column);
    return cells.names.get(key) ?? areaAddress(area, other);
  });
}

export class WorkingCells {
  /** The defined names of single cells, by key. */
  readonly names = new Map<string, string>();
  private readonly areas = new Map<string, Area>();
  private readonly columns = new Map<string, WorkColumn>();
  /** The terms of a sum that changes when any input does. */
  private readonly checks: { formula: string; value: number }[] = [];
  /** The row after the last cells or table. */
  private end?: number;

  constructor(readonly sheet: SheetBuilder) {}

  /** Single cells go above their table, near the inputs that move them. A result's go below. */
  add({ cells, columns, heatMap }: Keyed, isResult = false): void {
    const { sheet } = this;
    if (columns && isResult) this.addTable(columns);
    if (cells) this.addCells(cells);
    if (columns && !isResult) this.addTable(columns);
    if (heatMap) {
      const { header, rows, ...map } = heatMap;
      addHeatMap(sheet, { header, rows }, map);
    }
  }

  /** Gives a key, and perhaps a name, to a cell that is on the sheet already. */
  keep(key: string, area: Area, name?: string): void {
    this.areas.set(key, area);
    if (!name) return;
    this.names.set(key, name);
    this.sheet.name(name, area);
  }

  private addCells(cells: Record<string, WorkCell>): void {
    const entries = Object.entries(cells);
    const rows = entries.map(([key, { formula, value, ...rest }]) => {
      const name = rest.name ?? (rest.input && `${this.sheet.plan.name.replace(/^\d+|\W/g, "")}_${key}`);
      if (name) this.names.set(key, name);
      const isLive = typeof value === "string" || (typeof value === "number" && Number.isFinite(value));
      return { ...rest, name: this.names.get(key), value: formula && isLive ? { formula, value } : value };
    });
    addQuantities(this.sheet, rows).forEach((area, i) => {
      const [key, { input, value }] = entries[i];
      this.areas.set(key, area);
      if (input) this.check(`#${key}`, Number(value));
    });
    this.end = this.sheet.row;
  }

  private addTable(columns: Record<string, WorkColumn>): void {
    if (this.end === this.sheet.row) this.sheet.row++;
    const entries = Object.entries(columns);
    const planned = entries.map(([key, { formula, values, ...rest }]) => {
      const formulas = values.map((value, row) => {
        const text = isNoAnswer(value) ? undefined : typeof formula === "function" ? formula(row) : formula;
        return text && inRow(text, row, values.length);
      });
      const column = {
        ...rest,
        values: values.map((value, row) => value ?? (formulas[row] ? "" : null)),
        formulas,
      };
      return [key, column] as const;
    });
    const areas = addColumns(this.sheet, Object.fromEntries(planned));
    this.end = this.sheet.row;
    for (const [key, column] of entries) {
      const area = areas[key];
      this.areas.set(key, area);
      this.columns.set(key, column);
      if (!column.input || column.isScenario) continue;
      // NPV weighs each cell by its place, so the sum also changes when two cells are swapped.
      const numbers = column.values.filter((each) => typeof each === "number");
      const value = numbers.reduceRight((total, each) => (total + each) / (1 + 1 / area.rows), 0);
      this.check(`NPV(1/${area.rows},[${key}])`, value);
    }
  }

  private check(formula: string, value: number): void {
    const weight = this.checks.length + 1;
    this.checks.push({ formula: `${formula}*${weight}`, value: value * weight });
  }

  /** Whether any input differs from that of the run. */
  changed(): string | undefined {
    const total = this.checks.reduce((sum, { value }) => sum + value, 0);
    const terms = this.checks.map(({ formula }) => formula).join("+");
    return terms ? `ABS(${terms}-${total})>${(1e-11 * total + 1e-9).toFixed(9)}` : undefined;
  }

  /**
   * Excel plots a formula's "" as 0, so a column that can hold it is copied below the printed part with
   * #N/A in its place.
   */
  plottedColumns(
    charts: WorkChart[],
  ): (data: Plotted, part: Pick<WorkSeries, "first" | "rows">) => ChartData {
    const keys = new Set(charts.flatMap(({ series }) => series.flatMap(({ x, y }) => [x, y])));
    const copies = [...this.columns]
      .filter(
        ([key, { formula }]) =>
          keys.has(key) && String(typeof formula === "function" ? formula(1) : formula).includes('""'),
      )
      .map(([key, { header, values }]) => {
        const formulas = values.map((_, row) => `IF(ISNUMBER({${key}=${row}}),{${key}=${row}},NA())`);
        const shown = values.map((value): CellValue => (typeof value === "number" ? value : NOT_AVAILABLE));
        return [key, { header, values: shown, formulas }] as const;
      });
    const areas: Record<string, Area> = {};
    if (copies.length > 0) this.sheet.heading("For the charts, which leave out #N/A");
    for (const rows of new Set(copies.map(([, { values }]) => values.length)))
      Object.assign(
        areas,
        addColumns(this.sheet, Object.fromEntries(copies.filter(([, { values }]) => values.length === rows))),
      );
    return (data, { first = 0, rows }) => {
      if (typeof data !== "string") return data;
      const area = areas[data] ?? this.areaOf(data);
      return { ...rowOf(area, first), rows: rows ?? area.rows - first };
    };
  }

  /** The cells of one reference, such as "[price]" or "{survivors@0}". */
  areaAt(reference: string): Area {
    const [[, bracket, , key, to, row]] = reference.matchAll(REFERENCE);
    const area = this.areaOf(key);
    if (to) return { ...area, columns: this.areaOf(to.slice(1)).column - area.column + 1 };
    if (bracket !== "{") return area;
    if (!/^[@=]/.test(row)) throw new Error(`${reference} needs a row, since it is not in a column.`);
    return rowOf(area, Number(row.slice(1)));
  }

  private areaOf(key: string): Area {
    const area = this.areas.get(key);
    if (!area) throw new Error(`${this.sheet.plan.name} has no cell or column ${key}.`);
    return area;
  }
}
