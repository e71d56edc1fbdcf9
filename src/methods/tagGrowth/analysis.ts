import { cite } from "../../core/citations";
import { NoAnswerError } from "../../core/errors";
import type { Options } from "../../core/options/options";
import type { Tags } from "../../core/recordData";
import type { Quantity } from "../../core/result";
import { withInterval, rounded } from "../../core/wording";
import type { ResultDocument } from "../common/document";
import type { Work } from "../common/method";
import { priorOffer } from "../stockStatus/fittedPriors";
import {
  meanGrowth,
  TAG_METHOD_NAMES,
  tagResult,
  tagSummary,
  type TagMethod,
  type TagResult,
} from "./report";
import { tagWorksheet } from "./sheet";

const METHODS: Record<TagMethod, string> = {
  fabens: `The von Bertalanffy curve was fitted to growth increments by least squares ${cite("fabens1965")}.`,
  "gulland-holt": `Growth rate was regressed on mean length ${cite("gulland1959")}.`,
  munro: `Linf was chosen to give the least coefficient of variation of the animals' K ${cite("munro1982")}.`,
  appeldoorn: `A seasonal von Bertalanffy curve was fitted to growth increments by least squares ${cite("appeldoorn1987")}.`,
};

function orReason(fit: () => TagResult): TagResult | string {
  try {
    return fit();
  } catch (error) {
    if (error instanceof NoAnswerError) return error.message;
    throw error;
  }
}

/** The other methods' curves, as a check on the chosen one. */
function otherCurves(tags: Tags, chosen: TagMethod): Quantity[] {
  return (["gulland-holt", "munro", "fabens"] as const).flatMap((method) => {
    const fit = method === chosen ? "" : orReason(() => tagResult(tags, method));
    if (typeof fit === "string" || !fit.isDetermined) return [];
    return [
      { label: `Linf, ${TAG_METHOD_NAMES[method]}`, ...fit.linf, unit: tags.unit, meaning: "For comparison" },
      { label: `K, ${TAG_METHOD_NAMES[method]}`, ...fit.k, unit: "per year", meaning: "For comparison" },
    ];
  });
}

/** Growth from any increments: of tagged animals, or of linked means. */
export function workIncrements(
  tags: Tags,
  { tagMethod, fixedLinf }: Options,
  usual: TagMethod,
): ResultDocument {
  const method = fixedLinf ? "gulland-holt" : (tagMethod ?? usual);
  const fit = orReason(() => tagResult(tags, method, fixedLinf));
  if (typeof fit === "string") {
    if (tags.increments.length < 3) throw new NoAnswerError(fit);
    const { rate, length } = meanGrowth(tags.increments);
    const quantities = [
      {
        label: "Growth per year",
        value: rate,
        unit: tags.unit,
        meaning: `The mean, at length ${rounded(length)}`,
      },
      ...otherCurves(tags, method),
    ];
    const sheets = [tagWorksheet(tags, { method }, quantities)];
    return { verdict: [fit], quantities, warnings: tags.warnings, methods: [METHODS[method]], sheets };
  }
  const { linf, k, c, ts, isDetermined, warnings } = fit;
  const quantities = [...tagSummary(fit, tags).quantities, ...(fixedLinf ? [] : otherCurves(tags, method))];
  const curve = `Linf is ${withInterval(linf, tags.unit)} and K is ${withInterval(k, "a year")}.`;
  const estimated = { Linf: linf.value, K: k.value, ...(c && { C: c.value, ts: ts?.value }) };
  return {
    verdict: isDetermined
      ? [curve]
      : ["These data do not determine growth, so the curve is not passed on.", curve],
    quantities,
    warnings,
    methods: [METHODS[method], ...(fixedLinf ? [`The line was forced through Linf ${fixedLinf}.`] : [])],
    ...(isDetermined && {
      estimated,
      offers: [priorOffer("growth", { Linf: linf, K: k })],
    }),
    sheets: [tagWorksheet(tags, { method, fit, fixedLinf }, quantities)],
  };
}

export const work: Work = ({ tags }, options) => workIncrements(tags as Tags, options, "fabens");
