import { elefanStep, type GrowthStep } from "../assessment/growthStep";
import { growthVerdict } from "../assessment/growthStepWords";
import { ELEFAN_NAMES } from "../options/growth";
import { pickOptions, READING_NAMES, type OptionName, type Options } from "../options/options";
import { growthSheet } from "../sheets/pages/growth";
import type { LengthFrequency } from "../tables/data";
import type { Analysis, FormulaCall, Report } from "./analysis";

function formulaOf(name: string, options: Options, used: readonly OptionName[]): FormulaCall {
  return {
    name,
    arguments: [{ data: "lengths" }, { options: pickOptions(options, [...READING_NAMES, ...used]) }],
  };
}

function reportOf(lengths: LengthFrequency, step: GrowthStep, formula: FormulaCall): Report {
  const { growth, figures, warnings, methods } = step;
  const sheet = growthSheet(lengths, step);
  return {
    figures,
    warnings,
    verdict: growthVerdict(step, lengths.unit),
    skipped: [],
    estimated: {
      Linf: growth.linf,
      K: growth.k,
      anchor: growth.anchor,
      ...(growth.c ? { C: growth.c, ts: growth.ts } : {}),
    },
    methods,
    sheets: [sheet],
    plots: ["growth-curves", ...(step.scores ? ["k-scan", "score-surface"] : [])],
    formula,
  };
}

const ELEFAN: Analysis = {
  id: "elefan",
  title: "Growth by ELEFAN",
  description: "Finds the growth curve that runs through the most peaks of the dated length samples.",
  needs: ["lengths"],
  inputs: ["seasonal", "window", "interval"],
  moreInputs: ["linfMin", "linfMax", "kMin", "kMax", "resamples", "seed"],
  async run(data, options, job) {
    const lengths = data.lengths as LengthFrequency;
    return reportOf(
      lengths,
      await elefanStep(lengths, options, job),
      formulaOf("ELEFAN", options, ELEFAN_NAMES),
    );
  },
};

export const GROWTH_ANALYSES: Analysis[] = [ELEFAN];
