import type { Chart, ChartAxis, ChartFont, ChartRange, ChartSeries, Worksheet } from "wasm-xlsxwriter";
import { sum } from "../../numerics/statistics";
import {
  CHART_STYLE,
  columnPixels,
  describeChart,
  drawingOrder,
  hasColumns,
  hasLegend,
  lineWidth,
  markerSize,
  POINTS_PER_PIXEL,
} from "../../sheets/drawing";
import type { Area, Axis, PlacedChart, Series, SheetPlan } from "../../sheets/plan";
import { ROW_HEIGHT } from "../../sheets/styles";
import { disguised, type Library } from "./library";

function fontOf({ ChartFont, Color }: Library, size: number = CHART_STYLE.textSize): ChartFont {
  return new ChartFont().setSize(size).setColor(Color.parse(CHART_STYLE.text));
}

function seriesOf(library: Library, sheetName: string, series: Series): ChartSeries {
  const { ChartFormat, ChartLine, ChartMarker, ChartSolidFill } = library;
  const rangeOf = ({ row, column, rows, columns }: Area): ChartRange =>
    library.ChartRange.newFromRange(sheetName, row, column, row + rows - 1, column + columns - 1);
  const colour = library.Color.parse(series.colour);
  const fill = new ChartSolidFill().setColor(colour);
  const drawn = new library.ChartSeries()
    .setName(disguised(series.name))
    .setCategories(rangeOf(series.x))
    .setValues(rangeOf(series.y))
    .setSecondaryAxis(series.secondary ?? false);
  if (series.kind === "column") return drawn.setFormat(new ChartFormat().setSolidFill(fill));
  if (series.kind === "points") {
    const ring = new ChartFormat().setBorder(new ChartLine().setColor(colour).setWidth(1));
    const marker = new ChartMarker()
      .setType(library.ChartMarkerType.Circle)
      .setSize(markerSize(series))
      .setFormat(series.hollow ? ring.setNoFill() : ring.setSolidFill(fill));
    return drawn.setFormat(new ChartFormat().setNoLine()).setMarker(marker);
  }
  const line = new ChartLine().setColor(colour).setWidth(lineWidth(series));
  return drawn.setFormat(
    new ChartFormat().setLine(series.dashed ? line.setDashType(library.ChartLineDashType.Dash) : line),
  );
}

function setAxis(library: Library, axis: ChartAxis, { title, min, max, format }: Axis, turned = false): void {
  const titleFont = fontOf(library).unsetBold();
  if (title) axis.setName(disguised(title)).setNameFont(turned ? titleFont.setRotation(-90) : titleFont);
  axis.setFont(fontOf(library));
  if (min !== undefined) axis.setMin(min);
  if (max !== undefined) axis.setMax(max);
  if (format !== undefined) axis.setNumFormat(format);
}

function chartOf(library: Library, sheetName: string, planned: PlacedChart): Chart {
  const { Chart, ChartType } = library;
  const categories = hasColumns(planned);
  const chart = new Chart(categories ? ChartType.ColumnStacked : ChartType.ScatterStraight);
  const mixed = categories && planned.series.some(({ kind }) => kind !== "column");
  const lines = mixed ? new Chart(ChartType.Line) : chart;
  for (const series of drawingOrder(planned))
    (series.kind === "column" ? chart : lines).pushSeries(seriesOf(library, sheetName, series));
  setAxis(
    library,
    chart.xAxis(),
    categories ? { title: planned.x.title, format: planned.x.format } : planned.x,
  );
  setAxis(library, chart.yAxis(), planned.y, true);
  if (planned.y2)
    for (const part of new Set([chart, lines])) setAxis(library, part.y2Axis(), planned.y2, true);
  if (mixed) chart.combine(lines);
  chart.title().setName(disguised(planned.title)).setFont(fontOf(library, CHART_STYLE.titleSize).setBold());
  if (hasLegend(planned))
    chart.legend().setPosition(library.ChartLegendPosition.Bottom).setFont(fontOf(library));
  else chart.legend().setHidden();
  return chart.setName(planned.id).setAltText(describeChart(planned));
}

/** Draws each chart over its cells. `chartXml.ts` adds what the library cannot. */
export function drawCharts(library: Library, sheet: Worksheet, plan: SheetPlan): void {
  const margin = CHART_STYLE.margin / POINTS_PER_PIXEL;
  for (const planned of plan.charts) {
    const { row, column, rows, columns } = planned.area;
    const width = sum(plan.columnWidths.slice(column, column + columns).map(columnPixels));
    const height = sum(Array.from({ length: rows }, (_, i) => plan.rowHeights[row + i] ?? ROW_HEIGHT));
    const chart = chartOf(library, plan.name, planned)
      .setWidth(width - 2 * margin)
      .setHeight(Math.round(height / POINTS_PER_PIXEL) - 2 * margin);
    sheet.insertChartWithOffset(row, column, chart, margin, margin);
  }
}
