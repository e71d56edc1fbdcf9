/** `npm run pictures`: takes the manual's pictures of the built pane. The Summary needs LibreOffice and pdftoppm. */
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import type { Browser } from "playwright-core";
import { drive } from "../test/pane/driver";
import { launchBrowser, openPage, serveDist } from "../test/support/browser";
import { fakeOfficeScript } from "../test/support/fakeExcel";
import { sampleCells } from "../test/support/samples";

const SAMPLE = "Tiger prawn, Digha, females";
const PANE = { viewport: { width: 350, height: 640 }, deviceScaleFactor: 2 };
/** The Summary without the page's margins, in pixels at 150 dpi. */
const CROP = "-r 150 -x 60 -y 70 -W 1120 -H 950";

async function paneInExcel(browser: Browser, url: string): Promise<void> {
  const sheets = { Sheet1: sampleCells("digha-female") };
  // With semicolons the fake is a French Excel, whose plot of the status is in French.
  const workbook = { sheets, selection: "Sheet1!B3", listSeparator: "," as const };
  const { page } = await openPage(browser, url, { officeScript: fakeOfficeScript(workbook), ...PANE });
  const pane = drive(page);
  async function take(name: string): Promise<void> {
    await page.mouse.move(0, PANE.viewport.height - 1);
    await pane.step
      .locator(name === "analysis" ? "form" : "figure svg")
      .first()
      .waitFor();
    await page.screenshot({ path: `docs/pictures/pane-${name}.png` });
  }
  await pane.useSelection();
  await take("data");
  await pane.sample(SAMPLE);
  await pane.go("Analysis");
  await take("analysis");
  await pane.run();
  await take("result");
  await pane.unfold("Try a scenario");
  await pane.step.getByLabel("Effort", { exact: true }).fill("80");
  await pane.step.getByLabel("Closed season", { exact: true }).fill("2");
  await pane.settled();
  await pane.step.locator("details", { hasText: "Try a scenario" }).evaluate((fold) => {
    (document.activeElement as HTMLElement).blur();
    fold.scrollIntoView();
    scrollBy(0, 15);
  });
  await take("scenario");
  await page.close();
}

async function summary(browser: Browser, url: string, folder: string): Promise<void> {
  const { page } = await openPage(browser, url);
  const pane = drive(page);
  await pane.sample(SAMPLE);
  await pane.go("Analysis");
  await pane.run();
  const saved = page.waitForEvent("download", { timeout: 120_000 });
  await pane.press("Download workbook");
  await (await saved).saveAs(path.join(folder, "stock.xlsx"));
  const profile = `-env:UserInstallation=${pathToFileURL(folder)}`;
  execFileSync("soffice", [profile, "--headless", "--convert-to", "pdf", "stock.xlsx"], { cwd: folder });
  const files = [path.join(folder, "stock.pdf"), "docs/pictures/summary"];
  execFileSync("pdftoppm", [...`-png -singlefile ${CROP}`.split(" "), ...files]);
}

async function takePictures(): Promise<void> {
  const served = await serveDist();
  const browser = await launchBrowser();
  const folder = mkdtempSync(path.join(tmpdir(), "catchbook-"));
  try {
    await paneInExcel(browser, served.paneUrl);
    await summary(browser, served.paneUrl, folder);
  } finally {
    await Promise.all([browser.close(), served.close()]);
    rmSync(folder, { recursive: true });
  }
}

void takePictures();
