/** What a sheet can do without: if a host refuses these, its figures still stand. */
import { oneCell } from "../../src/sheets/address";
import { listSource, PAGE_MARGINS } from "../../src/sheets/drawing";
import type { SheetPlan } from "../../src/sheets/plan";
import { supports } from "./host";
import { rangeOf } from "./ranges";

function addLists(sheet: Excel.Worksheet, { lists }: SheetPlan): void {
  for (const { area, choices } of lists) {
    const { dataValidation } = rangeOf(sheet, area);
    dataValidation.rule = { list: { inCellDropDown: true, source: listSource(choices) } };
    // A list only suggests: the cell for M takes a number as well as a method's name.
    dataValidation.errorAlert = { showAlert: false, style: "Information", title: "", message: "" };
  }
}

function addHighlights(sheet: Excel.Worksheet, { highlights }: SheetPlan): void {
  // Each new rule goes to the top, and the plan's first must win.
  for (const { area, beginsWith, fill } of [...highlights].reverse()) {
    const { textComparison } = rangeOf(sheet, area).conditionalFormats.add("ContainsText");
    textComparison.rule = { operator: "BeginsWith", text: beginsWith };
    textComparison.format.fill.color = fill;
  }
}

function setUpPage(sheet: Excel.Worksheet, { print, frozenRows, sortable }: SheetPlan): void {
  const { pageLayout } = sheet;
  const { side, top, bottom, footer } = PAGE_MARGINS;
  pageLayout.setPrintArea(rangeOf(sheet, print.area));
  if (frozenRows > 1) pageLayout.setPrintTitleRows(sheet.getRange(`1:${frozenRows}`));
  else if (sortable) pageLayout.setPrintTitleRows(sheet.getRange(`${sortable.row + 1}:${sortable.row + 1}`));
  pageLayout.orientation = print.landscape ? "Landscape" : "Portrait";
  // No value is documented for "as many pages as it takes"; a page for each row is always enough.
  pageLayout.zoom = {
    horizontalFitToPages: 1,
    verticalFitToPages: print.onePage ? 1 : Math.min(print.area.rows, 999),
  };
  pageLayout.setPrintMargins("Inches", { left: side, right: side, top, bottom, header: footer, footer });
  pageLayout.headersFooters.defaultForAllPages.leftFooter = "&A";
  pageLayout.headersFooters.defaultForAllPages.rightFooter = "&P / &N";
  for (const row of print.breakBeforeRows) sheet.horizontalPageBreaks.add(rangeOf(sheet, oneCell(row, 0)));
}

/** Windows and Mac refuse both while another workbook is in front. */
function setView(sheet: Excel.Worksheet, { frozenRows, frozenColumns }: SheetPlan): void {
  sheet.showGridlines = false;
  if (frozenColumns) sheet.freezePanes.freezeAt(sheet.getRangeByIndexes(0, 0, frozenRows, frozenColumns));
  else if (frozenRows > 0) sheet.freezePanes.freezeRows(frozenRows);
}

/** An older Excel leaves the rows open. */
export function addFolds(sheet: Excel.Worksheet, { folds = [] }: SheetPlan): void {
  if (!supports("1.10")) return;
  for (const { row, rows } of folds) {
    const range = sheet.getRange(`${row + 1}:${row + rows}`);
    range.group("ByRows");
    range.hideGroupDetails("ByRows");
  }
}

/** Each with the words for it in a note. The paper size goes alone, since it depends on the printer. */
export const EXTRAS: Record<string, (sheet: Excel.Worksheet, plan: SheetPlan) => void> = {
  "frozen headers and hidden gridlines": setView,
  "the lists to pick from": addLists,
  "the colours of status words": addHighlights,
  "the buttons to sort a table": (sheet, { sortable }) =>
    sortable && sheet.autoFilter.apply(rangeOf(sheet, sortable)),
  "the print setup": setUpPage,
  "A4 paper": (sheet) => (sheet.pageLayout.paperSize = "A4"),
};
