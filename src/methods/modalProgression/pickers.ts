/** What a click on a point does: each becomes new options, with which the analysis runs again. */

import type { Picker } from "../common/analysis";
import type { Options } from "../../core/options/options";
import type { LengthFrequency } from "../../core/data";
import { rounded } from "../../core/wording";
import { logRatios, remainder, type PeeledGroup, type Run } from "./bhattacharya";
import type { Distribution } from "./distribution";
import type { Progression } from "./reportOfLinks";

/** One picker for each group's line, and one to start another line in what is left. */
export function linePickers({ classes, counts }: Distribution, groups: readonly PeeledGroup[]): Picker[] {
  const runs = groups.map(({ run }) => run);
  const bound = (j: number): string => String(Number(classes[j].lower.toPrecision(10)));
  const withRuns = (all: Run[]): Options => ({
    lines: all.map((run) => run.map(bound).join("-")).join("; "),
  });
  const points = (left: number[], pick: (j: number) => Run[]): Picker["points"] =>
    logRatios(left).map((ratio, j) =>
      ratio === undefined ? undefined : { label: bound(j), options: withRuns(pick(j)) },
    );
  const automatic = { label: "Automatic", options: { lines: undefined } };
  const last = classes.length - 1;
  return [
    ...groups.map(({ run: [from, to], before }, g) => ({
      label: `Group ${g + 1}`,
      plot: `bhattacharya-${g + 1}`,
      hint: "Click a point to move the nearer end of the line to it.",
      points: points(before, (j) =>
        runs.with(g, j < (from + to) / 2 ? [Math.min(j, to - 2), to] : [from, Math.max(j, from + 2)]),
      ),
      actions: [
        ...(runs.length > 1 ? [{ label: "Remove group", options: withRuns(runs.toSpliced(g, 1)) }] : []),
        automatic,
      ],
    })),
    {
      label: "A new group",
      plot: `bhattacharya-${groups.length + 1}`,
      hint: "Click the first point of a falling run. The new line has five points; then move its ends.",
      points: points(groups.length ? remainder(groups[groups.length - 1]) : counts, (j) => [
        ...runs,
        [Math.min(j, last - 2), Math.min(j + 4, last)],
      ]),
      actions: [automatic],
    },
  ];
}

/** One picker for each cohort, and one for a new cohort. */
export function linkPickers(
  { samples }: LengthFrequency,
  { means, proposed, cohorts }: Progression,
): Picker[] {
  const corrections = (wanted: number[]): Options => ({
    links:
      means
        .flatMap(({ sample, group }, i) =>
          wanted[i] === proposed[i] ? [] : `${sample + 1}/${group + 1}=${wanted[i]}`,
        )
        .join("; ") || undefined,
  });
  const count = Math.max(...cohorts, ...proposed);
  return Array.from({ length: count + 1 }, (_, position) => {
    const cohort = position + 1;
    const toggled = (own: number): number[] =>
      cohorts.map((now, i) =>
        now === cohort && means[i].time === means[own].time ? 0 : i === own ? cohort : now,
      );
    return {
      label: position < count ? `Cohort ${cohort}` : "A new cohort",
      plot: "linked-means",
      hint: "Click a mean to add it to this cohort, or to take it out.",
      points: means.map(({ sample, mean }, i) => ({
        label: `${samples[sample].label}: ${rounded(mean)}${cohorts[i] ? ` (cohort ${cohorts[i]})` : ""}`,
        options: corrections(toggled(i)),
      })),
      actions: [
        ...(cohorts.includes(cohort)
          ? [
              {
                label: "Remove cohort",
                options: corrections(cohorts.map((now) => (now === cohort ? 0 : now))),
              },
            ]
          : []),
        { label: "As proposed", options: { links: undefined } },
      ],
    };
  });
}
