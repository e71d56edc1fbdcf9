/** Each renderer's view of a result's quantities, to hold them to one another. */
import { expect } from "vitest";
import { reportJson } from "../../cli/report";
import type { Report } from "../../src/methods/common/analysis";
import { shownValue } from "../../src/sheets/numbers";
import { outlineOf } from "../../src/wordReport/outline";
import { QuantityTable } from "../../taskpane/views/result/quantities";

function textIn(node: unknown): string {
  if (Array.isArray(node)) return node.map(textIn).join(" ");
  if (node && typeof node === "object")
    return textIn((node as { props: { children: unknown } }).props.children);
  return typeof node === "string" ? node : "";
}

/** The result's own figures are the same in JSON, the first sheet that lists them, Word and the pane. Gives their number. */
export function expectOneFigure(report: Report, sheetName: string): number {
  const { values } = JSON.parse(reportJson(report));
  const { cells } = report.sheets.find(({ name }) => name === sheetName)!;
  const tables = outlineOf("", report).flatMap((block) => (block.kind === "table" ? [block.table] : []));
  for (const { header } of tables) expect(header).not.toContain("");
  const inWord = tables.filter(({ header }) => header[1] === "Estimate").flatMap(({ rows }) => rows);
  const own = report.quantities.filter(
    ({ value, role }) => typeof value === "number" && role !== "crossCheck" && role !== "setting",
  );
  for (const quantity of own) {
    const { label, title = label, unit, method } = quantity;
    const { row } = cells.find((cell) => cell.column === 0 && cell.value === title)!;
    const [value, lower, upper] = [1, 2, 3].map((column) =>
      cells.find((cell) => cell.row === row && cell.column === column),
    );
    const ends = { lower: lower?.value ?? null, upper: upper?.value ?? null };
    expect(values[label], label).toEqual({ value: value!.value, ...ends, unit, method });
    const [shown, from, to] = [value, lower, upper].map((cell) => shownValue(cell?.value, cell?.format));
    const texts = [
      shown,
      ...(ends.lower === ends.upper ? [] : [`${from} to ${to}`]),
      ...(unit ? [unit] : []),
    ];
    expect(
      inWord.filter(([name]) => name === title),
      label,
    ).toEqual([expect.arrayContaining(texts)]);
    // The tables of priors and of cross-checks name some of the same quantities.
    const namesakes = tables.flatMap(({ rows }) =>
      rows.filter(([name]) => name === label || name === `${label} (${unit})`),
    );
    for (const row of namesakes)
      for (const text of texts.filter((one) => one !== unit)) expect(row.join(" "), label).toContain(text);
    for (const text of texts)
      expect(textIn(QuantityTable({ quantities: [quantity] })), label).toContain(text);
  }
  expect(inWord.map(([label]) => label).filter((label) => /^(anchor|from|to)$| by /.test(label))).toEqual([]);
  return own.length;
}
