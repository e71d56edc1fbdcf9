/** A call of one of our formulas, as cells: its options, then the formula that reads them. */
import { READING_NAMES, type OptionName, type Options } from "../../src/core/options/options";
import type { FormulaCall } from "../../src/methods/common/analysis";
import { areaAddress } from "../../src/sheets/address";
import type { Area, PlannedCell } from "../../src/sheets/plan";

export type DataKind = "lengths" | "series";

export interface DataUse {
  kind: DataKind;
  /** Those of the formula that reads it. */
  options: Options;
}

/** Where each table is. `areTidy` marks tables that we wrote, and so need none of the options for reading. */
export interface DataPlaces extends Partial<Record<DataKind, string>> {
  areTidy?: boolean;
}

/** The tables that a call, or a call within it, reads. */
export function dataUsedBy(call: FormulaCall): DataUse[] {
  const parts = call.arguments.filter((part) => typeof part === "object" && part !== null);
  const options = parts.find((part) => "options" in part)?.options ?? {};
  const own = parts.flatMap((part) => ("data" in part ? part.data : []));
  return [
    // Beside lengths, `year` chooses among those, and every year of catch is read.
    ...own.map((kind) => ({
      kind,
      options: kind === "series" && own.length > 1 ? { ...options, year: undefined } : options,
    })),
    ...parts.flatMap((part) => ("call" in part ? dataUsedBy(part.call) : [])),
  ];
}

/** From `corner` down: each block of options with an empty row below it, and last the formula. */
export function formulaCells(call: FormulaCall, data: DataPlaces, corner: Area): PlannedCell[] {
  const cells: PlannedCell[] = [];
  const { column } = corner;
  let { row } = corner;
  // Without "none", catch ÷ effort would be read as an index.
  const isUsed = (name: string, value: unknown): boolean =>
    !data.areTidy ||
    name === "unit" ||
    (name === "indexColumn" && value === "none") ||
    !READING_NAMES.includes(name as OptionName);
  const addBlock = (options: Options): string => {
    const given = Object.entries(options).filter(
      ([name, value]) => value !== undefined && isUsed(name, value),
    );
    if (given.length === 0) return "";
    const address = areaAddress({ row, column, rows: given.length, columns: 2 });
    for (const [name, value] of given)
      cells.push(
        { row, column, value: name, role: "label" },
        { row: row++, column: column + 1, value, role: "input" },
      );
    row++;
    return address;
  };
  const textOf = ({ name, arguments: parts }: FormulaCall): string => {
    const texts = parts.map((part) => {
      if (typeof part === "string") return `"${part.replaceAll('"', '""')}"`;
      if (part === null || typeof part === "number") return String(part ?? "");
      if (Array.isArray(part)) return `{${part.join(";")}}`;
      if ("call" in part) return textOf(part.call);
      return "data" in part ? data[part.data] : addBlock(part.options);
    });
    while (texts.at(-1) === "") texts.pop();
    return `${name}(${texts.join(",")})`;
  };
  const formula = textOf(call);
  return [...cells, { row, column, formula, role: "label" }];
}
