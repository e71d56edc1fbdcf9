/** The bridge as a part of a result. */
import { dataTable, type Column } from "../../core/dataTable";
import type { Options } from "../../core/options/options";
import type { Quantity } from "../../core/result";
import { listed, percent, rounded } from "../../core/wording";
import type { ResultDocument } from "../../methods/common/document";
import { indexOfMax } from "../../numerics/statistics";
import { COLOURS } from "../../sheets/styles";
import type { WorkChart, WorkSeries } from "../../sheets/worksheet";
import type { Bridge, BridgeStep } from "./bridge";
import { FIGURES, type StatusRecord } from "./record";

type Figure = (typeof FIGURES)[number];

const TITLE = "Since last year";
const OTHER_PAST =
  "The older data in today's tables are not those of last year's assessment. Unless you have corrected them, last year's file may be of another stock.";
const FORMATS: Partial<Record<Figure, string>> = { SPR: "0%", "SSB/SSB0": "0%", "Advised effort": "0%" };

const shown = (name: Figure, value: number): string => (FORMATS[name] ? percent(value) : rounded(value, 2));
const valueOf = ({ figures }: Pick<BridgeStep, "figures">, name: Figure): number =>
  figures[name]?.value ?? NaN;
const nameOf = ({ cause }: BridgeStep, row: number): string => (row === 0 ? "Last year" : `After ${cause}`);

function sentencesOf(
  name: Figure | undefined,
  rows: BridgeStep[],
  before: StatusRecord,
  now: StatusRecord,
): string[] {
  const status =
    before.status && before.status !== now.status
      ? [`The status was "${before.status}", and is now "${now.status}".`]
      : [];
  if (!name) return ["Last year's assessment has no figure in common with this one.", ...status];
  const values = rows.map((row) => valueOf(row, name));
  const [first, last] = [values[0], values[values.length - 1]].map((value) => shown(name, value));
  if (first === last) return [`${name} is ${last}, as in last year's assessment.`, ...status];
  const most = 1 + indexOfMax(values.slice(1).map((value, i) => Math.abs(value - values[i])));
  const cause =
    rows.length > 2
      ? `The largest step comes from ${rows[most].cause}.`
      : `That comes from ${rows[1].cause}.`;
  return [`${name} was ${first} in last year's assessment, and is now ${last}.`, cause, ...status];
}

/** A year's fishing and one more year of data seldom move an estimate out of its own interval. */
function surprise(name: Figure, before: StatusRecord, now: StatusRecord): string[] {
  const [{ lower = -Infinity, upper = Infinity } = {}, value] = [before.figures[name], valueOf(now, name)];
  if (value >= lower && value <= upper) return [];
  return [
    `${name} is now ${shown(name, value)}, outside last year's interval of ${shown(name, lower)} to ${shown(name, upper)}. Unless the fishing changed as much, one of the two assessments is wrong. Find the cause before you change the advice.`,
  ];
}

function chartOf(name: Figure, rows: BridgeStep[]): WorkChart {
  return {
    id: "bridge",
    title: `${name}, from last year's assessment to this year's`,
    caption:
      "Each row adds one change to the row above, and the last is this year's. The lines are 95% credible or confidence intervals.",
    x: {
      title: name,
      min: 0,
      format: FORMATS[name] ?? "General",
      ...(name === "SPR" && { max: 1, step: 0.2 }),
    },
    y: { title: "", min: 0.5, max: rows.length + 0.8, hidden: true },
    series: rows.flatMap((row, i): WorkSeries[] => {
      const { value, lower = value, upper = value } = row.figures[name] ?? { value: NaN };
      const [y, look] = [
        rows.length - i,
        { name: nameOf(row, i), colour: i === 0 ? COLOURS.grey : COLOURS.blue },
      ];
      return [
        { ...look, kind: "line", x: [lower, upper], y: [y, y], size: 1.25, unlisted: true },
        { ...look, kind: "points", x: [value], y: [y], labelled: true },
      ];
    }),
  };
}

function lastYears(name: Figure, { figures, byModel }: StatusRecord): Quantity {
  return {
    ...{ label: `${name} last year`, symbol: name, value: NaN, ...figures[name] },
    ...{ role: "lastYear", credible: byModel, format: FORMATS[name], method: "Last year's assessment" },
  };
}

export function withBridge(
  result: ResultDocument,
  before: StatusRecord,
  now: StatusRecord,
  bridge: Bridge,
): ResultDocument {
  const rows = [{ cause: "", figures: before.figures }, ...bridge.steps];
  const main = FIGURES.slice(0, 3).find((name) => rows.every(({ figures }) => figures[name]));
  const columns = FIGURES.map((name): [string, Column<BridgeStep>] => [
    name,
    {
      header: name,
      format: FORMATS[name],
      credible: now.byModel,
      of: ({ figures }) => (name === main ? figures[name] : figures[name]?.value),
    },
  ]);
  const note =
    "The last row is this year's assessment. Each advised effort is a share of the effort in the last year of that row's data.";
  const table = dataTable(
    { id: "bridge", title: "From last year's assessment to this year's", note, marked: rows.length - 1 },
    rows,
    {
      Step: { header: "Step", of: nameOf },
      ...Object.fromEntries(columns),
    },
  );
  const typed = (value: Options[keyof Options]): string =>
    typeof value === "number" ? rounded(value, 5) : String(value ?? "not given");
  const inputs = bridge.changedInputs.map(
    (name) => `${name} (from ${typed(before.inputs?.[name])} to ${typed(now.inputs?.[name])})`,
  );
  const said = [
    ...sentencesOf(main, rows, before, now),
    ...(inputs.length > 0 ? [`The inputs that changed are ${listed(inputs)}.`] : []),
  ];
  const text = [...said, ...bridge.missing];
  const isOther = before.stock && now.stock && before.stock !== now.stock;
  return {
    ...result,
    verdict: [...result.verdict, ...said],
    quantities: [...result.quantities, ...(main ? [lastYears(main, before)] : [])],
    warnings: [
      ...result.warnings,
      ...(isOther
        ? [`Last year's assessment is of "${before.stock}", and this one is of "${now.stock}".`]
        : bridge.hasOtherPast
          ? [OTHER_PAST]
          : []),
      ...(main ? surprise(main, before, now) : []),
    ],
    skipped: [...(result.skipped ?? []), ...bridge.missing],
    tables: [...(result.tables ?? []), table],
    plots: result.plots && [...result.plots, "bridge"],
    chapters: result.chapters && [
      ...result.chapters,
      { title: TITLE, text, tables: [table], plots: ["bridge"] },
    ],
    sheets: result.sheets.toSpliced(1, 0, {
      name: TITLE,
      title: "What has changed since last year",
      verdict: text,
      charts: main && [chartOf(main, rows)],
      sections: [{ tables: [table] }],
    }),
  };
}
