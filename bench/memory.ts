import { readFileSync } from "node:fs";
import type { Browser } from "playwright-core";

const SAMPLE_MS = 20;

/** A process's private memory, as the browser's task manager counts it. NaN anywhere but on Linux. */
function privateMegabytes(pid: number): number {
  try {
    return Number(/RssAnon:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))?.[1]) / 1024;
  } catch {
    return NaN;
  }
}

/** The most memory, in MB, that the browser's largest page takes during a run, its workers included. */
export async function peakPageMegabytes(browser: Browser, run: () => unknown): Promise<number> {
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send("SystemInfo.getProcessInfo");
  await session.detach();
  const renderers = processInfo.filter(({ type }) => type === "renderer").map(({ id }) => id);
  let peak = 0;
  const sample = () => (peak = Math.max(peak, ...renderers.map(privateMegabytes).filter(Number.isFinite)));
  const timer = setInterval(sample, SAMPLE_MS);
  try {
    await run();
  } finally {
    clearInterval(timer);
  }
  return sample() || NaN;
}
