import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, it } from "vitest";
import { NO_INPUTS } from "../../taskpane/state/inputs";
import { checkedSettings, settingsOf } from "../../taskpane/state/settings";

// Workbooks in users' hands hold this format. If it must change, add a version and keep reading this one.
const VERSION_1 = JSON.parse(readFileSync("test/pane/settings-1.json", "utf8"));

it("reads version 1 and writes it back the same", () => {
  const { stockName, analysis, sources, typed, offered } = checkedSettings(VERSION_1);
  const written = settingsOf({
    stockName,
    analysisId: analysis,
    sources: sources.map((choices) => ({ ...choices, contents: [] })),
    inputs: { ...NO_INPUTS, typed, offered },
  });
  expect(written).toEqual({ ...VERSION_1, fingerprint: expect.any(Number) });
});

it("says that a newer format needs a newer add-in", () => {
  expect(() => checkedSettings({ version: 2 })).toThrow(/newer Catchbook \(format 2.*Update/);
});

it.each([
  ["cut-off text", '{"version":1,'],
  ["no version", { ...VERSION_1, version: undefined }],
  ["an unknown option", { ...VERSION_1, typed: { Lnif: "3" } }],
  [
    "a unit that does not exist",
    { ...VERSION_1, sources: [{ ...VERSION_1.sources[0], options: { unit: "in" } }] },
  ],
  ["a source with no table", { ...VERSION_1, sources: [{ ...VERSION_1.sources[0], origins: [] }] }],
])("calls settings with %s damaged", (_, stored) => {
  expect(() => checkedSettings(stored)).toThrow(/damaged/);
});

it("refuses any other JSON in its own words", () => {
  fc.assert(
    fc.property(fc.jsonValue(), (junk) => {
      expect(() => checkedSettings(junk)).toThrow(/damaged|newer/);
      expect(() => checkedSettings({ ...VERSION_1, sources: [junk] })).toThrow(/damaged/);
    }),
    { seed: 1 },
  );
});
