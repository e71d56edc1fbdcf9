/** Which row of an ID table goes with a table of data. */

import { InputError } from "../core/errors";
import { unquoted } from "../core/maxima";
import { groupedBy } from "../read/catches/keys";
import type { DataTable } from "../read/detect/columns";
import { columnNamed } from "../read/ledger/subject";
import { quoted, someOf, type Context } from "../read/values/context";
import { Question } from "../read/values/question";
import { nameKey } from "../read/values/words";
import { IdRow } from "./idRow";
import type { IdTable, Program } from "./idTable";

/** The ID row of the stock that the filter names, or of the only stock that either table has. */
export function idRowFor(
  { table, context }: { table: DataTable; context: Context },
  ids: readonly IdTable[],
  program: Program,
): IdRow | undefined {
  const id = ids.find((one) => one.program === program);
  if (!id) return undefined;
  const isListed = (name: unknown): boolean => id.byName.has(nameKey(String(name)));
  const column =
    columnNamed(table.columns, id.header) ??
    table.columns.find(({ cells }) => cells.some((cell) => typeof cell === "string" && isListed(cell)));
  const written = column
    ? [...new Set(table.rows.map((row) => table.sheet.at(row, column.index)))].filter(Boolean).map(String)
    : [];
  const spellings = groupedBy(written, nameKey);
  const inData = (name: string): string | undefined => spellings.get(nameKey(name))?.[0];
  const shared = [...spellings.keys()]
    .flatMap((name) => id.byName.get(name)?.[0] ?? [])
    .sort((a, b) => a.row - b.row);
  const choices =
    shared.length || !column ? (shared.length ? shared : id.stocks).map(({ name }) => name) : written;
  const header = column?.name ?? id.header;
  const key = Object.keys(context.where).find((name) =>
    [header, id.header].map(nameKey).includes(nameKey(name)),
  );
  if (!key && context.stock !== undefined && (!column || isListed(context.stock)))
    return new IdRow(id, context.stock, context);
  const stock = key ? context.where[key] : choices.length === 1 ? choices[0] : undefined;
  if (stock === undefined) {
    const fix = `The tables hold ${someOf(choices.map(quoted)) || "none"}. Choose one with a filter such as ${header}=${choices[0] ?? "name"}.`;
    throw new Question(
      { argument: `The choice of ${header}`, value: undefined, fix },
      { column: header, choices, isOfStocks: true },
    );
  }
  if (!key || nameKey(key) !== nameKey(header)) context.where[header] = stock;
  context.filtered.add(key ?? header);
  if (!column && choices.length > 1) context.filters.push({ column: header, values: choices });
  return new IdRow(id, inData(stock) ?? stock, context);
}

/** Refuses an ID table that has no data to go with, and a second of one kind. */
export function requireIdsFit(ids: readonly IdTable[], has: { lengths: boolean; catches: boolean }): void {
  ids.forEach(({ program, sheet }, i) => {
    const refuse = (what: string, fix: string): never => {
      throw new InputError({ argument: sheet.grid.name, value: unquoted(what), fix });
    };
    const wanted = ({ lbb: ["lengths"], cmsy: ["catches"], own: ["lengths", "catches"] } as const)[program];
    if (!wanted.some((kind) => has[kind]))
      refuse("an ID table", `Give the table of ${wanted.join(" or ")} with it.`);
    if (ids.findIndex((other) => other.program === program) < i)
      refuse("a second ID table", "Give one of the two.");
  });
}
