/** NORMSEP on one distribution, with its warnings and its table. */
import { InputError, NoAnswerError } from "../../core/errors";
import { sum } from "../../numerics/statistics";
import type { Options } from "../../core/options/options";
import { tableOf, type Table } from "../../core/result";
import { someOf } from "../../read/values/context";
import { counted, rounded } from "../../core/wording";
import { overdispersionWarnings } from "../common/goodnessOfFit";
import { separation } from "./bhattacharya";
import {
  chooseMixture,
  fitMixture,
  histogramOf,
  mostGroups,
  startAt,
  type Histogram,
  type Mixture,
} from "./normalMixture";
import { NORMSEP_INPUTS } from "./options";
import { closenessWarnings, type Distribution } from "./distribution";

export interface MixtureResult extends Mixture {
  /** Of the counts as given, as the groups' numbers are. The deviance is that of the animals measured. */
  histogram: Histogram;
  warnings: string[];
}

/** @param means Where the groups start; chosen if omitted. */
export function mixtureResult(
  distribution: Distribution,
  options: Options,
  means?: readonly number[],
  argument = "startMeans",
): MixtureResult {
  const { spread, groups: wanted } = NORMSEP_INPUTS.read(options);
  const { classes, counts, measuredShare } = distribution;
  const histogram = histogramOf(classes, counts);
  const measured = { ...histogram, counts: histogram.counts.map((count) => count * measuredShare) };
  const size = means?.length ?? wanted;
  if ((size ?? 1) > mostGroups(histogram, spread))
    throw new NoAnswerError(
      `${counted(histogram.counts.length, "length class", "length classes")} cannot determine ${counted(size ?? 1, "group")}. Ask for fewer groups, or use narrower classes.`,
    );
  if (means && wanted && wanted !== size)
    throw new InputError({
      argument: "groups",
      value: wanted,
      fix: `There are ${size} starting means. Leave out one of the two.`,
    });
  const [least, most] = [classes[0].lower, classes[classes.length - 1].upper];
  const stray = means?.find((mean, g) => !(mean > least && mean < most) || means.indexOf(mean) < g);
  if (stray !== undefined)
    throw new InputError({
      argument,
      value: stray,
      fix: `Enter different lengths between ${rounded(least, 6)} and ${rounded(most, 6)}.`,
    });
  const fit = means
    ? fitMixture(measured, spread, [startAt(measured, means, spread)])
    : chooseMixture(measured, spread, wanted);
  const scale = sum(counts) / sum(fit.groups.map(({ number }) => number));
  const thin = fit.groups.flatMap(({ number }, g) => (number < 10 ? String(g + 1) : []));
  const warnings = [
    ...closenessWarnings(fit.groups),
    ...(thin.length ? [`Group ${someOf(thin)} rests on under 10 animals, so its mean is uncertain.`] : []),
    ...overdispersionWarnings(fit, "The groups may not be normal, or their number may be wrong."),
    ...(!size && sum(measured.counts) > 20000
      ? [
          "If these counts are raised to the catch, BIC finds too many groups. Use the numbers measured, or give the number of groups.",
        ]
      : []),
    ...distribution.warnings,
  ];
  return {
    ...fit,
    groups: fit.groups.map((group) => ({ ...group, number: group.number * scale })),
    histogram,
    warnings,
  };
}

/** One sample's mixture. Where BIC chose the groups, it warns if they only make up for the wrong kind of spread. */
export function checkedMixture(...given: Parameters<typeof mixtureResult>): MixtureResult {
  const [distribution, options, means] = given;
  const result = mixtureResult(...given);
  if (means || options.groups || options.spread || closenessWarnings(result.groups).length === 0)
    return result;
  const { bic, groups } = mixtureResult(distribution, { spread: "sd" });
  if (bic > result.bic - 10 || groups.length === result.groups.length) return result;
  const better = `One SD for all groups fits much better than one CV, and gives ${counted(groups.length, "group")}. Set spread to sd.`;
  return { ...result, warnings: [better, ...result.warnings] };
}

export function mixtureTable({ groups }: Mixture): Table {
  const total = sum(groups.map(({ number }) => number));
  return tableOf([...groups.keys()], {
    Group: (g) => g + 1,
    Mean: (g) => groups[g].mean,
    SD: (g) => groups[g].sd,
    Share: (g) => groups[g].number / total,
    Number: (g) => groups[g].number,
    Separation: (g) => (g ? separation(groups[g - 1], groups[g]) : undefined),
  });
}
