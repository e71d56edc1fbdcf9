import type { Growth, LengthFrequency } from "../../core/data";
import type { Quantity } from "../../core/result";
import { percent, rounded } from "../../core/wording";
import { quantiles, sum } from "../../numerics/statistics";
import { isDistant, type Bounds } from "../vonBertalanffy/bounds";
import { percentileInterval } from "../vonBertalanffy/estimate";
import { boundWarnings } from "../vonBertalanffy/report";
import { chancesOf, type Draw } from "./draws";
import { timingAt, growthAt, lifeAt } from "./parameters";
import type { Fit } from "./refine";
import { curveOf, mainPulse } from "./search";

/** Growth counts as determined while the upper limit is under this multiple of the lower. */
const WIDEST = { k: 2, linf: 1.5 };
/** A different curve with this chance is a rival. */
const RIVAL_CHANCE = 0.1;
/** With births spread this widely (SD, in years), one year's animals run into the next's. */
const WIDEST_PULSE = 0.22;
/** A dispersion above this is more than clustered hauls explain. */
const POOR_FIT = 3;

function wideLimits(draws: Growth[]): string[] {
  return (["k", "linf"] as const).flatMap((key) => {
    const [lower, upper] = quantiles(
      draws.map((draw) => draw[key]),
      [0.025, 0.975],
    );
    return upper / lower > WIDEST[key]
      ? [`they allow too wide a range of ${key === "k" ? "K" : "Linf"}`]
      : [];
  });
}

function rivals(fits: Fit[]): string[] {
  const chances = chancesOf(fits);
  const isRival = fits.map((fit) => isDistant(curveOf(fit), curveOf(fits[0])));
  const chance = sum(chances.filter((_, i) => isRival[i]));
  if (chance < RIVAL_CHANCE) return [];
  const { linf, k } = curveOf(fits[isRival.indexOf(true)]);
  return [
    `very different curves, such as Linf ${rounded(linf)} with K ${rounded(k)}, have a probability of about ${percent(chance)}`,
  ];
}

/** The reasons, if any, why the samples do not determine growth, each as a clause. */
export function reasonsUndetermined(fits: Fit[], draws: Growth[], bounds: Bounds, dates: number): string[] {
  const [best] = fits;
  const { spread } = timingAt(best.point, best.pulses);
  return [
    ...(dates < 3 ? ["there are too few dates to see the peaks move"] : []),
    ...wideLimits(draws).slice(0, 1),
    ...rivals(fits),
    ...(spread * best.pulses > WIDEST_PULSE
      ? ["recruitment seems spread through the year, so cohorts are hard to tell apart"]
      : []),
    ...(boundWarnings(curveOf(best), bounds).length > 0
      ? ["the best curve lies at a bound of the search"]
      : []),
  ];
}

export function undeterminedWarnings(reasons: string[]): string[] {
  if (reasons.length === 0) return [];
  return [
    `These samples do not determine growth: ${reasons.join("; ")}. The confidence intervals have been widened. Measure more animals ` +
      "from more hauls in every month, the small ones too, or take Linf and K from ageing, tagging or another study.",
  ];
}

export function poorFitWarnings({ noise }: Fit, bounds: Bounds): string[] {
  if (noise.dispersion <= POOR_FIT) return [];
  return [
    `The samples scatter ${rounded(noise.dispersion, 2)} times as much as the model expects, and the confidence intervals allow for that. ` +
      `Check for mixed sexes, species or gears, and for lengths heaped on round numbers${bounds.seasonal ? "" : ", and try seasonal growth"}.`,
  ];
}

function pulseQuantities(fit: Fit): Quantity[] {
  const count = { label: "pulses", value: fit.pulses, meaning: "Recruitment pulses a year" };
  if (fit.pulses === 1) return [count];
  const smaller = 1 - mainPulse(fit);
  const sizes = timingAt(fit.point, 2).pulses.map(({ size }) => size);
  return [
    count,
    {
      label: "anchor2",
      title: "Time of the second pulse",
      value: growthAt(fit.point, smaller).anchor,
      meaning: "Time of year at length 0, for the smaller pulse",
    },
    {
      label: "share2",
      value: sizes[smaller] / sum(sizes),
      meaning: "The smaller pulse's usual share of the two",
    },
  ];
}

/** What the model estimates besides growth. */
export function populationQuantities({ unit }: LengthFrequency, fit: Fit, draws: Draw[]): Quantity[] {
  const valuesAt = (point: Float64Array): number[] => {
    const { mk, fk, l50, l95, cv } = lifeAt(point);
    const { k, spread } = timingAt(point, 1);
    return [k * (mk + fk), l50, l95, cv, spread];
  };
  const [best, drawn] = [valuesAt(fit.point), draws.map(({ point }) => valuesAt(point))];
  const quantities = [
    { label: "Z", unit: "per year", meaning: "Total mortality, at full selection" },
    { label: "L50", unit, meaning: "Length at 50% selection" },
    { label: "L95", unit, meaning: "Length at 95% selection" },
    { label: "cv", meaning: "CV of Linf among animals" },
    { label: "pulse", unit: "years", meaning: "SD of the dates within a recruitment pulse" },
  ].map((quantity, i) => {
    const others = drawn.map((values) => values[i]);
    const [lower, upper] = percentileInterval(best[i], others, quantity.label);
    return { ...quantity, value: best[i], lower, upper };
  });
  return [...quantities, ...pulseQuantities(fit)];
}
