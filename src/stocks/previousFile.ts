/** Finds last year's record in a workbook or a JSON file. */
import { figuresOf, RECORD_LABEL, type StatusRecord } from "../assessment/previous/record";
import { inputsIn, numberOf, recordsInText, refuse } from "../catalogue/previous";
import type { Cell, Grid } from "../core/grid";
import { requireWithin } from "../core/maxima";
import { isWorkbook } from "./readFile";

/** A workbook from before the records has its inputs on the Settings sheet, and the model's figures on the Status sheet. */
function oldWorkbook(sheets: Grid[], file: string): StatusRecord {
  const rowsOf = (name: string): Cell[][] => sheets.find(({ sheet }) => sheet === name)?.cells ?? [];
  const [settings, results] = [rowsOf("Settings"), rowsOf("Status")];
  const figures = figuresOf(
    results
      .filter(([, value]) => typeof value === "number")
      .map(([label, value, lower, upper]) => ({
        label: String(label),
        value,
        lower: numberOf(lower),
        upper: numberOf(upper),
      })),
  );
  if (!figures.SPR || settings.length === 0)
    refuse(
      file,
      "a workbook with no record of a stock status",
      "Give the workbook or the JSON of an earlier run of assess, status or checks. A stock's workbook needs its Settings and Status sheets.",
    );
  const given = settings.filter(([, , origin]) => origin === "given" || String(origin).startsWith("from "));
  const isCrossCheck = String(results[0][0]).includes("cross-check");
  if (isCrossCheck)
    refuse(
      file,
      "an earlier release's workbook whose status came from the classic methods",
      "Give the JSON of that run.",
    );
  return {
    format: 0,
    figures,
    byModel: true,
    inputs: inputsIn(given.map(([name, value]) => [String(name), value])),
  };
}

/** The text of the option `previous`, from a file's bytes. */
export async function previousIn(bytes: Uint8Array, file: string): Promise<string> {
  requireWithin("fileBytes", bytes.length, file);
  if (!isWorkbook(bytes)) return JSON.stringify(recordsInText(new TextDecoder().decode(bytes), file));
  const sheets = (await import("../read/files/workbook")).readWorkbook(bytes, file).map(({ grid }) => grid);
  const texts = sheets.flatMap(({ cells }) =>
    cells.filter(([label]) => label === RECORD_LABEL).map(([, text]) => String(text)),
  );
  if (texts.length === 0) return JSON.stringify([oldWorkbook(sheets, file)]);
  // A stock's own sheets may stand beside the overview that holds the same record.
  const distinct = new Map(
    texts
      .flatMap((text) => recordsInText(text, file))
      .map((record) => [JSON.stringify({ ...record, isOneOfMany: undefined }), record]),
  );
  const records = [...distinct.values()];
  if (new Set(records.map(({ stock }) => stock)).size < records.length)
    refuse(
      file,
      "a workbook with several assessments of one stock",
      "In a copy of it, keep only the Settings sheet or the Records sheet of the one that you want, and give that.",
    );
  return JSON.stringify(records);
}
