import { dataTable } from "../../core/dataTable";
import { argumentGrid, type Cell } from "../../core/grid";
import type { Options } from "../../core/options/options";
import { warningText } from "../../core/warning";
import type { ResultDocument } from "../../methods/common/document";
import type { Work } from "../../methods/common/method";
import { Random } from "../../numerics/random";
import { live } from "../../sheets/live";
import type { SheetPlan } from "../../sheets/plan";
import { formatFor } from "../../sheets/styles";
import type { Opening, Section, Worksheet } from "../../sheets/worksheet";
import { worksheetPlans } from "../../sheets/worksheetPlan";
import { readTables } from "../../stocks/reading";
import { withChecks } from "./checks";

/** A live worksheet on simulated data, with the truth and some exercises. */
export interface Lesson {
  /** The sheet's name. */
  name: string;
  /** Of Sparre & Venema's manual; none for a method that it lacks. */
  chapter?: number;
  /** What it teaches. */
  aim: string;
  work: Work;
  table?(random: Random): Cell[][];
  options?: Options;
  /** How the data were made. */
  story: string;
  /** True values, by the label of their estimate. */
  truth: Record<string, number>;
  exercises: string[];
  /**
   * The same method as one of Catchbook's formulas. With a leading = it names the worksheet's cells by their keys,
   * and ^ before a range takes in its header. Without, it only shows the arguments.
   */
  formula: string;
}

export const FORMULA_HEADING = "With the add-in, one formula does the same";

export function workLesson({ work, table, options = {} }: Lesson, seed = 1): ResultDocument {
  const grids = table
    ? [{ ...argumentGrid("The lesson", table(new Random(seed))), blanksMayBeZero: false }]
    : [];
  return work(table ? readTables(grids).data : {}, options);
}

function aimOf({ aim, chapter }: Lesson): string {
  return `${aim} ${chapter ? `See chapter ${chapter} of Sparre & Venema's manual.` : "This method is not in Sparre & Venema's manual."}`;
}

/** Lays out a lesson. Its formula is shown as text, with the sheet's own addresses, so that the sheet needs no add-in. */
function planOf(lesson: Lesson, worksheet: Worksheet, opening: Opening, before: Section): SheetPlan {
  const { exercises, formula } = lesson;
  const sections: Section[] = [
    before,
    { title: "Exercises", lead: exercises.map((text, i) => ({ text: `${i + 1}. ${text}`, role: "text" })) },
    { title: FORMULA_HEADING, lead: [{ text: live(formula, formula), role: "text" }] },
    ...(worksheet.sections ?? []),
  ];
  const [plan] = worksheetPlans([{ ...worksheet, sections, opening: { ...opening, aim: aimOf(lesson) } }]);
  const shown = (resolved = ""): string =>
    resolved
      .replaceAll("$", "")
      .replace(/([A-Z]+\d+):[A-Z]+\d+:[A-Z]+\d+:/g, "$1:")
      .replace(/\^([A-Z]+)(\d+)/g, (_, column, top) => `${column}${top - 1}`);
  const cells = plan.cells.map(({ formula: resolved, ...cell }) =>
    cell.value === formula
      ? { ...cell, value: shown(resolved) }
      : { ...cell, ...(resolved && { formula: resolved }) },
  );
  return { ...plan, cells };
}

/** The solved lesson. */
export function lessonSheet(lesson: Lesson, number: number): SheetPlan {
  const { sheets, quantities, verdict, warnings } = workLesson(lesson);
  const worksheet = {
    ...sheets[0],
    name: `${number} ${lesson.name}`,
    title: `Lesson ${number}. ${sheets[0].title}`,
  };
  const truths = Object.entries(lesson.truth);
  const title = "The truth";
  const rowFormats = truths.map(([, value]) => formatFor([value * 1.000001]));
  const table = dataTable({ id: "truth", title, rowFormats }, truths, {
    label: { header: "Quantity", of: ([label]) => label },
    truth: { header: "Truth", of: ([, value]) => value },
    estimate: {
      header: "First estimate",
      of: ([own]) => quantities.find(({ label }) => label === own)?.value,
    },
  });
  const opening = { verdict, warnings: warnings.map(warningText) };
  return planOf(lesson, worksheet, opening, { title, text: [lesson.story], tables: [table] });
}

/** The student's sheet with its formulas still in place: no truth, verdict or charts, and the result last. */
export function answerKey(lesson: Lesson, number: number): SheetPlan {
  const [{ title, inputs, steps = [], result = {}, charts = [] }] = workLesson(lesson).sheets;
  const cells = Object.entries(result.cells ?? {}).flatMap(([key, cell]) =>
    cell.formula ? [[key, { ...cell, lower: undefined, upper: undefined }]] : [],
  );
  const columns = Object.entries(result.columns ?? {}).filter(([key]) => key !== "lower" && key !== "upper");
  const worksheet: Worksheet = {
    name: `${number} ${lesson.name} blank`,
    title: `Lesson ${number}. ${title}`,
    result: {},
    inputs,
    steps: [
      ...steps.filter(({ heatMap }) => !heatMap),
      {
        title: "The result",
        text: result.text,
        cells: Object.fromEntries(cells),
        ...(columns.length > 0 && { columns: Object.fromEntries(columns) }),
      },
    ],
  };
  const [chart] = charts;
  const drawing = chart ? [`Draw a chart of "${chart.y.title}" against "${chart.x.title}".`] : [];
  return planOf(
    { ...lesson, exercises: [...drawing, ...lesson.exercises] },
    worksheet,
    { verdict: ["Rows right"] },
    {
      text: [
        "Fill in the empty tinted cells, step by step, with formulas. The cell at the end of each row checks it to within 1%. The checks hold for the data and the trial values as given, so do the exercises last.",
      ],
    },
  );
}

export function blankSheet(lesson: Lesson, number: number): SheetPlan {
  return withChecks(answerKey(lesson, number));
}
