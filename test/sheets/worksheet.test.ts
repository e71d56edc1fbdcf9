import { expect, it } from "vitest";
import { live } from "../../src/sheets/live";
import { headline } from "../../src/sheets/paragraphs";
import { placeSheets } from "../../src/sheets/placement";
import { namedInputs, type Worksheet } from "../../src/sheets/worksheet";
import { worksheetPlans } from "../../src/sheets/worksheetPlan";
import { tablesOf } from "../../src/sheets/worksheetTables";
import { expectSameCells, recalculate } from "../support/recalculate";

function workbook(rate: number): Worksheet[] {
  const [once, twice] = [1, 2].map((times) => [1, 2, 4].map((x) => times * rate * x));
  const working: Worksheet = {
    name: "Two words",
    title: "Working",
    isWorking: true,
    working: [
      {
        cells: { first: { label: "First", value: 1, formula: "{Main!x@0}" } },
        columns: {
          once: { header: "Once", values: once, formula: "#Main!Rate_now*{Main!x}" },
          twice: { header: 2, values: twice, formula: "{twice@-1}*{once}" },
        },
      },
    ],
    names: { Both_columns: "[once:twice]" },
  };
  const main: Worksheet = {
    name: "Main",
    title: "Main",
    lead: [headline(live('"#x [x] {x} "&SUM(Both_columns)', `#x [x] {x} ${21 * rate}`))],
    sections: [
      {
        title: "Steps",
        cells: namedInputs({ Rate_now: { label: "Rate", value: rate }, Unused: false }),
        columns: {
          x: { header: "x", values: [1, 2, 4] },
          rest: { header: "Rest", values: [7, 6, 4], formula: "SUM([x:])*#Two words!first" },
          step: {
            header: "Step",
            values: [rate, 2 * rate, undefined],
            formula: (row) => (row < 2 ? "{Two words!once+1}-{Two words!once}" : undefined),
          },
          why: { header: "Why", values: ["a", "b", "c"], isRemark: true },
        },
      },
    ],
  };
  return [working, main];
}

it("formulas reach another sheet's keys, follow a named input, and leave text in quotes alone", () => {
  const plans = worksheetPlans(workbook(3));
  expect(plans.map(({ name }) => name)).toEqual(["Main", "Two words"]);
  expect(expectSameCells(recalculate(plans, { Rate_now: 5 }), worksheetPlans(workbook(5)))).toBe(13);
});

it("a second copy in one workbook reads its own cells", () => {
  const first = worksheetPlans(workbook(3));
  const taken = { sheets: ["Main", "Two words"], names: ["Rate_now", "Both_columns"] };
  const both = [...first, ...placeSheets(worksheetPlans(workbook(5)), taken)];
  expect(expectSameCells(recalculate(both), both)).toBe(26);
});

it("names the sheet or the key that is missing", () => {
  const [working, main] = workbook(3);
  expect(() => worksheetPlans([main])).toThrow("Main needs the sheet Two words.");
  expect(() => worksheetPlans([{ ...main, sections: [] }, working])).toThrow("Main has no cell or column x.");
});

it("gives the report its printed tables, without their remarks", () => {
  const [working, main] = workbook(3).map(tablesOf);
  expect(working).toEqual([]);
  expect(main).toMatchObject([
    {
      title: "Steps",
      isWorking: true,
      rows: [
        [1, 7, 3],
        [2, 6, 6],
        [4, 4, undefined],
      ],
    },
  ]);
});
