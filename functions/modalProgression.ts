import { InputError } from "../src/core/errors";
import { tableOf } from "../src/core/result";
import { typedLines, typedMeans } from "../src/methods/modalProgression/corrections";
import { linkIncrements } from "../src/methods/modalProgression/links";
import { BHATTACHARYA_INPUTS, LINK_INPUTS, NORMSEP_INPUTS } from "../src/methods/modalProgression/options";
import { givenNonZeroRange, lengthsOf } from "./host/arguments";
import { withCellErrors } from "./host/errors";
import { headedRecords, numberRows, spillWarned } from "./host/records";
import { spillTable } from "./host/spill";
import { distributionOf } from "../src/methods/modalProgression/distribution";
import { bhattacharyaResult, bhattacharyaTable } from "../src/methods/modalProgression/reportOfLines";
import { progressionResult, progressionTable } from "../src/methods/modalProgression/reportOfLinks";
import { checkedMixture, mixtureTable } from "../src/methods/modalProgression/reportOfMixture";

/**
 * Age groups in a length sample by Bhattacharya's method: each one's mean, SD and number.
 * @customfunction BHATTACHARYA
 * @param lf Length frequencies. Several samples are added.
 * @param [ranges] A row for each group: the first and last class bound of its line. Chosen if omitted.
 * @param [options] Names and values: sample, lines (if ranges is omitted), labels, year, dateOrder.
 */
export function bhattacharya(lf: any[][], ranges?: any[][], options?: any[][]): any[][] {
  return withCellErrors(() => {
    const { lengths, options: given } = lengthsOf(lf, options, BHATTACHARYA_INPUTS);
    const lines = numberRows("ranges", givenNonZeroRange(ranges) ?? []).filter((ends) => ends.some(Boolean));
    const distribution = distributionOf(lengths, given.sample);
    const result = lines.length
      ? bhattacharyaResult(distribution, lines, "ranges")
      : bhattacharyaResult(distribution, typedLines(given));
    return spillWarned(bhattacharyaTable(distribution, result), result.warnings);
  });
}

/**
 * Age groups in a length sample as a mixture of normal curves, by maximum likelihood.
 * @customfunction NORMSEP
 * @param lf Length frequencies. Several samples are added.
 * @param [means] A first guess at each group's mean. If omitted, BIC chooses the number of groups.
 * @param [options] Names and values: spread (cv, sd or free), groups, sample, startMeans (if means is omitted), labels, year, dateOrder.
 */
export function normsep(lf: any[][], means?: any[][], options?: any[][]): any[][] {
  return withCellErrors(() => {
    const { lengths, options: given } = lengthsOf(lf, options, NORMSEP_INPUTS);
    const starts = numberRows("means", givenNonZeroRange(means) ?? [])
      .flat()
      .filter(Boolean);
    const distribution = distributionOf(lengths, given.sample);
    const result = starts.length
      ? checkedMixture(distribution, given, starts, "means")
      : checkedMixture(distribution, given, typedMeans(given));
    return spillWarned(mixtureTable(result), result.warnings);
  });
}

/**
 * The age groups of every dated sample, each with the cohort that it seems to belong to.
 * @customfunction MODES
 * @param lf Length frequencies: a length column, then one column of counts per dated sample.
 * @param [options] Names and values: modeMethod (normsep or bhattacharya), spread, groups, sampleLines, sampleMeans, links, labels, year, dateOrder.
 */
export function sampleModes(lf: any[][], options?: any[][]): any[][] {
  return withCellErrors(() => {
    const { lengths, options: given } = lengthsOf(lf, options, LINK_INPUTS);
    const result = progressionResult(lengths, given);
    return spillWarned(progressionTable(lengths, result), result.warnings);
  });
}

/**
 * Linked means as growth increments (L1, L2, Years, t1, t2), for GULLANDHOLT, MUNRO, FABENS or APPELDOORN.
 * @customfunction MODES.LINKS
 * @param means The spill of MODES, or your own table headed Time (in years), Mean and Cohort. Cohort 0 is not linked.
 */
export function modeLinks(means: any[][]): any[][] {
  return withCellErrors(() => {
    const records = headedRecords("means", means);
    const [timeAt, cohortAt] = [records.headed("Time"), records.headed("Cohort")];
    const [times, lengths] = [records.numbers(timeAt, "amount"), records.numbers(records.headed("Mean"))];
    const cohorts = records.numbers(cohortAt, "count");
    const twice = cohorts.findIndex(
      (cohort, i) => cohort && cohorts.some((other, j) => j < i && other === cohort && times[j] === times[i]),
    );
    if (twice >= 0)
      throw records.fault(twice, cohortAt, "That cohort has another mean at this time. Keep one.");
    if (times.some((time) => time > 3000))
      throw new InputError({
        argument: "Time in means",
        value: times[0],
        fix: "Enter decimal years, such as 2021.25, not dates.",
      });
    const order = [...times.keys()].sort((a, b) => times[a] - times[b]);
    const links = linkIncrements(
      order.map((i) => ({ time: times[i], mean: lengths[i] })),
      order.map((i) => cohorts[i]),
    );
    return spillTable(
      tableOf(links, {
        L1: ({ l1 }) => l1,
        L2: ({ l2 }) => l2,
        Years: ({ years }) => years,
        t1: ({ t1 }) => t1,
        t2: ({ t1 = 0, years }) => t1 + years,
      }),
    );
  });
}
