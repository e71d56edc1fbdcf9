import type { Axis } from "../sheets/plan";
import type { Datum } from "../sheets/plotted";
import { extent, scaleOf, tickLabel, type Span } from "./scales";
import { INK, short, tag, text, TEXT_SIZE, textWidth, TITLE_SIZE, type Box } from "./svg";

export interface Scale {
  title: string;
  domain: Span;
  /** A month has its year `under` it, where the year begins. */
  ticks: { value: number; label: string; under?: string }[];
  isLogarithmic?: boolean;
  /** Each tick is a name, so none may be left out. */
  isNamed?: boolean;
  /** Names that would touch are turned by this many degrees. */
  slant?: number;
}

const TICK = 2.5;
const SLANT = 40;
const MOST_NAMES = 24;
/** An axis has at most this many steps. */
const PARTS = 7;
const MULTIPLES = [
  [1e9, "billions"],
  [1e6, "millions"],
  [1e3, "thousands"],
] as const;
const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");

/** Plain numbers all get the same number of decimals, and a true minus sign. */
function labelsOf(axis: Axis, values: number[]): string[] {
  const labels = values.map(tickLabel(axis));
  if (!labels.every((label) => /^-?\d+(\.\d+)?$/.test(label))) return labels;
  const decimals = Math.max(0, ...labels.map((label) => label.split(".")[1]?.length ?? 0));
  return values.map((value) => value.toFixed(decimals).replace("-", "−"));
}

function monthScale({ min = 0, max = 12, step = 1, monthsFrom = 0 }: Axis): Scale {
  const months = Array.from({ length: Math.floor((max - min) / step) + 1 }, (_, i) => min + i * step);
  const ticks = months.map((value, i) => {
    const years = Math.floor(value / 12);
    const month = MONTHS[value - 12 * years];
    const isNewYear = i === 0 || years > Math.floor(months[i - 1] / 12);
    return { value, label: month, under: monthsFrom && isNewYear ? String(monthsFrom + years) : undefined };
  });
  return { title: monthsFrom ? "" : "Month", domain: [min, max], ticks };
}

/** In print, an axis ends on a tick, unless that would leave much of it empty. */
function withRoundEnds(axis: Axis, values: number[]): Axis {
  const { ticks } = scaleOf(axis, values, PARTS);
  if (ticks.length < 2 || values.length === 0) return axis;
  const step = Number((ticks[1] - ticks[0]).toPrecision(10));
  const [least, most] = extent(values);
  const [low, high] = [step * Math.floor(least / step + 1e-9), step * Math.ceil(most / step - 1e-9)];
  const isNear = (gap: number): boolean => gap < 0.17 * (high - (axis.min ?? low));
  return {
    ...axis,
    step: axis.step ?? (axis.min === undefined || axis.min === ticks[0] ? step : undefined),
    min: axis.min ?? (isNear(least - low) ? low : undefined),
    max: axis.max ?? (isNear(high - most) ? high : undefined),
  };
}

export function numberScale(axis: Axis, values: number[]): Scale {
  if (axis.monthsFrom !== undefined) return monthScale(axis);
  const { isLogarithmic } = axis;
  const { domain, ticks } = scaleOf(isLogarithmic ? axis : withRoundEnds(axis, values), values, PARTS);
  const largest = Math.max(...ticks.map(Math.abs));
  const [multiple = 1, word] = (largest >= 1e5 && MULTIPLES.find(([size]) => largest >= size)) || [];
  const labels = isLogarithmic
    ? ticks.map(tickLabel(axis))
    : labelsOf(
        axis,
        ticks.map((tick) => tick / multiple),
      );
  return {
    title: !word ? axis.title : axis.title.replace(/\)?$/, (end) => (end ? `, ${word})` : ` (${word})`)),
    domain,
    ticks: ticks.map((value, i) => ({ value, label: labels[i] })),
    isLogarithmic,
  };
}

function radians(degrees = 0): number {
  return (degrees * Math.PI) / 180;
}

function widest({ ticks }: Scale): number {
  return Math.max(0, ...ticks.map(({ label }) => textWidth(label)));
}

/** How far along its axis a value lies, from 0 to 1. */
function shareOf({ domain: [low, high], isLogarithmic }: Scale, value: number): number {
  return isLogarithmic ? Math.log(value / low) / Math.log(high / low) : (value - low) / (high - low);
}

/** Keeps every so many ticks, so that their labels do not touch. */
export function thinned(scale: Scale, room: number): Scale {
  const { ticks, isNamed } = scale;
  if (ticks.length < 2 || isNamed) return scale;
  const apart = room * (shareOf(scale, ticks[1].value) - shareOf(scale, ticks[0].value));
  const stride = Math.ceil((widest(scale) + 4) / apart);
  return { ...scale, ticks: ticks.filter((_, i) => i % stride === 0) };
}

/** Categories stand at 0, 1, 2… Numbers can be read between ticks, but a bar with a name needs its own label. */
export function categoryScale(axis: Axis, categories: readonly Datum[], room: number): Scale {
  const isNamed =
    categories.length <= MOST_NAMES &&
    categories.some((x) => typeof x === "string" && Number.isNaN(Number(x)));
  const labels = categories.map((x) => (typeof x === "number" ? tickLabel(axis)(x) : (x ?? "")));
  const scale: Scale = {
    title: axis.title,
    domain: [-0.6, categories.length - 0.4],
    ticks: axis.hidden ? [] : labels.map((label, value) => ({ value, label })),
  };
  const each = room / (labels.length + 0.2);
  const isTight = each * Math.sin(radians(SLANT)) < 1.2 * TEXT_SIZE;
  return { ...scale, isNamed, slant: !isNamed || widest(scale) + 3 <= each ? 0 : isTight ? 90 : SLANT };
}

/** The room that an upright axis takes beside the plot. */
export function roomBeside(scale: Scale): number {
  return widest(scale) + TICK + 4 + (scale.title ? TITLE_SIZE + 5 : 0);
}

/** The room that the level axis takes under the plot. */
export function roomBelow(scale: Scale): number {
  const labels = TEXT_SIZE + widest(scale) * Math.sin(radians(scale.slant));
  const hasLine = scale.title !== "" || scale.ticks.some(({ under }) => under);
  return TICK + 4 + (scale.ticks.length > 0 ? labels : 0) + (hasLine ? TITLE_SIZE + 5 : 0);
}

/** How far the level axis's first and last labels can reach past the plot's sides. */
export function overhangs({ ticks, slant }: Scale): [left: number, right: number] {
  const [first, last] = [ticks[0], ticks.at(-1)].map((tick) => textWidth(tick?.under ?? tick?.label ?? ""));
  return slant ? [first * Math.cos(radians(slant)), 0] : [first / 2, last / 2];
}

export function across(scale: Scale, { left, width }: Box): (value: number) => number {
  return (value) => left + width * shareOf(scale, value);
}

export function up({ domain: [low, high] }: Scale, { top, height }: Box): (value: number) => number {
  return (value) => top + (height * (high - value)) / (high - low);
}

function rule(path: string): string {
  return tag("path", { d: path, fill: "none", stroke: INK, "stroke-width": 0.6, "stroke-linecap": "square" });
}

export function levelAxis(scale: Scale, plot: Box): string {
  const foot = plot.top + plot.height;
  const at = across(scale, plot);
  const ticks = scale.ticks.map(({ value }) => `M${short(at(value))} ${short(foot)}v${TICK}`);
  const labels = scale.ticks.map(({ value, label, under = "" }) =>
    scale.slant
      ? text(label, at(value) + 1, foot + TICK + 4, { anchor: "end", turn: -scale.slant })
      : text(label, at(value), foot + TICK + 2 + TEXT_SIZE / 2) +
        text(under, at(value), foot + TICK + 4 + 1.5 * TEXT_SIZE),
  );
  const title = text(scale.title, plot.left + plot.width / 2, foot + roomBelow(scale) - 2 - TITLE_SIZE / 2, {
    size: TITLE_SIZE,
  });
  return (
    rule(`M${short(plot.left)} ${short(foot)}h${short(plot.width)}${ticks.join("")}`) +
    labels.join("") +
    title
  );
}

export function uprightAxis(scale: Scale, plot: Box, side: "left" | "right"): string {
  const [edge, out] = side === "left" ? [plot.left, -1] : [plot.left + plot.width, 1];
  const at = up(scale, plot);
  const ticks = scale.ticks.map(({ value }) => `M${short(edge)} ${short(at(value))}h${out * TICK}`);
  const anchor = side === "left" ? "end" : "start";
  const labels = scale.ticks.map(({ value, label }) =>
    text(label, edge + out * (TICK + 2), at(value), { anchor }),
  );
  // A long title is set smaller, so that it stays within the figure.
  const size = Math.min(TITLE_SIZE, (TITLE_SIZE * (plot.height + 10)) / textWidth(scale.title, TITLE_SIZE));
  const title = text(
    scale.title,
    edge + out * (roomBeside(scale) - 2 - TITLE_SIZE / 2),
    plot.top + plot.height / 2,
    { size, turn: -90 },
  );
  return (
    rule(`M${short(edge)} ${short(plot.top)}v${short(plot.height)}${ticks.join("")}`) +
    labels.join("") +
    title
  );
}
