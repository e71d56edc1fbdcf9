import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import type { Cell } from "../../src/core/grid";
import { PLATFORMS } from "../support/fakeExcel";
import { sampleCells } from "../support/samples";
import type { Pane } from "./driver";
import { DIGHA, DIGHA_INPUTS, DIGHA_POOLED, paneOpener } from "./setup";

const open = paneOpener();

async function runMortality(pane: Pane) {
  await pane.useSelection();
  await pane.choose("mortality");
  await pane.fill(DIGHA_INPUTS);
  await pane.run();
}

it.each(PLATFORMS)(
  "goes from a selection to written sheets, and keeps the user's text as text (%s)",
  async (platform) => {
    const { page, pane } = await open({ ...DIGHA_POOLED, platform });
    const stockName = '=HYPERLINK("x") <b>prawn</b>';
    await pane.useSelection();
    await pane.see(/27 classes of 0.6 cm.*391 animals/);
    await pane.step.getByLabel("Stock name").fill(stockName);
    await pane.press("Next: choose an analysis");
    await pane.fill({ ...DIGHA_INPUTS, a: 0.0117, Lm50: 16.35, landings: 140.7, resamples: 20 });
    await pane.run();
    await pane.see(stockName);
    const headline = await pane.step.locator(".headline").textContent();
    expect(headline).toContain("spawning potential ratio");

    await pane.press("Write to workbook");
    await pane.see(/^Added the sheets Summary, .*Mortality, Cohort/);
    const written = await page.evaluate(() => ({
      own: fakeExcel.values("Sheet1!A1:A2"),
      charts: fakeExcel.sheet("Mortality").charts.length,
      summary: fakeExcel.values("Summary!A1:A4").join(),
    }));
    expect(written.own).toEqual([["Mid-Length (cm)"], [12.3]]);
    expect(written.charts).toBeGreaterThan(0);
    expect(written.summary).toContain(stockName);
    // This Excel is French, and so is the Summary.
    expect(written.summary).toContain("ratio de potentiel de reproduction");
    const percentsIn = (text: string) => text.match(/\d+(?=\s?%|–)/g)!.sort();
    expect(percentsIn(written.summary)).toEqual(percentsIn(headline!));
    expect(await pane.step.locator(".actions").textContent()).not.toContain("refused");
  },
);

it("moves the catch curve's range by a click or the keyboard, and inserts the same call as a formula", async () => {
  const { page, pane } = await open(DIGHA);
  await runMortality(pane);
  const [from, to] = [pane.step.getByLabel("Fit from"), pane.step.getByLabel("Fit to")];
  const automatic = await pane.quantity("Z");

  // The 16th class is 21.3 cm.
  await pane.step.locator(".pick circle").nth(15).click();
  await pane.settled();
  expect(await from.inputValue()).toBe("21.3");
  expect(await pane.quantity("Z")).not.toBe(automatic);

  const before = Number(await to.inputValue());
  await to.press("ArrowUp");
  await pane.settled();
  expect(await pane.quantity("Last fitted class")).toBeCloseTo(before - 0.6);
  expect(await to.evaluate((list) => list === document.activeElement)).toBe(true);

  await page.evaluate(() => fakeExcel.select("Sheet1!P1"));
  await pane.press("Insert as formula");
  await pane.see("The formula is in Sheet1!P");
  const spill = await page.evaluate(
    async () => (await fakeExcel.settled(), fakeExcel.values("Sheet1!P1:Q30")),
  );
  expect(spill.find(([label]) => label === "Z")?.[1]).toBeCloseTo(await pane.quantity("Z"), 1);

  await pane.press("Automatic range");
  await pane.settled();
  expect(await pane.quantity("Z")).toBe(automatic);
});

it("marks a result out of date when a cell is edited, and writes nothing until it is run again", async () => {
  const { page, pane } = await open(DIGHA);
  await runMortality(pane);
  const before = await pane.quantity("Z");
  await page.evaluate(() => fakeExcel.enter("Sheet1!B19", [[60]]));
  await pane.see("Out of date.");
  await pane.press("Write to workbook");
  await pane.see("Run it again first.");
  expect(await page.evaluate(() => fakeExcel.sheetNames())).toEqual(["Sheet1"]);
  await pane.press("Run again");
  await pane.settled();
  expect(await pane.quantity("Z")).not.toBe(before);
  expect(await pane.step.getByText("Out of date.").count()).toBe(0);
});

it("names a bad cell and goes back to the last table, and says when the workbook is protected", async () => {
  const spoilt = sampleCells("digha-female");
  spoilt[4][2] = -3;
  const { page, pane } = await open({ ...DIGHA, sheets: { ...DIGHA.sheets, Spoilt: spoilt } });
  await runMortality(pane);
  await pane.go("Data");
  await page.evaluate(() => fakeExcel.select("Spoilt!A1"));
  await pane.useSelection();
  await pane.see(/Spoilt!C5 is -3/);

  await pane.press(/Back to Sheet1!A1:L28/);
  await pane.go("Result");
  await page.evaluate(() => (fakeExcel.isProtected = true));
  await pane.press("Write to workbook");
  await pane.see(/protect/i);
  expect(await page.evaluate(() => fakeExcel.sheetNames())).toEqual(["Sheet1", "Spoilt"]);
});

it("reads a large range in a worker, and still names its cells", async () => {
  const animals = Array.from({ length: 26_000 }, (_, i): Cell[] => [i % 2 ? "F" : "M", 8 + (i % 50) / 10]);
  animals[20_000][1] = -4;
  const { page, pane } = await open({
    sheets: { Big: [["Sex", "TL (cm)"], ...animals] },
    selection: "Big!A1",
  });
  const started = page.waitForEvent("worker");
  await pane.useSelection();
  await pane.see(/Big!B20002 is -4/);
  expect((await started).url()).toContain("reading");
});

it("raises to landings taken from the sheet, and writes the measured counts with the raised ones", async () => {
  const Weights = [["Sample", "Landed"], ...Array.from({ length: 11 }, () => [2, 20])];
  const { page, pane } = await open({ ...DIGHA, sheets: { ...DIGHA.sheets, Weights } });
  await pane.useSelection();
  await pane.unfold("Bin, pool or raise");
  await pane.unfold("Raise to the landings");
  await pane.press("Raise");
  await pane.see(/The sample weight of .* is blank/);

  await page.evaluate(() => fakeExcel.select("Weights!A1"));
  await pane.press("Fill from selection");
  await expect.poll(() => pane.step.getByLabel("Landings, ").first().inputValue()).toBe("20");
  await pane.press("Raise");
  await pane.step.getByLabel("Pool samples").selectOption("all");
  await pane.step.getByRole("combobox", { name: "Class width" }).selectOption("1.2");
  await pane.see(/Now: 1 sample.*14 classes of 1.2 cm.*3,910 animals, raised from 391 measured/);

  await pane.press("Write this table to a sheet");
  await pane.see("Added the sheet Lengths.");
  const rows = await page.evaluate(() => fakeExcel.values("Lengths!A1:B45"));
  const [raised, measured] = rows.filter(([mid]) => mid === 12.6).map(([, count]) => Number(count));
  expect(raised).toBe(10 * measured);

  // Each of many stocks has landings of its own.
  await pane.step.getByLabel("Assess").selectOption("sheet");
  await pane.step.getByText("Raise to the landings").waitFor({ state: "detached" });
});

it.each(PLATFORMS)("opens an example on new sheets, with its charts (%s)", async (platform) => {
  const { page, pane } = await open({ platform });
  await pane.unfold("Open an example");
  await pane.step
    .locator("details", { hasText: "Open an example" })
    .getByRole("button", { name: /Rao/ })
    .click();
  await pane.see(/^Added the sheets/);
  const formulas = await page.evaluate(() =>
    fakeExcel.formulas(`'${fakeExcel.sheetNames()[1]}'!A1:H200`).join(),
  );
  expect(formulas).toContain("=LCOHOR(");
  expect(await pane.step.getByText("refused").count()).toBe(0);
  expect(await page.evaluate(() => fakeExcel.workbook.sheets[1].charts.length)).toBeGreaterThan(0);
});

describe("settings", () => {
  it("return when the workbook is opened again", async () => {
    const first = await open(DIGHA);
    await runMortality(first.pane);
    await first.pane.step.getByLabel("Fit from").selectOption("21.3");
    await first.page.waitForFunction(() => JSON.stringify(fakeExcel.settings).includes("21.3"));
    const settings = await first.page.evaluate(() => fakeExcel.settings);

    const { pane } = await open({ ...DIGHA, settings });
    await pane.see("391 animals");
    await pane.go("Analysis");
    expect(await pane.step.getByLabel("Analysis").first().inputValue()).toBe("mortality");
    expect([await pane.box("Linf").inputValue(), await pane.box("from").inputValue()]).toEqual([
      "29.3",
      "21.3",
    ]);
  });

  it("of version 1 ask for their file again, and set aside a range from other data", async () => {
    const catchbook = JSON.parse(readFileSync("test/pane/settings-1.json", "utf8"));
    const { pane } = await open({ ...DIGHA, settings: { catchbook } });
    await pane.see("keeps your choices but not the file");
    await pane.press("Remove catches.xlsx, Catch");
    await pane.go("Analysis");
    expect([await pane.box("K").inputValue(), await pane.box("from").inputValue()]).toEqual(["0.94", ""]);
  });

  it.each([
    [{ version: 3, more: "to come" }, "saved by a newer Catchbook"],
    ['{"version":1,"sour', "are damaged"],
  ])("such as %j are left alone until the user replaces them", async (catchbook, message) => {
    const { page, pane } = await open({ ...DIGHA, settings: { catchbook } });
    await page.getByText(message).waitFor();
    await pane.useSelection();
    // Longer than the pane waits before it saves.
    await page.waitForTimeout(600);
    expect(await page.evaluate(() => fakeExcel.settings)).toEqual({ catchbook });
    await page.getByRole("button", { name: "Replace the saved settings" }).click();
    await page.getByText(message).waitFor({ state: "detached" });
    expect(JSON.stringify(await page.evaluate(() => fakeExcel.settings))).toContain("Sheet1!A1:L28");
  });
});
