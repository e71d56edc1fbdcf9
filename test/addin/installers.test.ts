import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { DOMParser, onWarningStopParsing } from "@xmldom/xmldom";
import { beforeAll, describe, expect, it } from "vitest";
import { builtSite, movedTo } from "../../cli/siteFiles";
import browsers from "../../scripts/site/browsers";
import { ensureBuilt } from "../support/build";
import { scratchFolder } from "../support/commandLine";

const RELEASED_ID = "a417df22-fb62-4362-b87c-e79340751a4d";
/** With the signs that a shell or a batch file would expand. */
const HOSTED = "https://example.org/$HOME/R%26D!/";

const fileAt = (url: string, name: string) => String(movedTo(builtSite(), url).get(name));
const idAt = (url: string) => /<Id>(.*)<\/Id>/.exec(fileAt(url, "manifest.xml"))?.[1];

beforeAll(() => ensureBuilt());

it("gives a copy on this computer its own Id, and a hosted one the released Id", () => {
  expect(idAt(HOSTED)).toBe(RELEASED_ID);
  expect(idAt("https://localhost.example.org/")).toBe(RELEASED_ID);
  expect(idAt("https://localhost:3001/")).toBe(idAt("https://localhost:3000/"));
  expect(idAt("https://localhost:3000/")).not.toBe(RELEASED_ID);
});

it("has a home page that leads with the browser, needs no Node and links only to what is there", () => {
  const page = fileAt(HOSTED, "index.html");
  const links = [...page.matchAll(/<a href="([^":#]+)[#"]/g)].map(([, link]) => link);
  expect(links[0]).toBe("taskpane.html");
  expect(links).toEqual(
    expect.arrayContaining(["manifest.xml", "catchbook-windows.cmd", "catchbook-mac.sh"]),
  );
  expect(links.filter((link) => !builtSite().has(link))).toEqual([]);
  expect(page).not.toMatch(/npm|Node/);
});

it("has a manual whose links and pictures are all on the site, and which the pane and the home page lead to", () => {
  const site = builtSite();
  const missing = [...site]
    .filter(([name]) => name.endsWith(".html") && name !== "taskpane.html")
    .flatMap(([name, bytes]) =>
      [...String(bytes).matchAll(/ (?:href|src)="([^":#]*)(?:#([^"]*))?"/g)].map(([, link, anchor]) => [
        link ? path.posix.join(path.posix.dirname(name), link) : name,
        anchor && `id="${anchor}"`,
      ]),
    )
    .filter(([file, heading = ""]) => !site.get(file)?.includes(heading));
  expect(missing).toEqual([]);
  expect(String(site.get("index.html"))).toMatch(/<img src="docs\/pictures[^]*href="manual.html"/);
  expect([...site].some(([name, bytes]) => name.startsWith("pane.") && bytes.includes("manual.html"))).toBe(
    true,
  );
});

it("is built without a lookbehind, which an older Mac cannot read", () => {
  expect(() => browsers.refuseLookbehind("text.split(/(?<=a)b/)")).toThrow("Safari 16");
  expect(fileAt(HOSTED, "catchbook.js")).not.toMatch(/\(\?<[=!]/);
});

it("names the oldest browsers in the page itself, as the manual does", () => {
  for (const name of ["taskpane.html", "index.html", "docs/install.html"])
    expect(fileAt(HOSTED, name)).toContain(browsers.inWords);
});

describe.skipIf(process.platform === "win32")("the Mac script", () => {
  function inNewHome() {
    const at = scratchFolder();
    const excel = at("Ana María", "Library/Containers/com.microsoft.Excel");
    writeFileSync(at("script.sh"), fileAt(HOSTED, "catchbook-mac.sh"));
    const env = { PATH: process.env.PATH, HOME: at("Ana María") };
    const run = (...words: string[]) =>
      spawnSync("sh", [at("script.sh"), ...words], { env, encoding: "utf8" });
    return { run, excel, wef: `${excel}/Data/Documents/wef` };
  }

  it("writes the site's manifest where Excel looks, and removes that file alone", () => {
    const { run, excel, wef } = inNewHome();
    mkdirSync(excel, { recursive: true });
    expect([run().status, run("add").status]).toEqual([0, 0]);
    expect(readdirSync(wef).map((name) => readFileSync(`${wef}/${name}`, "utf8"))).toEqual([
      fileAt(HOSTED, "manifest.xml"),
    ]);
    writeFileSync(`${wef}/manifest.xml`, "another add-in");
    expect(run("remove").status).toBe(0);
    expect(readdirSync(wef)).toEqual(["manifest.xml"]);
  });

  it("changes nothing without Excel, or for a word that it does not know", () => {
    const { run, excel } = inNewHome();
    expect(run()).toMatchObject({ status: 1, stderr: expect.stringContaining("Open Excel once") });
    expect(run("delete")).toMatchObject({ status: 2, stderr: expect.stringContaining('"delete"') });
    expect(existsSync(excel)).toBe(false);
  });
});

describe("the Windows script", () => {
  const lines = () => fileAt(HOSTED, "catchbook-windows.cmd").split("\r\n");
  const parsed = (xml: string) =>
    String(new DOMParser({ onError: onWarningStopParsing }).parseFromString(xml, "text/xml")).replace(
      />\s+/g,
      ">",
    );

  it("holds the site's manifest in the lines that it copies, after its last command", () => {
    const copied = lines().filter((line) => line.startsWith("<"));
    expect(parsed(copied.join("\n"))).toBe(parsed(fileAt(HOSTED, "manifest.xml")));
    expect(
      lines()
        .filter(Boolean)
        .at(-copied.length - 1),
    ).toBe("exit /b 1");
  });

  it("changes one value of the user's own registry: the add-in's Id, under Microsoft's key", () => {
    expect(lines()).toContain(`set "ID=${RELEASED_ID}"`);
    expect(lines()).toContain(String.raw`set "KEY=HKCU\Software\Microsoft\Office\16.0\WEF\Developer"`);
    expect(lines().flatMap((line) => /^reg (add|delete) .*\/f/.exec(line)?.[0] ?? [])).toEqual([
      'reg add "%KEY%" /v "%ID%" /t REG_SZ /d "%MANIFEST%" /f',
      'reg delete "%KEY%" /v "%ID%" /f',
    ]);
  });

  it("feeds itself to findstr, which cannot open a path with accents", () => {
    expect(lines().find((line) => line.startsWith("findstr"))).toContain('< "%~f0"');
  });

  it("is ASCII with Windows line ends, and has every label that it goes to", () => {
    expect(lines().filter((line) => !/^[ -~]*$/.test(line))).toEqual([]);
    const labels = lines().flatMap((line) => /goto (\w+)/.exec(line)?.[1] ?? []);
    expect(labels.length).toBeGreaterThan(0);
    expect(labels.filter((label) => !lines().includes(`:${label}`))).toEqual([]);
  });
});
