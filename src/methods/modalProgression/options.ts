import { declareInputs, folded } from "../../core/options/inputs";
import type { Declared, OptionSpecs } from "../../core/options/spec";

export const MODE_OPTIONS = {
  sample: {
    kind: "number",
    whole: true,
    min: 1,
    label: "Sample number",
    meaning: "The one sample to split, counted from 1; all samples added if omitted.",
  },
  lines: {
    kind: "text",
    label: "Bhattacharya's lines",
    meaning:
      "The first and last class bound of each group's line, such as 13-19; 24-30. Chosen automatically if omitted.",
  },
  spread: {
    kind: "choice",
    choices: ["cv", "sd", "free"],
    default: "cv",
    label: "Spread of the groups",
    meaning: "One coefficient of variation (cv), one SD (sd), or an SD for each group (free).",
  },
  groups: {
    kind: "number",
    whole: true,
    min: 1,
    max: 10,
    label: "Number of groups",
    meaning: "The age groups in a sample; chosen by BIC if omitted.",
  },
  startMeans: {
    kind: "text",
    label: "Starting means",
    meaning: "A first guess at each group's mean length, such as 17; 28; 35.",
  },
  modeMethod: {
    kind: "choice",
    choices: ["normsep", "bhattacharya"],
    default: "normsep",
    label: "Method for the means",
    meaning: "How each sample is split into age groups before the means are linked.",
  },
  sampleLines: {
    kind: "text",
    label: "Lines by sample",
    meaning:
      "Samples to split by Bhattacharya's method with your own lines, such as 2: 13-19; 24-30 | 3: 15-21.",
  },
  sampleMeans: {
    kind: "text",
    label: "Starting means by sample",
    meaning: "Samples to split by NORMSEP from your own starting means, such as 2: 17; 28 | 3: 19; 30.",
  },
  links: {
    kind: "text",
    label: "Corrections to the links",
    meaning:
      "Sample/group=cohort, such as 3/2=1; 4/1=0. Cohort 0 takes a mean out of its cohort. Other means stay as proposed.",
  },
} as const satisfies OptionSpecs;

declare module "../../core/options/spec" {
  interface DeclaredOptions extends Declared<typeof MODE_OPTIONS> {}
}

export const BHATTACHARYA_INPUTS = declareInputs(MODE_OPTIONS, { sample: {}, ...folded("lines") });

export const NORMSEP_INPUTS = declareInputs(MODE_OPTIONS, {
  sample: {},
  groups: {},
  ...folded("startMeans", "spread"),
});

/** How the samples are split and their means linked. */
export const LINK_INPUTS = declareInputs(
  MODE_OPTIONS,
  folded("modeMethod", "groups", "spread", "sampleLines", "sampleMeans", "links"),
);
