import { requirePositive } from "../src/core/errors";
import { READING_INPUTS } from "../src/core/options/inputs";
import { NET_CURVE_INPUTS } from "../src/methods/gillnetSelection/options";
import {
  holtResult,
  holtSummary,
  meshRows,
  selectResult,
  selectSummary,
  selectTable,
} from "../src/methods/gillnetSelection/report";
import { readGillnetTrial } from "../src/read/records/gearTrials";
import { optionsOf } from "./host/arguments";
import { withCellErrors } from "./host/errors";
import { headedRecords, spillWarned } from "./host/records";
import { spillSummary } from "./host/spill";

const LABELS = READING_INPUTS.only("labels");

/**
 * Two gillnets' selection by Holt's method: the selection factor, the SD and each net's mode.
 * @customfunction GEAR.HOLT
 * @param nets Lengths down, and the counts of two nets under their mesh sizes.
 * @param [from] A length in the first class of the line; the first that both nets caught if omitted.
 * @param [to] A length in the last class of the line.
 */
export function gearHolt(nets: any[][], from?: number, to?: number): any[][] {
  return withCellErrors(() => {
    const trial = readGillnetTrial(headedRecords("nets", nets));
    return spillSummary(holtSummary(trial, holtResult(trial, from || 0, to || 0)));
  });
}

/**
 * Four gillnet selection curves by the SELECT method, each with its mode per mesh, spread and deviance.
 * @customfunction GEAR.GILLNET
 * @param nets Lengths down, and each net's counts under its mesh size.
 * @param [options] Names and values: netPower (equal or mesh), labels.
 */
export function gearGillnet(nets: any[][], options?: any[][]): any[][] {
  return withCellErrors(() => {
    const given = optionsOf(options, NET_CURVE_INPUTS.only("netPower").and(LABELS));
    const trial = readGillnetTrial(headedRecords("nets", nets, given));
    const { fits, warnings } = selectResult(trial, given);
    return spillWarned(selectTable(trial, fits), warnings);
  });
}

/**
 * One mesh's selection curve from a gillnet trial, as options for STOCK.STATUS or GEAR.CORRECT.
 * @customfunction GEAR.MESH
 * @param nets Lengths down, and each net's counts under its mesh size.
 * @param mesh The fishery's mesh, in the unit of the trial's meshes.
 * @param [options] Names and values: netCurve (best, normal, scaled, gamma, lognormal or holt), netPower, labels.
 */
export function gearMesh(nets: any[][], mesh: number, options?: any[][]): any[][] {
  return withCellErrors(() => {
    requirePositive({ mesh });
    const given = optionsOf(options, NET_CURVE_INPUTS.and(LABELS));
    const trial = readGillnetTrial(headedRecords("nets", nets, given));
    if (given.netCurve === "holt") {
      const fit = holtResult(trial, given.holtFrom, given.holtTo, ["holtFrom", "holtTo"]);
      return spillSummary({ ...holtSummary(trial, fit), quantities: meshRows(fit, trial, mesh) });
    }
    const { chosen, warnings } = selectResult(trial, given);
    return spillSummary({ quantities: selectSummary(trial, chosen, mesh), warnings });
  });
}
