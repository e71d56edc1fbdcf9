/** `npm start`: serves the add-in, and opens it in Excel where that is installed. */
import { spawn, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { parseCall } from "../cli/arguments";
import { ROOT } from "../cli/installation";
import { main } from "../cli/main";
import { SERVE } from "../cli/serve";
import { BUILT_URL, builtSite, movedTo } from "../cli/siteFiles";
import { terminalOn } from "../cli/terminal";

/**
 * Microsoft's sideloading tool is fetched on first use. Its peer dependency is large and serves other
 * kinds of manifest, so it is left out, and with it goes semver, which the tool uses but does not declare.
 */
const SIDELOAD =
  "npx --yes --legacy-peer-deps -p office-addin-dev-settings@4.0.0 -p semver@7 " +
  "office-addin-dev-settings sideload out/manifest.xml desktop --app Excel";

function hasExcel(): boolean {
  if (process.platform === "darwin") return existsSync("/Applications/Microsoft Excel.app");
  return process.platform === "win32" && spawnSync("reg", ["query", "HKCR\\Excel.Application"]).status === 0;
}

function sideload(url: string): void {
  mkdirSync(path.join(ROOT, "out"), { recursive: true });
  writeFileSync(path.join(ROOT, "out", "manifest.xml"), movedTo(builtSite(), url).get("manifest.xml")!);
  console.log("\nOpening Excel…");
  spawn(SIDELOAD, { cwd: ROOT, shell: true, stdio: "inherit" }).on("exit", (code) => {
    if (code !== 0) console.error("Excel could not be opened. Load the add-in by the steps above.");
  });
}

async function start(words: string[]): Promise<void> {
  const opensExcel = hasExcel();
  process.exitCode = await main(
    ["serve", ...words, ...(opensExcel ? ["--trust"] : [])],
    terminalOn(process.stdout, process.stderr),
  );
  if (process.exitCode !== 0 || !opensExcel || words.includes("--help")) return;
  const port = parseCall(SERVE, words).flags.get("port");
  sideload(port ? `https://localhost:${port[0]}/` : BUILT_URL);
}

void start(process.argv.slice(2));
