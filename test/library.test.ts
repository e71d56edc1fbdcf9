import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import * as api from "../src";
import { analyse, InputError, readStock, type Options } from "../src";
import { sampleCells } from "./support/samples";

const GROWTH = { Linf: 29.3, K: 0.94 };

describe("the public API", () => {
  it("reads cells and files alike, and analyses them", async () => {
    const file = { name: "digha.csv", bytes: readFileSync("assets/samples/digha-female.csv") };
    const [fromCells, fromFile] = await Promise.all([
      readStock([sampleCells("digha-female")]),
      readStock([file]),
    ]);
    expect(fromFile.said.join(" ")).toContain("391 animals");
    const [one, other] = await Promise.all(
      [fromCells, fromFile].map((stock) => analyse("mortality", stock, { ...GROWTH, M: 1.73 })),
    );
    expect(one.figures).toEqual(other.figures);
    expect(one.figures).toContainEqual(expect.objectContaining({ label: "M", value: 1.73 }));
  });

  it.each([
    ["mortality", { ...GROWTH, M: 0 }, "M (an option) is 0."],
    ["mortality", { ...GROWTH, temprature: 28 }, "Did you mean temperature?"],
    ["bsm", {}, 'The analysis is "bsm". This stock\'s data allow'],
  ])("refuses %s with %j", async (id, options, message) => {
    const result = analyse(id, await readStock([sampleCells("digha-female")]), options as Options);
    await expect(result).rejects.toThrow(InputError);
    await expect(result).rejects.toThrow(message);
  });
});

describe("a method's function", () => {
  const midLengths = [55, 65, 75, 85, 95, 105, 115, 125, 135, 145, 155];
  const counts = [63, 412, 1107, 1433, 1840, 3335, 4346, 4168, 1640, 677, 225];
  const [lengths, growth] = [
    { midLengths, counts },
    { linf: 178.4, k: 1.68 },
  ];
  const cohort = () => api.cohortAnalysis(lengths, growth, 2.4, { a: 1e-5 });

  it("gives the same from plain arrays as from a table that was read", async () => {
    const { data } = await readStock([
      [["Mid-length", "Count"], ...midLengths.map((mid, i) => [mid, counts[i]])],
    ]);
    expect(api.catchCurve(lengths, growth)).toEqual(api.catchCurve(data.lengths!, growth));
  });

  it("gives plain data, which can be stored and passed on", () => {
    const results = [api.catchCurve(lengths, growth), api.surplusProduction([90, 160, 240], [10, 20, 40])];
    expect(JSON.parse(JSON.stringify(results))).toEqual(results);
    expect(api.thompsonBell(JSON.parse(JSON.stringify(cohort())))).toEqual(api.thompsonBell(cohort()));
  });

  it.each<[string, () => unknown]>([
    [
      'An option is "mortality". This function takes from, to, M and t0.',
      () => api.catchCurve(lengths, growth, { mortality: 2 }),
    ],
    ["linf is missing.", () => api.catchCurve(lengths, { Linf: 178.4, K: 1.68 })],
    ["counts is an array of 10.", () => api.powellWetherall({ midLengths, counts: counts.slice(1) })],
    ['counts[0] is "63".', () => api.powellWetherall({ midLengths, counts: counts.map(String) })],
    ["midLengths[2] is 80.", () => api.lbb({ midLengths: midLengths.with(2, 80), counts })],
    ['dates[0] is "15/03/2021".', () => api.elefan({ ...lengths, dates: ["15/03/2021"] })],
    ["linf is 17.84.", () => api.cohortAnalysis(lengths, { linf: 17.84, k: 1.68 }, 2.4)],
    ["a is missing.", () => api.thompsonBell(api.cohortAnalysis(lengths, growth, 2.4))],
    ["cost is 5.", () => api.thompsonBell(cohort(), { cost: 5 })],
    ['An option is "price".', () => api.thompsonBell(cohort(), { price: [5] })],
    ['An option is "sd".', () => api.lbspr(lengths, { linf: 178, mk: 1.5, lm50: 90, lm95: 99, sd: 0.2 })],
    ["weights is an array of 2.", () => api.lengthWeight([10, 20, 30], [10, 80])],
    ["weights[1] is missing.", () => api.lengthWeight([10, 20, 30], [10, null, 270])],
    ["mature[0] is 0.1.", () => api.maturityOgive([10, 12, 14], [0.1, 0.5, 0.9], [20, 20, 20])],
    ["mature[1] is 3.", () => api.maturityOgive([10, 12, 14], [0, 3, 1])],
    ['t0 is "0.1".', () => api.longevity(0.5, "0.1")],
    ["effort[2] is 0.", () => api.surplusProduction([90, 160, 240], [10, 20, 0])],
  ])("refuses bad input: %s", async (message, call) => {
    await expect(async () => call()).rejects.toThrow(InputError);
    await expect(async () => call()).rejects.toThrow(message);
  });
});
