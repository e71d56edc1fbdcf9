import type { LengthFrequency } from "../../core/data";
import type { Estimate } from "../../core/result";
import { LINE_INPUTS } from "../catchCurve/options";
import type { LengthRange } from "../common/fittedRange";
import { lengthFrequency, type Lengths } from "../common/plain";
import { powellWetherall as fit } from "./powellWetherall";

export interface PowellWetherallResult {
  linf: Estimate;
  /** Z/K. */
  zk: Estimate;
  r2: number;
  /** The midpoints of the first and last fitted class. */
  from: number;
  to: number;
  warnings: string[];
}

/**
 * A first estimate of Linf and Z/K from one length distribution, with 95% confidence intervals.
 *
 * Tested against TropFishR 1.6.5, and against simulated stocks for the coverage of its intervals.
 *
 * @param lengths Several samples are added. They need no dates.
 * @param range Lengths in the first and last fitted class; chosen from the data if omitted.
 * @reference powell1979: Powell DG (1979). Estimation of mortality and growth parameters from the length
 *   frequency of a catch. Rapports et Procès-Verbaux des Réunions, Conseil International pour l'Exploration
 *   de la Mer 175: 167–169.
 * @reference wetherall1986: Wetherall JA (1986). A new method for estimating growth and mortality
 *   parameters from length-frequency data. Fishbyte 4(1): 12–14.
 * @example
 * const { data } = await readStock([{ name: "a.csv", bytes: readFileSync("assets/samples/sim-shrimp.csv") }]);
 * powellWetherall(data.lengths, { from: 9.75, to: 12.75 }).linf.value; // => 13.678
 */
export function powellWetherall(
  lengths: Lengths | LengthFrequency,
  range: LengthRange = {},
): PowellWetherallResult {
  const [table, given] = [lengthFrequency(lengths), LINE_INPUTS.parse({ ...range })];
  const { linf, zk, line, from, to, warnings } = fit(table, given.from, given.to);
  return { linf, zk, r2: line.r2, from, to, warnings: [...table.warnings, ...warnings] };
}
