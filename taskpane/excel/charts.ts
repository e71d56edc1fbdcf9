import { oneCell } from "../../src/sheets/address";
import {
  CHART_STYLE,
  drawingOrder,
  hasColumns,
  hasLegend,
  lineWidth,
  markerFill,
  markerSize,
  unlistedEntries,
} from "../../src/sheets/drawing";
import type { Axis, PlacedChart, Series } from "../../src/sheets/plan";
import { rangeOf } from "./ranges";
import { refusalOf } from "./run";

export interface ChartOnSheet {
  sheet: Excel.Worksheet;
  chart: PlacedChart;
}

const CHARTS_PER_REQUEST = 8;
const LONGEST_LABEL = 255;

/** A label that starts with "=" could be taken for a link to a cell; a space of no width before it prevents that. */
function label(text: string): string {
  return text.replace(/^=/, "\u200B=").slice(0, LONGEST_LABEL);
}

function typeOf({ kind }: Series, categories: boolean): `${Excel.ChartType}` {
  if (kind === "column") return "ColumnStacked";
  if (kind === "points") return categories ? "LineMarkers" : "XYScatter";
  return categories ? "Line" : "XYScatterLinesNoMarkers";
}

function addSeries({ sheet, chart }: ChartOnSheet, frame: Excel.Chart, planned: Series): void {
  const categories = hasColumns(chart);
  const series = frame.series.add(label(planned.name));
  series.setValues(rangeOf(sheet, planned.y));
  series.setXAxisValues(rangeOf(sheet, planned.x));
  series.chartType = typeOf(planned, categories);
  if (planned.secondary) series.axisGroup = "Secondary";
  if (planned.kind === "column") {
    series.format.fill.setSolidColor(planned.colour);
    series.gapWidth = CHART_STYLE.gap;
  } else if (planned.kind === "points") {
    if (categories) series.format.line.lineStyle = "None";
    series.markerStyle = "Circle";
    series.markerSize = markerSize(planned);
    series.markerForegroundColor = planned.colour;
    series.markerBackgroundColor = markerFill(planned);
  } else {
    series.format.line.color = planned.colour;
    // The reference does not say that fractions are allowed.
    series.format.line.weight = Math.max(1, Math.round(lineWidth(planned)));
    if (planned.dashed) series.format.line.lineStyle = "Dash";
  }
}

function setFont(font: Excel.ChartFont, size: number = CHART_STYLE.textSize, bold = false): void {
  font.size = size;
  font.bold = bold;
  font.color = CHART_STYLE.text;
}

function setAxis(axis: Excel.ChartAxis, { title, min, max, step, format }: Axis): void {
  if (title) {
    axis.title.text = label(title);
    setFont(axis.title.format.font);
  }
  if (min !== undefined) axis.minimum = min;
  if (max !== undefined) axis.maximum = max;
  if (step !== undefined) axis.majorUnit = step;
  if (format !== undefined) axis.numberFormat = format;
  axis.format.line.color = CHART_STYLE.axis;
  setFont(axis.format.font);
}

function setAxes({ axes }: Excel.Chart, chart: PlacedChart): void {
  const { categoryAxis: x, valueAxis: y } = axes;
  const categories = hasColumns(chart);
  if (categories) x.categoryType = "TextAxis";
  setAxis(x, categories ? { title: chart.x.title, format: chart.x.format } : chart.x);
  setAxis(y, chart.y);
  for (const axis of [x, y]) {
    axis.tickLabelPosition = "Low";
    // Columns must rise from 0, so there the labels alone stay at the plot's edge.
    if (!categories) axis.position = "Minimum";
  }
  x.majorGridlines.visible = false;
  y.majorGridlines.visible = true;
  y.majorGridlines.format.line.color = CHART_STYLE.grid;
  if (chart.y2 && chart.series.some(({ secondary }) => secondary))
    setAxis(axes.getItem("Value", "Secondary"), chart.y2);
}

function addFrame({ sheet, chart }: ChartOnSheet): Excel.Chart {
  const { row, column, rows, columns } = chart.area;
  const [{ y }] = drawingOrder(chart);
  const frame = sheet.charts.add(
    hasColumns(chart) ? "ColumnStacked" : "XYScatter",
    rangeOf(sheet, y),
    "Columns",
  );
  frame.name = chart.id;
  frame.setPosition(
    rangeOf(sheet, oneCell(row, column)),
    rangeOf(sheet, oneCell(row + rows - 1, column + columns - 1)),
  );
  frame.series.load("count");
  return frame;
}

function fillFrame(planned: ChartOnSheet, frame: Excel.Chart): void {
  const { chart } = planned;
  // Excel guesses series of its own. They are known only by position, so they go first, from the last.
  for (let i = frame.series.count - 1; i >= 0; i--) frame.series.getItemAt(i).delete();
  for (const series of drawingOrder(chart)) addSeries(planned, frame, series);
  setAxes(frame, chart);
  frame.title.text = label(chart.title);
  setFont(frame.title.format.font, CHART_STYLE.titleSize, true);
  frame.displayBlanksAs = "NotPlotted";
  frame.plotVisibleOnly = false;
  frame.legend.visible = hasLegend(chart);
  if (!hasLegend(chart)) return;
  frame.legend.position = "Bottom";
  setFont(frame.legend.format.font);
  for (const entry of unlistedEntries(chart).reverse())
    frame.legend.legendEntries.getItemAt(entry).visible = false;
}

/** Draws all of the charts or none: a half-drawn one could show the wrong series. Gives the reason if none. */
async function tryCharts(
  context: Excel.RequestContext,
  charts: readonly ChartOnSheet[],
  finished: ChartOnSheet[],
): Promise<string | undefined> {
  const refusal = await refusalOf(context, async () => {
    const frames = charts.map(addFrame);
    await context.sync();
    charts.forEach((chart, i) => fillFrame(chart, frames[i]));
  });
  if (refusal === undefined) return void finished.push(...charts);
  const sheets = [...new Set(charts.map(({ sheet }) => sheet))];
  const present = sheets.map((sheet) => sheet.charts.load("items/name"));
  await context.sync();
  sheets.forEach((sheet, i) => {
    const kept = finished.filter((done) => done.sheet === sheet).map(({ chart }) => chart.id);
    for (const frame of present[i].items) if (!kept.includes(frame.name)) frame.delete();
  });
  await context.sync();
  return refusal;
}

/** Draws charts on new sheets, several to a request, and gives the reason for each that the host refuses. */
export async function drawCharts(
  context: Excel.RequestContext,
  charts: readonly ChartOnSheet[],
  onDrawn: (done: number) => void,
): Promise<Map<PlacedChart, string>> {
  const finished: ChartOnSheet[] = [];
  const refused = new Map<PlacedChart, string>();
  const report = (): void => onDrawn((finished.length + refused.size) / charts.length);
  for (let first = 0; first < charts.length; first += CHARTS_PER_REQUEST) {
    const batch = charts.slice(first, first + CHARTS_PER_REQUEST);
    // A failed request does not say which chart was at fault, so each is then tried alone.
    for (const one of (await tryCharts(context, batch, finished)) ? batch : []) {
      const refusal = await tryCharts(context, [one], finished);
      if (refusal) refused.set(one.chart, refusal);
      report();
    }
    report();
  }
  return refused;
}
