/** The groups of every sample, linked into cohorts. */
import { sampleTimes } from "../vonBertalanffy/calendar";
import { InputError, NoAnswerError } from "../../core/errors";
import type { Options } from "../../core/options/options";
import { tableOf, type Table } from "../../core/result";
import { someOf } from "../../read/values/context";
import type { LengthFrequency } from "../../core/data";
import { addedCounts } from "../../read/reshape/distribution";
import { type NormalGroup } from "./bhattacharya";
import { listsBySample } from "./corrections";
import { proposeCohorts, type SampleMean } from "./links";
import { histogramOf, mostGroups } from "./normalMixture";
import { LINK_INPUTS } from "./options";
import { distributionOf, type Distribution } from "./distribution";
import { bhattacharyaResult } from "./reportOfLines";
import { mixtureResult } from "./reportOfMixture";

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
