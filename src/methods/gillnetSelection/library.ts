import type { OptionsOf } from "../../core/options/inputs";
import type { GillnetTrial } from "../../core/recordData";
import { readGillnetTrial } from "../../read/records/gearTrials";
import { Records } from "../../read/records/Records";
import { requireArray } from "../common/plain";
import type { NetCurve } from "./gillnetSelection";
import { NET_CURVE_INPUTS } from "./options";
import { holtResult, holtSummary, selectResult } from "./report";

/** Class midpoints, mesh sizes in any unit, and one array of counts for each mesh. */
export interface GillnetCatches {
  lengths: readonly number[];
  meshes: readonly number[];
  counts: readonly (readonly number[])[];
}

function trialOf({ lengths, meshes, counts }: GillnetCatches): GillnetTrial {
  requireArray("meshes", [...new Set(meshes)], counts.length);
  return readGillnetTrial(
    Records.of({ lengths, ...Object.fromEntries(meshes.map((mesh, j) => [`mesh ${mesh}`, counts[j]])) }),
  );
}

/**
 * Gillnet selection from nets of several meshes fished together, by the SELECT method or Holt's.
 *
 *     a net's share of a length class = power·S(L, mesh) / Σ power·S
 *
 * Tested against TropFishR 1.6.5 and simulated truth.
 *
 * @param catches The trial's catches.
 * @param options `netCurve`, the one of least deviance if omitted, and `netPower`.
 * @returns The curve's name, its modal length per unit of mesh, and its shape parameter.
 * @reference millar1997: Millar RB, Holst R (1997). Estimation of gillnet and hook selectivity using
 *   log-linear models. ICES Journal of Marine Science 54: 471–477.
 * @reference holt1963: Holt SJ (1963). A method for determining gear selectivity and its application. ICNAF
 *   Special Publication 5: 106–115.
 * @example
 * const counts = [[80, 50, 20], [20, 50, 80]];
 * gillnetSelection({ lengths: [20, 22.5, 25], meshes: [4, 5], counts }, { netCurve: "holt" }).factor; // => 5.00
 */
export function gillnetSelection(
  catches: GillnetCatches,
  options: OptionsOf<typeof NET_CURVE_INPUTS> = {},
): NetCurve & { deviance?: number; df?: number; warnings: string[] } {
  const [trial, given] = [trialOf(catches), NET_CURVE_INPUTS.parse(options)];
  if (given.netCurve === "holt") {
    const fit = holtResult(trial, given.holtFrom, given.holtTo, ["holtFrom", "holtTo"]);
    return {
      curve: fit.curve,
      factor: fit.factor,
      shape: fit.shape,
      warnings: holtSummary(trial, fit).warnings,
    };
  }
  const { chosen, warnings } = selectResult(trial, given);
  const { curve, factor, shape, deviance, df } = chosen;
  return { curve, factor, shape, deviance, df, warnings };
}
