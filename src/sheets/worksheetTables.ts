/** A worksheet's printed tables as data, for the report. */
import type { DataTable } from "../core/dataTable";
import type { Text } from "../core/messages";
import { allSections, type Keyed, type Worksheet } from "./worksheet";

/** Working is a table of formulas or inputs that is not the sheet's result. */
export type SheetTable = DataTable & { isWorking?: boolean };

type Unnamed = Omit<SheetTable, "id">;

function tableOf(title: Text, { columns = {} }: Keyed, isWorking?: boolean): Unnamed[] {
  const shown = Object.entries(columns).filter(([, { isRemark }]) => !isRemark);
  if (shown.length === 0) return [];
  const table = {
    title,
    columns: shown.map(([id, { header, format }]) => ({
      id,
      header: String(typeof header === "object" ? header.value : header),
      format,
    })),
    rows: shown[0][1].values.map((_, row) => shown.map(([, { values }]) => values[row])),
    isWorking: isWorking ?? shown.some(([, { formula, input }]) => formula || input),
  };
  return [table];
}

export function tablesOf({ name, title, opening, result, sections, steps = [] }: Worksheet): SheetTable[] {
  let heading = title;
  const all = [
    ...(result ? tableOf(title, result, false) : (opening?.tables ?? [])),
    ...allSections(sections).flatMap((section) => {
      heading = section.title ?? heading;
      return [...tableOf(heading, section), ...(section.tables ?? [])];
    }),
    ...steps.flatMap((step) => tableOf(step.title, step, true)),
  ];
  return all.map((table, i) => ({ id: `${name} ${i + 1}`, ...table }));
}
