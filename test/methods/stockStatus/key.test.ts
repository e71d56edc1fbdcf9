import { expect, it } from "vitest";
import type { StockData } from "../../../src/core/data";
import { spawningSeason } from "../../../src/methods/stockStatus/model/seasons";
import { MODEL_INPUTS } from "../../../src/methods/stockStatus/options";
import { modelledParts } from "../../../src/methods/stockStatus/posterior";
import { sampleLengths } from "../../support/samples";

it("keys a fit by the figures, whatever the reader said of them", () => {
  const stockWith = (...warnings: string[]): StockData => {
    const lengths = { ...sampleLengths("sim-fish"), warnings };
    const bySex = { females: lengths, males: lengths };
    return {
      ...{ lengths, bySex, byGear: [{ name: "Trawl", lengths, bySex }] },
      series: { years: [2020], catches: [5], index: [null], warnings },
      animals: { lengths: [30], stages: ["III"], warnings },
    };
  };
  expect(modelledParts(stockWith("A row was left out."))).toEqual(stockWith());
});

it("hands the fit the user's codes of maturity, and no option of the advice", () => {
  const months = Array.from({ length: 240 }, (_, i) => 1 + (i % 12));
  const animals = {
    lengths: months.map(() => 30),
    dates: months.map((month) => ({ month, time: month / 12 })),
    // Stage V counts as mature unless the user says otherwise.
    stages: months.map((month) => (month === 4 ? "IV" : month === 9 ? "V" : "II")),
    warnings: [],
  };
  const given = MODEL_INPUTS.given({ immatureCodes: "V", risk: 0.2 });
  expect(given).toEqual({ immatureCodes: "V" });
  expect(spawningSeason(animals, {})?.[3]).toBe(0.5);
  expect(spawningSeason(animals, given)?.[3]).toBe(1);
});
