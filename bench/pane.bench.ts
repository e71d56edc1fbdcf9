import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import type { Browser, Page } from "playwright-core";
import { drive } from "../test/pane/driver";
import type { Bench } from "./harness";
import { peakPageMegabytes } from "./memory";

/** The longest that the page's thread was held during some work, in seconds. */
async function longestStall(page: Page, work: () => Promise<unknown>): Promise<number> {
  const watch = await page.evaluateHandle(() => {
    const seen = { last: performance.now(), longest: 0 };
    setInterval(() => {
      seen.longest = Math.max(seen.longest, performance.now() - seen.last);
      seen.last = performance.now();
    }, 10);
    return seen;
  });
  await work();
  return (await watch.evaluate(({ last, longest }) => Math.max(longest, performance.now() - last))) / 1000;
}

function animalsFile(count: number): string {
  const row = (i: number): string =>
    `2021-${String(1 + (i % 12)).padStart(2, "0")}-15,${i % 5 < 2 ? "F" : "M"},${(50 + ((i * 37) % 91)) / 10}`;
  return ["Date,Sex,TL (cm)", ...Array.from({ length: count }, (_, i) => row(i))].join("\n");
}

export default async (bench: Bench): Promise<void> => {
  const { page } = await bench.pane();
  const pane = drive(page);
  await pane.sample("Simulated shrimp");
  await pane.go("Analysis");
  let megabytes = NaN;
  const stall = await longestStall(page, async () => {
    megabytes = await peakPageMegabytes(page.context().browser() as Browser, async () => {
      await pane.run();
      await pane.see("Fit from");
      await Promise.all([page.waitForEvent("download"), pane.press("Download workbook")]);
    });
  });
  bench.report("Page memory: full assessment with limits, plots and download", megabytes, "MB", {
    atMost: 300,
  });
  bench.report("Longest hold of the page's thread meanwhile", stall, "s", { atMost: 2 });

  const from = pane.step.getByLabel("Fit from");
  await bench.time("Moving the catch curve's range in that assessment", async () => {
    await from.press("ArrowDown");
    await pane.settled();
  });

  const other = await bench.pane();
  // A file handed over as bytes would be decoded on the page's thread, and counted as our time.
  const folder = mkdtempSync(path.join(tmpdir(), "catchbook-"));
  writeFileSync(path.join(folder, "animals.csv"), animalsFile(1_000_000));
  const reading = await longestStall(other.page, async () => {
    await other.page.locator('input[type="file"]').setInputFiles(path.join(folder, "animals.csv"));
    await other.page.getByText("Sample by sample").waitFor({ timeout: 120_000 });
  }).finally(() => rmSync(folder, { recursive: true }));
  bench.report("Longest hold while a file of a million animals is read", reading, "s", { atMost: 2 });
};
