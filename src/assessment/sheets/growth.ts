import type { LengthFrequency } from "../../core/data";
import type { Table } from "../../core/result";
import { rounded, withUnit } from "../../core/wording";
import { powellWetherallSection } from "../../methods/powellWetherall/sheet";
import { recruitmentSection } from "../../methods/recruitmentPattern/sheet";
import { hasTimesOfYear } from "../../methods/vonBertalanffy/calendar";
import { lengthAtAge, longevity } from "../../methods/vonBertalanffy/vonBertalanffy";
import { quantiles } from "../../numerics/statistics";
import { bullet, note, verdictParagraphs } from "../../sheets/paragraphs";
import { COLOURS } from "../../sheets/styles";
import {
  columnsFor,
  evenWidths,
  type Paragraph,
  type Section,
  type WorkChart,
  type WorkColumn,
  type Worksheet,
} from "../../sheets/worksheet";
import type { GrowthStep } from "../growthStep";
import { growthVerdict, METHOD_NAMES } from "../growthStepWords";
import { curvesOverPeaks, curvesOverSamples, type NamedCurve } from "./growthCurves";

type Curve = GrowthStep["growth"];

function nameOf(method: GrowthStep["method"]): string {
  return `Growth curve (${METHOD_NAMES[method]})`;
}

function dated(curve: Curve, name: string, colour: string): NamedCurve[] {
  return curve.anchor === undefined
    ? []
    : [{ name, colour, size: 1.75, growth: { ...curve, anchor: curve.anchor } }];
}

function chosenCurves({ growth, method, quantities }: GrowthStep): NamedCurve[] {
  const second = quantities.find(({ label }) => label === "anchor2")?.value as number | undefined;
  return [
    ...dated(growth, nameOf(method), COLOURS.blue),
    ...dated({ ...growth, anchor: second }, "Second pulse", COLOURS.orange),
  ];
}

/** ELEFAN follows the peaks, so its curve goes over them even where another was chosen. */
function curvesForPeaks(step: GrowthStep): NamedCurve[] {
  return step.other?.method === "elefan"
    ? dated(step.other.growth, nameOf("elefan"), COLOURS.red)
    : chosenCurves(step);
}

/** Seasons follow the calendar, so a cohort's first season depends on when it is born. */
function lengthOfCohort(curve: Curve, age: number): number {
  const { t0 = 0, anchor = t0, ts = 0 } = curve;
  return Math.max(0, lengthAtAge({ ...curve, ts: ts - anchor + t0 }, age));
}

/** Round ages up to the age at 95% of Linf, in at most 16 steps. */
function agesOf({ k, t0 }: Curve): number[] {
  const oldest = Math.max(0.5, longevity(k, t0));
  const step = [0.05, 0.1, 0.25, 0.5, 1, 2, 5].find((size) => oldest / size <= 16) ?? Math.ceil(oldest / 16);
  return Array.from({ length: Math.ceil(oldest / step) + 1 }, (_, i) => Number((i * step).toFixed(2)));
}

function agesSection(lengths: LengthFrequency, { growth, draws, method }: GrowthStep, id: string): Section {
  const title = "Length at age";
  const column = columnsFor(agesOf(growth));
  const end = (header: string, share: number): WorkColumn =>
    column(header, (age) => {
      const drawn = draws.map((draw) => lengthOfCohort(draw, age));
      return quantiles(drawn, [share])[0];
    });
  const ends = draws.length > 0 && { lower: end("Lower 95%", 0.025), upper: end("Upper 95%", 0.975) };
  const line = { kind: "line", x: "age", colour: COLOURS.blue } as const;
  const band = { ...line, name: "95% confidence interval", size: 1, dashed: true };
  return {
    title,
    lead: [
      note(
        `Length = Linf × (1 − exp(−K × (age − t0)))${growth.c ? ", with the seasonal swing" : ""}; t0 is ${rounded(growth.t0 ?? 0)}. ` +
          "Length samples alone do not show t0, so ages are relative unless it was given.",
      ),
    ],
    columns: {
      age: column("Age (years)", (age) => age),
      length: column(withUnit("Length", lengths.unit), (age) => lengthOfCohort(growth, age)),
      ...ends,
    },
    charts: [
      {
        id,
        title,
        x: { title: "Age (years)", min: 0 },
        y: { title: withUnit("Length", lengths.unit), min: 0 },
        series: [
          { ...line, name: nameOf(method), y: "length" },
          ...Object.keys(ends).map((y, i) => ({ ...band, y, unlisted: i > 0 })),
        ],
      },
    ],
    chartsAfterColumn: 4,
  };
}

function kScanChart({ rows }: Table, { growth, method }: GrowthStep): WorkChart {
  const [ks, scores] = [0, 1].map((column) => rows.map((row) => row[column] as number));
  return {
    id: "k-scan",
    title: `ELEFAN's K scan, at Linf ${rounded(growth.linf)}`,
    caption:
      "The line is the best score at each K, over all times of recruitment. K is on a logarithmic scale.",
    x: {
      title: "K (per year)",
      min: 10 ** Math.floor(Math.log10(Math.min(growth.k, ...ks))),
      max: 10 ** Math.ceil(Math.log10(Math.max(growth.k, ...ks))),
      isLogarithmic: true,
    },
    y: { title: "Score, Rn", min: 0 },
    series: [
      { name: "Best Rn", kind: "line", x: ks, y: scores, colour: COLOURS.black, size: 1.25 },
      {
        name: `K = ${rounded(growth.k)} (${METHOD_NAMES[method]})`,
        kind: "line",
        x: [growth.k, growth.k],
        y: [0, Math.max(...scores)],
        colour: COLOURS.blue,
        dashed: true,
      },
    ],
  };
}

function elefanSections(lengths: LengthFrequency, step: GrowthStep): Section[] {
  if (!step.scores) return [];
  const { window, scan, surface } = step.scores;
  const title = "ELEFAN's score surface";
  const peaks = hasTimesOfYear(lengths) ? [curvesOverPeaks(lengths, window, curvesForPeaks(step))] : [];
  return [
    { title: "ELEFAN", charts: peaks, chartRows: 24 },
    { charts: [kScanChart(scan, step)] },
    {
      title,
      lead: [
        note(
          "The best Rn at each Linf (across) and K (down). Several dark patches, or one long band, mean that the score cannot " +
            "choose between curves. The search looks between these points too.",
        ),
      ],
      heatMap: {
        ...surface,
        id: "score-surface",
        title,
        xTitle: withUnit("Linf", lengths.unit),
        yTitle: "K (per year)",
      },
    },
  ];
}

/** The Growth sheet. Its figures come from a search, so they are values, not formulas. */
export function growthSheet(lengths: LengthFrequency, step: GrowthStep): Worksheet {
  const { method, growth, quantities, warnings, other } = step;
  const overSamples = curvesOverSamples(lengths, chosenCurves(step));
  const bullets = (texts: string[]): Paragraph[] => texts.map((text) => bullet(text, "warning"));
  const sections: (Section | false | undefined)[] = [
    overSamples ? { charts: [overSamples], chartRows: 19 } : agesSection(lengths, step, "growth-curves"),
    {
      title: method === "given" ? "Parameters, as given" : `Parameters by ${METHOD_NAMES[method]}`,
      quantities,
    },
    warnings.length > 0 && { title: "Warnings", lead: bullets(warnings) },
    other && {
      title: `For comparison: parameters by ${METHOD_NAMES[other.method]}`,
      quantities: other.quantities,
      notes: bullets(other.warnings),
    },
    overSamples && agesSection(lengths, step, "length-at-age"),
    ...elefanSections(lengths, step),
    overSamples && recruitmentSection(lengths, growth),
    powellWetherallSection(lengths),
  ];
  return {
    name: "Growth",
    title: "Growth",
    widths: evenWidths(10, 18, 11),
    lead: verdictParagraphs(growthVerdict(step, lengths.unit)),
    sections: sections.filter((section) => !!section),
  };
}
