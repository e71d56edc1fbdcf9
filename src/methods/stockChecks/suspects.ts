/** The likely causes of a poor fit. None needs a refit. */
import type { Message } from "../../core/messages";
import { percent } from "../../core/wording";
import { median, sum } from "../../numerics/statistics";
import { CAUTION } from "../stockStatus/messages";
import { Biology, Parameters } from "../stockStatus/model/parameters";
import { lifeTerms } from "../stockStatus/model/priorTerms";
import { varianceOf } from "../stockStatus/model/diagnostics";
import type { Priors } from "../stockStatus/model/priors";
import type { Posterior } from "../stockStatus/posterior";
import { driftsOf, excessOf, LEAST_EXPLAINED } from "./drifts";
import type { GearChange } from "./gearChange";

export interface Suspect {
  cause: "gear" | "index" | "effort" | keyof Priors;
  /** To follow "the cause is". */
  name: string;
  /** What was seen, and what to do. */
  sentence: string;
  /** How many SDs the evidence lies beyond the level at which it counts. */
  excess?: number;
  /** For the manager, where it is a matter of the fishery. */
  plain?: Message;
}

/** A prior is at odds with the rest if they lie this many SDs apart. */
const AT_ODDS = 2;
/** A given M is also at odds if the posterior's median lies this many times from it. */
const FAR_FROM_M = 1.5;
/** A higher M gives a more hopeful status, so this is the costly one to mistake. */
const NOT_ONLY_M = " A rise in catchability looks much the same, so do not raise M for this alone.";

/**
 * How many standard errors a known M lies above the one that all else gives. Its prior is wide, so it would hide
 * an M that is plainly wrong. Where M nears Z the mode shows little of that, so the samples are asked too.
 */
function excessOfM({ mode: { spec, laplace }, knowledge: { priors }, draws }: Posterior): { M?: number } {
  const term = lifeTerms(spec, new Biology(new Parameters(), spec)).find(({ source }) => source === "M");
  if (!term || !priors.M || ["fixed", "resilience"].includes(priors.M.origin)) return {};
  const [{ weights, mean, sd }] = term.rows;
  const found = sum(weights.map(([at, weight]) => weight * laplace.point[at]));
  const precision = 1 / varianceOf(weights, laplace) - 1 / sd ** 2;
  const fromData = found + (found - mean) / sd ** 2 / precision;
  const atMode =
    precision * sd ** 2 < LEAST_EXPLAINED ? 0 : (Math.log(priors.M.median) - fromData) * Math.sqrt(precision);
  const sampled = median(draws.map(({ population }) => population.sexes[0].m));
  const moved = priors.M.powers ? 0 : (AT_ODDS * Math.log(priors.M.median / sampled)) / Math.log(FAR_FROM_M);
  return { M: Math.abs(moved) > Math.abs(atMode) ? moved : atMode };
}

/** The likeliest first. A change of gear leads, since it also bends the fit of all else. */
export function suspectsOf(posterior: Posterior, changes: GearChange[]): Suspect[] {
  const { data, check, knowledge } = posterior;
  const gears = changes.map(({ gear, year, ratio }): Suspect => {
    const [first, which] = [
      data.firstYear + year,
      data.gears.length > 1 ? data.gears[gear].name : "The gear",
    ];
    return {
      cause: "gear",
      name: "a change of gear",
      plain: CAUTION.gearChanged({ year: first }),
      sentence: `${which} may have changed in ${first}: since then its smallest animals are ${percent(Math.abs(ratio - 1))} ${ratio > 1 ? "longer" : "shorter"}. If the mesh, the minimum size or the sampling changed, give the later samples another gear's name, or leave out the earlier ones.`,
    };
  });
  const drifts = driftsOf(posterior).map((drift) => {
    const { of, name, z, rate } = drift;
    const sentence = `The ${name} ${Math.abs(z) > AT_ODDS ? "seems to" : "may"} drift against the other data, as if catchability had ${rate > 0 ? "risen" : "fallen"} by ${percent(Math.abs(rate))} a year. Check whether the boats or the records have changed, and set creep.`;
    const plain = rate > 0 ? CAUTION.creeping : undefined;
    return { cause: of, name: `a drift of the ${name}`, sentence, plain, excess: excessOf(drift) };
  });
  const conflicts = { ...check.conflicts, ...excessOfM(posterior) };
  const priors = (Object.entries(conflicts) as [keyof Priors, number][]).map(([cause, z]) => {
    const input = `${knowledge.priors[cause]?.origin === "default" ? "default" : "given"} ${cause === "MK" ? "M/K" : cause}`;
    const sentence = `The ${input} is ${z > 0 ? "higher" : "lower"} than the data and the other inputs suggest. Check its source and its unit.${cause === "M" && z < 0 && drifts.length > 0 ? NOT_ONLY_M : ""}`;
    return { cause, name: `the ${input}`, sentence, excess: Math.abs(z) - AT_ODDS };
  });
  const atOdds = [...drifts, ...priors]
    .filter(({ excess }) => excess > 0)
    .sort((a, b) => b.excess - a.excess);
  return [...gears, ...atOdds];
}
