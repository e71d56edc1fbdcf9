import { describe, expect, it } from "vitest";
import { relativeCurves } from "../../../src/methods/perRecruit/relativeYield";
import { perRecruitQuantities, type PerRecruitInput } from "../../../src/methods/perRecruit/report";
import { perRecruitSheet } from "../../../src/methods/perRecruit/sheet";
import type { Area, SheetPlan } from "../../../src/sheets/plan";
import { named } from "../../../src/sheets/worksheet";
import { worksheetPlans } from "../../../src/sheets/worksheetPlan";
import { expectSameCells, recalculate } from "../../support/recalculate";

const DIGHA: PerRecruitInput = {
  growth: { linf: 29.3, k: 0.94, t0: -0.097 },
  m: 1.73,
  f: 3.12,
  l50: 19.36,
  l75: 20.01,
  lr: 15.25,
  a: 294.85 / 29.3 ** 3,
  b: 3,
  yieldNow: 140.7,
  unit: "cm",
};

function namesOf({ growth, m, f, l50, l75, a, b, yieldNow }: PerRecruitInput) {
  const names = { Linf: growth.linf, K_growth: growth.k, t_zero: growth.t0, M_natural: m, F_fishing: f };
  const all = Object.entries({ ...names, L_50: l50, L_75: l75, LW_a: a, LW_b: b, Yield_now: yieldNow });
  return Object.fromEntries(all.filter((entry): entry is [string, number] => entry[1] !== undefined));
}

function workbook(input: PerRecruitInput): SheetPlan[] {
  const rows = Object.entries(namesOf(input)).map(([label, value]) => [label, { label, value }]);
  const sections = [{ cells: named(Object.fromEntries(rows)) }];
  return worksheetPlans([{ name: "Mortality", title: "Inputs", sections }, perRecruitSheet(input)]);
}

const cellWith = (sheet: SheetPlan, start: string) =>
  sheet.cells.find(({ value }) => String(value).startsWith(start))!;

function quantity(sheet: SheetPlan, label: string) {
  const { row } = sheet.cells.find(({ role, value }) => role === "label" && value === label)!;
  return sheet.cells.find((cell) => cell.row === row && cell.column === 1)!.value;
}

describe("the Per recruit sheet", () => {
  it("gives the Digha study's figures for females", () => {
    const sheet = workbook(DIGHA)[1];
    expect(Number(quantity(sheet, "Y/R")) / 37.283).toBeCloseTo(1, 2);
    expect(Number(quantity(sheet, "B/R")) / 11.95).toBeCloseTo(1, 2);
    expect(quantity(sheet, "Mean biomass")).toBeCloseTo(45, 0);
    expect(quantity(sheet, "MSY")).toBeCloseTo(109, 0);
  });

  it.each<[string, Partial<PerRecruitInput>]>([
    ["every input", {}],
    ["no weights or landings", { a: undefined, yieldNow: undefined, lr: undefined }],
    ["M above Z", { m: 6, f: -1.15 }],
  ])("recalculates to the core's values with %s", (_, change) => {
    const sheets = workbook({ ...DIGHA, ...change });
    expect(expectSameCells(recalculate(sheets), sheets)).toBeGreaterThan(1000);
  });

  it.each<[string, Partial<PerRecruitInput>]>([
    ["M falls", { m: 1.2, f: 3.65 }],
    ["M reaches Z", { m: 4.85, f: 0 }],
    ["growth and L50 change", { growth: { linf: 33, k: 0.7, t0: 0 }, l50: 14, l75: 15, b: 3.1 }],
    ["Linf falls below L50", { growth: { linf: 19, k: 0.94, t0: 0 } }],
  ])("follows when %s, and flags the solved points", (_, change) => {
    const changed = { ...DIGHA, ...change };
    const before = workbook(DIGHA);
    const after = workbook(changed)[1];
    const recalculated = recalculate(before, namesOf(changed));
    const flag = cellWith(before[1], "Up to date");
    expect(recalculated.cell("Per recruit", flag.row, 0)).toMatch(/^Out of date/);
    const lines = cellWith(before[1], "The chart's upright lines").row;
    expect(recalculated.cell("Per recruit", lines + 2, 1)).toBe("#N/A");
    expectSameCells(recalculated, [
      { ...after, cells: after.cells.filter(({ row }) => row !== flag.row && row < lines) },
    ]);
  });

  it("takes another length at recruitment without flagging the points", () => {
    const recalculated = recalculate(workbook(DIGHA), { L_recruit: 12.25 });
    expect(expectSameCells(recalculated, workbook({ ...DIGHA, lr: 12.25 }))).toBeGreaterThan(1000);
  });

  it("says that M ≥ Z leaves no fishing, and shows no negative yield or stock", () => {
    const input = { ...DIGHA, m: 6, f: -1.15 };
    const sheet = workbook(input)[1];
    expect(cellWith(sheet, "M is at or above Z").row).toBe(1);
    expect([quantity(sheet, "Y/R"), quantity(sheet, "MSY")]).toEqual([0, "none"]);
    expect(perRecruitQuantities(input).warnings[0]).toMatch(/M is at or above Z/);
  });

  it.each([0.4, 1.5, 4])("draws each isopleth at its level for M/K %f", (mk) => {
    const sheet = workbook({ ...DIGHA, m: mk * DIGHA.growth.k })[1];
    const numbers = ({ row, column, rows }: Area) =>
      sheet.cells
        .filter((cell) => cell.column === column && cell.row >= row && cell.row < row + rows)
        .map(({ value }) => Number(value));
    const best = 3 / (3 + mk);
    const highest = (1 - best) ** mk * best ** 3;
    const lines = sheet.charts
      .find(({ id }) => id === "relative-isopleth")!
      .series.filter(({ kind }) => kind === "line");
    expect(lines).toHaveLength(5);
    for (const { name, x, y } of lines) {
      const lengths = numbers(y);
      const shares = numbers(x).map((e, i) => relativeCurves({ c: lengths[i], mk }).yieldAt(e) / highest);
      for (const share of shares) expect(Math.abs(share - parseInt(name) / 100)).toBeLessThan(0.01);
    }
  });
});
