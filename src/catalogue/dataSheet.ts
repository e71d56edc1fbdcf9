import type { CatchSeries, LengthFrequency, StockData } from "../core/data";
import { counted, listed, rounded, withUnit } from "../core/wording";
import type { Chapter } from "../methods/common/document";
import { sum } from "../numerics/statistics";
import { seriesTable } from "../read/catches/seriesTable";
import { describeLengths, describeSeries } from "../read/describe";
import { addedCounts } from "../read/reshape/distribution";
import { boundsTable } from "../read/reshape/reshape";
import { COLOURS, formatFor } from "../sheets/styles";
import { evenWidths, type Section, type WorkChart, type Worksheet } from "../sheets/worksheet";

/** Lengths to draw across the distribution, by name. */
export type Marks = Partial<Record<"L50" | "Lm50" | "Lopt", number>>;

const MARK_COLOURS = { L50: COLOURS.red, Lm50: COLOURS.green, Lopt: COLOURS.purple };
const MARK_MEANINGS = {
  L50: "at 50% selection",
  Lm50: "at maturity",
  Lopt: "at which an unfished cohort weighs most",
};
/** A table with more samples than this is printed in blocks. */
const SAMPLES_ACROSS = 12;

function distributionChart(lengths: LengthFrequency, marks: Marks): WorkChart {
  const counts = addedCounts(lengths);
  const height = [0, Math.max(...counts)];
  const marked = (Object.entries(marks) as [keyof Marks, number | undefined][]).flatMap(([name, length]) =>
    length === undefined
      ? []
      : ({
          name: `${name} ${rounded(length)}`,
          kind: "line",
          x: [length, length],
          y: height,
          colour: MARK_COLOURS[name],
          dashed: true,
        } as const),
  );
  const meanings = (Object.keys(MARK_MEANINGS) as (keyof Marks)[]).flatMap((name) =>
    marks[name] === undefined ? [] : `${MARK_MEANINGS[name]} (${name})`,
  );
  return {
    id: "distribution",
    title: "Lengths, all samples added",
    caption: meanings.length > 0 ? `The dashed lines mark the length ${listed(meanings)}.` : undefined,
    x: {
      title: withUnit("Length", lengths.unit),
      min: Math.floor(Math.min(lengths.classes[0].lower, ...marked.map(({ x }) => x[0]))),
      format: "General",
    },
    y: { title: "Animals", min: 0, format: "#,##0" },
    series: [
      {
        name: "Animals",
        kind: "line",
        x: lengths.classes.flatMap(({ lower, upper }) => [lower, lower, upper, upper]),
        y: counts.flatMap((count) => [0, count, count, 0]),
        colour: COLOURS.blue,
        size: 1.25,
        isOutline: true,
      },
      ...marked,
    ],
  };
}

function countSections(title: string, lengths: LengthFrequency): Section[] {
  return Array.from({ length: Math.ceil(lengths.samples.length / SAMPLES_ACROSS) }, (_, block) => {
    const samples = lengths.samples.slice(block * SAMPLES_ACROSS, (block + 1) * SAMPLES_ACROSS);
    const { header, rows } = boundsTable({ ...lengths, samples }, ({ label }) => label);
    const table = {
      id: `${title} ${block}`,
      title: block === 0 ? title : `${title}, continued`,
      columns: header.map((text, i) => ({
        id: String(i),
        header: String(text),
        format: formatFor(rows.map((row) => row[i])),
      })),
      rows: [...rows, ["Total", null, null, ...samples.map(({ counts }) => sum(counts))]],
      marked: rows.length,
    };
    return { tables: [table] };
  });
}

function lengthSections(lengths: LengthFrequency): Section[] {
  if (!lengths.samples.some(({ measured }) => measured)) return countSections("Numbers by length", lengths);
  const samples = lengths.samples.map((sample) => ({ ...sample, counts: sample.measured ?? sample.counts }));
  return [
    ...countSections("Numbers raised to the landings", lengths),
    ...countSections("Numbers measured", { ...lengths, samples }),
  ];
}

function seriesSection(series: CatchSeries): Section {
  const { header, rows } = seriesTable(series);
  const columns = header.map((text, i) => [
    `series${i}`,
    { header: text, values: rows.map((row) => row[i]), format: i === 0 ? "0" : undefined },
  ]);
  const chart: WorkChart = {
    id: "catches",
    title: "Catch by year",
    x: { title: "Year", isYears: true, format: "0" },
    y: { title: withUnit("Catch", series.unit), min: 0, format: "General" },
    series: [{ name: "Catch", kind: "column", x: series.years, y: series.catches }],
  };
  return { title: chart.title, sections: [{ charts: [chart] }, { columns: Object.fromEntries(columns) }] };
}

function describeData({ name, source, lengths, series, animals, centre }: StockData): string[] {
  return [
    name && `${centre ? "Landing centre" : "Stock"}: ${name}`,
    source && `Source: ${source}`,
    animals && `${counted(animals.lengths.length, "single animal")}, put into classes.`,
    lengths && `${describeLengths(lengths)}.`,
    series && `${describeSeries(series)}.`,
    ...(centre?.stocks ?? []).map(({ name: stock, data }) =>
      [`${stock}:`, ...describeData({ lengths: data.lengths, series: data.series })].join(" "),
    ),
  ].flatMap((line) => line || []);
}

export function dataChapter(data: StockData): Chapter {
  // Each stock of a landing centre has its own paragraph.
  const text = describeData(data).flatMap((line) => (data.centre ? [line, ""] : line));
  return { title: "Data", text, plots: ["distribution", "catches"] };
}

/** The data as they were read, and where they came from. */
export function dataSheet(data: StockData, marks: Marks = {}): Worksheet {
  const { lengths, series, animals, bySex } = data;
  return {
    name: "Data",
    title: "The data, as read",
    widths: evenWidths(Math.max(10, 3 + Math.min(SAMPLES_ACROSS, lengths?.samples.length ?? 0)), 10, 10),
    lead: describeData(data).map((text) => ({ text, role: "text" })),
    charts: lengths && [distributionChart(lengths, marks)],
    sections: [
      ...(lengths ? lengthSections(lengths) : []),
      ...(bySex && !animals
        ? [...countSections("Females", bySex.females), ...countSections("Males", bySex.males)]
        : []),
      ...(series ? [seriesSection(series)] : []),
    ],
  };
}
