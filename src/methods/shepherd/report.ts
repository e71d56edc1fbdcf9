import type { LengthFrequency } from "../../core/data";
import type { Options } from "../../core/options/options";
import type { Summary } from "../../core/result";
import { rounded } from "../../core/wording";
import { evenSteps } from "../../numerics/statistics";
import { between, isDistant, searchBounds, type Bounds } from "../vonBertalanffy/bounds";
import { sampleTimes } from "../vonBertalanffy/calendar";
import { boundWarnings } from "../vonBertalanffy/report";
import {
  bestAtLinf,
  searchShepherd,
  seasonalClasses,
  type SeasonalClass,
  type ShepherdFit,
} from "./shepherd";

export interface ShepherdResult extends ShepherdFit {
  classes: SeasonalClass[];
  bounds: Bounds;
  warnings: string[];
}

/** A curve that scores this share of the best is about as good. */
const NEAR_BEST = 0.95;

export function shepherdResult(lengths: LengthFrequency, options: Options): ShepherdResult {
  const classes = seasonalClasses(lengths, sampleTimes(lengths));
  const bounds = searchBounds(lengths, options);
  const fit = searchShepherd(classes, bounds);
  const rival = evenSteps(0, 1, 9)
    .map((share) => bestAtLinf(classes, between(bounds.linf, share), bounds))
    .find((other) => other.score > NEAR_BEST * fit.score && isDistant(fit, other));
  const warnings = [
    ...boundWarnings(fit, bounds),
    ...(rival
      ? [
          `Linf ${rounded(rival.linf)} with K ${rounded(rival.k)} scores almost as well, so the samples do not choose between them. Check growth by another method.`,
        ]
      : []),
    ...(lengths.samples.length < 6
      ? [
          "With under six samples, a high K can score well by accident. Add samples from other seasons, or lower kMax.",
        ]
      : []),
    ...lengths.warnings,
  ];
  return { ...fit, classes, bounds, warnings };
}

export function shepherdSummary(
  { linf, k, anchor, score, warnings }: ShepherdResult,
  unit?: string,
): Summary {
  return {
    quantities: [
      { label: "Linf", value: linf, unit, meaning: "Asymptotic length" },
      { label: "K", value: k, unit: "per year", meaning: "Growth coefficient" },
      {
        label: "anchor",
        title: "Time of length 0",
        role: "setting",
        value: anchor,
        meaning: "Time of year at which a cohort has length 0",
      },
      { label: "Score", value: score, meaning: "Shepherd's score; higher is better" },
    ],
    warnings,
  };
}
