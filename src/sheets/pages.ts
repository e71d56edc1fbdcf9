/** Where a printed sheet's pages end. */
import { sum } from "../numerics/statistics";
import type { SheetPlan } from "./plan";
import { ROW_HEIGHT } from "./styles";

/** A4 inside its margins, as height ÷ width, less a little for hosts that measure columns otherwise. */
const PAGE_SHAPE = { portrait: 1.38, landscape: 0.64 };
const POINTS_PER_CHARACTER = 5.6;

/** The height in points of the rows from `top` up to `end`. Folded rows have none. */
export function heightOfRows({ rowHeights, folds = [] }: SheetPlan, top: number, end: number): number {
  let height = 0;
  for (let at = top; at < end; at++)
    if (!folds.some(({ row, rows }) => at >= row && at < row + rows)) height += rowHeights[at] ?? ROW_HEIGHT;
  return height;
}

/** The height in points of the rows that one page holds, when the sheet is one page wide. */
export function pageHeight({ columnWidths, print: { area, landscape } }: SheetPlan): number {
  const width = sum(columnWidths.slice(0, area.columns)) * POINTS_PER_CHARACTER;
  return width * PAGE_SHAPE[landscape ? "landscape" : "portrait"];
}

/** Breaks before each section that would otherwise run over the foot of a page, so that no chart is cut in two. */
export function pageBreaks(plan: SheetPlan, sectionRows: readonly number[]): number[] {
  // A long table would be moved to a page of its own, and still run over.
  if (plan.sortable) return [];
  const { rows } = plan.print.area;
  const page = pageHeight(plan);
  const cutsChart = (row: number): boolean =>
    plan.charts.some(({ area }) => row > area.row && row < area.row + area.rows);
  const starts = [0, ...sectionRows.filter((row) => row < rows && !cutsChart(row)), rows].sort(
    (a, b) => a - b,
  );
  const breaks: number[] = [];
  let used = 0;
  for (let i = 0; i + 1 < starts.length; i++) {
    const height = heightOfRows(plan, starts[i], starts[i + 1]);
    if (i > 1 && used + height > page) {
      breaks.push(starts[i]);
      used = 0;
    }
    used = (used + height) % page;
  }
  return breaks;
}
