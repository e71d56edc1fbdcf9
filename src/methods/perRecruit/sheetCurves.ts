import { withUnit } from "../../core/wording";
import { evenSteps } from "../../numerics/statistics";
import type { Live } from "../../sheets/live";
import { note } from "../../sheets/paragraphs";
import { COLOURS } from "../../sheets/styles";
import {
  columnsFor,
  type Section,
  type WorkChart,
  type WorkColumn,
  type WorkSeries,
} from "../../sheets/worksheet";
import { ageAtLength } from "../vonBertalanffy/vonBertalanffy";
import { biomassPerRecruit, bevertonHoltIntegral, yieldPerRecruit } from "./perRecruit";
import { perRecruitPoints } from "./referencePoints";
import { relativeCurves, type RelativeStock } from "./relativeYield";
import { LARGEST_C, presentStock, type PerRecruitInput } from "./report";
import { biomassFormula, meanWeightFormula, now, weightUnit } from "./sheetFormulas";

/** Lengths at first capture, as multiples of L50. */
const GEARS = [
  { factor: 0.8, colour: COLOURS.orange },
  { factor: 1, colour: COLOURS.blue },
  { factor: 1.2, colour: COLOURS.green },
  { factor: 1.4, colour: COLOURS.purple },
].map((gear) => ({ ...gear, name: gear.factor === 1 ? "L50" : `${gear.factor} × L50` }));

/** Y/R and B/R against F for each length at first capture. */
export function curvesByF(input: PerRecruitInput): Section {
  const { growth, m } = input;
  const stock = presentStock(input);
  const gears = GEARS.map(({ name, factor }) => {
    const length = Math.min(factor * stock.c, LARGEST_C) * growth.linf;
    return { ...stock.recruit, name, length, tc: Math.max(stock.recruit.tr, ageAtLength(growth, length)) };
  });
  const multiples = evenSteps(0, 3, 31);
  const [ofGear, ofRate] = [
    columnsFor(gears),
    columnsFor(multiples.map((one) => one * Math.max(stock.f, m))),
  ];
  const byGear = (
    key: string,
    quantity: string,
    perRecruit: typeof yieldPerRecruit,
    formula: (gear: number) => string,
  ): Record<string, WorkColumn> =>
    Object.fromEntries(
      gears.map((gear, i) => [
        `${key}${i}`,
        ofRate(`${quantity} at ${gear.name} (${weightUnit(input)})`, (f) => perRecruit(gear, f), formula(i)),
      ]),
    );
  const byRate = {
    rate: ofRate(
      "F (per year)",
      (f) => f,
      (i) => `${multiples[i]}*MAX(#f,M_natural)`,
      "0.00",
    ),
    z: ofRate("Z (per year)", (f) => f + m, "{rate}+M_natural", "0.00"),
    ...byGear("bpr", "B/R", biomassPerRecruit, (i) => biomassFormula(`{p@${i}}*#winf`, `{s@${i}}`, "{z}")),
    ...byGear("ypr", "Y/R", yieldPerRecruit, (i) => `{rate}*{bpr${i}}`),
  };
  return {
    title: "Y/R and B/R by fishing mortality and length at first capture",
    lead: [
      note(
        "B/R = P × Winf × (1/Z − 3S/(Z + K) + 3S²/(Z + 2K) − S³/(Z + 3K)) and Y/R = F × B/R, with S = exp(−K(tc − t0)). P = exp(−M(tc − tr)) is the share of recruits that reach first capture. No animal is caught before it recruits.",
      ),
    ],
    columns: {
      gear: ofGear("First capture at", ({ name }) => name),
      length: ofGear(
        withUnit("Length", input.unit),
        ({ length }) => length,
        (i) => `MIN(${GEARS[i].factor}*#c,${LARGEST_C})*Linf`,
      ),
      age: ofGear("tc (years)", ({ tc }) => tc, "MAX(#tr,t_zero-LN(1-{length}/Linf)/K_growth)"),
      s: ofGear("S", ({ k, tc, t0 = 0 }) => Math.exp(-k * (tc - t0)), "EXP(-K_growth*({age}-t_zero))"),
      p: ofGear("P", ({ tc, tr }) => Math.exp(-m * (tc - tr)), "EXP(-M_natural*({age}-#tr))", "0.000"),
    },
    sections: [{ columns: byRate }],
  };
}

export function chartsByF(input: PerRecruitInput): WorkChart[] {
  const chart = (id: string, title: string, quantity: string, key: string): WorkChart => ({
    id,
    title: `${title}, by length at first capture`,
    x: { title: "F (per year)", min: 0, format: "General" },
    y: { title: `${quantity} (${weightUnit(input)})`, min: 0, format: "General" },
    series: [
      ...GEARS.map(({ name, colour, factor }, i): WorkSeries => ({
        name,
        kind: "line",
        x: "rate",
        y: `${key}${i}`,
        colour,
        dashed: factor !== 1,
      })),
      now("f", key),
    ],
  });
  return [
    chart("yield-per-recruit", "Yield per recruit", "Y/R", "ypr"),
    chart("biomass-per-recruit", "Biomass per recruit", "B/R", "bpr"),
  ];
}

/** Y′/R and B′/R against E, at the present L50. */
export function curvesByE({ c, mk }: RelativeStock): Section {
  const column = columnsFor(evenSteps(0, 1, 21));
  const { yieldAt, biomassAt } = relativeCurves({ c, mk });
  return {
    title: "Relative yield and biomass per recruit by exploitation rate",
    lead: [
      note(
        "With U = 1 − c and m = (1 − E) ÷ (M/K), the catch's mean weight ÷ Winf is W = 1 − 3U/(1 + m) + 3U²/(1 + 2m) − U³/(1 + 3m). Then Y′/R = E × U^(M/K) × W, and B′/R = (1 − E) × W ÷ the W of no fishing.",
      ),
    ],
    columns: {
      byE: { ...column("E", (e) => e), format: "0.00" },
      m: column("m", (e) => (1 - e) / mk, "(1-{byE})/#mk"),
      weight: column(
        "W",
        (e) => (e === 1 ? c ** 3 : (mk / (1 - e)) * bevertonHoltIntegral(1 - c, mk / (1 - e))),
        meanWeightFormula("(1-#c)", "{m}"),
      ),
      yieldByE: column("Y′/R", yieldAt, "{byE}*(1-#c)^#mk*{weight}"),
      biomassByE: column("B′/R", biomassAt, "(1-{byE})*{weight}/{weight@0}"),
    },
  };
}

/** With an upright line at each reference point. They come from a solver, so they vanish once an input has changed. */
export function chartByE(
  { c, mk }: RelativeStock,
  changed: Live<boolean>,
): { chart: WorkChart; lines: Section } {
  const { e05, e01, eMax } = perRecruitPoints({ c, mk });
  const points = [
    { name: "E0.5", e: e05, colour: COLOURS.green },
    { name: "E0.1", e: e01, colour: COLOURS.purple },
    { name: "Emax", e: eMax < 1 ? eMax : undefined, colour: COLOURS.red },
  ].flatMap(({ e, ...look }, i) =>
    e === undefined ? [] : { e: Number(e.toFixed(10)), key: `point${i}`, ...look },
  );
  const column = columnsFor([0, 1]);
  const ends = points.map(({ key, name, e }) => [
    key,
    column(name, () => e, `IF(${changed.formula},NA(),${e})`, "0.00"),
  ]);
  const right = { kind: "line", secondary: true } as const;
  return {
    lines: {
      title: "The chart's upright lines",
      columns: { height: column("Height", (height) => height), ...Object.fromEntries(ends) },
    },
    chart: {
      id: "relative-yield",
      title: "Relative yield and biomass per recruit",
      caption:
        "Selection is at a knife edge, and the point is the present fishery. Y′/R peaks at Emax, and has a tenth of its first slope at E0.1. At E0.5, half the unfished biomass is left.",
      x: { title: "Exploitation rate, E", min: 0, max: 1, step: 0.2, format: "0.0" },
      y: { title: "Y′/R", min: 0, format: "General" },
      y2: { title: "B′/R", min: 0, max: 1, step: 0.2, format: "0.0" },
      series: [
        { name: "Y′/R", kind: "line", x: "byE", y: "yieldByE", colour: COLOURS.blue },
        now("e", "relativeYield"),
        { ...right, name: "B′/R", x: "byE", y: "biomassByE", colour: COLOURS.orange, dashed: true },
        ...points.map(({ key, name, e, colour }) => ({
          ...right,
          name: `${name} = ${e.toFixed(2)}`,
          x: key,
          y: "height",
          colour,
          size: 1,
        })),
      ],
    },
  };
}
