import { strFromU8, unzipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { workbookBytes } from "../../cli/workbook";
import { Random } from "../../src/numerics/random";
import { addTable } from "../../src/sheets/blocks";
import { heightOfRows } from "../../src/sheets/pages";
import type { Chart } from "../../src/sheets/plan";
import { plotFromPlan } from "../../src/sheets/plotted";
import { SheetBuilder, type ChartData } from "../../src/sheets/SheetBuilder";
import { layoutFaults } from "../support/layout";

function chartOf(id: string, y = [4, 5, 6]): Chart<ChartData> {
  const series = [{ name: "Y", kind: "line" as const, x: y.map((_, i) => i), y, colour: "#000000" }];
  return { id, title: id, x: { title: "x" }, y: { title: "y" }, series };
}

const tableOf = (rows: number) => ({
  header: ["a", "b"],
  rows: Array.from({ length: rows }, (_, i) => [i, i]),
});

describe("a chart's numbers", () => {
  it("are folded under the printed part, and the fold's note stays in sight", async () => {
    const sheet = new SheetBuilder("Result", { title: "Result" });
    sheet.draw([chartOf("long", Array(300).fill(1))]);
    const plan = sheet.build();
    const note = plan.cells.at(-1)!;
    expect(plan.folds).toEqual([{ row: plan.print.area.rows, rows: note.row - plan.print.area.rows }]);
    expect(layoutFaults([plan])).toEqual([]);
    const parts = unzipSync(await workbookBytes([plan]));
    const xml = strFromU8(parts["xl/worksheets/sheet1.xml"]);
    expect(xml.match(/hidden="1"/g)).toHaveLength(plan.folds![0].rows);
    expect(xml).toContain(`<row r="${note.row + 1}" collapsed="1"`);
    expect(strFromU8(parts["xl/charts/chart1.xml"])).toContain('<c:plotVisOnly val="0"/>');
  });

  it("can lie on another sheet", async () => {
    const [page, working] = ["Page", "Bob's working"].map((name) => new SheetBuilder(name, { title: name }));
    page.draw([chartOf("one")]);
    const sheets = [page.build(working), working.build()];
    expect(sheets[0].cells).toHaveLength(1);
    expect(plotFromPlan(sheets, "one")).toMatchObject({ series: [{ y: [4, 5, 6] }] });
    const xml = strFromU8(unzipSync(await workbookBytes(sheets))["xl/charts/chart1.xml"]);
    expect(xml).toMatch(/<c:yVal><c:numRef><c:f>[^<]*s working[^<]*!.*<c:v>4<.*<c:v>6</);
    await expect(workbookBytes(sheets.slice(0, 1))).rejects.toThrow(/needs the sheet Bob's working/);
  });
});

it("keeps charts clear of cells, folds and page breaks, whatever a sheet holds", () => {
  const random = new Random(1);
  const upTo = (most: number) => 1 + Math.floor(random.uniform() * most);
  for (let trial = 0; trial < 50; trial++) {
    const sheet = new SheetBuilder("Result", {
      title: "Result",
      columns: 7 + upTo(8),
      firstWidth: 9 + upTo(20),
    });
    for (let part = 0; part < 4; part++) {
      sheet.heading("A part");
      const charts = Array.from({ length: upTo(3) }, (_, i) => chartOf(`${part} ${i}`));
      if (random.uniform() < 0.5) sheet.draw(charts, upTo(3) as 1 | 2 | 3, 8 + upTo(4));
      else {
        const fill = () => (sheet.text("word ".repeat(upTo(40))), addTable(sheet, tableOf(upTo(30))));
        sheet.chartsBeside(1, 3, fill)(charts[0]);
      }
      sheet.fold("Working", () => addTable(sheet, tableOf(upTo(200))));
    }
    const plan = sheet.build();
    expect(layoutFaults([plan])).toEqual([]);
    for (const { area } of plan.charts)
      expect(heightOfRows(plan, area.row, area.row + area.rows)).toBeGreaterThan(130);
  }
});
