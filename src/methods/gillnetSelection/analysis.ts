import { cite } from "../../core/citations";
import type { Options } from "../../core/options/options";
import type { GillnetTrial } from "../../core/recordData";
import { withInterval, rounded } from "../../core/wording";
import type { ResultDocument } from "../common/document";
import type { Work } from "../common/method";
import { selectionOffers } from "../selectionCorrection/offers";
import type { HoltFit, SelectFit } from "./gillnetSelection";
import {
  CURVE_NAMES,
  holtResult,
  holtSummary,
  meshCurve,
  meshRows,
  netPowers,
  selectResult,
  selectSummary,
  selectTable,
} from "./report";
import { holtWorksheet, selectWorksheet } from "./sheet";

function passedOn(fit: SelectFit | HoltFit, mesh?: number): Partial<ResultDocument> {
  if (!mesh)
    return {
      skipped: [
        "The curve of the fishery's own net, to use as a prior or to correct lengths. Give its mesh.",
      ],
    };
  const { L50, L95, L50Right } = meshCurve(fit, mesh);
  return selectionOffers({ gear: "gillnet", L50: L50.value, L95: L95.value, L50Right: L50Right.value }, L50);
}

function workHolt(trial: GillnetTrial, { holtFrom, holtTo, mesh }: Options): ResultDocument {
  const fit = holtResult(trial, holtFrom, holtTo, ["holtFrom", "holtTo"]);
  const summary = holtSummary(trial, fit);
  const quantities = [...summary.quantities, ...meshRows(fit, trial, mesh)];
  return {
    ...passedOn(fit, mesh),
    quantities,
    warnings: summary.warnings,
    verdict: [
      `A net catches best at a length of ${rounded(fit.factor)} times its mesh.`,
      `The curve's SD is ${withInterval({ value: fit.shape }, trial.unit)}.`,
    ],
    methods: [
      `Normal selection curves were found from the log ratio of two nets' catches ${cite("holt1963")}.`,
    ],
    sheets: [holtWorksheet(trial, fit, quantities)],
  };
}

export const work: Work = (data, options) => {
  const trial = data.gillnetTrial as GillnetTrial;
  if (options.netCurve === "holt") return workHolt(trial, options);
  const { fits, chosen, warnings } = selectResult(trial, options);
  const quantities = selectSummary(trial, chosen, options.mesh);
  const name = CURVE_NAMES[chosen.curve].toLowerCase();
  const isBest = fits.every(({ deviance }) => deviance >= chosen.deviance);
  return {
    ...passedOn(chosen, options.mesh),
    quantities,
    warnings,
    verdict: [
      `A net catches best at a length of ${withInterval(
        chosen.estimate(({ factor }) => factor),
        "times its mesh",
      )}.`,
      isBest ? `Of four curves, the ${name} fits best.` : `This is the ${name} curve. Another fits better.`,
    ],
    methods: [
      `A ${name} selection curve was fitted by the SELECT method ${cite("millar1997")}, with fishing power ${options.netPower === "mesh" ? "in proportion to mesh" : "equal for all nets"}.`,
    ],
    sheets: [selectWorksheet(trial, chosen, netPowers(trial, options), quantities, selectTable(trial, fits))],
  };
};
