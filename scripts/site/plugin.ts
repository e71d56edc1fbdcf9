import { readFileSync } from "node:fs";
import path from "node:path";
import type { Compiler, NormalModule } from "webpack";
import { BUILT_URL } from "../../cli/siteFiles";
import { withPublicNames, type Formula } from "./formulas";
import { macInstaller, windowsInstaller } from "./installers";
import { licences } from "./licences";
import { manualFiles } from "./manual";
import { anchorOf, htmlPage } from "./markdown";

export { formulaEntries, formulaFiles } from "./formulas";

function withHelpLinks(metadataJson: string): string {
  const metadata: { functions: Formula[] } = JSON.parse(metadataJson);
  const functions = metadata.functions.map((formula) => ({
    ...withPublicNames(formula),
    helpUrl: `${BUILT_URL}formulas.html#${anchorOf(formula.name)}`,
  }));
  return JSON.stringify({ ...metadata, functions }, null, 1);
}

/** Adds the home page, its install scripts, the manual and the licences to the build, and links each formula to its entry. */
export function helpPages({ hooks, webpack }: Compiler): void {
  hooks.thisCompilation.tap("helpPages", (compilation) => {
    // The parts get their last names late. An Excel that stays open through an update still asks for these.
    const last = webpack.Compilation.PROCESS_ASSETS_STAGE_REPORT;
    compilation.hooks.processAssets.tap({ name: "helpPages", stage: last }, (assets) => {
      const parts = Object.keys(assets).filter((name) => /\.[\da-f]{8}\.\w+$/.test(name));
      assets["parts.txt"] = new webpack.sources.RawSource(`${parts.join("\n")}\n`);
    });
    const stage = webpack.Compilation.PROCESS_ASSETS_STAGE_SUMMARIZE;
    compilation.hooks.processAssets.tapPromise({ name: "helpPages", stage }, async (assets) => {
      if (compilation.errors.length > 0) return;
      const manifest = assets["manifest.xml"].source().toString();
      const page = (title: string, name: string): string =>
        htmlPage(title, readFileSync(path.join(__dirname, `${name}.md`), "utf8"));
      const files = {
        ...(await manualFiles()),
        "catchbook-windows.cmd": windowsInstaller(manifest),
        "catchbook-mac.sh": macInstaller(manifest),
        "functions.json": withHelpLinks(assets["functions.json"].source().toString()),
        "index.html": page("Catchbook", "home"),
        "privacy.html": page("Catchbook: privacy", "privacy"),
        "support.html": page("Catchbook: support", "support"),
        "licences.txt": licences(
          [...compilation.modules].map((module) => (module as NormalModule).resource ?? ""),
        ),
      };
      for (const [name, text] of Object.entries(files)) assets[name] = new webpack.sources.RawSource(text);
    });
  });
}
