/** The figures for a paper, drawn at the pane's width. */
import type { VNode } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { DatedGrowth, LengthFrequency } from "../../src/core/data";
import { drawPlot, type Drawing } from "../../src/pictures/pictures";
import type { Point } from "../../src/pictures/scales";
import type { PlottedChart, PlottedMap } from "../../src/sheets/plotted";
import { samplesChart } from "./samplesChart";

/** A figure's 8-point text is then 11 pixels high. */
const PIXELS_PER_POINT = 11 / 8;
/** In points: the height of the plot, and how near to a ring a click must be. */
const [HEIGHT, REACH] = [125, 12];

/** What a plot shows, for those who cannot see it: its axes, and the names written on it, which may hold its figures. */
function descriptionOf(plot: PlottedChart | PlottedMap): string {
  if ("grid" in plot) return `${plot.title}: a heat map with ${plot.xTitle} across and ${plot.yTitle} up`;
  const { title, x, y, series } = plot;
  const axes = [y.title, x.title].filter(Boolean).join(" against ");
  const names = series.filter(({ labelled }) => labelled).map(({ name }) => name);
  return [`${title}: ${axes}`, ...names].join(". ");
}

/** The rows of the ring nearest to a click. Several rows may lie on one spot. */
function rowsAt({ clientX, clientY, currentTarget }: MouseEvent, { rings, width }: Drawing): number[] {
  const box = (currentTarget as Element).getBoundingClientRect();
  const [x, y] = [clientX - box.left, clientY - box.top].map((pixels) => (pixels * width) / box.width);
  const distance = (ring: Point): number => Math.hypot(ring.x - x, ring.y - y);
  const nearest = Math.min(REACH, ...rings.map(distance));
  return rings.filter((ring) => distance(ring) === nearest).map(({ row }) => row);
}

interface PlanPlotProps {
  plot: PlottedChart | PlottedMap;
  onPick?(rows: number[]): void;
}

export function PlanPlot({ plot, onPick }: PlanPlotProps): VNode {
  const holder = useRef<HTMLDivElement>(null);
  const [pixels, setPixels] = useState(0);
  useLayoutEffect(() => {
    const element = holder.current as HTMLDivElement;
    const observer = new ResizeObserver(() => setPixels(element.clientWidth));
    observer.observe(element);
    setPixels(element.clientWidth);
    return () => observer.disconnect();
  }, []);
  const drawing = useMemo(
    () => pixels > 0 && drawPlot(plot, { width: pixels / PIXELS_PER_POINT, height: HEIGHT }, "colour"),
    [plot, pixels],
  );
  function pick(event: MouseEvent): void {
    const rows = drawing ? rowsAt(event, drawing) : [];
    if (rows.length > 0) onPick?.(rows);
  }
  return (
    <figure>
      <figcaption>{plot.title}</figcaption>
      <div ref={holder} class="plot" role="img" aria-label={descriptionOf(plot)}>
        {drawing && (
          <svg viewBox={`0 0 ${drawing.width} ${drawing.height}`} aria-hidden="true" onClick={pick}>
            {/* `tag` and `text` have escaped every word in it. */}
            <g dangerouslySetInnerHTML={{ __html: drawing.body }} />
            <g class="pick">{onPick && drawing.rings.map(({ x, y }) => <circle cx={x} cy={y} r={3.5} />)}</g>
          </svg>
        )}
      </div>
    </figure>
  );
}

interface SamplesPlotProps {
  title: string;
  lengths: LengthFrequency;
  growth?: DatedGrowth;
}

export function SamplesPlot({ title, lengths, growth }: SamplesPlotProps): VNode {
  const plot = useMemo(() => samplesChart(title, lengths, growth), [title, lengths, growth]);
  return <PlanPlot plot={plot} />;
}
