import { execSync } from "node:child_process";
import { mkdirSync, readdirSync, rmSync, statSync } from "node:fs";
import path from "node:path";
import { setTimeout } from "node:timers/promises";
import { ROOT } from "../../cli/installation";

/** What each build script reads, and the last file that it writes. */
const BUILDS = {
  "build:addin": {
    sources: "src functions taskpane assets scripts docs README.md manifest.xml webpack.config.js".split(" "),
    product: "dist/manifest.xml",
  },
  "build:lib": {
    sources: ["src", "cli", "tsconfig.lib.json", "scripts/buildLibrary.mjs"],
    product: "lib/cli/bin.js",
  },
};

const LOCK = path.join(ROOT, "out", "building");
const ABANDONED_AFTER_MS = 240_000;

function lastChange(file: string): number {
  const stats = statSync(file, { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return stats?.mtimeMs ?? 0;
  return Math.max(stats.mtimeMs, ...readdirSync(file).map((name) => lastChange(path.join(file, name))));
}

const releaseLock = () => rmSync(LOCK, { recursive: true, force: true });

/** Test files run side by side, and only one of them may build at a time. */
async function takeLock(): Promise<void> {
  while (!mkdirSync(LOCK, { recursive: true })) {
    const taken = lastChange(LOCK);
    if (taken && Date.now() - taken > ABANDONED_AFTER_MS) releaseLock();
    await setTimeout(200);
  }
}

/** Builds the add-in or the library, unless that build is newer than all of its sources. */
export async function ensureBuilt(script: keyof typeof BUILDS = "build:addin") {
  const { sources, product } = BUILDS[script];
  await takeLock();
  try {
    const built = lastChange(path.join(ROOT, product));
    if (sources.every((source) => lastChange(path.join(ROOT, source)) < built)) return;
    execSync(`npm run --silent ${script}`, { cwd: ROOT, stdio: ["ignore", 2, 2] });
  } finally {
    releaseLock();
  }
}
