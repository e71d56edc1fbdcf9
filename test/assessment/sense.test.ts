import { beforeAll, describe, expect, it } from "vitest";
import { readStock } from "../../src";
import { plainJob } from "../../src/jobs/slicedPool";
import { claimOf } from "../../src/methods/common/statusWords";
import { runModel, type ModelRun } from "../../src/methods/stockStatus/analysis";
import { GRID_EFFORTS, GRID_MESHES } from "../../src/methods/stockStatus/scenarioSet";
import { drawFishery } from "../../study/status/fishery";
import { Simulation } from "../../study/status/simulation";

it.each([
  ["biomass", 0.6, /may be overfished/],
  ["biomass", 0.4, /cannot tell if the stock is overfished/],
  ["biomass", 0.1, /does not seem overfished, but the data are too poor/],
  ["fishing", 0.6, /may be too heavy/],
  ["fishing", 0.4, /cannot tell if fishing/],
  ["fishing", 0.01, /seems within its target, but the data are too poor/],
] as const)(
  "an unknown level of %s, with a probability of %d, is said from that side",
  (aspect, chance, words) => {
    expect(String(claimOf(aspect, "unknown", chance))).toMatch(words);
  },
);

describe("one scenario has one answer", () => {
  const fishery = { ...drawFishery(3, { k: 1.2, spr: 0.25, gear: "trawl" }), sampledYears: 1 };
  let run: ModelRun;
  beforeAll(async () => {
    run = await runModel({ lengths: new Simulation(fishery).lengths() }, { K: fishery.k }, plainJob());
  });

  it("in the table, and in the grid behind the row to type in", () => {
    const row = run.scenarios.results.find(({ kind }) => kind === "mesh")!;
    expect(row).toMatchObject(run.scenarios.grid[GRID_EFFORTS.indexOf(1)][GRID_MESHES.indexOf(row.mesh)]);
  });

  it("in the table, and among the ranked closures", () => {
    const row = run.scenarios.results.find(({ kind }) => kind === "closure")!;
    expect(row).toMatchObject(run.scenarios.closures!.lost[row.closure!.first - 1]);
  });
});

it("an index that stands in two tables counts once, and the reader says so", async () => {
  const years = [2015, 2016, 2017, 2018, 2019, 2020];
  const catches = [["Year", "Catch", "CPUE"], ...years.map((year, i) => [year, 100 + i, 9 - i])];
  const indices = [["Year", "CPUE", "Survey index"], ...years.map((year, i) => [year, 9 - i, 20 - i])];
  const { data, leftOut } = await readStock([catches, indices]);
  expect(data.series?.indices?.map(({ values }) => values[0])).toEqual([9, 20]);
  expect([...leftOut, ...data.series!.warnings].join()).toMatch(
    /repeats the values of another counts only once/,
  );
});
