import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { formulaReference } from "../../scripts/site/reference";
import { GLOSSARY } from "../../src/core/glossary";
import { PAGES, proseOfPage, proseOfProduct, type Prose } from "../support/prose";

/** Words that a fisheries scientist would not look for, each with the field's own. */
const NOT_THE_FIELDS: [RegExp, string][] = [
  [/\blimits\b/i, "confidence interval, credible interval, or maximum"],
  [/\b(the|its|of|each|\d+|…) draws?\b(?! (a|an|the|it|them)\b)|^draws?$/i, "samples or replicates"],
  [/\bchances?\b/i, "probability"],
  [/\bpast (its |the |their )?(target|limit)/i, "below or above the target or limit"],
  [/, of unfished\b/i, "spawning potential ratio (SPR), or B/B0"],
  [/efficient level|for most yield/i, "F0.1 or Fmax"],
  [/share of deaths/i, "exploitation rate (E)"],
  [/lasting (yield|catch)/i, "sustainable yield"],
  [/gear (keeps|holds|takes) half/i, "length at 50% selection"],
  [/open to the gear/i, "exploitable biomass"],
  [/birth pulses?|months? of birth/i, "recruitment pulses or pattern"],
  [/rate of increase/i, "intrinsic growth rate (r)"],
  [/^the index per unit/i, "catchability (q)"],
  [/sexes apart/i, "by sex"],
  [/at other efforts/i, "Thompson & Bell prediction"],
  [/catch per effort/i, "CPUE"],
];

/** An interval that the product gives is named. One that the user gives, or a prior's, is of neither kind. */
const UNNAMED_INTERVAL = /(?<!prior's )95% intervals?\b(?! of (a typed|your own))/;

/** These quote other people's titles, or explain the field's terms in other words. */
const EXEMPT = /references\.(ts|md)$|glossary\.(ts|md)$/;

const ofProduct = proseOfProduct().filter(({ file, text }) => !EXEMPT.test(file) && !/^\w+\/\w+$/.test(text));
const ofManual = [
  ...PAGES.filter((page) => !EXEMPT.test(page)).flatMap((page) => proseOfPage(page)),
  ...proseOfPage("the formula reference", await formulaReference()),
];

function placesOf(words: RegExp, prose: Prose[]): string[] {
  return prose.filter(({ text }) => words.test(text)).map(({ file, line }) => `${file}:${line}`);
}

describe("the field's words", () => {
  it("are looked for in the whole product and manual", () => {
    expect(placesOf(/Length at 50% selection/, ofProduct)).not.toEqual([]);
    expect(placesOf(/confidence interval/, ofManual)).not.toEqual([]);
  });

  it.each(NOT_THE_FIELDS)("not %s, but %s", (words) => {
    expect(placesOf(words, [...ofProduct, ...ofManual])).toEqual([]);
  });

  it("name each interval confidence or credible", () => {
    expect(placesOf(UNNAMED_INTERVAL, ofProduct)).toEqual([]);
  });

  it("are in the glossary only if they are used", () => {
    const all = [...ofProduct, ...ofManual].map(({ text }) => text.toLowerCase()).join("\n");
    const isUsed = (term: string): boolean => all.includes(term.replace(/ \(.*/, "").toLowerCase());
    expect(Object.keys(GLOSSARY).filter((term) => !isUsed(term))).toEqual([]);
  });
});

it("the manual's tables can be read as source", () => {
  const wide = PAGES.filter((page) =>
    readFileSync(page, "utf8")
      .split(/\r?\n/)
      .some((line) => line.trimStart().startsWith("|") && line.length > 120),
  );
  expect(wide).toEqual([]);
});
