import type { Grid } from "../tables/grid";
import { requireWithin } from "../tables/limits";
import { readText } from "./text";

/** The tables of a file. */
export async function readFile(bytes: Uint8Array, name: string, sheet?: string): Promise<Grid[]> {
  requireWithin("fileBytes", bytes.length, name);
  if (bytes[0] !== 0x50 || bytes[1] !== 0x4b) return [readText(bytes, name)];
  const { readWorkbook } = await import("./workbook");
  return readWorkbook(bytes, name)
    .map(({ grid }) => grid)
    .filter((grid, i) => (sheet ? grid.sheet === sheet : i === 0));
}
