/** One series as SVG, and its key in a legend. Points are already in the figure's own coordinates. */
import { clamp } from "../numerics/statistics";
import { extent, isDrawn, type PlottedSeries, type Point } from "./scales";
import type { Paint } from "./paints";
import { INK, rectangle, short, tag, text, textWidth, type Attributes, type Box } from "./svg";

type Place = Pick<Point, "x" | "y">;

/** What lies this close outside the plot, in points, is on its edge. */
const EDGE = 0.01;
const COLUMN_WIDTH = 0.8;
/** A marker's corners, for a radius of 1, sized to look as large as a circle. */
const CORNERS = {
  triangle: [
    [0, -1.4],
    [1.25, 0.85],
    [-1.25, 0.85],
  ],
  square: [
    [-0.9, -0.9],
    [0.9, -0.9],
    [0.9, 0.9],
    [-0.9, 0.9],
  ],
  diamond: [
    [0, -1.3],
    [1.3, 0],
    [0, 1.3],
    [-1.3, 0],
  ],
};

function markers(points: Place[], { marker, size, colour, fill }: Paint): string {
  const each = points.map(({ x, y }) =>
    marker === "circle"
      ? tag("circle", { cx: x, cy: y, r: size })
      : tag("polygon", {
          points: CORNERS[marker].map(([a, b]) => `${short(x + a * size)},${short(y + b * size)}`).join(" "),
        }),
  );
  return tag("g", { fill, stroke: fill === colour ? undefined : colour, "stroke-width": 0.6 }, each.join(""));
}

function stroke({ colour, size, dashes }: Paint): Attributes {
  return {
    fill: "none",
    stroke: colour,
    "stroke-width": size,
    "stroke-dasharray": dashes,
    "stroke-linejoin": "round",
  };
}

function barPaint({ hollow, kind }: PlottedSeries, { colour, fill }: Paint): Attributes {
  const outline = hollow ? INK : kind === "column" && colour !== fill ? colour : undefined;
  return { fill, stroke: outline, "stroke-width": hollow ? 0.25 : 0.4 };
}

function inside({ x, y }: Place, { left, top, width, height }: Box): Place {
  return { x: clamp(x, left, left + width), y: clamp(y, top, top + height) };
}

function at({ x, y }: Place): string {
  return `${short(x)} ${short(y)}`;
}

/** The part of a line that lies in the plot (Liang & Barsky 1984). A clip path would do this too, but ten times as slowly. */
function clipped(from: Place, to: Place, plot: Box): [Place, Place] | undefined {
  let [enter, leave] = [0, 1];
  for (const [start, move, low, span] of [
    [from.x, to.x - from.x, plot.left, plot.width],
    [from.y, to.y - from.y, plot.top, plot.height],
  ]) {
    const [first, last] = extent([low - EDGE, low + span + EDGE].map((edge) => (edge - start) / move));
    [enter, leave] = [Math.max(enter, first), Math.min(leave, last)];
  }
  const along = (share: number): Place => ({
    x: from.x + share * (to.x - from.x),
    y: from.y + share * (to.y - from.y),
  });
  return enter <= leave ? [along(enter), along(leave)] : undefined;
}

function linePath(points: Point[], plot: Box): string {
  let pen = "";
  const steps = points.map((point, i) => {
    const ends = i > 0 && isDrawn(point) && isDrawn(points[i - 1]) && clipped(points[i - 1], point, plot);
    if (!ends) return "";
    const move = at(ends[0]) === pen ? "" : `M${at(ends[0])}`;
    return `${move}L${(pen = at(ends[1]))}`;
  });
  return steps.join("");
}

function areaPath(corners: Place[], plot: Box): string {
  return `M${corners.map((corner) => at(inside(corner, plot))).join("L")}Z`;
}

/** The tinted band between two lines. */
export function bandOf(lower: Point[], upper: Point[], { colour }: Paint, plot: Box): string {
  const isWhole = (_: Point, i: number): boolean => isDrawn(lower[i]) && isDrawn(upper[i]);
  // Where a bound leaves the plot, the band needs a corner at the crossing.
  const edgeOf = (points: Point[]): Place[] =>
    points
      .filter(isWhole)
      .flatMap((point, i, all) => [...((i > 0 && clipped(all[i - 1], point, plot)) || []), point]);
  const corners = [...edgeOf(lower), ...edgeOf(upper).reverse()];
  return corners.length > 0
    ? tag("path", { d: areaPath(corners, plot), fill: colour, "fill-opacity": bandOpacity(colour) })
    : "";
}

function bandOpacity(colour: string): number {
  return colour === INK ? 0.14 : 0.22;
}

/** @param units What one unit of each axis measures, in points. */
export function markOf(
  series: PlottedSeries,
  points: Point[],
  paint: Paint,
  plot: Box,
  units: Place,
): string {
  const { kind, barHeight, isOutline } = series;
  const drawn = points.filter(isDrawn);
  if (drawn.length === 0) return "";
  const box = ([left, right]: number[], [top, bottom]: number[]): string =>
    areaPath(
      [
        { x: left, y: top },
        { x: right, y: top },
        { x: right, y: bottom },
        { x: left, y: bottom },
      ],
      plot,
    );
  if (kind === "points")
    return markers(
      drawn.filter((point) => clipped(point, point, plot)),
      paint,
    );
  if (kind === "fill")
    return tag("path", {
      d: box(extent(drawn.map(({ x }) => x)), extent(drawn.map(({ y }) => y))),
      fill: paint.fill,
    });
  if (kind === "column") {
    const half = (COLUMN_WIDTH * units.x) / 2;
    const boxes = drawn
      .filter(({ y, base }) => y !== base)
      .map(({ x, y, base }) => box([x - half, x + half], [y, base]));
    return tag("path", { d: boxes.join(""), ...barPaint(series, paint) });
  }
  if (barHeight) {
    const half = (barHeight * units.y) / 2;
    const boxes = points.map((point, i) =>
      i > 0 && isDrawn(point) && isDrawn(points[i - 1])
        ? box([points[i - 1].x, point.x], [point.y - half, point.y + half])
        : "",
    );
    return tag("path", { d: boxes.join(""), ...barPaint(series, paint) });
  }
  if (isOutline)
    return tag("path", { d: areaPath(drawn, plot), ...stroke({ ...paint, size: 0.4 }), fill: paint.fill });
  return tag("path", { d: linePath(points, plot), ...stroke(paint) });
}

const KEY_WIDTH = 16;
const LEGEND_LINE = 11;
const ENTRY_GAP = 9;

function keyOf(series: PlottedSeries, paint: Paint, left: number, y: number): string {
  const { kind, barHeight, isOutline } = series;
  if (kind === "points")
    return markers([{ x: left + KEY_WIDTH - 4, y }], {
      ...paint,
      size: Math.min(3, Math.max(1.5, paint.size)),
    });
  if (kind === "line" && !barHeight && !isOutline && !paint.isBand)
    return tag("path", {
      d: `M${short(left)} ${short(y)}h${KEY_WIDTH}`,
      ...stroke({ ...paint, size: Math.min(3, paint.size) }),
    });
  const swatch = { left: left + KEY_WIDTH - 9, top: y - 3, width: 9, height: 6 };
  return rectangle(
    swatch,
    paint.isBand
      ? { fill: paint.colour, "fill-opacity": bandOpacity(paint.colour) }
      : { fill: paint.fill, stroke: INK, "stroke-width": 0.3 },
  );
}

/** Entries in centred lines across a width, starting at `top`. */
export function legendOf(
  entries: [PlottedSeries, Paint][],
  top: number,
  width: number,
): { svg: string; height: number } {
  const roomOf = ([{ name }]: (typeof entries)[number]): number =>
    KEY_WIDTH + 3 + textWidth(name) + ENTRY_GAP;
  const lines: { entries: typeof entries; room: number }[] = [];
  for (const entry of entries) {
    if (!((lines.at(-1)?.room ?? Infinity) + roomOf(entry) <= width)) lines.push({ entries: [], room: 0 });
    lines[lines.length - 1].entries.push(entry);
    lines[lines.length - 1].room += roomOf(entry);
  }
  const parts = lines.flatMap((line, i) => {
    const y = top + (i + 0.5) * LEGEND_LINE;
    let next = Math.max(0, (width - line.room + ENTRY_GAP) / 2);
    return line.entries.map((entry) => {
      const left = next;
      next += roomOf(entry);
      return keyOf(...entry, left, y) + text(entry[0].name, left + KEY_WIDTH + 3, y, { anchor: "start" });
    });
  });
  return { svg: parts.join(""), height: lines.length * LEGEND_LINE };
}
