import { utils, write } from "@e965/xlsx";
import { beforeAll, describe, expect, it } from "vitest";
import { overviewJson, reportJson } from "../../cli/report";
import { workbookBytes } from "../../cli/workbook";
import { earlierData } from "../../src/assessment/previous/earlierData";
import { outlineOf } from "../../src/assessment/previous/record";
import { numberIn } from "../../src/core/dataTable";
import { plainJob } from "../../src/jobs/slicedPool";
import { comparer } from "../../src/catalogue/previous";
import type { SheetPlan } from "../../src/sheets/plan";
import { overviewOf } from "../../src/stocks/overview";
import type { StockOutcome } from "../../src/stocks/runEach";
import { overviewSheets } from "../../src/stocks/sheets";
import { previousIn } from "../../src/stocks/previousFile";
import { drawFishery } from "../../study/status/fishery";
import { Simulation } from "../../study/status/simulation";
import { stockData } from "../../study/status/stockData";
import { reportOf } from "../support/report";

const fishery = { ...drawFishery(4, { k: 0.3, spr: 0.3, gear: "trawl" }), sampledYears: 2 };
const lengths = new Simulation(fishery).lengths("yearly");
const OLD = { Linf: 100, K: 0.3, M: 0.4, Lm50: 60 };
const job = plainJob();
const bytesOf = (json: unknown) =>
  new TextEncoder().encode(typeof json === "string" ? json : JSON.stringify(json));

/** This year's run has one more sample, and a higher M. */
async function bridged(previous: string, options: object = { M: 0.6 }) {
  const report = await reportOf("status", { lengths }, { ...OLD, ...options, previous }, job);
  const { rows } = report.tables.find(({ id }) => id === "bridge")!;
  return { report, steps: rows.map(([step]) => step), sprs: rows.map(([, spr]) => numberIn(spr)!) };
}

describe("the bridge from last year", () => {
  let last: Awaited<ReturnType<typeof reportOf>>;
  beforeAll(async () => {
    last = await reportOf(
      "status",
      { lengths: { ...lengths, samples: lengths.samples.slice(0, 1) } },
      OLD,
      job,
    );
  });

  it("reads one record from the workbook and from the JSON", async () => {
    const [ofBook, ofJson] = [await workbookBytes(last.sheets), bytesOf(reportJson(last))];
    expect(await previousIn(ofBook, "a.xlsx")).toBe(await previousIn(ofJson, "a.json"));
  });

  describe("from an overview's workbook", () => {
    const outcomeOf = (name: string, value: number) => {
      const record = { ...last.record!, stock: name, figures: { SPR: { value } }, byModel: false };
      return { name, report: { ...last, record } };
    };
    const previousOf = async (outcomes: StockOutcome[], more: SheetPlan[] = []) => {
      const overview = overviewOf(
        outcomes.map(({ name }) => name),
        outcomes,
      );
      const sheets = [...overviewSheets("All", overview, outcomes, []), ...more];
      return previousIn(await workbookBytes(sheets), "all.xlsx");
    };
    const lastSpr = async (previous: string, name: string) => {
      const now = { ...last.record!, byModel: false };
      const { tables, skipped } = await comparer(previous, { name, lengths }, job)(last.document, now);
      return numberIn(tables?.find(({ id }) => id === "bridge")?.rows[0][1]) ?? skipped?.at(-1);
    };

    it("finds each stock by its name, with the record that the JSON has", async () => {
      const outcomes = [outcomeOf("Hake", 0.2), outcomeOf('="Sole"', 0.6)];
      const previous = await previousOf(outcomes);
      expect([await lastSpr(previous, "Hake"), await lastSpr(previous, '="Sole"')]).toEqual([0.2, 0.6]);
      const json = bytesOf(overviewJson(["Hake", '="Sole"'], outcomes));
      expect(JSON.parse(previous)).toEqual(JSON.parse(await previousIn(json, "all.json")));
    });

    it("never lends the only record to a stock that failed last year", async () => {
      const previous = await previousOf([outcomeOf("Hake", 0.2), { name: "Ling", error: "Too few." }]);
      expect(await lastSpr(previous, "Ling")).toMatch(/no result for "Ling"/);
    });

    it("takes a stock's own sheets beside the overview, but not another assessment of it", async () => {
      const settings = last.sheets.filter(({ name }) => name === "Settings");
      const same = { name: "", report: last };
      expect(JSON.parse(await previousOf([same], settings))).toHaveLength(1);
      const other = { name: "", report: { ...last, record: { ...last.record!, figures: {} } } };
      await expect(previousOf([other], settings)).rejects.toThrow(/several assessments of one stock/);
    });
  });

  it("parts new data from changed inputs, and ends at each year's own figure", async () => {
    const { report, steps, sprs } = await bridged(reportJson(last));
    const withOldM = await reportOf("status", { lengths }, OLD, job);
    expect(steps).toEqual(["Last year", "After new data", "After changed inputs"]);
    expect(sprs).toEqual([last, withOldM, report].map((one) => one.quantity("SPR").value));
    expect(report.verdict).toContain("The largest step comes from changed inputs.");
    expect(report.verdict).toContain("The inputs that changed are M (from 0.4 to 0.6).");
    expect(report.warnings.join()).not.toMatch(/another stock/);
    const { labels, rows } = overviewOf(["Hake"], [{ name: "Hake", report }]);
    expect(rows[0].values[labels.indexOf("SPR last year")]?.value).toBe(sprs[0]);
  });

  it("blames the version where the old data and inputs now give another figure, and warns of a leap", async () => {
    const figures = { SPR: { value: 0.9, lower: 0.85, upper: 0.95 } };
    const { report, steps, sprs } = await bridged(JSON.stringify({ ...last.record, figures }), {});
    expect(steps).toEqual(["Last year", "After a new version of Catchbook", "After new data"]);
    expect(sprs[1]).toBe(last.quantity("SPR").value);
    expect(report.warnings.join()).toMatch(/outside last year's interval of 85% to 95%/);
  });

  it("notices that the older data were changed", async () => {
    const data = { ...last.record!.data, fingerprint: 1 };
    const { report, steps } = await bridged(JSON.stringify({ ...last.record, data }), {});
    expect(steps[1]).toBe("After changes to the older data");
    expect(report.warnings.join()).toMatch(/may be of another stock/);
  });

  it("takes what the first release's JSON and workbook hold, and says what they lack", async () => {
    const json = {
      values: { SPR: { value: 0.34, lower: 0.1, upper: 0.73 }, "B/BMSY": { value: 1.3 } },
      status: "uncertain",
    };
    const ofJson = await bridged(await previousIn(bytesOf(json), "a.json"));
    expect(ofJson.steps).toEqual(["Last year", "After all changes together"]);
    expect(await previousIn(bytesOf(json), "a.json")).not.toMatch(/BMSY/);
    expect(ofJson.report.skipped.join()).toMatch(/neither its inputs nor/);

    const book = utils.book_new();
    utils.book_append_sheet(book, utils.aoa_to_sheet([["Stock status"], ["SPR", 0.34, 0.1, 0.73]]), "Status");
    const inputs = Object.entries(OLD).map((entry) => [...entry, "given"]);
    utils.book_append_sheet(book, utils.aoa_to_sheet([...inputs, ["seed", 1, "default"]]), "Settings");
    const ofBook = await bridged(
      await previousIn(write(book, { type: "buffer", bookType: "xlsx" }), "a.xlsx"),
    );
    expect(ofBook.steps.slice(1)).toEqual([
      "After new data and a new version of Catchbook",
      "After changed inputs",
    ]);
    expect(ofBook.report.skipped.join()).toMatch(/does not say which data it had/);
  });

  it.each([
    ["Length,Count\n1,2", /not the JSON or the workbook/],
    [{ values: { Z: { value: 1 } } }, /no stock status/],
    [{ record: { format: 2 } }, /newer Catchbook/],
    [{ record: { format: 1, inputs: { M: -1 } } }, /Last year's M is -1/],
  ])("refuses %j", async (content, message) => {
    await expect(previousIn(bytesOf(content), "a.json")).rejects.toThrow(message);
  });
});

it("cuts gears and landings back to last year's, and tells those from this year's", () => {
  const fleets = [{ gearName: "Trawl" }, { gearName: "Net" }];
  const now = stockData(new Simulation({ ...drawFishery(1, { k: 0.3, fleets }), sampledYears: 2 }), {
    layout: "yearly",
  });
  const earlier = earlierData(now, { lastSample: 2023.5, lastCatch: 2023, fingerprint: 0 })!;
  expect(earlier.byGear?.map((gear) => gear.lengths.samples.length)).toEqual([1, 1]);
  expect(earlier.series?.fleets?.map(({ catches }) => catches.length)).toEqual([29, 29]);
  expect(outlineOf(earlier)).toMatchObject({ lastSample: 2023.5, lastCatch: 2023 });
  expect(outlineOf(earlierData(now, outlineOf(now))!)).toEqual(outlineOf(now));
  expect(outlineOf(earlier).fingerprint).not.toBe(outlineOf(now).fingerprint);
});
