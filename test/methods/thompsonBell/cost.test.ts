import { describe, expect, it } from "vitest";
import { lcohor } from "../../../functions/cohortAnalysis";
import { thompsonBell, thompsonBellRefs } from "../../../functions/thompsonBell";
import { cellOf, errorOf } from "../../support/customFunctions";
import { expectSameCells, recalculate } from "../../support/recalculate";
import { reportOf } from "../../support/report";
import { sampleCells } from "../../support/samples";
import { steadyState } from "../../support/steadyState";

describe("Fmey with a cost, against Beverton & Holt's integral", () => {
  const [linf, k, m, f, landings, price] = [50, 0.5, 0.6, 1.2, 200, 3];
  const lengths = steadyState({ linf, k, m, f });
  const given = { Linf: linf, K: k, M: m, a: 0.01, landings, price };
  const revenue = landings * 1000 * price;

  // Yield per recruit in closed form, with a knife edge at the table's first length.
  const u = 1 - lengths.classes[0].lower / linf;
  const perRecruit = (x: number) =>
    x * f * [1, -3, 3, -1].reduce((total, sign, n) => total + (sign * u ** n) / (x * f + m + n * k), 0);
  const optimum = (cost: number) => {
    const profit = (x: number) => (revenue * perRecruit(x)) / perRecruit(1) - cost * x;
    return Array.from({ length: 5000 }, (_, i) => i / 1000).reduce((a, b) => (profit(b) > profit(a) ? b : a));
  };

  it.each([0.2, 0.6, 1.3])("at a cost of %d of the revenue", async (share) => {
    const cost = share * revenue;
    const { quantity } = await reportOf("yield", { lengths }, { ...given, cost });
    expect(quantity("Fmey factor").value / optimum(cost)).toBeCloseTo(1, 1.5);
    expect(quantity("Fmey factor").value).toBeLessThan(quantity("Fmax factor").value);
    expect(quantity("Profit").value).toBeCloseTo(revenue - cost, 3);
  });

  it("the sheet's profit follows a typed cost, and its Fmey is flagged as out of date", async () => {
    const [before, after] = await Promise.all(
      [1e5, 4e5].map((cost) => reportOf("yield", { lengths }, { ...given, cost })),
    );
    const changed = recalculate(before.sheets, { Effort_cost: 4e5 });
    const { cells, name } = after.sheets.find((sheet) => sheet.name === "Yield")!;
    const at = (text: string) => cells.find(({ value }) => String(value).includes(text))!;
    const profit = cells.find(({ value }) => value === "Profit")!;
    expect(changed.cell(name, at("Current").row, profit.column)).toBeCloseTo(revenue - 4e5, 3);
    const flag = at("the efforts in this table");
    expect(changed.cell(name, flag.row, flag.column)).toMatch(/^Out of date/);
    expectSameCells(recalculate(after.sheets), after.sheets, 1e-7);
  });

  it("says what Fmey is without a cost, and what a cost needs", async () => {
    const run = (options: object) => reportOf("yield", { lengths }, { ...given, ...options });
    expect((await run({})).quantity("Fmey factor").meaning).toContain("gross revenue");
    expect((await run({ cost: 9, landings: undefined })).warnings.join()).toMatch(/Fmey.*Give landings/);
    await expect(run({ cost: 9, price: undefined })).rejects.toThrow(/cost is 9.*price/);
    await expect(run({ cost: 9, a: undefined, landings: undefined })).rejects.toThrow(/cost is 9.*a and b/);
  });
});

describe("the formulas", () => {
  const cohort = lcohor(sampleCells("sim-fish"), 60, 0.4, 0.6, 0.01, 3, [["plusGroup", 53]]);

  it("put Fmey where one more unit of effort earns what it costs", () => {
    const factor = Number(cellOf(thompsonBellRefs(cohort, [[2]], 1500), "Fmey", "Factor"));
    const revenue = (x: number) => Number(cellOf(thompsonBell(cohort, [[x]], [[2]]), x, "Revenue"));
    expect((revenue(factor + 1e-4) - revenue(factor - 1e-4)) / 2e-4).toBeCloseTo(1500, 0);
  });

  it("add Profit at the end, and only with a cost", () => {
    // TropFishR 1.6.5 gives 1.328455 t at twice the effort.
    expect(thompsonBell(cohort, [[2]], [[2]], 1000)[1].at(-1)).toBeCloseTo(2 * 1328.455 - 2000, 1);
    expect(thompsonBellRefs(cohort, [[2]], 0)[0]).not.toContain("Profit");
  });

  it("give no Fmey where no effort pays, and refuse a bad cost", async () => {
    expect(cellOf(thompsonBellRefs(cohort, [[2]], 1e6), "Fmey", "Factor")).toMatchObject({ code: "#N/A" });
    expect((await errorOf(() => thompsonBellRefs(cohort, undefined, 5))).message).toMatch(
      /cost is 5.*prices/,
    );
    expect((await errorOf(() => thompsonBell(cohort, undefined, [[2]], -5))).message).toMatch(/cost is -5/);
  });
});
