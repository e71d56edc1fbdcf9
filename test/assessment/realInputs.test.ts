/** Nothing is shown as the stock's that was not worked out from real inputs. */
import { describe, expect, it } from "vitest";
import { reportJson, reportText } from "../../cli/report";
import { growthPart } from "../../src/assessment/analyses/stepParts";
import { assessLengths } from "../../src/assessment/assess";
import { plainJob } from "../../src/jobs/slicedPool";
import type { Options } from "../../src/core/options/options";
import { addedCounts } from "../../src/read/reshape/distribution";
import { sum } from "../../src/numerics/statistics";
import { outlineOf } from "../../src/wordReport/outline";
import { Quantities } from "../../taskpane/views/result/quantities";
import { expectSameCells, recalculate } from "../support/recalculate";
import { reportOf } from "../support/report";
import { sampleLengths } from "../support/samples";

const digha = sampleLengths("digha-female");

function run(id: string, options: Options = {}, times = 1) {
  const samples = [{ label: "All", counts: addedCounts(digha).map((count) => times * count) }];
  const given = { Linf: 29.3, K: 0.94, M: 1.73, a: 0.0117, Lm50: 16.35, ...options };
  return reportOf(id, { lengths: { ...digha, samples } }, given);
}

type Report = Awaited<ReturnType<typeof run>>;

/** The names of the rows in the terminal, in Word and in the pane. */
function rowsOf(report: Report): string[][] {
  const word = outlineOf("", report).flatMap((block) => (block.kind === "table" ? block.table.rows : []));
  const pane = JSON.stringify(Quantities({ quantities: report.quantities }), [
    "props",
    "children",
    "quantities",
    "label",
  ]);
  return [
    [...reportText("", report).matchAll(/^ {2}(\S.*?) {2}/gm)].map(([, name]) => name),
    word.map(([name]) => name),
    [...pane.matchAll(/"label":"(.*?)"/g)].map(([, label]) => label),
  ];
}

function cohortOf({ sheets }: Report) {
  return sheets.filter(({ name }) => name === "Cohort");
}

describe("a mere sample", () => {
  it.each([
    ["yield", { price: 5, cost: 100 }, ["Recruits", "Yield", "Biomass", "SSB", "Profit"]],
    ["per-recruit", {}, ["Annual stock", "Mean biomass", "MSY"]],
  ])("has no row of tonnes or money in %s, but keeps its JSON keys", async (id, options, labels) => {
    const [sample, stock] = [await run(id, options), await run(id, { ...options, landings: 1403 })];
    for (const rows of rowsOf(stock)) expect(rows).toEqual(expect.arrayContaining(labels));
    for (const rows of rowsOf(sample)) expect(rows.filter((name) => labels.includes(name))).toEqual([]);
    const { values } = JSON.parse(reportJson(sample));
    for (const label of labels)
      expect(values[label]).toMatchObject({ value: null, reason: expect.stringContaining("landings") });
    expect(sample.skipped.join()).toContain("Give landings");
    expect(sample.verdict.join()).not.toContain("Profit");
  });

  it("gives percentages on the Cohort sheet, and tonnes once the landings are typed", async () => {
    const [sample, stock] = [await run("cohort"), await run("cohort", { landings: 1403 })];
    const headers = cohortOf(sample)[0].cells.filter(({ role }) => role === "header");
    expect(headers.map(({ value }) => value).join()).not.toContain("(t)");
    const classes = sample.document.sheets.at(-1)!.sections![1].columns!.mid.values.length;
    const total = (typed = {}) =>
      sum(recalculate(sample.sheets, typed).column("Cohort", "Yield", classes) as number[]);
    expect(total()).toBeCloseTo(100, 8);
    expect(total({ Landings: 1403 })).toBeCloseTo(1403, 8);

    const typed = recalculate(sample.sheets, { Landings: 1403 });
    const [scaled] = cohortOf(stock);
    const printed = scaled.cells.filter(({ row }) => row < scaled.print.area.rows);
    expect(expectSameCells(typed, [{ ...scaled, cells: printed }])).toBeGreaterThan(200);
    const tonnes = printed.find(({ value }) => value === "Yield (t)")!;
    expect(typed.cell("Cohort", tonnes.row, tonnes.column)).toBe("Yield (t)");
  });
});

it("says that the tonnes of raised counts are the stock's only if they are the whole catch", async () => {
  const meaningOf = async (options: Options) =>
    (await run("cohort", options, 60)).quantities.find(({ label }) => label === "Yield")!.meaning;
  expect(await meaningOf({})).toBe("A year's catch, only if the table holds the whole catch");
  expect(await meaningOf({ landings: 1403 })).toBe("A year's catch");
});

it("shows no revenue without a price, and no profit without a cost", async () => {
  const filled = async (options: Options) => {
    const { sheets } = (await run("yield", { landings: 1403, ...options })).document;
    const columns = sheets.flatMap(({ sections = [], working = [] }) =>
      [...sections, ...working].flatMap((section) => Object.values(section.columns ?? {})),
    );
    const headers = columns.flatMap(({ header, values }) => (values.some(Number.isFinite) ? header : []));
    return ["Revenue", "Profit"].filter((header) => headers.includes(header));
  };
  expect(await filled({})).toEqual([]);
  expect(await filled({ price: 5 })).toEqual(["Revenue"]);
  expect(await filled({ price: 5, cost: 1e6 })).toEqual(["Revenue", "Profit"]);
});

it.each([
  ["mortality", ["from", "to"]],
  ["powell", ["from", "to"]],
  ["elefan", ["anchor"]],
])("%s names its settings in words, and keeps their JSON keys", async (id, labels) => {
  const options = id === "elefan" ? { linfMin: 29, linfMax: 30, kMin: 0.9, kMax: 1, interval: false } : {};
  const report = await reportOf(id, { lengths: digha }, { Linf: 29.3, K: 0.94, anchor: 0.5, ...options });
  const onSheets = report.sheets.flatMap(({ name, cells }) => (name === "Settings" ? [] : cells));
  for (const rows of [...rowsOf(report).slice(0, 2), onSheets.map(({ value }) => String(value))])
    expect(rows.filter((name) => labels.includes(name))).toEqual([]);
  expect(reportText("", report)).toMatch(/First fitted class +\d|Time of length 0 +0\.\d/);
  const { values } = JSON.parse(reportJson(report));
  for (const label of labels) expect(values[label].value).toBeGreaterThan(0);
});

it("calls the time of length 0 given only where it was", async () => {
  const methodOf = async (options: Options) =>
    growthPart(
      await assessLengths(
        digha,
        undefined,
        { Linf: 29.3, K: 0.94, M: 1.73, uncertainty: false, ...options },
        plainJob(),
      ),
    ).quantities.find(({ label }) => label === "anchor")!.method;
  expect([await methodOf({}), await methodOf({ anchor: 0.5 })]).toEqual(["ELEFAN", "Given"]);
});
