/** A blank cell reaches a formula as 0 on Windows and Mac, and as null on the web. */
import "../support/customFunctions";
import { describe, expect, it } from "vitest";
import { maturityFit } from "../../functions/biology";
import { lcohor } from "../../functions/cohortAnalysis";
import { thompsonBell, thompsonBellIsopleth } from "../../functions/thompsonBell";
import { vbgfWt } from "../../functions/vonBertalanffy";
import { elefanRn, lfRestructure } from "../../functions/elefan";
import { seriesOf } from "../../functions/host/arguments";
import { effortStandardise, lfBin, lfPool } from "../../functions/lengthTables";
import { catchCurveQuantities } from "../../functions/catchCurve";
import { natmortTmax } from "../../functions/naturalMortality";
import { lopt } from "../../functions/perRecruit";
import { OPTION_NAMES } from "../../src/catalogue/options";
import { parseOption, readOptions } from "../../src/catalogue/readOptions";
import { argumentGrid } from "../../src/core/grid";
import { BSM_INPUTS } from "../../src/methods/bsm/options";
import { columnOf, warningsOf } from "../support/customFunctions";
import { sampleCells } from "../support/samples";

const fish = sampleCells("sim-fish");
const cohort = lcohor(fish, 60, 0.4, 0.6, 0.01, 3);
const column = (...values: number[]) => values.map((value) => [value]);
const [lengths, mature] = [column(10, 11, 12, 13, 14, 15, 16, 17), column(0, 0, 1, 0, 1, 0, 1, 1)];

/** Each is called with a blank in one place, and with that argument left out. */
const SCALARS: Record<string, (blank?: never) => unknown> = {
  "b of LOPT": (b) => lopt(60, 0.4, 0.6, b),
  "b of VBGF.WT": (b) => vbgfWt([[1]], 290, 0.9, 0, b),
  "b of LCOHOR": (b) => lcohor(fish, 60, 0.4, 0.6, 0.01, b),
  survival: (survival) => natmortTmax(5, survival),
  window: (window) => lfRestructure(fish, window),
  standard: (standard) => effortStandardise([[10, 30]], [[5, 5]], standard),
  by: (by) => lfPool(fish, by),
};
const RANGES: Record<string, (blank?: never[][]) => unknown> = {
  dates: (dates) => lfBin(lengths, 2, dates),
  examined: (examined) => maturityFit(lengths, mature, examined),
  lengths: (gear) => thompsonBellIsopleth(cohort, 18.6, 21.4, "Yield", [[1]], gear),
  options: (options) => lcohor(fish, 60, 0.4, 0.6, 0.01, 3, options),
};

describe.each([
  ["desktop", 0 as never],
  ["web", null as never],
])("a blank cell on the %s", (_, blank) => {
  it.each(Object.entries(SCALARS))("is an omitted %s", (_, call) => expect(call(blank)).toEqual(call()));

  it.each(Object.entries(RANGES))("is an omitted range of %s", (_, call) =>
    expect(call([[blank]])).toEqual(call()),
  );

  it("is an omitted option, even one with a default", () => {
    expect(lcohor(fish, 60, 0.4, 0.6, 0.01, 3, [["terminalE", blank]])).toEqual(cohort);
    expect(elefanRn(fish, 60, 0.4, 0.3, [["window", blank]])).toBe(elefanRn(fish, 60, 0.4, 0.3));
  });

  it("is never refused, whichever the option", () => {
    for (const name of OPTION_NAMES) {
      const read = readOptions(argumentGrid("options", [[name, blank]]), OPTION_NAMES);
      expect(read).toEqual(name in read ? { [name]: parseOption(name, 0) } : {});
    }
  });
});

describe("a 0", () => {
  it("that was taken for a blank is named in a summary's warnings", () => {
    const warningsWith = (m: number | null) =>
      warningsOf(catchCurveQuantities(fish, 60, 0.4, 0, 0, [["M", m]]));
    expect(warningsWith(0)).toContain("M (options, row 1, column 2) is blank or 0");
    expect(warningsWith(null)).not.toContain("blank");
    const { series } = seriesOf(sampleCells("sim-shrimp-series"), [["rLow", 0]], BSM_INPUTS);
    expect(series.warnings).toContainEqual(expect.stringContaining("rLow (options, row 1, column 2)"));
  });

  it("as the start of LF.BIN is a blank cell, which desktop Excel passes as 0", () => {
    expect(lfBin(lengths, 2, undefined, 0)).toEqual(lfBin(lengths, 2));
  });

  it("keeps its meaning where it is legal", () => {
    expect(columnOf(thompsonBell(cohort, [[0]]), "Yield")).toEqual([0]);
    expect(readOptions(argumentGrid("options", [["t0", 0]]), ["t0"])).toEqual({ t0: 0 });
  });

  it("is refused where blanks are told from zeros", () => {
    const grid = { ...argumentGrid("options", [["window", 0]]), blanksMayBeZero: false };
    expect(() => readOptions(grid, ["window"])).toThrow("is 0");
  });
});

it("takes one null cell for skipped factors or prices", () => {
  expect(thompsonBell(cohort, [[null]], [[null]])).toEqual(thompsonBell(cohort));
});
