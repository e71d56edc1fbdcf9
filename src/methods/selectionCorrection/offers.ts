import type { Options } from "../../core/options/options";
import type { Estimate } from "../../core/result";
import type { ResultDocument } from "../common/document";
import { priorOffer, shortened } from "../stockStatus/fittedPriors";

/** Passes a fitted selection curve on: as the gear's prior, and to correct a length table. */
export function selectionOffers(curve: Options, l50: Estimate): Pick<ResultDocument, "estimated" | "offers"> {
  return {
    estimated: curve,
    offers: [
      priorOffer("curve", { L50: l50 }, { gear: curve.gear, L95: curve.L95 }),
      {
        label: "Correct a length table with this curve",
        analysis: "correct-selection",
        options: shortened(curve),
      },
    ],
  };
}
