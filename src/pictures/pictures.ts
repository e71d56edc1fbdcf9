/** The figures for a paper: a workbook's charts, drawn again at a journal's sizes. The pane shows them too. */
import { isListed } from "../sheets/drawing";
import type { Chart, SheetPlan } from "../sheets/plan";
import { plotFromPlan, type PlottedChart, type PlottedMap } from "../sheets/plotted";
import type { PlottedSeries, Point } from "./scales";
import { legendOf } from "./marks";
import { paintsOf, type Paint, type Palette } from "./paints";
import { chartPanel, heatMapPanel, type Panel } from "./panel";
import { svgFile, text } from "./svg";

export interface Picture {
  /** The chart's id, which also names its files. */
  id: string;
  title: string;
  /** Whole sentences, the title first. A figure has no title inside it. */
  caption: string;
  /** The name of the sheet that it comes from, and the row there. */
  sheet: string;
  row: number;
  /** As wide as a journal's page, not its column. */
  isWide: boolean;
  draw(palette: Palette): Drawing;
}

/** Sizes are in points. */
export interface Drawing {
  /** The whole file, and what is drawn in it. */
  svg: string;
  body: string;
  width: number;
  height: number;
  rings: Point[];
}

/** A journal's column of 85 mm and page of 170 mm, with the height of the plot in each. */
const COLUMN = { width: 241, height: 150 };
const PAGE = { width: 482, height: 190 };
/** A few lines with no upright axis need less. */
const STRIP = { height: 120 };
const SMALL_PANEL_HEIGHT = 85;
const PANEL_TITLE = 14;
const MARGIN = 6;
const MOST_IN_A_COLUMN = 15;

function entriesOf({ series }: PlottedChart, paints: Paint[]): [PlottedSeries, Paint][] {
  const entries = series.flatMap((one, i): [PlottedSeries, Paint][] =>
    isListed(one) ? [[one, paints[i]]] : [],
  );
  // A series that is painted on top is listed last, but was named first.
  const placeOf = ([{ name }]: [PlottedSeries, Paint]): number =>
    series.findIndex((one) => one.name === name);
  return entries.length > 1 ? entries.sort((a, b) => placeOf(a) - placeOf(b)) : [];
}

function finished(
  title: string,
  width: number,
  panels: Panel[],
  entries: [PlottedSeries, Paint][] = [],
): Drawing {
  const bottom = Math.max(...panels.map((panel) => panel.bottom));
  const legend = legendOf(entries, bottom + 1, width);
  const height = Math.ceil(bottom + legend.height + 3);
  const body = panels.map(({ svg }) => svg).join("") + legend.svg;
  const rings = panels.flatMap((panel) => panel.rings ?? []);
  return { svg: svgFile(title, width, height, body), body, width, height, rings };
}

/** @param size The whole figure's width, and the height of its plot. */
export function drawPlot(
  plot: PlottedChart | PlottedMap,
  size: { width: number; height: number },
  palette: Palette,
): Drawing {
  const room = { left: 0, top: MARGIN, ...size };
  if ("grid" in plot) return finished(plot.title, size.width, [heatMapPanel(plot, palette, room)]);
  const paints = paintsOf(plot.series, palette);
  return finished(plot.title, size.width, [chartPanel(plot, paints, room)], entriesOf(plot, paints));
}

/** Like charts side by side, each under its year, with one legend. */
function drawPanels(title: string, charts: PlottedChart[], palette: Palette): Drawing {
  const columns = charts.length === 2 || charts.length === 4 ? 2 : charts.length > 12 ? 4 : 3;
  const width = PAGE.width / columns;
  const height = (3 * SMALL_PANEL_HEIGHT) / columns;
  const panels: Panel[] = [];
  charts.forEach((chart, i) => {
    const [left, top] = [(i % columns) * width, (panels[i - (i % columns) - 1]?.bottom ?? 0) + 2];
    const { svg, bottom } = chartPanel(chart, paintsOf(chart.series, palette), {
      left,
      top: top + PANEL_TITLE,
      width: width - 3,
      height,
    });
    panels.push({
      svg: svg + text(chart.panel?.name ?? chart.title, left + width / 2 + 12, top + PANEL_TITLE / 2),
      bottom,
    });
  });
  return finished(title, PAGE.width, panels, entriesOf(charts[0], paintsOf(charts[0].series, palette)));
}

/** Samples through time, or many columns, need the width of the page. */
function isCrowded({ x, series }: Chart): boolean {
  // Years can be read between their ticks.
  const most = (x.isYears ? 2 : 1) * MOST_IN_A_COLUMN;
  return (
    x.monthsFrom !== undefined || series.some(({ kind, y }) => kind === "column" && y.rows * y.columns > most)
  );
}

function picturesOn(sheet: SheetPlan, sheets: readonly SheetPlan[]): Picture[] {
  const plotted = (id: string): PlottedChart => plotFromPlan([sheet, ...sheets], id) as PlottedChart;
  const words = (title: string, caption?: string): Pick<Picture, "title" | "caption" | "sheet"> => ({
    title,
    caption: [`${title}.`, caption].filter(Boolean).join(" "),
    sheet: sheet.name,
  });
  const charts = sheet.charts
    .filter(({ id, copyOf, panel }) => !copyOf && (panel?.of ?? id) === id)
    .map(({ id, title, caption, area, panel }): Picture => {
      const family = sheet.charts.filter((chart) => (chart.panel?.of ?? chart.id) === id);
      const whole = panel?.title ?? title;
      const isWide = family.length > 1 || isCrowded(family[0]);
      return {
        id,
        isWide,
        ...words(whole, caption),
        row: area.row,
        draw: (palette) =>
          family.length > 1
            ? drawPanels(
                whole,
                family.map((chart) => plotted(chart.id)),
                palette,
              )
            : drawPlot(plotted(id), isWide ? PAGE : COLUMN, palette),
      };
    });
  const maps = sheet.heatMaps.map(({ id, title, row }): Picture => ({
    id,
    ...words(title, "Darker is higher, and the ring marks the highest."),
    isWide: false,
    row,
    draw: (palette) => drawPlot(plotFromPlan([sheet], id) as PlottedMap, COLUMN, palette),
  }));
  return [...charts, ...maps].sort((a, b) => a.row - b.row);
}

/** Every chart and heat map of a workbook, in its order. */
export function picturesOf(sheets: readonly SheetPlan[]): Picture[] {
  return sheets.flatMap((sheet) => picturesOn(sheet, sheets));
}

/** A chart that holds its own numbers. */
export function pictureOf(chart: PlottedChart, isWide: boolean): Picture {
  const { id, title, caption } = chart;
  const whole = [`${title}.`, caption].filter(Boolean).join(" ");
  return {
    id,
    title,
    caption: whole,
    sheet: "",
    row: 0,
    isWide,
    draw: (palette) =>
      drawPlot(chart, { ...(isWide ? PAGE : COLUMN), ...(chart.y.hidden && STRIP) }, palette),
  };
}
