/** Lays worksheets out as sheet plans. */
import { hasIntervals, isWords, type DataTable } from "../core/dataTable";
import { said, sentences, ENGLISH, type Catalogue, type Text } from "../core/messages";
import { isShown } from "../core/result";
import { withUnit } from "../core/wording";
import { addQuantities } from "./blocks";
import { firstOf, live } from "./live";
import { PAGE } from "./messages";
import { addWithOwnRow } from "./ownRow";
import { bullet, freshnessFlag, note, verdictParagraphs } from "./paragraphs";
import type { Chart, SheetPlan } from "./plan";
import { SheetBuilder, type ChartData } from "./SheetBuilder";
import { TINTS } from "./styles";
import { addDataTable, addSortable } from "./tableCells";
import { resolved, WorkingCells } from "./workingCells";
import {
  allSections,
  withColours,
  type Paragraph,
  type Section,
  type WorkChart,
  type Worksheet,
} from "./worksheet";

/** A longer result would push the charts off the first screen. */
const LONGEST_OPENING = 6;

/** An estimate takes three, and so do words in the last column. */
function columnsOf(table: DataTable): number {
  const isRemark = (i: number): boolean => i === table.columns.length - 1 && isWords(table, i);
  return table.columns.reduce((count, _, i) => count + (hasIntervals(table, i) || isRemark(i) ? 3 : 1), 0);
}

function builderFor(worksheet: Worksheet, words: Catalogue): SheetBuilder {
  const { name, title, widths, result, steps = [], opening, forManager } = worksheet;
  const sections = allSections(worksheet.sections);
  const tables = [result ? {} : (opening ?? {}), ...sections].flatMap(({ tables: own = [] }) => own);
  const widest = Math.max(
    ...[result ?? {}, ...steps, ...sections].map(({ columns = {} }) => Object.keys(columns).length),
    ...tables.map(columnsOf),
  );
  return new SheetBuilder(name, {
    title,
    columns: Math.min(14, Math.max(result ? 9 : 10, widest)),
    ...(result && { firstWidth: 25, width: 13.5 }),
    ...(widths && { widths, columns: widths.length, width: widths.at(-1) }),
    // A table to sort runs on over the pages that it needs.
    onePage: forManager && !sections.some(({ isSortable }) => isSortable),
    words,
  });
}

/** The inputs and the steps, as sections. */
function workedSections({ inputs = {}, steps = [] }: Worksheet): Section[] {
  const given = Object.entries(inputs).map(([key, { label, unit, ...cell }]) => [
    key,
    {
      ...cell,
      label: withUnit(label, unit),
      input: true,
      format: String(cell.value).length > 8 ? "#,##0.0000" : undefined,
    },
  ]);
  return [
    ...(given.length > 0 ? [{ title: "Inputs", cells: Object.fromEntries(given) }] : []),
    ...steps.map(({ title, text, ...step }, i) => ({
      ...step,
      title: steps.length > 1 ? `Step ${i + 1}. ${title}` : title,
      text: text ? [text] : [],
    })),
  ];
}

/** One worksheet on its sheet. Its formulas still hold keys. */
class Layout {
  readonly sheet: SheetBuilder;
  readonly cells: WorkingCells;
  /** A chart keeps its place until the columns that it plots are laid out. */
  private readonly drawn: [WorkChart, (chart: Chart<ChartData, Text>) => void][] = [];
  private readonly warnings: readonly Text[];

  /** The verdict, the result and the charts first; then the warnings, the sections, the inputs and the steps. */
  constructor(worksheet: Worksheet, words: Catalogue) {
    const { result, charts = [], sections = [], working = [], names = {}, opening = {}, fixed } = worksheet;
    const { aim, verdict = worksheet.verdict ?? [], quantities = [], tables = [], warnings = [] } = opening;
    const sheet = (this.sheet = builderFor(worksheet, words));
    const cells = (this.cells = new WorkingCells(sheet));
    this.warnings = warnings;

    if (aim) sheet.text(aim);
    this.addParagraphs(worksheet.lead ?? verdictParagraphs(verdict));
    // The flag needs the inputs, which come later.
    const flagRow = result && sheet.row++;
    const tableRows = Object.values(result?.columns ?? {})[0]?.values.length ?? 0;
    const isShort = tableRows + Object.keys(result?.cells ?? {}).length <= LONGEST_OPENING;
    if (isShort) this.addResult(result);
    this.keepPlaces({ charts });
    if (!isShort) {
      sheet.heading("Result");
      this.addResult(result);
    }
    // Words, such as a status, are in the verdict, and too wide for a value's cell.
    const figures = quantities.filter((one) => isShown(one) && typeof one.value !== "string");
    if (!result && figures.length > 0) this.addSection({ title: "Results", quantities: figures });
    if (!result) this.addSection({ tables: [...tables] });
    if (warnings.length > 0 && !allSections(sections).some(({ hasWarnings }) => hasWarnings))
      this.addSection({ title: PAGE.warnings, hasWarnings: true });
    for (const section of [...sections, ...workedSections(worksheet)]) this.addSection(section);
    const changed = cells.changed();
    const what = fixed ? `the sentences${fixed.includes(" and ") ? "," : " and"} ${fixed}` : "the sentences";
    if (changed && flagRow) this.addParagraph(freshnessFlag(live(changed, false), what), flagRow);
    sheet.endPrintedPart({ folds: !worksheet.isWorking });
    for (const section of working) this.addSection(section);
    for (const [name, reference] of Object.entries(names)) sheet.name(name, cells.areaAt(reference));
    this.drawCharts();
  }

  private addResult(result: Worksheet["result"] = {}): void {
    if (result.text) this.addParagraphs([note(result.text)]);
    this.cells.add(result, true);
  }

  private addParagraph({ text, role, alerts = [], when }: Paragraph, row: number): void {
    const { sheet } = this;
    const flag = when ? said(text as Text, sheet.words) : "";
    const area = sheet.put(row, 0, when ? firstOf([[when, flag]], "") : text, role, { span: sheet.columns });
    for (const beginsWith of when ? [flag] : alerts)
      sheet.plan.highlights.push({ area, beginsWith, fill: TINTS.poor });
  }

  private addParagraphs(paragraphs: readonly Paragraph[] = []): void {
    for (const paragraph of paragraphs) this.addParagraph(paragraph, this.sheet.row++);
  }

  private addSection(section: Section): void {
    const { sheet } = this;
    const { title, charts = [], chartsAfterColumn, isFolded } = section;
    if (title && isFolded) return sheet.fold(title, () => this.fill(section));
    if (title) sheet.heading(title);
    if (!chartsAfterColumn) return this.fill(section);
    const place = sheet.chartsBeside(charts.length, chartsAfterColumn, () =>
      this.fill({ ...section, charts: [] }),
    );
    for (const chart of charts) this.drawn.push([chart, place]);
  }

  private fill(section: Section): void {
    const { sheet } = this;
    const { title, text, quantities, tables = [], sections = [], bullets = [] } = section;
    if (text?.length) sheet.text(sentences(...text));
    this.addParagraphs(section.lead);
    if (quantities) addQuantities(sheet, quantities);
    this.cells.add(section);
    tables.forEach((table, i) => {
      if (section.isSortable) return addSortable(sheet, table);
      if (i > 0 || !title || quantities) sheet.heading(table.title);
      if (section.ownRow) addWithOwnRow(this.cells, table, section.ownRow);
      else addDataTable(sheet, table);
    });
    for (const inner of sections) this.addSection(inner);
    this.keepPlaces({ chartRows: 15, ...section });
    this.addParagraphs(bullets.map((one) => bullet(one)));
    if (section.hasWarnings) this.addParagraphs(this.warnings.map((one) => bullet(one, "warning")));
    this.addParagraphs(section.notes);
  }

  private keepPlaces({ charts = [], chartRows, chartsAcross }: Section): void {
    const { length } = charts;
    if (length === 0) return;
    const across = chartsAcross ?? (length === 1 || length === 3 ? length : 2);
    const place = this.sheet.chartPlaces(length, across, chartRows);
    for (const chart of charts) this.drawn.push([chart, place]);
  }

  private drawCharts(): void {
    const plotted = this.cells.plottedColumns(this.drawn.map(([chart]) => chart));
    for (const [chart, place] of this.drawn)
      place({
        ...chart,
        series: withColours(chart).series.map(({ first, rows, ...each }) => ({
          ...each,
          x: plotted(each.x, { first, rows }),
          y: plotted(each.y, { first, rows }),
        })),
      });
  }
}

/**
 * The sheets of one workbook, whose formulas may reach one another. Sheets of working go last.
 *
 * @param words The language of a manager's page. All other sheets are in English.
 */
export function worksheetPlans(sheets: readonly Worksheet[], words = ENGLISH): SheetPlan[] {
  const laidOut = sheets
    .toSorted((a, b) => Number(!!a.isWorking) - Number(!!b.isWorking))
    .map((sheet) => ({ ...sheet, layout: new Layout(sheet, sheet.forManager ? words : ENGLISH) }));
  const cells = new Map(laidOut.map(({ name, layout }) => [name, layout.cells]));
  return laidOut.map(({ name, dataSheet = "", layout }) => {
    const plan = layout.sheet.build(cells.get(dataSheet)?.sheet);
    for (const cell of plan.cells) cell.formula &&= resolved(cell.formula, name, cells);
    return plan;
  });
}
