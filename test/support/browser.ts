import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { chromium, type Browser, type BrowserContextOptions, type Page } from "playwright-core";
import { builtSite, siteListener, type Site } from "../../cli/siteFiles";
import { ensureBuilt } from "./build";
import { findChromium } from "./chromium";

const FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--no-proxy-server",
  // Nothing but loopback can be reached, whatever a page or the browser itself asks for.
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
];

export function launchBrowser(browser = findChromium()): Promise<Browser> {
  return chromium.launch({ ...browser, args: FLAGS });
}

export interface Served {
  /** Ends in "/". */
  url: string;
  /** The address of taskpane.html. */
  paneUrl: string;
  close(): Promise<void>;
}

/** Serves files over HTTP on a free loopback port. */
export async function serveSite(site: Site, basePath = "/"): Promise<Served> {
  const server = createServer(siteListener(site, basePath)).listen(0, "127.0.0.1");
  await once(server, "listening");
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}${basePath}`;
  return {
    url,
    paneUrl: `${url}taskpane.html`,
    async close() {
      server.close().closeAllConnections();
      await once(server, "close");
    },
  };
}

/** Serves the add-in, building it first if its sources have changed. */
export async function serveDist(): Promise<Served> {
  await ensureBuilt();
  return serveSite(builtSite());
}

export interface OpenPage {
  page: Page;
  /** What the page asked of other hosts, Office.js aside. All of it was refused. */
  outsideRequests: string[];
  /** Errors that the page did not catch. */
  errors: Error[];
}

/** Opens a page in a context of its own. `officeScript` stands in for Office.js, which otherwise fails to load. */
export async function openPage(
  browser: Browser,
  url: string,
  { officeScript, ...context }: BrowserContextOptions & { officeScript?: string } = {},
): Promise<OpenPage> {
  const page = await browser.newPage(context);
  const opened: OpenPage = { page, outsideRequests: [], errors: [] };
  page.on("pageerror", (error) => opened.errors.push(error));
  // tsx wraps named functions in this helper, also those that a script sends to the page.
  await page.addInitScript("globalThis.__name = (named) => named;");
  await page.context().route(/^https?:\/\/(?!127\.0\.0\.1[:/])/, (route) => {
    const asked = route.request().url();
    if (!asked.endsWith("/office.js")) opened.outsideRequests.push(asked);
    else if (officeScript) return route.fulfill({ contentType: "text/javascript", body: officeScript });
    return route.abort();
  });
  await page.goto(url);
  return opened;
}
