import { ENGLISH, Message, said, type Catalogue, type Text } from "../core/messages";
import { isNoAnswer, type Value } from "../core/result";
import { oneCell } from "./address";
import { chartIn } from "./drawing";
import { heightOfRows, pageBreaks } from "./pages";
import type { Area, CellValue, Chart, Numbers, PlannedCell, Role, SheetPlan } from "./plan";
import { FONT, ROW_HEIGHT, STYLES } from "./styles";

/** A value, or a formula with the value that it now gives. */
export type Content = Value | Message | undefined | { formula: string; value: CellValue };

/** A chart's data: cells already on the sheet, or numbers (null for a gap) that are put with the working. */
export type ChartData = Area | Numbers;

export type Look = Pick<PlannedCell, "format" | "fill" | "span">;

export interface SheetLayout {
  title: Text;
  /** The columns that text runs across and charts share; 10 if omitted. */
  columns?: number;
  /** Widths in characters of the first column (22) and the others (11). */
  firstWidth?: number;
  width?: number;
  /** The width of each column from the first, where they differ. */
  widths?: readonly number[];
  onePage?: boolean;
  /** The language of its coded messages; English if omitted. */
  words?: Catalogue;
}

const CHART_ROWS = 17;
/** In points: a chart beside a table is about this high or more. */
const SIDE_CHART_HEIGHT = 235;
const WIDEST_PORTRAIT = 170;
const WIDEST_VALUE = 20;
/** In points: the empty row above a heading or a chart. */
const GAP_HEIGHT = 9;

/** Lays out a sheet from top to bottom. `blocks.ts` adds figures and tables to it. */
export class SheetBuilder {
  /** The next free row. */
  row = 0;
  /** The columns that text now runs across. */
  columns: number;
  readonly plan: SheetPlan;
  readonly words: Catalogue;
  private readonly charts: (Chart<ChartData> & { area: Area })[] = [];
  private readonly sectionRows: number[] = [];
  private readonly width: number;
  private printedRows?: number;
  private foldsWorking = true;

  constructor(
    name: string,
    {
      title,
      columns = 10,
      firstWidth = 22,
      width = 11,
      widths = [firstWidth],
      onePage = false,
      words = ENGLISH,
    }: SheetLayout,
  ) {
    this.words = words;
    this.columns = columns;
    this.width = width;
    this.plan = {
      name,
      title: said(title, words),
      cells: [],
      columnWidths: [...widths],
      rowHeights: { 0: 24 },
      frozenRows: 1,
      names: [],
      lists: [],
      highlights: [],
      charts: [],
      heatMaps: [],
      print: {
        area: oneCell(0, 0),
        landscape: false,
        onePage,
        breakBeforeRows: [],
      },
    };
    this.plan.print.landscape = this.widthOf(0, columns) > WIDEST_PORTRAIT;
    this.put(this.row++, 0, title, "title");
  }

  /** Sets one cell, and makes its row tall enough: Excel does not fit rows to merged or planned text. */
  put(row: number, column: number, content: Content, role: Role, look: Look = {}): Area {
    const cell: PlannedCell = {
      row,
      column,
      role,
      ...look,
      ...plannedContent(content instanceof Message ? said(content, this.words) : content),
    };
    this.plan.cells.push(cell);
    const { wrap, bold, indent = 0, padding = 0, size = FONT.size } = STYLES[role];
    if (wrap && typeof cell.value === "string") {
      const room =
        ((this.widthOf(column, look.span ?? 1) - indent) * (bold ? 1.08 : 1.15) * FONT.size) / size;
      // A formula's text may grow when it recalculates.
      const lines = linesOf(cell.value, cell.formula ? room * 0.9 : room);
      const height = Math.ceil((lines * ROW_HEIGHT * size) / FONT.size) + padding;
      if (height > this.heightOf(row)) this.plan.rowHeights[row] = Math.min(409, height);
    }
    return oneCell(row, column);
  }

  /** Starts a section, after an empty row. Pages break between sections where they can. */
  heading(text: Text): void {
    this.plan.rowHeights[this.row] ??= GAP_HEIGHT;
    this.sectionRows.push(++this.row);
    this.plan.rowHeights[this.row] = 18;
    this.put(this.row++, 0, text, "heading", { span: this.columns });
  }

  /** A paragraph across the sheet. */
  text(content: Content, role: Role = "text"): Area {
    return this.put(this.row++, 0, content, role, { span: this.columns });
  }

  /** Words to the right of a number, running to the edge of the sheet. */
  remark(row: number, column: number, content: Content, role: Role = "remark"): void {
    this.put(row, column, content, role, { span: this.columns - column });
  }

  /** A section whose rows are grouped and closed, for working that few will read. It must hold no chart. */
  fold<Result>(heading: Text, fill: () => Result): Result {
    this.heading(heading);
    const [row, sections] = [this.row, this.sectionRows.length];
    const result = fill();
    this.sectionRows.length = sections;
    this.foldFrom(row, "these rows");
    return result;
  }

  /** Groups and closes the rows from `top` to here. Excel puts the group's button on the row below, with the note. */
  private foldFrom(top: number, what: string): void {
    (this.plan.folds ??= []).push({ row: top, rows: this.row - top });
    this.text(`To see ${what}, click the + in the left margin.`, "note");
  }

  /** Defines a name for the whole workbook. It must not look like a cell address. */
  name(name: string, area: Area): void {
    this.plan.names.push({ name, area });
  }

  /** Keeps room here for `count` charts, and returns the function that fills the next place, now or later. */
  chartPlaces(
    count: number,
    perRow: 1 | 2 | 3 = 2,
    rows = CHART_ROWS,
  ): (chart: Chart<ChartData, Text>) => void {
    this.plan.rowHeights[this.row] ??= GAP_HEIGHT;
    const top = this.row + 1;
    const bands = Math.ceil(count / perRow);
    this.row = top + bands * rows;
    const followsHeading = top - (this.sectionRows.at(-1) ?? 0) < 5;
    for (let band = followsHeading ? 1 : 0; band < bands; band++) this.sectionRows.push(top + band * rows);
    const edges = Array.from({ length: perRow + 1 }, (_, i) => this.columnAt(i / perRow));
    let placed = 0;
    return (chart) => {
      const column = edges[placed % perRow];
      const columns = edges[(placed % perRow) + 1] - column;
      this.drawOver(chart, { row: top + Math.floor(placed++ / perRow) * rows, column, rows, columns });
    };
  }

  /** Fills the first `columns` columns, and keeps places for `count` charts down the right of them. */
  chartsBeside(count: number, columns: number, fill: () => void): (chart: Chart<ChartData, Text>) => void {
    const [top, all] = [this.row, this.columns];
    this.columns = columns;
    fill();
    this.columns = all;
    const edges = [top];
    const each = Math.max(SIDE_CHART_HEIGHT, heightOfRows(this.plan, top, this.row) / count - ROW_HEIGHT / 2);
    for (let row = top; edges.length <= count; row++)
      if (heightOfRows(this.plan, edges[edges.length - 1], row) >= each) edges.push(row);
    this.row = Math.max(this.row, edges[count]);
    let placed = 0;
    return (chart) => {
      const [row, end] = [edges[placed], edges[++placed]];
      this.drawOver(chart, { row, column: columns, rows: end - row, columns: all - columns });
    };
  }

  private drawOver(chart: Chart<ChartData, Text>, area: Area): void {
    this.charts.push({ ...chartIn(chart, this.words), area });
  }

  /** Draws charts here. */
  draw(charts: Chart<ChartData, Text>[], perRow: 1 | 2 | 3 = 2, rows = CHART_ROWS): void {
    charts.forEach(this.chartPlaces(charts.length, perRow, rows));
  }

  /** What follows is working. It is not printed, and is folded away unless the sheet is there to show it. */
  endPrintedPart({ folds = true } = {}): void {
    if (this.printedRows === undefined) [this.printedRows, this.foldsWorking] = [this.row, folds];
  }

  /** @param dataSheet Takes the numbers of this sheet's charts, none of which may then plot cells. Build it afterwards. */
  build(dataSheet?: SheetBuilder): SheetPlan {
    this.endPrintedPart();
    const { plan } = this;
    const printed = plan.cells.filter((cell) => cell.row < (this.printedRows ?? 0));
    plan.print.area = {
      row: 0,
      column: 0,
      rows: this.printedRows ?? 0,
      columns: Math.max(this.columns, columnsOf(printed)),
    };
    plan.charts = (dataSheet ?? this).layOutChartData(this.charts);
    if (dataSheet) for (const chart of plan.charts) chart.dataSheet = dataSheet.plan.name;
    if (this.foldsWorking && this.row > plan.print.area.rows)
      this.foldFrom(plan.print.area.rows, "the working and the charts' data");
    plan.columnWidths = Array.from({ length: Math.max(this.columns, columnsOf(plan.cells)) }, (_, i) =>
      this.widthOf(i, 1),
    );
    widenForValues(plan);
    if (!plan.print.onePage) plan.print.breakBeforeRows = pageBreaks(plan, this.sectionRows);
    return plan;
  }

  private layOutChartData(charts: SheetBuilder["charts"]): SheetPlan["charts"] {
    const areas = new Map<ChartData, Area>();
    const areaOf = (data: ChartData, header: string): Area => {
      if ("row" in data) return data;
      if (areas.size === 0) this.heading("Data behind the charts");
      if (!areas.has(data)) {
        const column = areas.size;
        this.put(this.row, column, header, "header");
        data.forEach((value, i) => value !== null && this.put(this.row + 1 + i, column, value, "value"));
        areas.set(data, {
          row: this.row + 1,
          column,
          rows: Math.max(1, data.length),
          columns: 1,
          source: { top: this.row + 1, values: data },
        });
      }
      return areas.get(data) as Area;
    };
    const laidOut = charts.map((chart) => ({
      ...chart,
      series: chart.series.map((series) => ({
        ...series,
        x: areaOf(series.x, chart.x.title),
        // Excel flags text that looks like a number, such as a contour's name.
        y: areaOf(series.y, /^-?[\d.]+%?$/.test(series.name) ? `At ${series.name}` : series.name),
      })),
    }));
    this.row = Math.max(this.row, ...[...areas.values()].map(({ row, rows }) => row + rows));
    return laidOut;
  }

  /** The column whose left edge is nearest to this share of the sheet's width. */
  private columnAt(share: number): number {
    const wanted = share * this.widthOf(0, this.columns);
    let column = 0;
    while (column < this.columns && this.widthOf(0, column) + this.widthOf(column, 1) / 2 < wanted) column++;
    return column;
  }

  private widthOf(column: number, span: number): number {
    let width = 0;
    for (let at = column; at < column + span; at++) width += this.plan.columnWidths[at] ?? this.width;
    return width;
  }

  private heightOf(row: number): number {
    return this.plan.rowHeights[row] ?? ROW_HEIGHT;
  }
}

function plannedContent(content: Exclude<Content, Message>): Pick<PlannedCell, "value" | "formula"> {
  if (content === null || content === undefined) return {};
  if (isNoAnswer(content) || (typeof content === "number" && !Number.isFinite(content)))
    return { value: "none" };
  return typeof content === "object" ? content : { value: content };
}

/** Excel shows ### for a number that does not fit its column, and cuts a word short. */
function widenForValues({ cells, columnWidths }: SheetPlan): void {
  for (const { column, value, format, span, role } of cells) {
    if (span || STYLES[role].wrap || role === "title") continue;
    const needed =
      typeof value === "number" && format === "#,##0"
        ? 1.2 * Math.log10(Math.abs(value) + 1) + 3.5
        : typeof value === "string" && Math.min(WIDEST_VALUE, 0.9 * value.length + 1);
    if (needed) columnWidths[column] = Math.max(columnWidths[column], Math.floor(needed));
  }
}

function columnsOf(cells: PlannedCell[]): number {
  return cells.reduce((most, { column, span = 1 }) => Math.max(most, column + span), 0);
}

/** The lines that text takes when wrapped between words. */
function linesOf(text: string, room: number): number {
  let [lines, used] = [1, 0];
  for (const word of text.split(" ")) {
    if (used > 0 && used + word.length > room) [lines, used] = [lines + 1, 0];
    used += word.length + 1;
  }
  return lines;
}
