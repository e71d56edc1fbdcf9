import { beforeAll, describe, expect, it } from "vitest";
import { SCENARIO } from "../../src/methods/stockStatus/messages";
import { said, sentences } from "../../src/core/messages";
import { catalogueOf } from "../../src/languages";
import { LANGUAGES } from "../../src/core/options/output";
import { tablesOf } from "../../src/sheets/worksheetTables";
import { expectOneFigure } from "../support/oneFigure";
import { STATUS } from "../../src/methods/common/messages";
import { plansOf } from "../../src/methods/common/sheetPlans";
import type { Warning } from "../../src/core/warning";
import { summaryOf } from "../../src/assessment/summary/summary";
import type { Verdict } from "../../src/assessment/verdict";
import { outcomesOf } from "../../src/methods/stockStatus/scenarios";
import { prospectOf, thinned } from "../../src/methods/stockStatus/scenarioSet";
import { heightOfRows, pageHeight } from "../../src/sheets/pages";
import { placeSheets } from "../../src/sheets/placement";
import type { Role, SheetPlan } from "../../src/sheets/plan";
import { plotFromPlan } from "../../src/sheets/plotted";
import { textTable } from "../../src/sheets/tableText";
import { overviewOf } from "../../src/stocks/overview";
import { overviewSheets } from "../../src/stocks/sheets";
import type { Block } from "../../src/wordReport/blocks";
import { outlineOf } from "../../src/wordReport/outline";
import { known, simulated } from "../methods/stockStatus/support";
import { layoutFaults } from "../support/layout";
import { expectSameCells, recalculate } from "../support/recalculate";
import { reportOf } from "../support/report";

const textsOf = ({ cells }: SheetPlan, wanted: Role) =>
  cells.filter(({ role }) => role === wanted).map(({ value }) => value);

/** The row to type in, by its headers, after typing. It needs no sheet but its working. */
function ownRow(all: SheetPlan[], typed: Record<string, number | string>) {
  const sheets = all.filter(({ name }) => name.startsWith("Summary"));
  const { cells } = sheets[0];
  const [top, own] = ["Scenario", "Type your own"].map(
    (text) => cells.find(({ value }) => value === text)!.row,
  );
  const recalculated = recalculate(sheets, typed);
  return Object.fromEntries(
    cells
      .filter(({ row }) => row === top)
      .map(({ value, column }) => [value, recalculated.cell("Summary", own, column)]),
  );
}

describe("with lengths and catches", () => {
  let report: Awaited<ReturnType<typeof reportOf>>;
  beforeAll(async () => {
    const simulation = simulated(
      { history: "rising", spr: 0.25, k: 0.5 },
      { recruitmentSd: 0.3, indexSd: 0.15 },
    );
    const options = { ...known(simulation), priceGrades: "0=1; 25=4", resamples: 20 };
    report = await reportOf(
      "assess",
      { lengths: simulation.lengths("yearly"), series: simulation.series() },
      options,
    );
  }, 120_000);

  const at = (Own_effort: number | string, mesh: number) =>
    ownRow(report.sheets, { Own_effort, Own_L50: mesh * report.scenarioBasis!.l50 });

  it("gives the advice, then the status, the measures and how sure it is", () => {
    const [summary] = report.sheets;
    const [, advice, status] = summary.cells.map(({ value }) => value);
    const cut = Math.round(100 * (1 - report.quantity("Advised effort").value));
    expect(advice).toMatch(
      new RegExp(
        `^(As a precaution, c|To let the stock rebuild, c|C)ut effort by ${cut}%: that is a catch of about`,
      ),
    );
    expect(`${status} ${advice}`).toBe(report.verdict[0]);
    expect(textsOf(summary, "heading")).toEqual([
      "How is the stock?",
      "What would each measure do?",
      "How sure is this?",
    ]);
    expect(summary.charts.map(({ title }) => title)).toEqual(
      expect.arrayContaining(["Catch", "SPR (lower is heavier fishing)", "Spawning biomass"]),
    );
  });

  it("is the only advice: the other methods' sheets are marked as cross-checks", () => {
    const marked = report.sheets.filter((sheet) => /cross-check only/.test(textsOf(sheet, "title").join()));
    expect(marked.map(({ name }) => name)).toEqual(
      expect.arrayContaining(["Mortality", "Cohort", "LBB", "LB-SPR"]),
    );
  });

  it("has one figure for each quantity in the pane, the workbook, the report and JSON", () => {
    expect(expectOneFigure(report, "Status")).toBeGreaterThan(15);
  });

  it("has that figure of SPR in the headline, the scenarios and the overview too", () => {
    const { value, lower, upper } = report.quantity("SPR");
    const [middle, from, to] = [value, lower, upper].map((share) => Math.round(100 * share));
    expect(textsOf(report.sheets[0], "verdict")[0]).toContain(
      `${middle}% (95% credible interval ${from}–${to}%)`,
    );
    expect(textTable(report.tables[0]).rows[0]).toContain(`${middle}%`);
    const outcomes = [{ name: "a", report }];
    const [{ cells }] = overviewSheets("All", overviewOf(["a"], outcomes), outcomes, []);
    const { row } = cells.find((cell) => cell.value === "a")!;
    expect(
      cells
        .filter((cell) => cell.row === row)
        .map((cell) => cell.value)
        .slice(2, 5),
    ).toEqual([value, lower, upper]);
  });

  it("gives the cross-check's Z one interval, and a sample no tonnes", () => {
    const z = report.quantities.find(({ symbol }) => symbol === "Z")!;
    const mortality = report.document.sheets.find(({ name }) => name === "Mortality")!;
    const rows = tablesOf(mortality).flatMap((table) => table.rows);
    expect(rows.find(([method]) => method === z.method)).toEqual([z.method, z.value, z.lower, z.upper]);
    expect(report.quantity("Recruits").value).toEqual({
      reason: expect.stringMatching(/only the animals that were measured/),
    });
  });

  it.each(LANGUAGES)("has a page in %s that fits, recalculates, and leaves no English", async (language) => {
    const words = await catalogueOf(language);
    const sheets = plansOf(report.document, words).filter(({ name }) => name.startsWith("Summary"));
    const [summary, english] = [sheets[0], report.sheets[0]];
    expect(heightOfRows(summary, 0, summary.print.area.rows) / pageHeight(summary)).toBeLessThan(1.25);
    expect(layoutFaults(sheets)).toEqual([]);
    const wordsOn = ({ cells, charts }: SheetPlan) =>
      [
        ...cells.map(({ value }) => value),
        ...charts.flatMap(({ title, x, y, series }) => [
          title,
          x.title,
          y.title,
          ...series.map(({ name }) => name),
        ]),
      ].filter((text) => /[a-z]{3}/.test(String(text)) && !/^(Effort|Target)$/.test(String(text)));
    const untranslated = wordsOn(summary).filter((text) => wordsOn(english).includes(text));
    if (language !== "en") expect(untranslated).toEqual([]);
    const { row, column } = summary.cells.findLast(({ role, formula }) => role === "answer" && formula)!;
    expect(recalculate(sheets, { Own_effort: 0 }).cell("Summary", row, column)).toBe(
      said(SCENARIO.yes, words),
    );
  });

  it("opens the report with a page that is wholly in the language, and goes on in English", async () => {
    const words = await catalogueOf("es");
    const textsIn = (blocks: Block[]) =>
      blocks.flatMap((block) =>
        block.kind === "table"
          ? [block.table.title, block.table.note, ...block.table.header, ...block.table.rows.flat()]
          : block.kind === "figures"
            ? block.pictures.flatMap(({ caption, draw }) => [caption, ...draw("colour").svg.split(/<.*?>/)])
            : block.text,
      );
    const english = textsIn(outlineOf("Title", report));
    const blocks = outlineOf("Title", { ...report, words, sheets: plansOf(report.document, words) });
    const end = blocks.findIndex(({ locale }) => locale !== "es");
    const page = textsIn(blocks.slice(0, end)).filter((text) => /[a-z]{3}/.test(text ?? ""));
    expect([page[0], blocks[end]]).toEqual([
      "Recomendación para la población",
      { kind: "title", text: "Title" },
    ]);
    expect(page.filter((text) => english.includes(text) || /Settings/.test(text!))).toEqual([]);
    expect(textsIn(blocks.slice(end)).join()).not.toMatch(/esfuerzo/i);
  });

  it("is one page in readable type, with no working on it", () => {
    const [summary] = report.sheets;
    const { rows } = summary.print.area;
    expect(heightOfRows(summary, 0, rows) / pageHeight(summary)).toBeLessThan(1.25);
    expect(summary.cells.filter(({ row }) => row >= rows)).toEqual([]);
    expect(layoutFaults(report.sheets)).toEqual([]);
  });

  it("plots its own working when a workbook already has a Summary", () => {
    const placed = placeSheets(report.sheets, { sheets: ["Summary", "Summary working"], names: [] });
    expect(placed[0].charts[0].dataSheet).toBe("Summary working (2)");
    expect(plotFromPlan(placed, "status")).toMatchObject({
      series: expect.arrayContaining([expect.objectContaining({ x: [report.quantity("SPR").value] })]),
    });
  });

  it.each([
    [0.35, 1.05],
    [0.7, 1.33],
    [0.93, 0.9],
    [1.7, 1.6],
    [1.87, 1.68],
  ])("agrees with the model between the grid's points, at effort %s and mesh %s", (effort, mesh) => {
    const basis = report.scenarioBasis!;
    const input = { scenarios: [{ effort, mesh }], prices: basis.prices };
    // The same samples as the grid has, so that only the interpolation differs.
    const outcomes = thinned(basis.populations, 40).flatMap((population) => outcomesOf(population, input));
    const exact = prospectOf({ effort, mesh }, outcomes, basis.curves, basis.points);
    const own = at(effort, mesh);
    expect(Math.abs(own.SPR - exact.spr.value)).toBeLessThan(0.01);
    expect(Math.abs(own["Risk below limit"] - exact.belowLimit!)).toBeLessThan(0.05);
    expect(Math.abs(own["Long-run yield"] - exact.yield)).toBeLessThan(0.03);
    expect(Math.abs(own["Long-run revenue"] - exact.revenue)).toBeLessThan(0.03);
  });

  it("gives today's figures for no change, and an unfished stock's for no effort", () => {
    const near = (value: number) => expect.closeTo(value, 1.7);
    expect(at(1, 1)).toMatchObject({
      SPR: near(report.quantity("SPR").value),
      "Risk below limit": near(report.quantity("P below limit").value),
      "Long-run yield": near(1),
      "Safe in the long run?": "No: low SPR",
    });
    expect(at(0, 1)).toMatchObject({
      SPR: near(1),
      "Long-run yield": near(0),
      "Safe in the long run?": "Yes",
    });
  });

  it.each<[number | string, number]>([
    [2.1, 1],
    [-0.1, 1],
    [1, 0.55],
    [1, 1.8],
    ["half", 1],
    ["", 1],
  ])("is out of range at effort %j and mesh %s", (effort, mesh) => {
    expect(at(effort, mesh)).toMatchObject({
      SPR: "Out of range",
      "Long-run yield": "Out of range",
      "Safe in the long run?": "",
    });
  });

  it("is not put out of date by its own row", () => {
    const { row, column } = report.sheets[0].cells.find(({ formula }) => formula?.includes("Out of date"))!;
    expect(recalculate(report.sheets, { Own_effort: 0.5 }).cell("Summary", row, column)).toBe("");
  });
});

const OF_CATCHES: Verdict = {
  status: "below target",
  state: [sentences("The stock is overfished.")],
  advice: sentences("Cut the catch to at most 1,500."),
  details: [],
  sureness: [sentences("It is fairly sure.")],
  quantities: [],
  finding: {
    method: "BSM",
    indicator: "B/BMSY",
    value: 0.67,
    lower: 0.5,
    upper: 0.9,
    target: "1 or more",
    level: "fair",
    zones: { limit: 0.5, target: 1 },
  },
  charts: [],
};

function sheetsOf(verdict: Verdict, warnings: Warning[] = []) {
  const { page, working } = summaryOf({ data: { name: "=Hake" }, verdict, crossChecks: [] });
  return plansOf({ verdict: [], quantities: [], methods: [], warnings, sheets: [page, ...working] });
}

describe("with catches alone", () => {
  const withLevels = (levels: number[], control: "catch" | "F" = "catch") => {
    const rows = [
      [0.4, 0.3],
      [1, 0],
      [0.8, 0.1],
      [0.6, 0.15],
    ].map((probabilities, i) => ({ level: levels[i], probabilities }));
    return sheetsOf({ ...OF_CATCHES, options: { catches: { control, years: [2030], rows } } });
  };
  const sheets = withLevels([2000, 0, 1000, 1500]);

  it("sets the advised catch among the others, from least to most", () => {
    expect(textsOf(sheets[0], "advice")).toEqual(["Cut the catch to at most 1,500."]);
    expect(textsOf(sheets[0], "label")).toEqual([
      "No fishing",
      "Option 1",
      "Advised catch",
      "Option 2",
      "Type your own",
    ]);
    expect(layoutFaults(sheets)).toEqual([]);
    expect(expectSameCells(recalculate(sheets), sheets)).toBe(4);
  });

  it.each([
    [250, 0.95, 0.025],
    [1750, 0.5, 0.225],
    [2000, 0.4, 0.3],
    [2001, "Out of range", "Out of range"],
  ])("interpolates a typed catch of %s", (Own_level, healthy, belowLimit) => {
    expect(ownRow(sheets, { Own_level })).toMatchObject({
      "Healthy in 2030": healthy,
      "Below limit in 2030": belowLimit,
    });
  });

  it("keeps the advised catch out of a scale of F", () => {
    const byF = withLevels([0.2, 0, 0.1], "F");
    expect(textsOf(byF[0], "label")).toContain("Advised catch");
    expect(ownRow(byF, { Own_level: 0.15 })["Healthy in 2030"]).toBeCloseTo(0.6);
  });

  it("gives a level once where the advice is to stop", () => {
    const stopped = withLevels([2000, 0, 1000, 0]);
    expect(textsOf(stopped[0], "label")).toEqual(["Advised catch", "Option 1", "Option 2", "Type your own"]);
    expect(ownRow(stopped, { Own_level: 0 })["Healthy in 2030"]).toBeCloseTo(0.6);
  });
});

it("shows no estimate from a model that failed, and only three warnings about the fishery", () => {
  const failure = "The run has not converged. Give more years.";
  const warnings = ["A.", "B.", "B.", "C.", "D."].map((plain, i) => ({
    text: `Set ${i}.`,
    plain: sentences(plain),
  }));
  const [summary, ...others] = sheetsOf(
    { ...OF_CATCHES, failure, state: [], advice: STATUS.holdEffort, sureness: [] },
    ["Two rows were left out by the filter.", ...warnings],
  );
  expect(textsOf(summary, "advice")).toEqual(["Do not raise effort until there is a reliable assessment."]);
  expect(textsOf(summary, "verdict")).toEqual(["This assessment cannot tell the status of the stock."]);
  expect(textsOf(summary, "warning")).toEqual(
    ["A.", "B.", "C.", "For the biologist, the sheet Settings has 2 more warnings."].map(
      (text) => `• ${text}`,
    ),
  );
  expect(textsOf(summary, "text").join()).toMatch(/no reliable fit/);
  expect([summary.charts, others, textsOf(summary, "value")]).toEqual([[], [], []]);
});
