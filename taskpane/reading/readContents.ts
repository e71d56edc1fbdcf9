import { isUserError } from "../../src/core/errors";
import type { Grid } from "../../src/core/grid";
import type { OptionName, Options } from "../../src/core/options/options";
import { Context } from "../../src/read/values/context";
import { Question } from "../../src/read/values/question";
import { nameKey } from "../../src/read/values/words";
import { readCentre, type CentreReading } from "../../src/stocks/centre";
import { findIdTable, isIdTable } from "../../src/stocks/idTable";
import { readTables, type Reading } from "../../src/stocks/reading";
import { EACH_SHEET, splitStocks, type Stocks } from "../../src/stocks/split";
import { messageOf } from "../state/messages";

/** A range's cells, with what the user may not expect of them, such as that hidden rows were read too. */
export type Cells = Grid & { notes?: string[] };

export interface FileContent {
  bytes: Uint8Array;
  name: string;
  sheet?: string;
}

export type Content = Cells | FileContent;

export interface ReadRequest<Table = Content> {
  contents: Table[];
  options: Options;
  where: Record<string, string>;
  /** How to split the tables into stocks, if they hold many. */
  each?: string;
  /** Which of those to read; the first that can be read, if omitted. */
  stock?: string;
  /** Whether to read them all, as a landing centre. */
  isCentre?: boolean;
}

/** What the reader must be told before it can go on: an option, a filter column's value, or a file's sheet. */
export interface Asked {
  text: string;
  choices: string[];
  option?: OptionName;
  column?: string;
  isOfStocks?: boolean;
  /** The position of the file whose sheet must be chosen. */
  sheetOf?: number;
}

/** A reading, a question or a problem. It is plain data, so that it can come from a worker. */
export interface Outcome {
  reading?: Reading;
  centre?: CentreReading;
  question?: Asked;
  problem?: string;
  /** With `each`: the names of all the stocks, and what was passed over. */
  stocks?: string[];
  notes?: string[];
  /** The first file's sheets of data, once one of them is chosen. */
  sheets?: string[];
}

/** Whether a cell of the table holds this name. */
export function namesStock({ cells }: Grid, name: string): boolean {
  return cells.some((row) => row.some((cell) => typeof cell === "string" && nameKey(cell) === nameKey(name)));
}

/** So that a run over many stocks opens a workbook once. */
let lastOpened: { bytes: Uint8Array; key: string; grids: Grid[] } | undefined;

export async function gridsIn(content: Content, each?: string): Promise<Grid[]> {
  if ("cells" in content) {
    if (content.cells[0]?.length !== 1) return [content];
    const { splitOneColumn } = await import(/* webpackChunkName: "files" */ "../../src/read/files/oneColumn");
    return [splitOneColumn(content)];
  }
  const { readFile } = await import(/* webpackChunkName: "files" */ "../../src/stocks/readFile");
  const { bytes, name, sheet } = content;
  if (each === undefined) lastOpened = undefined;
  const key = JSON.stringify([each, sheet]);
  if (lastOpened?.bytes === bytes && lastOpened.key === key) return lastOpened.grids;
  const grids = await readFile(bytes, name, each === EACH_SHEET ? undefined : sheet, each === EACH_SHEET);
  if (each !== undefined && grids[0].sheet !== undefined) lastOpened = { bytes, key, grids };
  return grids;
}

/** A workbook's chosen sheet, its sheets of data, and its ID sheets. */
async function chosenIn(
  content: FileContent,
  sheet: string,
): Promise<{ own: Grid[]; sheets: string[]; ids: Grid[] }> {
  const all = await gridsIn({ ...content, sheet: undefined }, EACH_SHEET);
  const ids = all.filter(isIdTable);
  const own = all.filter((grid) => grid.sheet === sheet && grid.cells[0]?.length > 1);
  return {
    own: own.length > 0 ? own : await gridsIn(content),
    sheets: all.flatMap((grid) => (ids.includes(grid) ? [] : (grid.sheet ?? []))),
    ids: ids.filter((grid) => grid.sheet !== sheet),
  };
}

/** The ID sheets that go with a chosen sheet: those that name it, or a stock that is named on it. */
function idsFor([own, ...others]: Grid[], ids: Grid[]): Grid[] {
  if (others.some(isIdTable)) return [];
  const stocksOf = (grid: Grid): string[] =>
    findIdTable(grid, new Context({}))?.stocks.map(({ name }) => name) ?? [];
  return ids.filter(
    (id) => namesStock(id, own.sheet ?? "") || stocksOf(id).some((name) => namesStock(own, name)),
  );
}

const MOST_STOCKS_TRIED = 10;

/** One stock's fault must not keep the others from being run. */
function firstReadable({ names, read }: Stocks): Reading {
  for (const name of names.slice(0, MOST_STOCKS_TRIED)) {
    try {
      return read(name);
    } catch (error) {
      if (!isUserError(error)) throw error;
    }
  }
  return read(names[0]);
}

/** So that a run over many stocks splits its tables once. */
let lastSplit: { key: string; tables: unknown[]; stocks: Stocks } | undefined;

/** Reads tables together. It never rejects. */
export async function readContents({
  contents,
  options,
  where,
  each,
  stock,
  isCentre,
}: ReadRequest): Promise<Outcome> {
  const tables = contents.map((content) => ("cells" in content ? content.cells : content.bytes));
  const key = JSON.stringify([options, where, each, contents.map(({ name, sheet }) => [name, sheet])]);
  const isKept =
    stock !== undefined &&
    lastSplit?.key === key &&
    lastSplit.tables.every((table, i) => table === tables[i]);
  if (!isKept) lastSplit = undefined;
  const grids: Grid[][] = [];
  let many: Pick<Outcome, "stocks" | "notes" | "sheets"> = {};
  try {
    if (lastSplit && stock !== undefined) return { reading: lastSplit.stocks.read(stock) };
    const [first] = contents;
    const isChosen = "bytes" in first && first.sheet !== undefined && each !== EACH_SHEET;
    const book = isChosen ? await chosenIn(first, first.sheet as string) : undefined;
    for (const content of contents)
      grids.push(book && content === first ? book.own : await gridsIn(content, each));
    if (book) {
      const ids = idsFor(grids.flat(), book.ids);
      const unused = book.ids
        .filter((id) => !ids.includes(id))
        .map(({ sheet }) => `The ID sheet "${sheet}" is not used for this sheet.`);
      grids[0] = [...book.own, ...ids];
      many = { sheets: book.sheets, notes: unused };
    }
    if (isCentre) return { centre: readCentre(grids.flat(), options, where, each) };
    if (each === undefined) return { ...many, reading: readTables(grids.flat(), options, where) };
    const stocks = splitStocks(grids.flat(), each, options, where);
    if (stock !== undefined) lastSplit = { key, tables, stocks };
    many = { ...many, stocks: stocks.names, notes: [...(many.notes ?? []), ...stocks.notes] };
    return { ...many, reading: stock === undefined ? firstReadable(stocks) : stocks.read(stock) };
  } catch (error) {
    if (!(error instanceof Question)) return { ...many, problem: messageOf(error) };
    const { message: text, option, column, choices, isOfStocks } = error;
    const asked = grids.length < contents.length ? { sheetOf: grids.length } : { option, column, isOfStocks };
    return { ...many, question: { text, choices, ...asked } };
  }
}
