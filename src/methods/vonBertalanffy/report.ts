import type { LengthFrequency, DatedGrowth, Growth } from "../../core/data";
import type { Estimate, Quantity } from "../../core/result";
import { counted, rounded } from "../../core/wording";
import { offsetFrom, timeOfYear } from "../../numerics/circular";
import { sum } from "../../numerics/statistics";
import { looksRaised } from "../common/resample";
import { NAMES, between, type Bounds } from "./bounds";
import { percentileInterval, countDates, type IntervalRule } from "./estimate";
import { growthPerformance } from "./vonBertalanffy";

interface Parameter {
  label: string;
  of(growth: DatedGrowth): number;
  meaning: string;
  title?: string;
  unit?: string;
  role?: Quantity["role"];
  isTimeOfYear?: boolean;
  isSeasonal?: boolean;
}

const PARAMETERS: Parameter[] = [
  { label: "Linf", of: ({ linf }) => linf, meaning: "Asymptotic length" },
  { label: "K", of: ({ k }) => k, meaning: "Growth coefficient", unit: "per year" },
  {
    label: "anchor",
    title: "Time of length 0",
    role: "setting",
    of: ({ anchor }) => anchor,
    meaning: "Time of year at length 0, from 0 to 1",
    isTimeOfYear: true,
  },
  { label: "C", of: ({ c = 0 }) => c, meaning: "Seasonal amplitude", isSeasonal: true },
  {
    label: "ts",
    of: ({ ts = 0 }) => ts,
    meaning: "Time of year of fastest growth",
    isTimeOfYear: true,
    isSeasonal: true,
  },
  { label: "phi", of: growthPerformance, meaning: "Growth performance φ′" },
];

function intervalFromFits(
  parameter: Parameter,
  value: number,
  fits: DatedGrowth[],
  rule: IntervalRule,
): Estimate {
  const { of, isTimeOfYear, label } = parameter;
  const others = fits.map((fit) => (isTimeOfYear ? value + offsetFrom(value, of(fit)) : of(fit)));
  const [lower, upper] = rule(value, others, label);
  if (!isTimeOfYear) return { value, lower, upper };
  // Limits that cross New Year wrap round, so that the lower is then the larger number.
  return upper - lower >= 1
    ? { value, lower: 0, upper: 1 }
    : { value, lower: timeOfYear(lower), upper: timeOfYear(upper) };
}

/** Linf, K, anchor, C, ts and phi, with limits if there are other fits to take them from. */
export function growthQuantities(
  { unit: lengthUnit }: LengthFrequency,
  growth: DatedGrowth,
  fits: DatedGrowth[] = [],
  rule = percentileInterval,
): Quantity[] {
  const seasonal = [growth, ...fits].some(({ c }) => c);
  return PARAMETERS.map((parameter) => {
    const { label, title, meaning, role, unit = label === "Linf" ? lengthUnit : undefined } = parameter;
    const value = parameter.of(growth);
    const hasLimits = fits.length > 0 && (seasonal || !parameter.isSeasonal);
    const estimate: Estimate = hasLimits ? intervalFromFits(parameter, value, fits, rule) : { value };
    const { lower = 0, upper = 0 } = estimate;
    return {
      label,
      meaning: lower > upper ? `${meaning}; the confidence interval crosses New Year` : meaning,
      unit,
      ...(role && { role, title }),
      ...estimate,
    };
  });
}

const FEWEST_SAMPLES = 6;

const FEWEST_ANIMALS = 50;

/** Warnings about too few samples or animals, whatever the method. */
export function samplingWarnings(lengths: LengthFrequency): string[] {
  const { samples } = lengths;
  const dates = countDates(lengths);
  const animals = sum(samples.map(({ counts, measured = counts }) => sum(measured))) / samples.length;
  const warnings: string[] = [];
  if (dates === 1) {
    warnings.push(
      "There is one sample date only, which cannot determine growth: no mode is seen to move, and K rests on " +
        "the guess that its peaks are a year apart. Add samples from other months, or give Linf and K.",
    );
  } else if (dates < FEWEST_SAMPLES) {
    warnings.push(
      `There are only ${dates} samples of different dates. Modes are hard to follow through fewer than ${FEWEST_SAMPLES}: add more months.`,
    );
  }
  if (animals < FEWEST_ANIMALS && !looksRaised(lengths)) {
    warnings.push(
      `The samples average ${counted(Math.round(animals), "animal")}. With under about ${FEWEST_ANIMALS} animals, many peaks are only random: ` +
        "measure more, or pool neighbouring samples.",
    );
  }
  return warnings;
}

/** One warning for each of Linf and K that ends within 2% of the way from a bound of its search. */
export function boundWarnings(growth: Growth, bounds: Bounds): string[] {
  return (["linf", "k"] as const).flatMap((key) => {
    const [low, high] = bounds[key];
    const side = growth[key] < between(bounds[key], 0.02) ? "low" : "high";
    if (low === high || (side === "high" && growth[key] <= between(bounds[key], 0.98))) return [];
    return [
      `${NAMES[key].label} (${rounded(growth[key])}) is at a bound of the search, so the bound chose it, not the samples. ` +
        `${side === "low" ? "Lower" : "Raise"} ${NAMES[key][side]} if the species allows it, or take growth from another study.`,
    ];
  });
}
