import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { ROOT } from "../../cli/installation";

const PACKAGE_FOLDER = /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/;

function licenceOf(folder: string): { name: string; text: string } {
  const { name, license } = JSON.parse(readFileSync(path.join(folder, "package.json"), "utf8"));
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice)/i.test(file));
  return {
    name,
    text: files.map((file) => readFileSync(path.join(folder, file), "utf8").trim()).join("\n\n") || license,
  };
}

/** Our licence and those of the packages that the bundled files come from, each text once. */
export function licences(bundledFiles: string[]): string {
  const folders = new Set(bundledFiles.flatMap((file) => PACKAGE_FOLDER.exec(file)?.[0] ?? []).sort());
  const namesByText = new Map<string, string[]>();
  for (const { name, text } of [ROOT, ...folders].map(licenceOf)) {
    namesByText.set(text, [...(namesByText.get(text) ?? []), name]);
  }
  return [...namesByText]
    .map(([text, names]) => `${names.join("\n")}\n\n${text}\n`)
    .join(`\n${"=".repeat(80)}\n\n`);
}
