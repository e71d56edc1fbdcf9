/** How each series is painted. In black and white, dashes, markers and greys take the place of the colours. */
import { lineWidth } from "../sheets/drawing";
import type { PlottedSeries } from "./scales";
import { INK } from "./svg";

export type Palette = "colour" | "black and white";

export interface Paint {
  colour: string;
  /** The inside of a bar, a marker or an outline. */
  fill: string;
  /** A line's width, or a marker's radius. */
  size: number;
  dashes?: string;
  marker: (typeof MARKERS)[number];
  /** One of the two bounds of an interval, which are drawn as the band between them. */
  isBand: boolean;
}

const MARKERS = ["circle", "triangle", "square", "diamond"] as const;
const DASHES = ["3 2", "0.8 1.6", "6 1.5 1 1.5", "7 2", "4 1.5 1 1.5 1 1.5"];
const COLUMN_GREYS = ["#D9D9D9", "#8C8C8C", "#404040", "#FFFFFF", "#B3B3B3", "#666666"];
const CLOUD_GREY = "#666666";
const WHITE = "#FFFFFF";
/** A sheet's chart is about this much larger than a printed figure. */
const SHRINK = 0.62;

function channels(colour: string): number[] {
  return [1, 3, 5].map((i) => parseInt(colour.slice(i, i + 2), 16));
}

function hex(levels: number[]): string {
  return `#${levels
    .map((level) => Math.round(level).toString(16).padStart(2, "0"))
    .join("")
    .toUpperCase()}`;
}

/** The colour a share of the way from one to another. */
export function mixed(from: string, to: string, share: number): string {
  const ends = channels(to);
  return hex(channels(from).map((level, i) => level + share * (ends[i] - level)));
}

/** A grey that is not black: it marks what stays in the background, in any palette. */
function isGrey(colour: string): boolean {
  const [red, green, blue] = channels(colour);
  return red === green && green === blue && red > 80;
}

/** Many small points, such as a posterior's samples, which must not hide what is drawn over them. */
function isCloud({ kind, size = 6, x }: PlottedSeries): boolean {
  return kind === "points" && size <= 3 && x.length > 50;
}

/** The redder a zone's tint, the darker its grey, so that worse stays darker. */
function greyOfZone(colour: string): string {
  const [red, green] = channels(colour);
  return mixed(WHITE, "#B8B8B8", Math.min(1, Math.max(0, (red - green + 12) / 95)));
}

/** The two bounds of an interval are dashed lines of one name and colour, over the same x. */
export function otherBound(series: PlottedSeries, all: readonly PlottedSeries[]): PlottedSeries | undefined {
  const alike = all.filter(
    ({ kind, dashed, name, colour, x }) =>
      kind === "line" &&
      dashed &&
      name === series.name &&
      colour === series.colour &&
      x.join() === series.x.join(),
  );
  return alike.length === 2 && alike.includes(series) ? alike.find((one) => one !== series) : undefined;
}

function inColour(series: PlottedSeries, all: readonly PlottedSeries[]): Paint {
  const { kind, colour, size = 6, hollow, dashed, isOutline } = series;
  return {
    colour,
    fill: hollow ? WHITE : isOutline ? mixed(colour, WHITE, 0.75) : colour,
    size: kind === "points" ? 0.55 * SHRINK * size : Math.max(0.5, SHRINK * lineWidth(series)),
    dashes: dashed ? DASHES[0] : undefined,
    marker: "circle",
    isBand: otherBound(series, all) !== undefined,
  };
}

export function paintsOf(all: readonly PlottedSeries[], palette: Palette): Paint[] {
  if (palette === "colour") return all.map((series) => inColour(series, all));
  const isInked = (series: PlottedSeries): boolean =>
    !isGrey(series.colour) &&
    !isCloud(series) &&
    !series.barHeight &&
    !series.isOutline &&
    !otherBound(series, all);
  const lookOf = ({ colour, dashed }: PlottedSeries): string => `${colour} ${dashed === true}`;
  const looksOf = (kind: PlottedSeries["kind"], among = all.filter(isInked)): string[] => [
    ...new Set(among.filter((one) => one.kind === kind).map(lookOf)),
  ];
  // The thickest unbroken line stays unbroken, and every other look gets dashes of its own.
  const unbroken = all.filter((one) => one.kind === "line" && !one.dashed && isInked(one));
  const [solid] = unbroken.sort((a, b) => lineWidth(b) - lineWidth(a)).map(lookOf);
  const broken = looksOf("line").filter((look) => look !== solid);
  return all.map((series): Paint => {
    const paint = inColour(series, all);
    const { kind, colour, hollow, isOutline } = series;
    const look = lookOf(series);
    if (kind === "fill") return { ...paint, fill: greyOfZone(colour) };
    if (kind === "column")
      return {
        ...paint,
        colour: INK,
        fill: COLUMN_GREYS[looksOf(kind, [...all]).indexOf(look) % COLUMN_GREYS.length],
      };
    if (isCloud(series)) return { ...paint, colour: CLOUD_GREY, fill: CLOUD_GREY };
    if (paint.isBand || isOutline) return { ...paint, colour: INK, fill: COLUMN_GREYS[0] };
    // Where series are named in the plot, they need no dashes or shapes of their own.
    if (
      series.labelled ||
      (series.unlisted && kind === "line" && !series.dashed && all.some(({ labelled }) => labelled))
    )
      return { ...paint, colour: INK, fill: hollow ? WHITE : INK };
    if (!isInked(series))
      return isGrey(colour) ? paint : { ...paint, colour: INK, fill: hollow ? WHITE : INK };
    const fill = hollow ? WHITE : INK;
    if (kind === "points")
      return { ...paint, colour: INK, fill, marker: MARKERS[looksOf(kind).indexOf(look) % MARKERS.length] };
    const place = broken.indexOf(look);
    return {
      ...paint,
      colour: place < DASHES.length ? INK : COLUMN_GREYS[1],
      fill,
      dashes: DASHES[place % DASHES.length],
    };
  });
}
