/** `npm run build:lib`: CommonJS with types for Node, and ES modules that a bundler can trim to what is imported. */
import { execFileSync } from "node:child_process";
import { appendFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { buildSync } from "esbuild";

rmSync("lib", { recursive: true, force: true });

buildSync({ entryPoints: ["src/**/*.ts"], outdir: "lib/esm", format: "esm", target: "es2022" });
writeFileSync("lib/esm/package.json", `${JSON.stringify({ sideEffects: false })}\n`);

const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
execFileSync(process.execPath, [tsc, "-p", "tsconfig.lib.json"], { stdio: "inherit" });

// The command and its worker start sooner, and run faster, as one file each.
buildSync({
  entryPoints: ["cli/bin.ts", "cli/worker.ts"],
  outdir: "lib/cli",
  bundle: true,
  packages: "external",
  platform: "node",
  target: "es2022",
  supported: { "dynamic-import": false },
  minifyWhitespace: true,
});

// Methods add themselves to the types of options and results. Declarations drop the imports that would bring them in.
const lists = readdirSync("lib/src", { recursive: true })
  .filter(
    (file) => file.endsWith(".d.ts") && readFileSync(`lib/src/${file}`, "utf8").includes("declare module "),
  )
  .map((file) => `import "../../${file.replaceAll("\\", "/").replace(".d.ts", "")}";\n`);
appendFileSync("lib/src/core/options/options.d.ts", lists.join(""));
