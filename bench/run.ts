/** `npm run bench [NAME…]`: runs bench/NAME.bench.ts, or all of them, each in a process of its own. */
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import { Bench } from "./harness";

const SUFFIX = ".bench.ts";
const ALONE = "--alone";

async function runOne(name: string): Promise<void> {
  const bench = new Bench();
  console.log(`\n${name}`);
  try {
    await (await import(`./${name}${SUFFIX}`)).default(bench);
  } finally {
    await bench.close();
  }
}

function runEach(asked: string[]): void {
  const known = readdirSync(__dirname)
    .filter((file) => file.endsWith(SUFFIX))
    .map((file) => file.slice(0, -SUFFIX.length));
  const unknown = asked.find((name) => !known.includes(name));
  if (unknown) {
    console.error(`No benchmark is named ${unknown}. Choose from ${known.join(", ")}.`);
    process.exit(2);
  }
  console.log(`${cpus()[0]?.model}, ${availableParallelism()} cores, Node ${process.versions.node}`);
  for (const name of asked.length ? asked : known) {
    const { status } = spawnSync(process.execPath, [...process.execArgv, __filename, ALONE, name], {
      stdio: "inherit",
    });
    if (status !== 0) process.exitCode = 1;
  }
}

const [first, ...rest] = process.argv.slice(2);
if (first === ALONE) void runOne(rest[0]);
else runEach(process.argv.slice(2));
