import { percent } from "../../core/wording";
import { evenSteps } from "../../numerics/statistics";
import { note } from "../../sheets/paragraphs";
import { columnsFor, keyed, type Section, type WorkChart, type WorkSeries } from "../../sheets/worksheet";
import { relativeCurves } from "./relativeYield";
import { now, relativeYieldFormula } from "./sheetFormulas";

/** The contours, as shares of the highest Y′/R. One much lower would run off the foot of the chart. */
const LEVELS = [0.95, 0.9, 0.8, 0.7, 0.6];
const STEPS = 16;

/** Where the rays end, as E and c: along the chart's top, down its left side and along its foot. */
const RAY_ENDS = [
  ...evenSteps(1, 0, 5).map((e) => [e, 0.99]),
  ...evenSteps(0.9, 0.1, 9).map((c) => [0, c]),
  ...evenSteps(0, 1, 9).map((e) => [e, 0.01]),
];

const SHARES = { min: 0, max: 1, step: 0.2, format: "0.0" };

export const ISOPLETH_CHART: WorkChart = {
  id: "relative-isopleth",
  title: "Isopleths of Y′/R, as shares of the highest",
  caption:
    "Each line joins the exploitation rates and lengths at first capture that give the same yield per recruit. The point is the present fishery.",
  x: { title: "Exploitation rate, E", ...SHARES },
  y: { title: "Size at first capture, Lc/Linf", ...SHARES },
  series: [
    ...LEVELS.map((level, i): WorkSeries => ({ name: percent(level), kind: "line", x: `x${i}`, y: `y${i}` })),
    now("e", "c"),
  ],
};

export function isoplethSection(mk: number): Section {
  const column = columnsFor(evenSteps(0.1, 1, 10));
  const sizes = evenSteps(0.1, 0.9, 9).map((c, i) =>
    column(c, relativeCurves({ c, mk }).yieldAt, relativeYieldFormula("{downE}", `{size${i}@-1}`), "0.0000"),
  );
  return {
    title: "Isopleth of Y′/R: E down, c = length at first capture ÷ Linf across",
    columns: { downE: { ...column("E", (e) => e), format: "0.0" }, ...keyed("size", sizes) },
  };
}

/** Y′/R falls along every ray from its highest point, so a contour needs no solver and can stay live. */
export function contoursSection(mk: number): Section {
  const best = 3 / (3 + mk);
  const along = ([e, c]: number[], share: number): number[] => [
    1 + share * (e - 1),
    best + share * (c - best),
  ];
  const alongFormulas = (share: number | string): [string, string] => [
    `(1+${share}*({lastE}-1))`,
    `(#best+${share}*({lastC}-#best))`,
  ];
  const shares = evenSteps(0, 1, STEPS + 1);
  const rays = RAY_ENDS.map((end) => {
    const heights = shares
      .map((share) => along(end, share))
      .map(([e, c]) => relativeCurves({ c, mk }).yieldAt(e));
    return { end, heights, ways: LEVELS.map((level) => crossing(heights, level * heights[0])) };
  });
  const column = columnsFor(rays);
  const steps = shares.map((share, i) =>
    column(`Step ${i}`, ({ heights }) => heights[i], relativeYieldFormula(...alongFormulas(share))),
  );
  const distances = LEVELS.map((level, i) =>
    column(
      `Way to ${percent(level)}`,
      ({ ways }) => ways[i],
      crossingFormula(`{step0}:{step${STEPS}}`, `${level}*{step0}`),
    ),
  );
  const [xs, ys] = ["E", "c"].map((axis, side) =>
    LEVELS.map((level, i) =>
      column(
        `${axis} at ${percent(level)}`,
        ({ end, ways }) => along(end, ways[i])[side],
        alongFormulas(`{way${i}}`)[side],
      ),
    ),
  );
  return {
    title: "Working for the isopleths",
    lead: [
      note(
        `Y′/R is highest at E = 1 and c = 3 ÷ (3 + M/K). Each row follows it in ${STEPS} steps from there to the chart's edge, and finds how far along it crosses each level.`,
      ),
    ],
    cells: { best: { label: "Best c", value: best, formula: "3/(3+#mk)" } },
    columns: {
      lastE: column("Last E", ({ end }) => end[0]),
      lastC: column("Last c", ({ end }) => end[1]),
      ...keyed("step", steps),
      ...keyed("way", distances),
      ...keyed("x", xs),
      ...keyed("y", ys),
    },
  };
}

/** How far along a falling row, from 0 to 1, it passes a level. */
function crossing(ray: number[], level: number): number {
  const step = Math.min(
    STEPS - 1,
    ray.findLastIndex((height) => height >= level),
  );
  return Math.min(1, (step + (ray[step] - level) / (ray[step] - ray[step + 1])) / STEPS);
}

function crossingFormula(ray: string, level: string): string {
  const step = `MIN(${STEPS},MATCH(${level},${ray},-1))`;
  const [above, below] = [`INDEX(${ray},1,${step})`, `INDEX(${ray},1,${step}+1)`];
  return `MIN(1,(${step}-1+(${above}-${level})/(${above}-${below}))/${STEPS})`;
}
