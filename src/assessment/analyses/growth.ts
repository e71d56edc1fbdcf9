import { citeInText } from "../../core/citations";
import type { LengthFrequency } from "../../core/data";
import { isUserError } from "../../core/errors";
import type { Inputs } from "../../core/options/inputs";
import type { Options } from "../../core/options/options";
import type { Analysis, FormulaCall } from "../../methods/common/analysis";
import type { ResultDocument } from "../../methods/common/document";
import { ELEFAN_INPUTS } from "../../methods/elefan/options";
import { LIKELIHOOD_INPUTS } from "../../methods/growthLikelihood/options";
import { powellWetherall } from "../../methods/powellWetherall/powellWetherall";
import { powellWetherallSummary } from "../../methods/powellWetherall/report";
import { powellWetherallChart } from "../../methods/powellWetherall/sheet";
import { hasTimesOfYear } from "../../methods/vonBertalanffy/calendar";
import { lackingColumn } from "../../read/ledger/lacking";
import { elefanStep, growthStep, type GrowthStep } from "../growthStep";
import { growthMethods, growthVerdict } from "../growthStepWords";
import { growthSheet } from "../sheets/growth";
import { GROWTH_INPUTS } from "./stepInputs";

/** The draws behind the limits of length at age. */
const BAND_DRAWS = 1000;

function formulaOf(name: string, options: Options, used: Inputs): FormulaCall {
  return {
    name,
    arguments: [{ data: "lengths" }, used.range(options)],
  };
}

function reportOf(lengths: LengthFrequency, step: GrowthStep, formula: FormulaCall): ResultDocument {
  const { growth, quantities, warnings } = step;
  const sheet = growthSheet(lengths, step);
  return {
    quantities,
    warnings,
    verdict: growthVerdict(step, lengths.unit),
    estimated: {
      Linf: growth.linf,
      K: growth.k,
      anchor: growth.anchor,
      C: growth.c,
      ts: growth.ts,
    },
    isUndetermined: !step.determined,
    methods: growthMethods(step, lengths),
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
  ...ELEFAN_INPUTS.form,
  async run(data, options, job) {
    const lengths = data.lengths as LengthFrequency;
    return reportOf(
      lengths,
      await elefanStep(lengths, options, job),
      formulaOf("ELEFAN", options, ELEFAN_INPUTS),
    );
  },
};

/** Where that fails too, the dates are what the user should add. */
function fitWithoutDates(lengths: LengthFrequency): ReturnType<typeof powellWetherall> {
  try {
    return powellWetherall(lengths);
  } catch (error) {
    if (!isUserError(error)) throw error;
    throw lackingColumn("date", "the table", [], "Growth is found from samples of several months.");
  }
}

/** Without months there is no K, but the shape of the added samples still tells something of Linf. */
function undatedReport(lengths: LengthFrequency): ResultDocument {
  const reason =
    "The samples have no months, so K cannot be estimated: it is found from how lengths change through the year.";
  const fit = fitWithoutDates(lengths);
  const { quantities, warnings } = powellWetherallSummary(fit);
  return {
    quantities,
    warnings: [reason, ...warnings],
    verdict: [reason, "The Powell-Wetherall method needs no dates, and gives a rough Linf and Z/K."],
    skipped: [
      "K and the growth curve: put a date or a month above each sample, or take K from another study.",
    ],
    methods: [
      `Linf and Z/K were estimated by the method of ${citeInText("powell1979")} and ${citeInText("wetherall1986")}.`,
    ],
    sheets: [{ name: "Growth", title: "Growth", charts: [powellWetherallChart(lengths, fit)] }],
    plots: ["powell-wetherall"],
    formula: { name: "POWELLWETHERALL", arguments: [{ data: "lengths" }] },
  };
}

const LIKELIHOOD: Analysis = {
  id: "growth",
  title: "Growth",
  description:
    "Estimates Linf and K, with confidence intervals, by fitting a population to the dated length samples, with ELEFAN beside it.",
  needs: ["lengths"],
  ...GROWTH_INPUTS.form,
  async run(data, options, job) {
    const lengths = data.lengths as LengthFrequency;
    if (!hasTimesOfYear(lengths)) return undatedReport(lengths);
    const step = await growthStep(lengths, { ...options, growthMethod: "likelihood" }, job, BAND_DRAWS);
    const formula =
      step.method === "elefan"
        ? formulaOf("ELEFAN", options, ELEFAN_INPUTS)
        : formulaOf("VBGF.FITLF", options, LIKELIHOOD_INPUTS);
    return reportOf(lengths, step, formula);
  },
};

export const GROWTH_ANALYSES: Analysis[] = [LIKELIHOOD, ELEFAN];
