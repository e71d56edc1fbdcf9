import { isDrawn, pointsOf } from "../../src/pictures/scales";
import { plotFromPlan, type PlottedChart } from "../../src/sheets/plotted";
import { catalogueOf } from "../../src/languages";
import { InputError, NoAnswerError } from "../../src/core/errors";
import { overviewSheets } from "../../src/stocks/sheets";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import * as XLSX from "@e965/xlsx";
import { strFromU8, unzipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { plainJob } from "../../src/jobs/slicedPool";
import type { Analysis, Report } from "../../src/methods/common/analysis";
import { isIdTable } from "../../src/stocks/idTable";
import { overviewOf } from "../../src/stocks/overview";
import { readTables } from "../../src/stocks/reading";
import { runEach } from "../../src/stocks/runEach";
import { splitStocks } from "../../src/stocks/split";
import { file } from "../read/support";
import { catchbook, scratchFolder } from "../support/commandLine";

const BOOK =
  "Species,Year,Catch / hake,2001,9 / hake,2002,8 / Sole,2001,3 / sole ,2002,4 / Total,2001,12 / Total,2002,12";

describe("splitting", () => {
  const catchesOf = ({ names, read }: ReturnType<typeof splitStocks>) =>
    Object.fromEntries(names.map((name) => [name, read(name).data.series?.catches]));

  test.each([
    [[file(BOOK)], "species"],
    [[file("Species,Year,Catch / hake,2001,9 / ,2002,8 / Sole,2001,3 / ,2002,4")], "Species"],
    [[file("Species,2000,2001,2002 / hake,,9,8 / Sole,,3,4")], "Species"],
    [[file("Year,hake,Sole,Total / 2001,9,3,12 / 2002,8,4,12")], "column"],
    [
      [
        file("Year,Catch / 2000, / 2001,9 / 2002,8", "hake.csv"),
        file("Year,Catch / 2000, / 2001,3 / 2002,4", "Sole.csv"),
        file("Made in 2020", "notes.csv"),
      ],
      "sheet",
    ],
  ])("%#: by %s", (grids, each) => {
    expect(catchesOf(splitStocks(grids, each))).toEqual({ hake: [9, 8], Sole: [3, 4] });
  });

  test("a filter on the same column chooses among the stocks", () => {
    expect(splitStocks([file(BOOK)], "Species", {}, { species: "sole" }).names).toEqual(["Sole"]);
  });

  test("a column that is not there is refused with those that are", () => {
    expect(() => splitStocks([file(BOOK)], "Stock")).toThrow(
      /each is "Stock".*"Species", "sheet" or "column"/,
    );
  });

  test("each stock takes the tables that hold it, and is warned of one that all share", () => {
    const lengths = file("Species,Length,Frequency / hake,10,4 / hake,12,9 / ling,20,1 / ling,22,2");
    const { names, read } = splitStocks([file(BOOK), lengths], "Species");
    expect(
      names.map((name) => [name, Boolean(read(name).data.series), Boolean(read(name).data.lengths)]),
    ).toEqual([
      ["hake", true, true],
      ["Sole", true, false],
      ["ling", false, true],
    ]);
    const shared = splitStocks([lengths, file("Year,Catch / 2001,9 / 2002,8", "all.csv")], "Species");
    expect(shared.read("ling").data.series?.warnings.join()).toMatch(/all.csv has no column Species/);
  });
});

describe("the user's own ID table", () => {
  const lengths = file(
    "Species,Year,Length (mm),Frequency / hake,2020,100,4 / hake,2021,120,9 / hake,2021,100,2 / ling,2021,200,1 / ling,2021,220,2",
  );
  const ids = file(
    "Species,Linf (cm),K,year,Lm5O,Source / Hake,25.5,0.4,2021,12,FishBase / ling,40,,,,",
    "id.csv",
  );

  test("gives each stock its options, in the unit of the data", () => {
    const { read } = splitStocks([ids, lengths], "Species");
    expect([read("hake").options, read("ling").options]).toEqual([
      { Linf: 255, K: 0.4, year: 2021 },
      { Linf: 400 },
    ]);
    expect(read("hake").data.lengths?.samples.map(({ counts }) => counts)).toEqual([[2, 9]]);
    expect(read("hake").data.lengths?.warnings.join()).toMatch(/name no option.*"Lm5O"/);
    expect(readTables([ids, lengths], {}, { Species: "ling" }).options).toEqual({ Linf: 400 });
  });

  test("is not mistaken for CMSY++'s, which would lose rHigh", () => {
    const own = file("Stock,rLow,rHigh,resilience,startLow / hake,0.2,0.6,,0.5 / sole,,,Low,");
    expect(splitStocks([file(BOOK), own], "Species").read("hake").options).toEqual({
      rLow: 0.2,
      rHigh: 0.6,
      startLow: 0.5,
    });
  });

  test("a sheet with no row is refused, and never given another's", () => {
    const sheets = ["hake", "ling"].map((name) => file("Length,N / 10,4 / 12,9 / 14,1", `${name}.csv`));
    const { read } = splitStocks([...sheets, file("Stock,Linf / hake,30")], "sheet");
    expect(read("hake").options).toEqual({ Linf: 30 });
    expect(() => read("ling")).toThrow(/no row for it/);
  });

  test.each([
    "Species,Length,M,F / hake,10,1,2",
    "Species,Year,Landings / hake,2001,9",
    "Species,From,To,M / hake,10,12,4 / hake,12,14,3",
    "Species,Gear,10,12 / hake,net,1,2",
  ])("%s is data", (text) => expect(isIdTable(file(text))).toBe(false));
});

describe("a run", () => {
  const reportOf = (spr: number, status: string) =>
    ({
      quantities: [
        { label: "SPR", value: spr, lower: spr / 2, upper: 2 * spr },
        { label: "Status", value: status },
        { label: "K", value: 1 },
        { label: "Advised effort", value: 0.8, role: "advice" },
      ],
      status,
      findings: [{ method: "X", indicator: "SPR", value: spr, level: "poor", aspect: "fishing" }],
      verdict: ["The headline.", "More."],
      ...{ warnings: [], skipped: [], estimated: {}, methods: [], sheets: [], plots: [] },
    }) as Report;

  test("Cancel keeps what is finished, and the overview says what was not run", async () => {
    const job = plainJob();
    const analysis: Analysis = {
      ...{ id: "x", title: "X", description: "", needs: [], inputs: [], moreInputs: [] },
      async run({ name }, _, { cancellation }) {
        if (name === "d") job.cancellation.cancel();
        cancellation.throwIfCancelled();
        if (name === "b") throw new TypeError("a defect");
        return reportOf(0.1, "below limit");
      },
    };
    const names = [..."abcdef"];
    const read = async (name: string) => (
      await new Promise((resolve) => setTimeout(resolve)),
      { data: { name }, options: {} }
    );
    const outcomes = await runEach({ analysis, names, read, options: {} }, job, async () => undefined);
    expect(outcomes[0].report).toHaveProperty("sheets", []);
    const { labels, rows, headline } = overviewOf(names, outcomes);
    expect(labels).toEqual(["SPR", "Advised effort"]);
    expect(rows[0]).toMatchObject({
      outcome: "below limit",
      level: "poor",
      values: [{ value: 0.1, lower: 0.05 }, { value: 0.8 }],
    });
    expect(rows[1].verdict).toMatch(/could not finish.*a defect/);
    expect(String(headline)).toBe("6 stocks: 2 below limit, 1 failed and 3 not run.");
  });

  test("the overview says which of fishing and biomass is wrong, and draws each interval as a bar", async () => {
    const found = (indicator: string, aspect: string, level: string, target: number) => ({
      ...{ method: "X", indicator, aspect, level },
      zones: { target, limit: target / 2 },
    });
    const report = {
      ...reportOf(0.5, "below target"),
      quantities: [
        { label: "SPR", value: 0.79, lower: 0.6, upper: 0.9 },
        { label: "SSB/SSB0", value: 0.25, lower: 0.2, upper: 0.3 },
      ],
      findings: [found("SPR", "fishing", "good", 0.4), found("SSB/SSB0", "biomass", "fair", 0.36)],
    };
    const outcomes = [{ name: "a", report: { ...report, document: report } as unknown as Report }];
    const overview = overviewOf(["a"], outcomes);
    expect(String(overview.rows[0].meaning)).toBe("Fishing is within its target. The stock is overfished.");
    const sheets = overviewSheets("All", overview, outcomes, [], await catalogueOf("pt"));
    expect(sheets[0].cells.map(({ value }) => value)).toEqual(
      expect.arrayContaining(["1 stock: 1 abaixo do alvo.", "Abaixo do alvo"]),
    );
    const { series } = plotFromPlan(sheets, "all-stocks-1") as PlottedChart;
    expect(series.map(({ name, y }) => [name, y[0]]).slice(2)).toEqual([
      ["Alvo", 0.36],
      ["Limite", 0.18],
      ["Estimativa", 0.25],
    ]);
    const [spacer, bar] = pointsOf(series, true).map(([point]) => point);
    expect([isDrawn(spacer), bar.base, bar.y]).toEqual([false, 0.2, expect.closeTo(0.3)]);
  });

  test("the overview gives the reason for each failure in the manager's language", async () => {
    const errors = {
      a: new InputError({ argument: "M", value: -1, fix: "Enter more." }),
      b: new NoAnswerError("No slope."),
      c: new TypeError("a defect"),
    };
    const read = (name: string) => Promise.reject(errors[name as "a"]);
    const batch = { analysis: {} as Analysis, names: Object.keys(errors), read, options: {} };
    const outcomes = await runEach(batch, plainJob(), async () => undefined);
    const overview = overviewOf([...batch.names, "d"], outcomes);
    const [page] = overviewSheets("All", overview, outcomes, [], await catalogueOf("es"));
    expect(page.cells.filter(({ role }) => role === "answer").map(({ value }) => value)).toEqual(
      [/corregir los datos/, /no dan respuesta/, /no pudo terminar/, /se canceló/].map((words) =>
        expect.stringMatching(words),
      ),
    );
  });

  /** Catches on Schaefer's parabola, whose peak is `msy` at an effort of 50. */
  const parabola = (name: string, msy: number) =>
    [10, 25, 40, 55, 70, 80].map(
      (effort, t) => `${name},${2001 + t},${(msy * effort * (100 - effort)) / 2500},${effort}`,
    );

  test("the command finds each stock's MSY, goes on past a bad one, and writes the workbooks", async () => {
    const at = scratchFolder();
    const rows = [...parabola("=hake/N", 900), "ling,2001,5,1", "ling,2003,5,2", ...parabola("../Sole", 40)];
    writeFileSync(at("book.csv"), ["Stock,Year,Catch,Effort", ...rows].join("\n"));
    const { code, stdout } = await catchbook(
      "surplus",
      at("book.csv"),
      "--each",
      "Stock",
      "--json",
      "--out",
      at("all.xlsx"),
      "--workbooks",
      at("each"),
    );
    expect(code).toBe(0);
    const { stocks } = JSON.parse(stdout);
    expect(stocks).toMatchObject([
      { name: "=hake/N", values: { "Schaefer MSY": { value: expect.closeTo(900) } } },
      { name: "ling", values: {}, error: expect.stringMatching(/year 2002/) },
      { name: "../Sole", values: { "Schaefer MSY": { value: expect.closeTo(40) } } },
    ]);
    const alone = await catchbook("surplus", at("book.csv"), "--where", "Stock=../Sole", "--json");
    expect(stocks[2]).toEqual({ name: "../Sole", ...JSON.parse(alone.stdout) });
    expect(readdirSync(at("each")).sort()).toEqual(["Sole.xlsx", "hake N.xlsx"]);
    const bytes = readFileSync(at("all.xlsx"));
    const textOf = (name: string) => XLSX.utils.sheet_to_csv(XLSX.read(bytes).Sheets[name]);
    expect(textOf("Overview")).toMatch(/=hake\/N,Done,900[^]*ling,Failed/);
    expect(textOf("All warnings")).toMatch(/ling,.*year 2002/);
    const parts = unzipSync(bytes);
    expect(strFromU8(parts["xl/worksheets/sheet1.xml"])).toMatch(/<autoFilter ref="A\d+:/);
    expect(parts).toHaveProperty(["xl/charts/chart1.xml"]);

    const again = await catchbook("surplus", at("book.csv"), "--each", "Stock", "--workbooks", at("each"));
    expect([again.code, again.stdout, again.stderr]).toEqual([
      1,
      "",
      expect.stringMatching(/already exists/),
    ]);
    expect((await catchbook("surplus", at("book.csv"))).stderr).toMatch(/To run them all, add --each Stock/);
  });

  test("each sheet of a workbook is a stock", async () => {
    const at = scratchFolder();
    const book = XLSX.utils.book_new();
    for (const [name, msy] of Object.entries({ hake: 900, sole: 40 })) {
      const rows = parabola("", msy).map((line) => line.split(",").slice(1).map(Number));
      XLSX.utils.book_append_sheet(
        book,
        XLSX.utils.aoa_to_sheet([["Year", "Catch", "Effort"], ...rows]),
        name,
      );
    }
    writeFileSync(at("book.xlsx"), XLSX.write(book, { type: "buffer", bookType: "xlsx" }));
    expect((await catchbook("surplus", at("book.xlsx"), "--each", "sheet")).stdout).toMatch(
      /hake +Done +900[^]*sole +Done +40/,
    );
  });
});
