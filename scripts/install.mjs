// Installs the dependencies unless they are there already. It runs on a fresh clone, so it imports none.
import { execSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

const readJson = (file) => JSON.parse(readFileSync(file, "utf8"));

function isInstalled([name, version]) {
  const file = `node_modules/${name}/package.json`;
  return existsSync(file) && readJson(file).version === version;
}

const { dependencies, devDependencies } = readJson("package.json");
if (!Object.entries({ ...dependencies, ...devDependencies }).every(isInstalled)) {
  // No dependency needs its install script, and ours would build before the caller does.
  execSync("npm ci --include=dev --ignore-scripts", { stdio: "inherit" });
}
