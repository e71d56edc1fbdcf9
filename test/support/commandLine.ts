import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { onTestFinished } from "vitest";
import { main } from "../../cli/main";
import { terminalOn } from "../../cli/terminal";

/** Runs the command line in this process. */
export async function catchbook(...words: string[]) {
  const said = { stdout: "", stderr: "" };
  const stream = (name: keyof typeof said) => ({ write: (text: string) => (said[name] += text) });
  const code = await main(words, terminalOn(stream("stdout"), stream("stderr")));
  return { code, ...said };
}

/** An empty folder that lasts until the test ends. It gives the path of a name inside it. */
export function scratchFolder(): (...names: string[]) => string {
  const folder = mkdtempSync(path.join(tmpdir(), "catchbook-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return (...names) => path.join(folder, ...names);
}
