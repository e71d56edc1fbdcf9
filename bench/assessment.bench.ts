import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { ensureBuilt } from "../test/support/build";
import type { Bench } from "./harness";

const SHRIMP = "assets/samples/sim-shrimp.csv --unit cm --M 3 --a 0.006 --b 3.04 --Lm50 8.15 --Lm95 9.15";

const RUNS = [
  { label: "without resampling", options: "--uncertainty false", target: { atMost: 5 } },
  { label: "with 200 draws and sensitivity", options: "", target: {} },
  { label: "with 200 bootstrap ELEFAN searches", options: "--growthMethod elefan", target: { atMost: 20 } },
];

/** The built command, from the start of its process to the workbook on disk. */
export default async function assessment(bench: Bench): Promise<void> {
  await ensureBuilt("build:lib");
  const folder = mkdtempSync(path.join(tmpdir(), "catchbook-"));
  try {
    for (const { label, options, target } of RUNS) {
      const words = [
        ...`assess ${SHRIMP} ${options}`.trim().split(" "),
        "--force",
        "--out",
        path.join(folder, "shrimp.xlsx"),
      ];
      await bench.time(
        `Full assessment of 24 samples, ${label}`,
        () => execFileSync(process.execPath, ["lib/cli/bin.js", ...words], { stdio: "pipe" }),
        target,
      );
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}
