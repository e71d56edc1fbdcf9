/** One chart or heat map, with its axes, as a part of a figure. */
import { clamp } from "../numerics/statistics";
import type { PlottedChart, PlottedMap } from "../sheets/plotted";
import { extent, isDrawn, pointsOf, type PlottedSeries, type Point } from "./scales";
import {
  across,
  categoryScale,
  levelAxis,
  numberScale,
  overhangs,
  roomBelow,
  roomBeside,
  thinned,
  up,
  uprightAxis,
  type Scale,
} from "./axes";
import { bandOf, markOf } from "./marks";
import { mixed, otherBound, type Paint, type Palette } from "./paints";
import { INK, rectangle, tag, text, textWidth, type Box } from "./svg";

export interface Panel {
  svg: string;
  /** The foot of its lowest text. */
  bottom: number;
  /** Where its hollow points lie. The pane lets a click choose one. */
  rings?: Point[];
}

/** The plot is as high as `room`, and narrower by what its axes take. */
function plotIn(room: Box, x: Scale, left: Scale, rightRoom: number): Box {
  const [before, after] = overhangs(x);
  const margin = Math.max(roomBeside(left), before + 1);
  return {
    ...room,
    left: room.left + margin,
    width: room.width - margin - Math.max(rightRoom, after + 2, 6),
  };
}

/** Excel's order: zones, then bands and columns, then the rest as listed. */
function depthOf({ kind }: PlottedSeries): number {
  return kind === "fill" ? -1 : kind === "column" ? 1 : 2;
}

/** A labelled series' name: after a line that leaves room for it, or else above the last point. */
function nameOf(
  { name, labelled, kind }: PlottedSeries,
  points: Point[],
  { size }: Paint,
  plot: Box,
): string {
  const last = points.findLast(isDrawn);
  if (!labelled || !last) return "";
  const [right, half] = [plot.left + plot.width, textWidth(name) / 2];
  if (kind === "line" && last.x + 4 + 2 * half <= right)
    return text(name, last.x + 4, last.y, { anchor: "start" });
  return text(name, clamp(last.x, plot.left + half + 2, right - half - 2), last.y - size - 5.5);
}

export function chartPanel(chart: PlottedChart, paints: Paint[], room: Box): Panel {
  const { series, y2 = { title: "" } } = chart;
  const categories = series.find(({ kind }) => kind === "column")?.x;
  const points = pointsOf(series, categories !== undefined);
  const drawn = (isSecondary: boolean): Point[] =>
    points.flatMap((own, i) => ((series[i].secondary ?? false) === isSecondary ? own.filter(isDrawn) : []));
  const heights = (side: Point[]): number[] => [...side.map(({ y }) => y), ...(categories ? [0] : [])];
  const left = numberScale(chart.y, heights(drawn(false)));
  const right = series.some(({ secondary }) => secondary) ? numberScale(y2, heights(drawn(true))) : undefined;
  const rightRoom = right ? roomBeside(right) : 0;
  const x = categories
    ? categoryScale(chart.x, categories, room.width - roomBeside(left) - rightRoom)
    : numberScale(
        chart.x,
        [...drawn(false), ...drawn(true)].map((point) => point.x),
      );
  const plot = plotIn(room, x, left, rightRoom);
  const toX = across(x, plot);

  const toYs = series.map(({ secondary }) => up(secondary && right ? right : left, plot));
  const placed = points.map((own, i) =>
    own.map((point) => ({ ...point, x: toX(point.x), y: toYs[i](point.y), base: toYs[i](point.base) })),
  );
  const layers = series.map((one, i) => {
    const bound = series.indexOf(otherBound(one, series) ?? one);
    if (bound !== i)
      return { depth: 0, mark: bound > i ? bandOf(placed[i], placed[bound], paints[i], plot) : "", name: "" };
    const units = { x: toX(1) - toX(0), y: toYs[i](0) - toYs[i](1) };
    return {
      depth: depthOf(one),
      mark: markOf(one, placed[i], paints[i], plot, units),
      name: nameOf(one, placed[i], paints[i], plot),
    };
  });
  const svg = [
    ...layers.sort((a, b) => a.depth - b.depth).map(({ mark }) => mark),
    levelAxis(thinned(x, plot.width), plot),
    uprightAxis(left, plot, "left"),
    right ? uprightAxis(right, plot, "right") : "",
    ...layers.map(({ name }) => name),
  ];
  const rings = placed.flatMap((own, i) => (series[i].hollow ? own.filter(isDrawn) : []));
  return { svg: svg.join(""), bottom: plot.top + plot.height + roomBelow(x), rings };
}

const RAMP = { width: 7, gap: 6, steps: 32 };
const DARKEST: Record<Palette, string> = { colour: "#08457E", "black and white": "#1A1A1A" };

/** Cells shaded from white (lowest) to dark (highest), with a ring on the highest and a key at the right. */
export function heatMapPanel({ grid, xTitle, yTitle }: PlottedMap, palette: Palette, room: Box): Panel {
  const cells = grid
    .slice(1)
    .flatMap((line, row) =>
      line.slice(1).flatMap((score, column) => (typeof score === "number" ? [{ row, column, score }] : [])),
    );
  const [low, high] = extent(cells.map(({ score }) => score));
  const scaleOver = (title: string, heads: PlottedMap["grid"][number]): Scale => ({
    ...categoryScale(
      { title },
      heads.map((head) => (typeof head === "number" ? Number(head.toPrecision(3)) : head)),
      Infinity,
    ),
    domain: [-0.5, heads.length - 0.5],
  });
  const x = scaleOver(xTitle, grid[0].slice(1));
  const y = thinned(
    scaleOver(
      yTitle,
      grid.slice(1).map(([head]) => head),
    ),
    1.5 * room.height,
  );
  const key = numberScale({ title: "", min: low, max: high > low ? high : low + 1 }, []);
  const plot = plotIn(room, x, y, RAMP.gap + RAMP.width + roomBeside(key));
  const [toX, toY] = [across(x, plot), up(y, plot)];
  const shade = (box: Box, share: number): string =>
    // Cells overlap a little, or some viewers show a white line between them.
    rectangle(
      { ...box, width: box.width + 0.1, height: box.height + 0.1 },
      { fill: mixed("#FFFFFF", DARKEST[palette], share), "shape-rendering": "crispEdges" },
    );
  const size = { width: toX(1) - toX(0), height: toY(0) - toY(1) };
  const ramp = { ...plot, left: plot.left + plot.width + RAMP.gap, width: RAMP.width };
  const step = plot.height / RAMP.steps;
  const best = cells.find(({ score }) => score === high);
  const svg = [
    ...cells.map(({ row, column, score }) =>
      shade({ left: toX(column - 0.5), top: toY(row + 0.5), ...size }, (score - low) / (high - low || 1)),
    ),
    best
      ? tag("circle", {
          cx: toX(best.column),
          cy: toY(best.row),
          r: 2.2,
          fill: "#FFFFFF",
          stroke: INK,
          "stroke-width": 0.6,
        })
      : "",
    ...Array.from({ length: RAMP.steps }, (_, i) =>
      shade({ ...ramp, top: ramp.top + i * step, height: step }, 1 - (i + 0.5) / RAMP.steps),
    ),
    levelAxis(thinned(x, plot.width), plot),
    uprightAxis(y, plot, "left"),
    uprightAxis(key, ramp, "right"),
  ];
  return { svg: svg.join(""), bottom: plot.top + plot.height + roomBelow(x) };
}
