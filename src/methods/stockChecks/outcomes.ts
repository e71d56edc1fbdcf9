/** Whether each check of the data and the fit passes. */
import { counted, listed, percent } from "../../core/wording";
import { sum, Z_95 } from "../../numerics/statistics";
import type { StockStatus } from "../stockStatus/stockStatus";
import { POOR_FIT } from "../stockStatus/warnings";
import type { Adequacy } from "./adequacy";
import type { Drift } from "./drifts";
import type { SeriesFit } from "./fits";
import type { Retrospective } from "./retrospective";
import type { Checks } from "./stockChecks";

export interface Outcome {
  check: string;
  /** Undefined if the data are too few for it. */
  passes?: boolean;
  found: string;
}

/** Judgements: what a check accepts. */
const ACCEPTED = { animals: 500, unsampled: 0.25, immature: 0.9, catchError: 0.15, runs: 0.05 };
/** With a larger standard error of the yearly drift, even a fast creep would pass. */
const WORST_DRIFT_ERROR = 0.03;

function ofData({ gears, unsampled, gaps }: Adequacy): Outcome[] {
  const animals = sum(gears.map((gear) => gear.animals));
  const immature = Math.min(...gears.flatMap((gear) => gear.immature ?? []));
  return [
    {
      check: "Animals",
      passes: animals >= ACCEPTED.animals,
      found: `The model counts ${counted(animals, "animal")}. From ${ACCEPTED.animals} passes.`,
    },
    {
      check: "Coverage",
      passes: unsampled > ACCEPTED.unsampled ? false : gears[0].months && true,
      found:
        unsampled > 0 || gears[0].months
          ? `${percent(unsampled)} of the fishing is by a gear, or in a month, with no sample.`
          : "The samples have no months to set against the fishing.",
    },
    ...(gaps.length > 0
      ? [{ check: "Gaps", passes: false, found: `There are no lengths for ${listed(gaps.map(String))}.` }]
      : []),
    {
      check: "Adults",
      passes: immature <= ACCEPTED.immature,
      found: `${percent(immature)} of the animals are immature${gears.length > 1 ? ", in the gear with the fewest such" : ""}.`,
    },
  ];
}

function ofFit({ kind, name, error, p }: SeriesFit): Outcome {
  const missed = `The fit misses by ${percent(error)}, as a root mean square.`;
  if (kind === "catch") return { check: name, passes: error <= ACCEPTED.catchError, found: missed };
  if (p === undefined) return { check: name, found: `${missed} There are too few values for a runs test.` };
  const passes = p >= ACCEPTED.runs;
  const level = p < 0.01 ? "p under 0.01" : `p = ${p.toFixed(2)}`;
  return {
    check: name,
    passes,
    found: `${missed} The residuals ${passes ? "look random" : "come in runs"} (${level}).`,
  };
}

/** A drift that is not clear. What the data cannot rule out is said too. */
function ofDrift({ name, rate, error }: Drift): Outcome {
  const check = "Catchability";
  if (error > WORST_DRIFT_ERROR)
    return { check, found: `The other data are too few to show whether the ${name} drifts.` };
  const [low, high] = [-Z_95, Z_95].map((z) => percent(rate + z * error));
  return {
    check,
    passes: true,
    found: `No drift of the ${name} is seen. But the data allow its catchability to change by ${low} to ${high} a year.`,
  };
}

function ofRetrospective(retrospective?: Retrospective): Outcome {
  const check = "Retrospective";
  if (!retrospective) return { check, found: "It needs lengths from two years or more." };
  const { peels, sprRho, depletionRho, accepted } = retrospective;
  const twoPlaces = (rho: number): string => Number(rho.toFixed(2)).toFixed(2);
  const rhos = [
    `${twoPlaces(sprRho)} for SPR`,
    ...(depletionRho === undefined ? [] : [`${twoPlaces(depletionRho)} for SSB/SSB0`]),
  ];
  return {
    check,
    passes: [sprRho, depletionRho ?? 0].every((rho) => rho >= accepted[0] && rho <= accepted[1]),
    found: `Over ${counted(peels.length, "earlier year")}, Mohn's ρ is ${listed(rhos)}. From ${accepted[0]} to ${accepted[1]} passes.`,
  };
}

export function outcomesOf(
  { posterior: { check } }: StockStatus,
  { adequacy, fits, drifts, suspects, refits }: Checks,
): Outcome[] {
  return [
    ...ofData(adequacy),
    {
      check: "Lengths",
      passes: check.misfit <= POOR_FIT.misfit,
      found: `The model puts ${percent(check.misfit)} of the animals in other classes, beyond what sampling explains.`,
    },
    ...fits.map(ofFit),
    ...drifts.filter(({ of }) => !suspects.some(({ cause }) => cause === of)).map(ofDrift),
    ...suspects.map(({ cause, sentence }) => ({
      check:
        cause === "gear"
          ? "Change of gear"
          : cause === "index" || cause === "effort"
            ? "Catchability"
            : `Prior for ${cause === "MK" ? "M/K" : cause}`,
      passes: false,
      found: sentence,
    })),
    ...(refits ? [ofRetrospective(refits.retrospective)] : []),
  ];
}
