/** The row to type in, under a manager's table of scenarios. */
import type { DataTable, Graded } from "../core/dataTable";
import { said, sentences, type Text } from "../core/messages";
import { asText, firstOf, live, type Live } from "./live";
import { PAGE } from "./messages";
import { TINTS } from "./styles";
import { addDataTable } from "./tableCells";
import type { WorkingCells } from "./workingCells";

export interface OwnCell {
  /** The id of the table's column that it stands in. */
  column: string;
  value: number;
  /** A cell with none is an input. */
  formula?: string;
  name?: string;
}

export interface OwnRow {
  /** By the keys that formulas know them by. */
  cells: Record<string, OwnCell>;
  /** A formula that is true while an input is not one that the row can take. */
  isOutside: string;
  /** For the table's last column: the words of the first case that holds. */
  answer?: { cases: [Live<boolean>, Graded][]; otherwise: Graded };
  /** What may be typed. It follows the table's own note. */
  note: Text;
}

/** The table may hold no intervals, so that each of its columns is one of the sheet's. */
export function addWithOwnRow(cells: WorkingCells, table: DataTable, own: OwnRow): void {
  const { sheet } = cells;
  const { isOutside, answer } = own;
  const say = (text: Text): string => said(text, sheet.words);
  addDataTable(sheet, { ...table, note: undefined });
  const row = sheet.row++;
  sheet.put(row, 0, PAGE.typeYourOwn, "label");
  const outside = asText(say(PAGE.outOfRange)).formula;
  for (const [key, { column, value, formula, name }] of Object.entries(own.cells)) {
    const at = table.columns.findIndex(({ id }) => id === column);
    const content = formula ? live(`IF(${isOutside},${outside},${formula})`, value) : value;
    const { format } = table.columns[at];
    cells.keep(key, sheet.put(row, at, content, formula ? "value" : "input", { format }), name);
  }
  if (answer) {
    const { cases, otherwise } = answer;
    const worded = cases.map(([test, { text }]): [Live<boolean>, string] => [test, say(text)]);
    const content = firstOf([[live(isOutside, false), ""], ...worded], say(otherwise.text));
    const column = table.columns.length - 1;
    const area = sheet.put(row, column, content, "answer", { span: sheet.columns - column });
    for (const { text, level } of [otherwise, ...cases.map(([, graded]) => graded)])
      sheet.plan.highlights.push({ area, beginsWith: say(text), fill: TINTS[level] });
  }
  sheet.text(sentences(table.note, own.note), "note");
}
