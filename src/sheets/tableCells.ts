/** A result's table on a sheet. */
import { levelIn, hasIntervals, isEstimate, isWords, textIn, type DataTable } from "../core/dataTable";
import { said } from "../core/messages";
import type { Value } from "../core/result";
import { yearAsNumber } from "./blocks";
import { PAGE } from "./messages";
import type { SheetBuilder } from "./SheetBuilder";
import { ADVISED_FILL, ROW_HEIGHT, TINTS } from "./styles";
import { formatsOf } from "./tableText";

/** An estimate takes three columns. Words in the last column run to the edge of the sheet. */
export function addDataTable(sheet: SheetBuilder, table: DataTable): void {
  const { words } = sheet;
  const { columns, rows, marked, note } = table;
  const [top, formatAt] = [sheet.row, formatsOf(table)];
  let at = 0;
  columns.forEach(({ header }, i) => {
    const [isText, ends] = [isWords(table, i), hasIntervals(table, i) ? (["lower", "upper"] as const) : []];
    const isRemark = isText && i > 0 && i === columns.length - 1 && at < sheet.columns;
    const look = isRemark ? { span: sheet.columns - at } : {};
    const headerRole = isRemark ? "remarkHeader" : isText ? "corner" : "header";
    sheet.put(top, at, yearAsNumber(header), headerRole, look);
    ends.forEach((end, j) => sheet.put(top, at + 1 + j, said(PAGE[end], words), "header"));
    rows.forEach(({ [i]: cell }, r) => {
      const level = levelIn(cell);
      const fill = level ? TINTS[level] : r === marked ? ADVISED_FILL : undefined;
      const [row, text] = [top + 1 + r, textIn(cell)];
      const role = isRemark ? "answer" : !isText ? "value" : i === 0 ? "label" : "text";
      const own = { ...look, ...(fill && { fill }), ...(!isText && { format: formatAt(r, i) }) };
      const content = isEstimate(cell)
        ? cell.value
        : text === undefined
          ? (cell as Value)
          : said(text, words);
      sheet.put(row, at, content, role, own);
      ends.forEach((end, j) => sheet.put(row, at + 1 + j, isEstimate(cell) ? cell[end] : null, "value", own));
    });
    at += 1 + ends.length;
  });
  sheet.row = top + 1 + rows.length;
  if (note) sheet.text(said(note, words), "note");
}

/** Its rows are of one height, since heights do not move with a sort. Its last column must be the sheet's last. */
export function addSortable(sheet: SheetBuilder, table: DataTable): void {
  const { plan, row, columns } = sheet;
  addDataTable(sheet, { ...table, note: undefined });
  const rows = table.rows.map((_, i) => row + 1 + i);
  const height = rows.reduce((most, at) => Math.max(most, plan.rowHeights[at] ?? 0), ROW_HEIGHT);
  for (const at of rows) plan.rowHeights[at] = height;
  plan.sortable = { row, column: 0, rows: rows.length + 1, columns };
  if (row === 1) plan.frozenRows = 2;
}
