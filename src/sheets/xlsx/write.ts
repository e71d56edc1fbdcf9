import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import type { Workbook, Worksheet } from "wasm-xlsxwriter";
import { areaAddress } from "../address";
import { PAGE_MARGINS } from "../drawing";
import type { SheetPlan } from "../plan";
import { writeCells } from "./cells";
import { chartParts, placeCharts } from "./charts";
import type { Library } from "./library";
import { finishSheet, finishStyles } from "./sheetXml";

const A4 = 9;

function setUpPage(sheet: Worksheet, { area, landscape, onePage }: SheetPlan["print"]): void {
  const { side, top, bottom, footer } = PAGE_MARGINS;
  if (landscape) sheet.setLandscape();
  sheet
    .setPaperSize(A4)
    .setMargins(side, side, top, bottom, footer, footer)
    .setPrintArea(area.row, area.column, area.row + area.rows - 1, area.column + area.columns - 1)
    .setPrintFitToPages(1, onePage ? 1 : 0)
    .setFooter("&L&8&A&R&8&P / &N");
}

function addSheet(library: Library, workbook: Workbook, plan: SheetPlan): void {
  const sheet = workbook.addWorksheet().setName(plan.name).setScreenGridlines(false);
  plan.columnWidths.forEach((width, column) => sheet.setColumnWidth(column, width));
  for (const [row, height] of Object.entries(plan.rowHeights)) sheet.setRowHeight(Number(row), height);
  if (plan.frozenRows > 0) sheet.setFreezePanes(plan.frozenRows, plan.frozenColumns ?? 0);
  if (plan.frozenRows > 1) sheet.setRepeatRows(0, plan.frozenRows - 1);
  else if (plan.sortable) sheet.setRepeatRows(plan.sortable.row, plan.sortable.row);
  for (const { row, rows } of plan.folds ?? []) sheet.groupRows(row, row + rows - 1);
  writeCells(library, sheet, plan.cells);
  if (plan.sortable) {
    const { row, column, rows, columns } = plan.sortable;
    sheet.autofilter(row, column, row + rows - 1, column + columns - 1);
  }
  placeCharts(library, sheet, plan);
  setUpPage(sheet, plan.print);
  for (const { name, area } of plan.names) workbook.defineName(name, `=${areaAddress(area, plan.name)}`);
}

function libraryBytes(library: Library, sheets: readonly SheetPlan[]): Uint8Array {
  const workbook = new library.Workbook();
  try {
    for (const plan of sheets) addSheet(library, workbook, plan);
    return workbook.saveToBufferSync();
  } catch (error) {
    // The library throws bare strings.
    throw error instanceof Error ? error : new Error(`The workbook could not be made: ${String(error)}`);
  } finally {
    workbook.free();
  }
}

/** The sheets as an .xlsx file, with every formula's result stored beside it. */
export function writeXlsx(library: Library, sheets: readonly SheetPlan[]): Uint8Array {
  const parts = unzipSync(libraryBytes(library, sheets));
  const finish = (path: string, change: (xml: string) => string): void => {
    parts[path] = strToU8(change(strFromU8(parts[path])));
  };
  const tints = [...new Set(sheets.flatMap(({ highlights }) => highlights.map(({ fill }) => fill)))];
  finish("xl/styles.xml", (xml) => finishStyles(xml, tints));
  sheets.forEach((plan, i) =>
    finish(`xl/worksheets/sheet${i + 1}.xml`, (xml) => finishSheet(xml, plan, tints)),
  );
  chartParts(sheets).forEach((xml, i) => finish(`xl/charts/chart${i + 1}.xml`, () => xml));
  // The usual level takes half as long again, for a file that is 5% smaller.
  return zipSync(parts, { level: 2 });
}
