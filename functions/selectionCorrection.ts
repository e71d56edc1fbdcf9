import { CORRECTION_INPUTS } from "../src/methods/selectionCorrection/options";
import { correctedLengths, selectionCurveOf } from "../src/methods/selectionCorrection/report";
import { lengthsTable } from "../src/read/reshape/reshape";
import { lengthsOf } from "./host/arguments";
import { withCellErrors } from "./host/errors";
import { spillTable } from "./host/spill";

/**
 * A length table divided by the gear's selection. Classes with under 10% selection are left out.
 * @customfunction GEAR.CORRECT
 * @param lf Length frequencies: a length column, then one column of counts per sample.
 * @param options The spill of GEAR.CODEND, GEAR.PAIRED or GEAR.MESH; or names and values: L50, L95, gear, L50Right.
 */
export function gearCorrect(lf: any[][], options: any[][]): any[][] {
  return withCellErrors(() => {
    const { lengths, options: given } = lengthsOf(lf, options, CORRECTION_INPUTS);
    return spillTable(lengthsTable(correctedLengths(lengths, selectionCurveOf(given))));
  });
}
