/** A sheet plan: cells, formulas, formats and charts as plain data, for the two writers and the pane's plots. */
import type { Marks } from "../core/messages";

/** A block of cells on the sheet at hand; positions count from 0. */
export interface Area {
  row: number;
  column: number;
  rows: number;
  columns: number;
  /** The values that the column was filled with, from its row `top`. A chart takes its numbers from here. */
  source?: { top: number; values: readonly unknown[] };
}

/** What a cell is for. `STYLES` says how each looks. */
export type Role =
  | "title"
  | "heading"
  | "advice"
  | "verdict"
  | "text"
  | "note"
  | "remark"
  | "remarkHeader"
  | "answer"
  | "warning"
  | "header"
  | "corner"
  | "label"
  | "value"
  | "total"
  | "input";

/** The cached result of a formula that gives #N/A, which charts leave out. */
export const NOT_AVAILABLE = { error: "#N/A" } as const;

export type CellValue = number | string | boolean | typeof NOT_AVAILABLE;

export interface PlannedCell {
  row: number;
  column: number;
  /** Text is always text, whatever it starts with. For a formula this is its result, worked out by the core. */
  value?: CellValue;
  /** English, with commas and without the "=". Other sheets are reached by defined name or as 'Name'!A1. */
  formula?: string;
  role: Role;
  /** An Excel number format. */
  format?: string;
  /** "#RRGGBB", in place of the role's own fill. */
  fill?: string;
  /** The number of columns that the cell is merged across. */
  span?: number;
}

/** A chart's own numbers, with null for a gap. */
export type Numbers = readonly (number | string | null)[];

export interface Axis<Words = string> {
  title: Words;
  min?: number;
  max?: number;
  /** The distance between ticks. */
  step?: number;
  format?: string;
  /** For an x axis of numbers with a `min` above 0. */
  isLogarithmic?: boolean;
  /** The values are years, written with no separator. */
  isYears?: boolean;
  /** For a figure that is not in English. On a sheet, the reader's Excel chooses them. */
  marks?: Marks;
  /** Has no ticks, numbers or grid. */
  hidden?: boolean;
  /** The values are months from 1 January of this year, or of no year if 0. Figures name the months. */
  monthsFrom?: number;
}

export interface Series<Data = Area, Words = string> {
  name: Words;
  /**
   * A chart with any "column" series has categories along x, and stacks its columns; any other is a
   * scatter chart. A "fill" tints the box around its points: sheets draw it as one dense, thick line.
   * Empty cells break a line.
   */
  kind: "line" | "points" | "column" | "fill";
  x: Data;
  y: Data;
  colour: string;
  /** Line width or marker size, in points. */
  size?: number;
  dashed?: boolean;
  /** Points drawn as rings. */
  hollow?: boolean;
  /** Drawn against the right-hand axis. */
  secondary?: boolean;
  /** Left out of the legend. A chart with under two listed series has none. */
  unlisted?: boolean;
  /** Its name is written at its last point, above a marker or after a line, and not in the legend. */
  labelled?: boolean;
  /**
   * For a line of level strokes with gaps between them: each is a bar this high, in y's unit. Sheets draw
   * the strokes, and figures draw the bars, in outline if `hollow`.
   */
  barHeight?: number;
  /** Columns that are not painted, and only lift those stacked on them. */
  isSpacer?: boolean;
  /** A line whose outline figures fill with a tint. */
  isOutline?: boolean;
}

export interface Chart<Data = Area, Words = string> {
  /** Unique in the workbook, such as "catch-curve". */
  id: string;
  title: Words;
  /** What a reader needs beyond the title and legend. */
  caption?: Words;
  /** Like charts of several years make one figure, which has this id and title. Each is a panel under its `name`. */
  panel?: { of: string; title: string; name: string };
  /** The id of the chart that this is a small copy of. Figures and the pane show that one. */
  copyOf?: string;
  x: Axis<Words>;
  y: Axis<Words>;
  y2?: Axis<Words>;
  series: Series<Data, Words>[];
}

export interface PlacedChart extends Chart {
  /** The cells that it covers. */
  area: Area;
  /** The sheet that holds its series' cells, if that is not its own. */
  dataSheet?: string;
}

/** A colour-scaled grid of cells, which stands in for a surface chart. */
export interface HeatMap {
  id: string;
  title: string;
  xTitle: string;
  yTitle: string;
  /** The first row holds x and the first column y. */
  grid: unknown[][];
  /** Where it starts on its sheet. */
  row: number;
}

/** Tints the cells of an area whose text begins with a word, and follows them as they recalculate. */
export interface Highlight {
  area: Area;
  beginsWith: string;
  fill: string;
}

export interface SheetPlan {
  name: string;
  title: string;
  cells: PlannedCell[];
  /** In characters, from the first column. */
  columnWidths: number[];
  /** In points, by row, where they differ from `ROW_HEIGHT`. */
  rowHeights: Record<number, number>;
  /** More than the title's one are a table's header, which is also printed on every page. */
  frozenRows: number;
  frozenColumns?: number;
  /** Rows that are grouped and closed. */
  folds?: Pick<Area, "row" | "rows">[];
  /** Names defined for the whole workbook. */
  names: { name: string; area: Area }[];
  /** Cells that offer a list to pick from. They accept other entries too, such as a number. */
  lists: { area: Area; choices: string[] }[];
  highlights: Highlight[];
  /** A table, with its header, that gets buttons to sort and filter it. The header is printed on every page. */
  sortable?: Area;
  charts: PlacedChart[];
  heatMaps: HeatMap[];
  /** Always one page wide. */
  print: { area: Area; landscape: boolean; onePage: boolean; breakBeforeRows: number[] };
}
