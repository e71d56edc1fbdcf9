import { addColumns, addQuantities } from "../../src/sheets/blocks";
import { NOT_AVAILABLE, type SheetPlan } from "../../src/sheets/plan";
import { SheetBuilder } from "../../src/sheets/SheetBuilder";
import { COLOURS, TINTS } from "../../src/sheets/styles";

/** Text that a spreadsheet would take for something else. */
export const AWKWARD_TEXTS = [
  "=1+1",
  "+44 20",
  "-x",
  "@home",
  "'quoted",
  "007",
  "1/2",
  "TRUE",
  "#N/A",
  "<b>&amp;$&</b>",
  "Hi!A1",
];

function inputsSheet(): SheetPlan {
  const sheet = new SheetBuilder("Bob's inputs", { title: "Inputs", onePage: true });
  const [, , status] = addQuantities(sheet, [
    { label: "Rate", value: 0.5, name: "Rate_now", input: true, unit: "per year" },
    { label: "Method", value: "Pauly", input: true, choices: ["Pauly", "Then & Hoenig"] },
    {
      label: "Status",
      value: { formula: 'IF(Rate_now>0.4,"poor: Rate_now is high","good")', value: "poor: Rate_now is high" },
    },
    { label: "Digits", value: { formula: '"12"', value: "12" } },
    { label: "Nothing", value: { formula: '""', value: "" } },
    { label: "Flag", value: { formula: "Rate_now>0", value: true } },
  ]);
  sheet.plan.highlights.push(
    { area: status, beginsWith: "poor", fill: TINTS.poor },
    { area: status, beginsWith: "good", fill: TINTS.good },
  );
  sheet.heading("Text");
  for (const text of AWKWARD_TEXTS) sheet.text(text);
  return sheet.build();
}

function curvesSheet(): SheetPlan {
  const sheet = new SheetBuilder("Curves", { title: "Curves" });
  const ages = [-2, -1, 0, 1, 2, 3];
  sheet.heading("Table");
  const cells = ages.map((_, i) => `A${sheet.row + 2 + i}`);
  const { age, decay, older } = addColumns(sheet, {
    age: { header: "Age", values: ages },
    decay: {
      header: "Decay",
      values: ages.map((t) => -0.5 * t),
      formulas: cells.map((at) => `-Rate_now*${at}`),
    },
    older: {
      header: "Older",
      values: ages.map((t) => (t > 0 ? t * 0.5 : NOT_AVAILABLE)),
      formulas: cells.map((at) => `IF(${at}>0,${at}*'Bob''s inputs'!$B$2,NA())`),
    },
  });
  sheet.name("Decay_all", decay);
  sheet.heading("Charts");
  const squares = ages.map((t) => t * t);
  const axes = { x: { title: "Age (years)" }, y: { title: "Change" } };
  sheet.draw([
    {
      id: "scatter",
      title: "Hi!A1",
      ...axes,
      y: { title: "Change", min: -2, max: 2, step: 1, format: "0.0" },
      y2: { title: "Square" },
      series: [
        { name: "Square", kind: "line", x: age, y: squares, colour: COLOURS.green, secondary: true },
        {
          name: "Guide",
          kind: "line",
          x: [-2, 3],
          y: [0, 0],
          colour: COLOURS.grey,
          dashed: true,
          unlisted: true,
        },
        { name: "=Decay", kind: "points", x: age, y: decay, colour: COLOURS.blue },
        { name: "Older", kind: "points", x: age, y: older, colour: COLOURS.red, hollow: true },
      ],
    },
    {
      id: "columns",
      title: "Columns",
      ...axes,
      y2: { title: "Square", min: 0 },
      series: [
        { name: "Square", kind: "line", x: age, y: squares, colour: COLOURS.black, secondary: true },
        { name: "Decay", kind: "column", x: age, y: decay, colour: COLOURS.blue },
        { name: "Ones", kind: "column", x: age, y: ages.map(() => 1), colour: COLOURS.orange },
        { name: "Older", kind: "points", x: age, y: older, colour: COLOURS.red },
      ],
    },
    {
      id: "broken",
      title: "A broken line",
      ...axes,
      series: [{ name: "Line", kind: "line", x: age, y: [1, 2, null, 2, 3, 1], colour: COLOURS.blue }],
    },
  ]);
  const plan = sheet.build();
  plan.print.breakBeforeRows = [plan.charts[2].area.row];
  return plan;
}

/** Two small sheets that use everything a plan can hold, for testing the writers. */
export function showcase(): SheetPlan[] {
  return [inputsSheet(), curvesSheet()];
}

/** Larger than a full assessment: 14 sheets, 30 charts and over 25,000 cells, most of them formulas. */
export function largeWorkbook(): SheetPlan[] {
  const values = Array.from({ length: 180 }, (_, i) => Math.sqrt(i + 2));
  return Array.from({ length: 14 }, (_, page) => {
    const sheet = new SheetBuilder(`Page ${page + 1}`, { title: "Page" });
    addQuantities(sheet, [
      { label: "Rate", value: 0.5, name: `Rate_${page}`, input: true, unit: "per year" },
    ]);
    const formulasOf = (values: unknown[]) =>
      values.map((_, i) => `A${sheet.row + 2 + i}`).map((at) => `IF(${at}>0,EXP(-Rate_${page}*${at}),NA())`);
    const columns = Array.from({ length: 10 }, (_, i) => [
      `c${i}`,
      { header: `Step ${i}`, values, formulas: i ? formulasOf(values) : [] },
    ]);
    const [x, ...ys] = Object.values(addColumns(sheet, Object.fromEntries(columns)));
    const series = ys.map((y, i) => ({
      name: `Step ${i}`,
      kind: "line" as const,
      x,
      y,
      colour: COLOURS.blue,
    }));
    const axes = { x: { title: "x" }, y: { title: "y" } };
    sheet.draw(
      Array.from({ length: page < 2 ? 3 : 2 }, (_, i) => ({
        id: `chart-${page}-${i}`,
        title: "Chart",
        ...axes,
        series,
      })),
    );
    return sheet.build();
  });
}
