import { describe, expect, it, vi } from "vitest";
import type { Report } from "../../src/methods/common/analysis";
import { ANALYSES, runAnalysis } from "../../src/catalogue/analyses";
import { compare } from "../../src/assessment/comparisons";
import { plainJob } from "../../src/jobs/slicedPool";
import type { Options } from "../../src/core/options/options";
import type { StockData } from "../../src/core/data";
import { holds, known, simulated, statusOf } from "../methods/stockStatus/support";

const [FULL] = ANALYSES;
const assess = (data: StockData, options: Options) =>
  runAnalysis(FULL, data, { resamples: 20, ...options }, plainJob());
const figure = (report: Report, label: string) => report.quantities.find((one) => one.label === label)!;
const textOf = (report: Report, name: string) =>
  report.sheets
    .find((sheet) => sheet.name === name)!
    .cells.map(({ value }) => value)
    .join(" | ");

const simulation = simulated({ spr: 0.25 });
const lengths = simulation.lengths("undated");
const { linf, k, m, lm50, lm95 } = simulation.fishery;

describe("with lengths", () => {
  it("leads with the model, in the report and on the Summary, and shares its M", async () => {
    const report = await assess({ lengths }, { Linf: linf, K: k, tmax: 5.4 / m, Lm50: lm50, Lm95: lm95 });
    for (const [label, truth] of Object.entries({ SPR: 0.25, M: m, F: simulation.f, Z: m + simulation.f }))
      expect(holds(figure(report, label) as object, truth), label).toBe(true);
    expect(holds(figure(report, "SPR by cohort analysis") as object, 0.25)).toBe(true);
    expect(
      Number(figure(report, "M by cohort analysis").value) / Number(figure(report, "M").value),
    ).toBeCloseTo(1, 2);
    expect([report.status, figure(report, "Status").value]).toEqual(["uncertain", "uncertain"]);
    expect(report.verdict[0]).toMatch(/^Fishing may be too heavy: .* cut effort by \d+%\.$/);
    const summary = textOf(report, "Summary");
    const [, advice, status] = summary.split(" | ");
    expect(`${status} ${advice}`).toBe(report.verdict[0]);
    expect(summary).toContain(
      `${Math.round(100 * Number(figure(report, "P below target").value))}% that SPR is below its target of 40%`,
    );
    expect(textOf(report, "Summary working")).toMatch(
      /Status model: SPR.*Cohort analysis: SPR.*LBB: exploitable biomass.*LB-SPR: SPR/,
    );
    expect(textOf(report, "Settings")).toMatch(/Priors.*5\.4\/tmax.*Default among marine fishes/);
  });

  it("keeps LBB's labels where there is no growth for the classic methods", async () => {
    const report = await assess({ lengths }, {});
    expect([holds(figure(report, "SPR") as object, 0.25), figure(report, "B/BMSY").value]).toEqual([
      true,
      figure(report, "LBB B/BMSY").value,
    ]);
    expect(report.skipped.join(" ")).toMatch(/classic methods: .*Give Linf and K/);
  });

  it("goes on when a cross-check breaks", async () => {
    const lbb = vi
      .spyOn(
        ANALYSES.find(({ id }) => id === "lbb")!,
        "run",
      )
      .mockRejectedValue(new Error("Matrix is not symmetric"));
    const report = await assess({ lengths }, known(simulation)).finally(() => lbb.mockRestore());
    expect([report.status, report.findings!.map(({ method }) => method)]).toEqual([
      "below target",
      ["Status model", "LB-SPR"],
    ]);
    expect(report.skipped.join(" ")).toMatch(/LBB: It failed on these data/);
  });

  it("gives a cross-check outside the model's interval a likely cause", async () => {
    const status = await statusOf({ lengths }, known(simulation));
    const at = (value: number) =>
      compare([{ name: "LB-SPR", quantities: [{ label: "SPR", value }] }], status)[0];
    expect(at(0.25).disagreement).toBeUndefined();
    expect(at(0.9).disagreement).toMatch(
      /^LB-SPR puts SPR at 90%, where the status model puts SPR at \d+% .*steady state/,
    );
  });
});
