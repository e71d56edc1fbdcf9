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

export interface RefusedChart extends ChartOnSheet {
  reason: string;
  /** Only its looks were refused, so it is there in the host's own style. */
  isPlain: boolean;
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
  if (title) axis.title.text = label(title);
  if (min !== undefined) axis.minimum = min;
  if (max !== undefined) axis.maximum = max;
  if (step !== undefined) axis.majorUnit = step;
  if (format !== undefined) axis.numberFormat = format;
}

/** Each axis with its plan: x, y, and the right-hand one if a series uses it. */
function axesOf({ axes }: Excel.Chart, chart: PlacedChart): [Excel.ChartAxis, Axis][] {
  const { x, y, y2, series } = chart;
  const pairs: [Excel.ChartAxis, Axis][] = [
    [axes.categoryAxis, hasColumns(chart) ? { title: x.title, format: x.format } : x],
    [axes.valueAxis, y],
  ];
  if (y2 && series.some(({ secondary }) => secondary)) pairs.push([axes.getItem("Value", "Secondary"), y2]);
  return pairs;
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

/** All that the chart needs to be read correctly. */
function fillFrame(planned: ChartOnSheet, frame: Excel.Chart): void {
  const { chart } = planned;
  // Excel guesses series of its own. They are known only by position, so they go first, from the last.
  for (let i = frame.series.count - 1; i >= 0; i--) frame.series.getItemAt(i).delete();
  for (const series of drawingOrder(chart)) addSeries(planned, frame, series);
  if (hasColumns(chart)) frame.axes.categoryAxis.categoryType = "TextAxis";
  for (const [axis, plan] of axesOf(frame, chart)) setAxis(axis, plan);
  frame.title.text = label(chart.title);
  frame.displayBlanksAs = "NotPlotted";
  frame.legend.visible = hasLegend(chart);
}

function polishFrame({ chart }: ChartOnSheet, frame: Excel.Chart): void {
  const axes = axesOf(frame, chart);
  for (const [axis, { title }] of axes) {
    if (title) setFont(axis.title.format.font);
    setFont(axis.format.font);
    axis.format.line.color = CHART_STYLE.axis;
  }
  const [[x], [y]] = axes;
  for (const axis of [x, y]) {
    axis.tickLabelPosition = "Low";
    // Columns must rise from 0, so there the labels alone stay at the plot's edge.
    if (!hasColumns(chart)) axis.position = "Minimum";
  }
  x.majorGridlines.visible = false;
  y.majorGridlines.visible = true;
  y.majorGridlines.format.line.color = CHART_STYLE.grid;
  setFont(frame.title.format.font, CHART_STYLE.titleSize, true);
  frame.plotVisibleOnly = false;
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
  steps = [fillFrame, polishFrame],
): Promise<string | undefined> {
  const refusal = await refusalOf(context, async () => {
    const frames = charts.map(addFrame);
    await context.sync();
    charts.forEach((chart, i) => steps.forEach((step) => step(chart, frames[i])));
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

/** Draws charts on new sheets, several to a request, and returns those that the host refused, whole or in part. */
export async function drawCharts(
  context: Excel.RequestContext,
  charts: readonly ChartOnSheet[],
  onDrawn: (done: number) => void,
): Promise<RefusedChart[]> {
  const finished: ChartOnSheet[] = [];
  const refused: RefusedChart[] = [];
  for (let first = 0; first < charts.length; first += CHARTS_PER_REQUEST) {
    const batch = charts.slice(first, first + CHARTS_PER_REQUEST);
    // A failed request does not say which chart was at fault, so each is then tried alone.
    for (const one of (await tryCharts(context, batch, finished)) ? batch : []) {
      onDrawn(charts.indexOf(one) / charts.length);
      const reason = await tryCharts(context, [one], finished);
      if (reason)
        refused.push({ ...one, reason, isPlain: !(await tryCharts(context, [one], finished, [fillFrame])) });
    }
    onDrawn((first + batch.length) / charts.length);
  }
  return refused;
}
