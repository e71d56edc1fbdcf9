import { sampleTimes } from "../vonBertalanffy/calendar";
import { InputError, NoAnswerError } from "../../core/errors";
import { sum } from "../../numerics/statistics";
import type { Options } from "../../core/options/options";
import { tableOf, type Table } from "../../core/result";
import { someOf } from "../../read/values/context";
import type { LengthClass, LengthFrequency, Sample } from "../../core/data";
import { addedCounts } from "../../read/reshape/distribution";
import { addSamples } from "../../read/reshape/reshape";
import { counted, percent, rounded } from "../../core/wording";
import { overdispersionWarnings } from "../common/goodnessOfFit";
import { peel, remainder, separation, type NormalGroup, type PeeledGroup, type Run } from "./bhattacharya";
import { automaticRuns } from "./automaticLines";
import { listsBySample } from "./corrections";
import { proposeCohorts, type SampleMean } from "./links";
import {
  chooseMixture,
  fitMixture,
  histogramOf,
  mostGroups,
  startAt,
  type Histogram,
  type Mixture,
} from "./normalMixture";
import { LINK_INPUTS, NORMSEP_INPUTS } from "./options";

/** One length distribution to split. */
export interface Distribution {
  classes: LengthClass[];
  counts: number[];
  /** Whether the last class is open, and so can be on no line. */
  plusGroup?: boolean;
  /** The animals measured ÷ the counts, which is below 1 where they were raised to the landings. */
  measuredShare: number;
  warnings: string[];
}

/** One sample, counted from 1, or all added. */
export function distributionOf(
  { classes, samples, plusGroup, warnings }: LengthFrequency,
  sample?: number,
): Distribution {
  if (sample && sample > samples.length)
    throw new InputError({
      argument: "sample",
      value: sample,
      fix: `Enter a number from 1 to ${samples.length}.`,
    });
  const { counts, measured = counts }: Sample = sample
    ? samples[sample - 1]
    : addSamples({ label: "" }, samples);
  const isBlurred = !sample && new Set(samples.map(({ date }) => date?.month)).size > 1;
  const added = isBlurred
    ? [
        `${samples.length} samples of different months were added, which blurs the age groups. Choose one sample.`,
      ]
    : [];
  return {
    classes,
    counts,
    plusGroup,
    measuredShare: sum(measured) / sum(counts),
    warnings: [...added, ...warnings],
  };
}

function closenessWarnings(groups: readonly NormalGroup[]): string[] {
  const close = groups
    .slice(1)
    .flatMap((group, g) => (separation(groups[g], group) < 2 ? `${g + 1} and ${g + 2}` : []));
  return close.length
    ? [
        `Groups ${close.join(", ")} are too close to separate: the separation index is under 2. Do not rely on their means and numbers.`,
      ]
    : [];
}

export interface Peeled {
  groups: PeeledGroup[];
  /** The lines that gave no group. */
  failed: { run: Run; reason: string }[];
  warnings: string[];
}

function runOf({ classes, plusGroup }: Distribution, ends: readonly number[], argument: string): Run {
  const width = classes[0].upper - classes[0].lower;
  const [least, most] = [classes[0].lower, classes[classes.length - 1].upper];
  if (ends.length !== 2 || !(ends[0] >= least && ends[1] > ends[0] && ends[1] <= most)) {
    const fix = `Give each line's first and last class bound, rising, between ${rounded(least, 6)} and ${rounded(most, 6)}.`;
    throw new InputError({ argument, value: ends.join(" to "), fix });
  }
  return [
    Math.ceil((ends[0] - least) / width - 1e-6),
    Math.min(classes.length - (plusGroup ? 2 : 1), Math.floor((ends[1] - least) / width + 1e-6)),
  ];
}

/** @param lines Each group's first and last class bound; chosen if omitted. */
export function bhattacharyaResult(
  distribution: Distribution,
  lines?: readonly (readonly number[])[],
  argument = "lines",
): Peeled {
  const { classes, counts, plusGroup, measuredShare } = distribution;
  const end = plusGroup ? -1 : undefined;
  const runs =
    lines?.map((ends) => runOf(distribution, ends, argument)).sort(([a], [b]) => a - b) ??
    automaticRuns(
      classes.slice(0, end),
      counts.slice(0, end).map((count) => count * measuredShare),
    );
  const [groups, failed]: [Peeled["groups"], Peeled["failed"]] = [[], []];
  for (const run of runs) {
    const group = peel(classes, groups.length ? remainder(groups[groups.length - 1]) : counts, run);
    const line = `The line from ${rounded(classes[run[0]]?.lower ?? 0, 6)} to ${rounded(classes[run[1]].lower, 6)}`;
    if (group === "rising")
      failed.push({ run, reason: `${line} rises, so it gives no group. Choose points that fall.` });
    else if (group === "too few points")
      failed.push({ run, reason: `${line} has under three points, so it gives no group. Widen it.` });
    else groups.push(group);
  }
  const strays = groups.flatMap(({ mean, sd, run: [first, last] }, g) =>
    mean < classes[first].lower - sd || mean > classes[last].lower + sd ? String(g + 1) : [],
  );
  const left = groups.length ? sum(remainder(groups[groups.length - 1])) / sum(counts) : 0;
  const warnings = [
    ...failed.map(({ reason }) => reason),
    ...(strays.length
      ? [
          `The mean of group ${someOf(strays)} lies far outside its line, so it is an extrapolation. Choose points that fall through 0.`,
        ]
      : []),
    ...closenessWarnings(groups),
    ...(!lines && left > 0.1
      ? [
          `${percent(left)} of the animals are in no group, since no further line is clear. Choose one yourself, or use NORMSEP.`,
        ]
      : []),
    ...distribution.warnings,
  ];
  return { groups, failed, warnings };
}

export const NO_LINE =
  "No clear falling line was found, so the sample shows no separate age group. Choose a line yourself, or use wider classes.";

export function bhattacharyaTable({ classes }: Distribution, { groups, failed }: Peeled): Table {
  if (groups.length === 0) throw new NoAnswerError(failed[0]?.reason ?? NO_LINE);
  const ends = (run: Run): number[] => run.map((j) => classes[j]?.lower ?? null);
  return {
    header: ["Group", "Mean", "SD", "Number", "Separation", "from", "to"],
    rows: [
      ...groups.map((group, g) => [
        g + 1,
        group.mean,
        group.sd,
        group.number,
        g ? separation(groups[g - 1], group) : null,
        ...ends(group.run),
      ]),
      ...failed.map(({ run, reason }) => [null, { reason }, null, null, null, ...ends(run)]),
    ],
  };
}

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

export interface Progression {
  /** Their numbers are of animals measured. */
  means: SampleMean[];
  /** Each mean's cohort, or 0: as proposed, and after the user's corrections. */
  proposed: number[];
  cohorts: number[];
  warnings: string[];
}

function correctedCohorts(means: readonly SampleMean[], proposed: readonly number[], links = ""): number[] {
  const cohorts = [...proposed];
  const refuse = (value: string, fix: string): never => {
    throw new InputError({ argument: "links", value: value.trim(), fix });
  };
  for (const part of links.split(/[;,]/).filter((each) => each.trim())) {
    const [, sample, group, cohort] = (
      /^\s*(\d+)\/(\d+)\s*=\s*(\d{1,3})\s*$/.exec(part) ??
      refuse(part, "Write sample/group=cohort, such as 3/2=1, with ; between corrections.")
    ).map(Number);
    const own = means.findIndex((mean) => mean.sample === sample - 1 && mean.group === group - 1);
    if (own < 0)
      refuse(part, `Sample ${sample} has no group ${group}. Take both numbers from the table of means.`);
    // A cohort has one mean a date, so the new one takes the place of any other.
    means.forEach(({ time }, i) => time === means[own].time && cohorts[i] === cohort && (cohorts[i] = 0));
    cohorts[own] = cohort;
  }
  return cohorts;
}

/** The user's lines or starting means decide how their sample is split. Where it has both, `modeMethod` does. */
function groupsIn(
  distribution: Distribution,
  options: Options,
  lines?: number[][],
  means?: number[],
): NormalGroup[] {
  const { modeMethod, spread, groups } = LINK_INPUTS.read(options);
  if (lines && (!means || modeMethod === "bhattacharya"))
    return bhattacharyaResult(distribution, lines, "sampleLines").groups;
  if (means) return mixtureResult(distribution, { spread }, means, "sampleMeans").groups;
  if (mostGroups(histogramOf(distribution.classes, distribution.counts), spread) < (groups ?? 1)) return [];
  return modeMethod === "bhattacharya"
    ? bhattacharyaResult(distribution).groups
    : mixtureResult(distribution, { spread, groups }).groups;
}

/** Splits every sample, proposes links between their means, and applies the user's corrections. */
export function progressionResult(lengths: LengthFrequency, options: Options): Progression {
  const times = sampleTimes(lengths);
  if (times.length < 2)
    throw new NoAnswerError(
      "Linking means needs at least two dated samples. For one, use NORMSEP or Bhattacharya's method.",
    );
  const order = [...times.keys()].sort((a, b) => times[a] - times[b]);
  const lines = listsBySample("sampleLines", options.sampleLines, times.length, "2: 13-19; 24-30");
  const starts = listsBySample("sampleMeans", options.sampleMeans, times.length, "2: 17; 28");
  const found = order.map((sample) => {
    const distribution = distributionOf(lengths, sample + 1);
    const groups = groupsIn(distribution, options, lines.get(sample), starts.get(sample)?.flat());
    return groups.map(({ mean, sd, number }, group) => ({
      mean,
      sd,
      number: number * distribution.measuredShare,
      sample,
      group,
      time: times[sample],
    }));
  });
  const means = found.flat();
  if (means.length === 0)
    throw new NoAnswerError("No sample shows an age group. Use larger samples, or another class width.");
  const empty = order.filter((_, i) => found[i].length === 0).map((sample) => lengths.samples[sample].label);
  const added = addedCounts(lengths);
  const halfPeak = added.findIndex((count) => count >= Math.max(...added) / 2);
  const proposed = proposeCohorts(means, lengths.classes[halfPeak].lower);
  const warnings = [
    "Check the links: the confidence intervals take them as right. Where the gear selects by size, linked means give too low a K. Compare it with growth by likelihood.",
    ...(empty.length ? [`No age group was found in ${someOf(empty)}.`] : []),
    ...lengths.warnings,
  ];
  return { means, proposed, cohorts: correctedCohorts(means, proposed, options.links), warnings };
}

export function progressionTable({ samples }: LengthFrequency, { means, cohorts }: Progression): Table {
  return tableOf([...means.keys()], {
    Date: (i) => samples[means[i].sample].label,
    Sample: (i) => means[i].sample + 1,
    Group: (i) => means[i].group + 1,
    Time: (i) => means[i].time,
    Mean: (i) => means[i].mean,
    SD: (i) => means[i].sd,
    Number: (i) => means[i].number,
    Cohort: (i) => cohorts[i],
  });
}
