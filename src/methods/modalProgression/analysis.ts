import { cite } from "../../core/citations";
import type { LengthFrequency } from "../../core/data";
import type { Quantity } from "../../core/result";
import { counted, listed, rounded } from "../../core/wording";
import type { ResultDocument } from "../common/document";
import { devianceRows } from "../common/goodnessOfFit";
import type { Work } from "../common/method";
import { workIncrements } from "../tagGrowth/analysis";
import type { NormalGroup } from "./bhattacharya";
import { typedLines, typedMeans } from "./corrections";
import { linkIncrements } from "./links";
import { LINK_INPUTS } from "./options";
import { linePickers, linkPickers } from "./pickers";
import { distributionOf } from "./distribution";
import { bhattacharyaResult, NO_LINE } from "./reportOfLines";
import { checkedMixture } from "./reportOfMixture";
import { progressionResult } from "./reportOfLinks";
import { bhattacharyaWorksheet, mixtureWorksheet } from "./sheet";
import { linksWorksheet } from "./sheetLinks";

const METHODS = {
  bhattacharya: `Age groups were separated by the log ratios of neighbouring length classes ${cite("bhattacharya1967")}.`,
  normsep: `Age groups were separated by fitting a mixture of normal curves by maximum likelihood ${cite("hasselblad1966")}.`,
};

function groupsFound(
  groups: readonly NormalGroup[],
  unit?: string,
): Pick<ResultDocument, "verdict" | "quantities"> {
  const means = `${listed(groups.map(({ mean }) => rounded(mean)))}${unit ? ` ${unit}` : ""}`;
  return {
    verdict: [
      groups.length
        ? `The sample splits into ${counted(groups.length, "group")}, with mean length${groups.length > 1 ? "s" : ""} ${means}.`
        : NO_LINE,
    ],
    quantities: groups.flatMap(({ mean, sd, number }, g): Quantity[] => [
      { label: `Mean ${g + 1}`, value: mean, unit },
      { label: `SD ${g + 1}`, value: sd, unit },
      { label: `Number ${g + 1}`, value: number },
    ]),
  };
}

export const workBhattacharya: Work = (data, { sample, lines }) => {
  const lengths = data.lengths as LengthFrequency;
  const distribution = distributionOf(lengths, sample);
  const { groups, failed, warnings } = bhattacharyaResult(distribution, typedLines({ lines }));
  const startMeans = groups.map(({ mean }) => Number(mean.toPrecision(4))).join("; ");
  return {
    ...groupsFound(groups, lengths.unit),
    ...(groups.length === 0 && failed.length > 0 && { verdict: ["No line gives a group."] }),
    warnings,
    methods: [METHODS.bhattacharya],
    pickers: linePickers(distribution, groups),
    offers: groups.length
      ? [{ label: "Refine these groups by NORMSEP", analysis: "normsep", options: { startMeans } }]
      : [],
    sheets: [bhattacharyaWorksheet(distribution, groups, lengths.unit)],
  };
};

export const workMixture: Work = (data, options) => {
  const lengths = data.lengths as LengthFrequency;
  const { sample, groups } = options;
  const means = typedMeans(options);
  const result = checkedMixture(distributionOf(lengths, sample), options, means);
  const found = groupsFound(result.groups, lengths.unit);
  return {
    verdict: found.verdict,
    quantities: [...found.quantities, ...devianceRows(result)],
    warnings: result.warnings,
    methods: [METHODS.normsep, ...(means || groups ? [] : ["The number of groups was chosen by BIC."])],
    sheets: [mixtureWorksheet(result, lengths.unit)],
  };
};

export const workProgression: Work = (data, options) => {
  const lengths = data.lengths as LengthFrequency;
  const progression = progressionResult(lengths, options);
  const { means, cohorts } = progression;
  const increments = linkIncrements(means, cohorts);
  const growth: ResultDocument =
    increments.length > 2
      ? workIncrements({ increments, unit: lengths.unit, warnings: [] }, options, "gulland-holt")
      : {
          verdict: ["Growth needs at least three links. Link more means by hand, or add samples."],
          quantities: [],
          warnings: [],
          methods: [],
          sheets: [],
        };
  return {
    ...growth,
    // The same lengths would count twice: once as this prior, and once as the status model's data.
    offers: [],
    verdict: [
      ...growth.verdict,
      `There are ${counted(increments.length, "link")} between the ${counted(means.length, "mean")}.`,
    ],
    warnings: [...growth.warnings, ...progression.warnings],
    methods: [
      METHODS[LINK_INPUTS.read(options).modeMethod],
      ...(options.sampleLines || options.sampleMeans
        ? ["The user set the lines or the starting means of some samples."]
        : []),
      `Their means were linked from sample to sample${options.links ? ", with corrections by the user" : ""}.`,
      ...growth.methods,
    ],
    plots: ["linked-means", ...growth.sheets.flatMap(({ charts = [] }) => charts.map(({ id }) => id))],
    pickers: linkPickers(lengths, progression),
    sheets: [linksWorksheet(lengths, progression), ...growth.sheets],
  };
};
