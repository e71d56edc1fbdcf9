/** `npm run icons`: renders assets/icons/icon.svg at each size that the manifest names. */
import { readFileSync } from "node:fs";
import { launchBrowser } from "../test/support/browser";

const SIZES = [16, 32, 64, 80];

async function renderIcons(): Promise<void> {
  const browser = await launchBrowser();
  const page = await browser.newPage();
  await page.setContent(
    `<style>body, svg { display: block; margin: 0 }</style>${readFileSync("assets/icons/icon.svg", "utf8")}`,
  );
  for (const size of SIZES) {
    await page.setViewportSize({ width: size, height: size });
    await page.screenshot({ path: `assets/icons/icon-${size}.png`, omitBackground: true });
  }
  await browser.close();
}

void renderIcons();
