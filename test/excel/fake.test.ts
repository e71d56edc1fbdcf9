import { describe, expect, it } from "vitest";
import { installFakeExcel } from "../support/fakeExcel";

type Misuse = (sheet: Excel.Worksheet, context: Excel.RequestContext) => unknown;

describe("the fake Excel", () => {
  it.each<[string, string, Misuse]>([
    ["a read without load", "PropertyNotLoaded", (sheet) => sheet.name],
    ["a read before sync", "PropertyNotLoaded", (sheet) => sheet.load("name").name],
    [
      "a call newer than the host",
      "ApiNotFound",
      (sheet) => sheet.getRange("A1").getSpillingToRangeOrNullObject(),
    ],
    ["a word outside an enumeration", "InvalidArgument", (sheet) => (sheet.visibility = "Gone" as "Hidden")],
    ["a shape that does not match", "InvalidArgument", (sheet) => (sheet.getRange("A1:B1").values = [[1]])],
    ["a bad sheet name", "InvalidArgument", (sheet) => (sheet.name = "Y/R")],
    ["a taken sheet name", "ItemAlreadyExists", (_, { workbook }) => workbook.worksheets.add("SHEET1")],
    [
      "a name that is an address",
      "InvalidArgument",
      (sheet, { workbook }) => workbook.names.add("LM50", sheet.getRange("A1")),
    ],
    [
      "long text in a formula",
      "InvalidArgument",
      (sheet) => (sheet.getRange("A1").formulas = [[`="${"x".repeat(256)}"`]]),
    ],
    ["a whole column's values", "RangeExceedsLimit", (sheet) => sheet.getRange("A:A").load("values")],
    [
      "an oversized request",
      "RequestPayloadSizeLimitExceeded",
      (sheet) => (sheet.getRange("A1:A200").values = Array(200).fill(["x".repeat(30_000)])),
    ],
  ])("throws on %s", async (_, code, misuse) => {
    installFakeExcel({ version: 9 });
    const run = Excel.run(
      {},
      async (context) => void misuse(context.workbook.worksheets.getActiveWorksheet(), context),
    );
    await expect(run).rejects.toMatchObject({ code });
  });

  it("takes unprotected text as if it were typed", () => {
    const excel = installFakeExcel();
    excel.enter("Sheet1!A1", [["007", "=1+1", "TRUE", "'007"]]);
    expect(excel.values("Sheet1!A1:D1")).toEqual([[7, 2, true, "007"]]);
  });
});
