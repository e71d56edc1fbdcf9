import { isNoAnswer, type Quantity, type Table } from "../core/result";
import type { Area, CellValue, HeatMap } from "./plan";
import type { Content, SheetBuilder } from "./SheetBuilder";
import { formatFor } from "./styles";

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
    ["Quantity", "Value", "Lower 95%", "Upper 95%"].forEach((header, column) =>
      sheet.put(sheet.row, column, header, column === 0 ? "corner" : "header"),
    );
    sheet.row++;
  }
  return quantities.map((quantity) => {
    const {
      label,
      title = label,
      value,
      lower,
      upper,
      unit,
      meaning,
      name,
      input,
      choices,
      format,
    } = quantity;
    const row = sheet.row++;
    // An input shows all its digits, and a formula that is now a whole number may not stay one.
    const shown = valueOf(value);
    const digits = !Number.isInteger(shown)
      ? [shown]
      : shown === value
        ? [shown, lower, upper]
        : [Number(shown) + 0.5];
    const look = { format: format ?? (input ? "General" : formatFor(digits)) };
    sheet.put(row, 0, title, "label");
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

export interface Column {
  /** With its unit. */
  header: Content;
  /** For a column of formulas, what they now give. */
  values: readonly (Exclude<Content, { formula: string }> | CellValue)[];
  /** By row. A row with none holds its plain value. */
  formulas?: readonly (string | undefined)[];
  format?: string;
  input?: boolean;
  isRemark?: boolean;
}

/** A table with a header row. Returns each column's cells, without the header. */
export function addColumns<Key extends string>(
  sheet: SheetBuilder,
  columns: Record<Key, Column>,
): Record<Key, Area> {
  const top = sheet.row + 1;
  const areas = Object.entries<Column>(columns).map(([key, own], column) => {
    const {
      header,
      values,
      formulas = [],
      input,
      isRemark,
      format = input ? "General" : formatFor(values),
    } = own;
    const isNames = column === 0 && values.every((value, row) => typeof value === "string" && !formulas[row]);
    if (isRemark) sheet.remark(top - 1, column, header, "remarkHeader");
    else sheet.put(top - 1, column, yearAsNumber(header), isNames ? "corner" : "header");
    values.forEach((value, row) => {
      const formula = formulas[row];
      const content = formula ? { formula, value: value as CellValue } : (value as Content);
      const role = input && !formula ? "input" : isNames ? "label" : "value";
      if (isRemark) sheet.remark(top + row, column, content);
      else sheet.put(top + row, column, content, role, { format });
    });
    sheet.row = Math.max(sheet.row, top + values.length);
    return [key, { row: top, column, rows: values.length, columns: 1, source: { top, values } }];
  });
  return Object.fromEntries(areas);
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
