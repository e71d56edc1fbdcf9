/**
 * Tables and whole analyses for programs, which hand over options that nothing has checked.
 * The readers and the catalogue load on demand, so that a program which calls one method does without them.
 */
import { InputError } from "./core/errors";
import { argumentGrid, type Cell, type Grid } from "./core/grid";
import type { OptionName, Options } from "./core/options/options";
import { listed } from "./core/wording";
import type { Job } from "./jobs/job";
import { plainJob } from "./jobs/slicedPool";
import type { Report } from "./methods/common/analysis";
import type { Reading } from "./stocks/reading";

/** A stock's data, the options from its ID row if it has one, and what was read and left out. */
export type Stock = Pick<Reading, "data" | "options" | "said" | "leftOut">;

export type Result = Pick<
  Report,
  "status" | "verdict" | "findings" | "warnings" | "skipped" | "tables" | "record"
> & {
  figures: Report["quantities"];
};

/** Rows of cells, or a file's name and bytes. `sheet` chooses one sheet of a workbook. */
export type Source = Cell[][] | { name: string; bytes: Uint8Array; sheet?: string };

/** In a program, unlike in Excel, a 0 is never a blank. */
function exactGrid(name: string, cells: Cell[][]): Grid {
  return { ...argumentGrid(name, cells), blanksMayBeZero: false };
}

async function gridsOf(sources: readonly Source[], takesAllSheets = false): Promise<Grid[]> {
  const { readFile } = await import("./stocks/readFile");
  const grids = await Promise.all(
    sources.map((source, i) =>
      Array.isArray(source)
        ? exactGrid(`table ${i + 1}`, source)
        : readFile(source.bytes, source.name, source.sheet, takesAllSheets && !source.sheet),
    ),
  );
  return grids.flat();
}

async function checked(options: Options): Promise<Options> {
  const { OPTION_NAMES } = await import("./catalogue/options");
  const { readOptions } = await import("./catalogue/readOptions");
  const rows = Object.entries(options).filter(([, value]) => value !== undefined);
  return readOptions({ ...exactGrid("options", rows), place: () => "an option" }, OPTION_NAMES);
}

/**
 * Reads one or more tables, in any layout that Catchbook knows, as one stock.
 *
 * @param sources Rows of cells, or files: CSV, text or a workbook.
 * @param options How to read them, such as unit, labels or dateOrder. They are kept for `analyse`.
 * @returns `data.lengths` and `data.series` can go to any method's function.
 * @example
 * const stock = await readStock([[["Mid-length", "Count"], [11, 40], [13, 25], [15, 9]]]);
 * stock.data.lengths.width; // => 2
 */
export async function readStock(sources: readonly Source[], options: Options = {}): Promise<Stock> {
  const { readTables } = await import("./stocks/reading");
  const [grids, given] = [await gridsOf(sources), await checked(options)];
  const { data, options: found, said, leftOut } = readTables(grids, given);
  return { data, options: { ...found, ...given }, said, leftOut };
}

/**
 * Reads a landing centre's tables as all its species, for the analyses "fishery" and "landings".
 *
 * @param sources Lengths and landings by species, and an ID table. Every sheet of a workbook is read.
 * @param options How to read them, and `sameNames`. They are kept for `analyse`.
 * @example
 * const rows = [2021, 2022, 2023].flatMap((year) => [[year, "Shrimp", 40], [year, "Squid", 10]]);
 * const centre = await readCentre([[["Year", "Species", "Landings (t)"], ...rows]]);
 * (await analyse("landings", centre)).figures[0].value; // => 50
 */
export async function readCentre(sources: readonly Source[], options: Options = {}): Promise<Stock> {
  const [grids, given] = [await gridsOf(sources, true), await checked(options)];
  const centre = (await import("./stocks/centre")).readCentre(grids, given);
  return { data: { centre }, options: given, said: [], leftOut: centre.warnings };
}

/**
 * Runs the analysis that the command of the same name runs.
 *
 * @param id A command's name, such as "assess" or "mortality".
 * @param stock From `readStock`.
 * @param options The command's flags, by the same names. `previous` is an earlier result or its `record`, or the JSON of either.
 * @param job Where it runs, with its progress and cancelling: see `nodeJob`. By default, on the calling thread.
 * @example
 * const stock = await readStock([{ name: "a.csv", bytes: readFileSync("assets/samples/digha-female.csv") }]);
 * const { figures } = await analyse("powell", stock, { powellFrom: 21.9, powellTo: 26.1 });
 * figures.find(({ label }) => label === "Linf").value; // => 39.39
 */
export async function analyse(
  id: string,
  stock: Stock,
  options: Omit<Options, "previous"> & { previous?: string | object } = {},
  job: Job = plainJob(),
): Promise<Result> {
  const { ANALYSES, canRun, runAnalysis } = await import("./catalogue/analyses");
  const usable = ANALYSES.filter((analysis) => canRun(analysis, stock.data));
  const analysis = usable.find((candidate) => candidate.id === id);
  if (!analysis) {
    const fix = `This stock's data allow ${listed(usable.map((candidate) => candidate.id))}.`;
    throw new InputError({ argument: "The analysis", value: id, fix });
  }
  const named = Object.entries(options).map(([name, value]) => [
    analysis.otherNames[name as OptionName] ?? name,
    name === "previous" && typeof value === "object" ? JSON.stringify(value) : value,
  ]);
  const report = await runAnalysis(
    analysis,
    stock.data,
    { ...stock.options, ...(await checked(Object.fromEntries(named))) },
    job,
  );
  const { status, verdict, quantities, findings, warnings, skipped, tables, record } = report;
  return { status, verdict, figures: quantities, findings, warnings, skipped, tables, record };
}
