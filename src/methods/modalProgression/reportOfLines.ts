/** Bhattacharya's method on one distribution, with its warnings and its table. */
import { InputError, NoAnswerError } from "../../core/errors";
import { sum } from "../../numerics/statistics";
import { type Table } from "../../core/result";
import { someOf } from "../../read/values/context";
import { percent, rounded } from "../../core/wording";
import { peel, remainder, separation, type PeeledGroup, type Run } from "./bhattacharya";
import { automaticRuns } from "./automaticLines";
import { closenessWarnings, type Distribution } from "./distribution";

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
