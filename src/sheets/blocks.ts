import type { LengthFrequency } from "../core/data";
import { isUserError } from "../core/errors";
import { sentences, type Text } from "../core/messages";
import { isNoAnswer, type Value, type Quantity, type Table } from "../core/result";
import { withUnit } from "../core/wording";
import { areaAddress, cellAddress } from "./address";
import { freshness, OUT_OF_DATE, type Live } from "./live";
import { NOT_AVAILABLE, type Area, type CellValue, type Chart, type HeatMap, type Role } from "./plan";
import type { ChartData, Content, SheetBuilder } from "./SheetBuilder";
import { formatFor, TINTS } from "./styles";

/** One row of a block of figures. */
export interface QuantityRow extends Omit<Quantity, "value" | "lower" | "upper"> {
  value: Content;
  lower?: Content;
  upper?: Content;
  /** The defined name of the value's cell. */
  name?: string;
  /** Tinted, for the reader to type over. */
  input?: boolean;
  /** The list that an input offers. */
  choices?: string[];
}

function valueOf(content: Content): unknown {
  return content && typeof content === "object" && "formula" in content ? content.value : content;
}

/** Excel flags a number that is stored as text, as the label of a yearly sample would be. */
export function yearAsNumber(label: Content): Content {
  return typeof label === "string" && /^(19|20)\d\d$/.test(label) ? Number(label) : label;
}

/** Label, value, the interval if any row has them, unit and meaning. Returns each value's cell. */
export function addQuantities(sheet: SheetBuilder, quantities: readonly QuantityRow[]): Area[] {
  const hasInterval = quantities.some(({ lower }) => lower !== undefined);
  const noteColumn = hasInterval ? 4 : 2;
  if (hasInterval) {
    sheet.remark(sheet.row, noteColumn, "Meaning (unit)", "remarkHeader");
    addHeaders(sheet, ["Quantity", "Value", "Lower 95%", "Upper 95%"]);
  }
  return quantities.map(({ label, value, lower, upper, unit, meaning, name, input, choices, format }) => {
    const row = sheet.row++;
    // An input shows all its digits, and a formula that is now a whole number may not stay one.
    const shown = valueOf(value);
    const digits = !Number.isInteger(shown)
      ? [shown]
      : shown === value
        ? [shown, lower, upper]
        : [Number(shown) + 0.5];
    const look = { format: format ?? (input ? "General" : formatFor(digits)) };
    sheet.put(row, 0, label, "label");
    const area = sheet.put(row, 1, value, input ? "input" : "value", look);
    if (lower !== undefined)
      [lower, upper].forEach((limit, i) => sheet.put(row, 2 + i, limit, "value", look));
    const note = [isNoAnswer(value) ? value.reason : meaning, unit && `(${unit})`].filter(Boolean).join(" ");
    if (note) sheet.remark(row, noteColumn, note);
    if (name) sheet.name(name, area);
    if (choices) sheet.plan.lists.push({ area, choices });
    return { ...area, source: { top: row, values: [shown] } };
  });
}

/** How a column's formula reaches the table's other cells. */
export interface RowCells<Key extends string> {
  index: number;
  /** This row's cell in a column, or that of the row `offset` below it. */
  (key: Key, offset?: number): string;
  /** A whole column, as an absolute address. */
  all(key: Key): string;
}

export interface Column<Key extends string> {
  /** With its unit. */
  header: Content;
  /** For a column of formulas, what they now give. */
  values: readonly (Exclude<Content, { formula: string }> | CellValue)[];
  /** A row for which this gives undefined holds its plain value. */
  formula?(cells: RowCells<Key>): string | undefined;
  format?: string;
  input?: boolean;
  isRemark?: boolean;
}

/** A table with a header row. Returns each column's cells, without the header. */
export function addColumns<Key extends string>(
  sheet: SheetBuilder,
  columns: Record<Key, Column<NoInfer<Key>>>,
): Record<Key, Area> {
  const keys = Object.keys(columns) as Key[];
  const top = sheet.row + 1;
  const rows = columns[keys[0]].values.length;
  const areas = Object.fromEntries(
    keys.map((key, column) => [
      key,
      { row: top, column, rows, columns: 1, source: { top, values: columns[key].values } },
    ]),
  ) as Record<Key, Area>;
  keys.forEach((key, column) => {
    const { header, values, formula, input, format = input ? "General" : formatFor(values) } = columns[key];
    if (columns[key].isRemark)
      return [header, ...values].forEach((text, i) =>
        sheet.remark(top - 1 + i, column, text as Content, i === 0 ? "remarkHeader" : "remark"),
      );
    const isNames = column === 0 && !formula && values.every((value) => typeof value === "string");
    const role = isNames ? "label" : "value";
    sheet.put(top - 1, column, yearAsNumber(header), isNames ? "corner" : "header");
    values.forEach((value, index) => {
      const at = (other: Key, offset = 0): string => cellAddress(top + index + offset, areas[other].column);
      const text = formula?.(Object.assign(at, { index, all: (other: Key) => areaAddress(areas[other]) }));
      const content = text === undefined ? (value as Content) : { formula: text, value: value as CellValue };
      sheet.put(top + index, column, content, input && text === undefined ? "input" : role, { format });
    });
  });
  sheet.row = top + rows;
  const all = keys.map((key) => columns[key]).filter(({ isRemark }) => !isRemark);
  sheet.keep({
    columns: all.map(({ header, format }, i) => ({ id: keys[i], header: String(valueOf(header)), format })),
    rows: all[0].values.map((_, row) =>
      all.map(({ values }) => (values[row] === NOT_AVAILABLE ? null : (values[row] as Value))),
    ),
    isWorking: all.some(({ formula, input }) => formula || input),
  });
  return areas;
}

/** A method's table, as values. Returns each column's cells. Years are shown without a thousands separator. */
export function addTable(
  sheet: SheetBuilder,
  { header, rows }: Table,
  formats: Record<string, string> = {},
): Area[] {
  const columns = header.map((text, i) => {
    const format = formats[text] ?? (text === "Year" ? "0" : undefined);
    return [`column ${i}`, { header: text, values: rows.map((row) => row[i]), format }] as const;
  });
  return Object.values(addColumns(sheet, Object.fromEntries(columns)));
}

/** A table with x across its header and y down its first column, tinted from white (lowest) to blue (highest). */
export function addHeatMap(
  sheet: SheetBuilder,
  { header, rows }: Table,
  map: Omit<HeatMap, "grid" | "row">,
): void {
  const scores = rows.flatMap((row) => row.slice(1)).filter((value) => typeof value === "number");
  const [low, high] = [Math.min(...scores), Math.max(...scores)];
  const tint = (score: number): string => {
    const share = (score - low) / (high - low || 1);
    return `#${[86, 170, 228].map((full) => Math.round(255 + share * (full - 255)).toString(16)).join("")}`;
  };
  sheet.plan.heatMaps.push({
    ...map,
    row: sheet.row,
    grid: [header, ...rows],
  });
  const formats = { x: formatFor(header), y: formatFor(rows.map(([y]) => y)), score: formatFor(scores) };
  header.forEach((x, column) => sheet.put(sheet.row, column, x, "header", { format: formats.x }));
  for (const [y, ...values] of rows) {
    sheet.put(++sheet.row, 0, y, "header", { format: formats.y });
    values.forEach((score, i) =>
      sheet.put(sheet.row, i + 1, score, "value", {
        format: formats.score,
        ...(typeof score === "number" && { fill: tint(score) }),
      }),
    );
  }
  sheet.row++;
}

/** A row of headers over rows that start with words. */
export function addHeaders(sheet: SheetBuilder, headers: readonly string[]): void {
  headers.forEach((header, column) =>
    sheet.put(sheet.row, column, header, column === 0 ? "corner" : "header"),
  );
  sheet.row++;
}

/** A narrow table in the first `columns` columns, and the chart that `fill` gives on its right. */
export function addWithChart(sheet: SheetBuilder, columns: number, fill: () => Chart<ChartData>): void {
  const charts: Chart<ChartData>[] = [];
  const place = sheet.chartsBeside(1, columns, () => charts.push(fill()));
  charts.forEach(place);
}

/** The flag beside values from a search or a solver, tinted once they are out of date. */
export function addFreshness(sheet: SheetBuilder, changed: Live<boolean>, what: string): void {
  const area = sheet.text(freshness(changed, what), "note");
  sheet.plan.highlights.push({ area, beginsWith: OUT_OF_DATE, fill: TINTS.poor });
}

/** The headline in its box, and the other sentences as one paragraph. */
export function addVerdict(sheet: SheetBuilder, [headline, ...rest]: readonly Text[]): void {
  if (headline) sheet.text(headline, "verdict");
  if (rest.length > 0) sheet.text(sentences(...rest));
}

export function addBullets(sheet: SheetBuilder, texts: readonly Text[], role: Role): void {
  for (const text of texts) sheet.text(sentences("•", text), role);
}

export function addWarnings(sheet: SheetBuilder, warnings: readonly string[]): void {
  if (warnings.length > 0) sheet.heading("Warnings");
  addBullets(sheet, warnings, "warning");
}

export function lengthTitle({ unit }: LengthFrequency, name = "Length"): string {
  return withUnit(name, unit);
}

/** A section that the samples may not allow: its place then holds the reason. */
export function addSection(sheet: SheetBuilder, heading: string, fill: () => void): void {
  sheet.heading(heading);
  try {
    fill();
  } catch (error) {
    if (!isUserError(error)) throw error;
    sheet.text(error.message, "note");
  }
}
