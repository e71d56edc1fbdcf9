import { OUTPUT_OPTIONS } from "../../src/core/options/output";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { buildSync } from "esbuild";
import { describe, expect, it } from "vitest";
import { manualPageOf } from "../../scripts/manual/methodsIndex";
import { ANALYSES } from "../../src/catalogue/analyses";
import { OPTION_NAMES } from "../../src/catalogue/options";
import { optionNamed } from "../../src/catalogue/readOptions";
import { REGISTRY } from "../../src/catalogue/registry";
import { READING_OPTIONS } from "../../src/core/options/reading";
import { STOCK_OPTIONS } from "../../src/core/options/stock";
import { METHODS } from "../../src/methods";

describe("the registry", () => {
  it("lists every method's folder", () => {
    const folders = readdirSync("src/methods").filter((name) => name !== "common" && name !== "index.ts");
    expect(METHODS.map(({ id }) => id).sort()).toEqual(folders.sort());
  });

  it("has each option and each analysis once", () => {
    const lists = [
      READING_OPTIONS,
      STOCK_OPTIONS,
      OUTPUT_OPTIONS,
      ...REGISTRY.map(({ options = {} }) => options),
    ];
    expect(lists.flatMap(Object.keys)).toEqual(OPTION_NAMES);
    // Names ignore case and punctuation, so two that differ only by those would hide each other.
    expect(OPTION_NAMES.map(optionNamed)).toEqual(OPTION_NAMES);
    expect(new Set(ANALYSES.map(({ id }) => id)).size).toBe(ANALYSES.length);
    const inputs = ANALYSES.flatMap(({ inputs, moreInputs }) => [...inputs, ...moreInputs]);
    expect(inputs.filter((name) => !OPTION_NAMES.includes(name))).toEqual([]);
  });

  it.each(REGISTRY)("lets a worker find every task of $id", async ({ id, tasks }) => {
    const folder = id === "assessment" ? "src/assessment" : `src/methods/${id}`;
    const sources = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((file) =>
      file.endsWith(".ts"),
    );
    const written = sources.flatMap(
      (file) => readFileSync(`${folder}/${file}`, "utf8").match(/^export const \w+_TASK\b/gm) ?? [],
    );
    const names = ((await tasks?.()) ?? []).map(({ name }) => name);
    expect(names.filter((name) => !name.startsWith(`${id}/`))).toEqual([]);
    expect(new Set(names).size).toBeGreaterThanOrEqual(written.length);
  });
});

describe.each(METHODS)("the method $id", (method) => {
  const library = `src/methods/${method.id}/library.ts`;

  it("has formulas, a manual page and a place in the library", () => {
    expect(
      [`functions/${method.id}.ts`, manualPageOf(method), library].filter((file) => !existsSync(file)),
    ).toEqual([]);
    expect(readFileSync("src/index.ts", "utf8")).toContain(`export * from "./methods/${method.id}/library";`);
  });

  it("can be imported without the code for sheets and files", () => {
    const { metafile } = buildSync({
      entryPoints: [library],
      bundle: true,
      packages: "external",
      write: false,
      metafile: true,
    });
    expect(
      Object.keys(metafile.inputs).filter((file) => /^src\/(sheets|read\/files|catalogue)\//.test(file)),
    ).toEqual([]);
  });
});
