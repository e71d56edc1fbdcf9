import { expect, it } from "vitest";
import { addColumns, addHeatMap } from "../../src/sheets/blocks";
import { NOT_AVAILABLE } from "../../src/sheets/plan";
import { plotFromPlan } from "../../src/sheets/plotted";
import { SheetBuilder } from "../../src/sheets/SheetBuilder";

const sheet = new SheetBuilder("Test", { title: "Test" });
const { x, y } = addColumns(sheet, {
  x: { header: "x", values: [1, 2, 3] },
  y: { header: "y", values: [0, NOT_AVAILABLE, 9], formulas: ["1", "1", "1"] },
});
const line = { kind: "line", x, colour: "#000000" } as const;
sheet.draw([
  {
    id: "lines",
    title: "Lines",
    x: { title: "x" },
    y: { title: "y" },
    series: [
      { ...line, name: "On the sheet", y },
      { ...line, name: "Below it", y: [4, null, 6] },
    ],
  },
]);
addHeatMap(
  sheet,
  { header: ["K", 10, 20], rows: [[0.5, 0.1, null]] },
  { id: "map", title: "Map", xTitle: "Linf", yTitle: "K" },
);
const sheets = [new SheetBuilder("Other", { title: "Other" }).build(), sheet.build()];

it("gives a chart its cells' values, with gaps for blanks and errors", () => {
  expect(plotFromPlan(sheets, "lines")).toMatchObject({
    series: [
      { x: [1, 2, 3], y: [0, null, 9] },
      { x: [1, 2, 3], y: [4, null, 6] },
    ],
  });
});

it("gives a heat map its grid", () => {
  expect(plotFromPlan(sheets, "map")).toMatchObject({
    grid: [
      ["K", 10, 20],
      [0.5, 0.1, null],
    ],
  });
});

it("gives nothing for an id that no sheet has", () => {
  expect(plotFromPlan(sheets, "none")).toBeUndefined();
});
