import { cite } from "../../core/citations";
import { indicesOf } from "../../core/data";
import { LEVELS, statusOf, type Status, type Finding } from "../../core/finding";
import type { Message } from "../../core/messages";
import { B_BMSY_LIMIT, B_BMSY_TARGET, F_FMSY_TARGET } from "../../core/referencePoints";
import type { Quantity, Table } from "../../core/result";
import type { Warning } from "../../core/warning";
import { counted, percent, rounded } from "../../core/wording";
import { diagnosticQuantities, notConverged } from "../common/diagnostics";
import { STATUS } from "../common/messages";
import { amount, claimOf } from "../common/statusWords";
import { yearTable } from "../common/yearTable";
import type { ProductionFit } from "./fit";
import { PRODUCTION } from "./messages";
import { oldData } from "./oldData";
import { LEAST_ESS, meets } from "./sampling";
import { QUADRANTS, type Quadrant } from "./stockStatus";

/** What BSM, CMSY and PELLA say alike of the stock's status. */

const RATIO = "0.00";
const SHORT_SERIES = 10;
const STRAY_CATCH = 4;
const MANY_DIVERGENT = 0.1;
/** Up to this F/FMSY, overfishing is graded fair, and above it poor. */
const MODERATE_OVERFISHING = 1.5;

const QUADRANT_MEANINGS: Record<Quadrant, string> = {
  green: "not overfished, with no overfishing",
  yellow: "overfished, with no overfishing",
  orange: "not overfished, but with overfishing",
  red: "overfished, with overfishing",
};

export const SAMPLER_METHOD = `The posterior was sampled by four Hamiltonian Monte Carlo chains, checked by rank-normalised split R-hat and effective sample size ${cite("vehtari2021")}.`;

/** What must be said before any number, if the run has not converged. */
export function convergenceWarning({ method, diagnostics, series }: ProductionFit): string | undefined {
  if (meets(diagnostics)) return undefined;
  const fix =
    method === "PELLA" && indicesOf(series).length > 1
      ? "The indices probably conflict with each other or with the priors: run each alone, and check the priors of r and B/k."
      : "The data and the priors probably conflict: check the ranges of r and B/k.";
  return notConverged(method, diagnostics, LEAST_ESS, fix);
}

/** The reference points and the last year's status, then a model's catchabilities, then convergence. */
export function statusQuantities(fit: ProductionFit, catchabilities: Quantity[]): Quantity[] {
  const { r, k, msy, bmsy, fmsy, kobe, states, series } = fit;
  const { overK, overBmsy, overFmsy } = states[states.length - 1];
  const [year, { unit }] = [series.years.at(-1), series];
  const inUnit = unit ? "" : ", in the catch's unit";
  return [
    { label: "MSY", ...msy, unit, role: "advice", meaning: `Maximum sustainable yield${inUnit}` },
    { label: "r", ...r, unit: "per year", meaning: "Intrinsic growth rate" },
    { label: "k", ...k, unit, meaning: `Unfished biomass${inUnit}` },
    { label: "BMSY", ...bmsy, unit, meaning: "The biomass that gives MSY" },
    { label: "FMSY", ...fmsy, unit: "per year", meaning: "The fishing mortality that gives MSY" },
    { label: "B/k", ...overK, meaning: `Biomass in ${year} relative to unfished biomass` },
    { label: "B/BMSY", ...overBmsy, format: RATIO, meaning: `In ${year}; under 1, the stock is overfished` },
    { label: "F/FMSY", ...overFmsy, format: RATIO, meaning: `In ${year}; over 1 is overfishing` },
    ...QUADRANTS.map((colour) => ({
      label: `P ${colour}`,
      value: kobe[colour],
      format: "0%",
      meaning: `Probability: ${QUADRANT_MEANINGS[colour]}`,
    })),
    ...catchabilities,
    ...diagnosticQuantities(fit.diagnostics, LEAST_ESS),
  ];
}

/** Every year. The catch is as reported; F uses the model's true catch. */
export function yearsTable(fit: ProductionFit): Table {
  const { series, states } = fit;
  return yearTable(
    states.map((state, t) => ({ ...state, year: series.years[t], landed: series.catches[t] })),
    {
      alarm: convergenceWarning(fit),
      before: { Catch: ({ landed }) => landed },
      estimates: {
        Biomass: ({ biomass }) => biomass,
        F: ({ f }) => f,
        "B/BMSY": ({ overBmsy }) => overBmsy,
        "F/FMSY": ({ overFmsy }) => overFmsy,
      },
    },
  );
}

/** The last year's biomass and fishing, each by the probabilities of being on the wrong side of its points. */
export function standingOf(fit: ProductionFit): Record<"biomass" | "fishing", Status> {
  const { states, kobe, belowLimit } = fit;
  const isFar = states[states.length - 1].overFmsy.value > MODERATE_OVERFISHING;
  const fishing = statusOf({ belowTarget: kobe.orange + kobe.red, belowLimit: 0 });
  // Old data cannot show that a stock is sound today.
  const known = (status: Status): Status =>
    convergenceWarning(fit) || (oldData(fit) && status === "within target") ? "uncertain" : status;
  return {
    biomass: known(statusOf({ belowTarget: kobe.yellow + kobe.red, belowLimit })),
    fishing: known(fishing === "below target" && isFar ? "below limit" : fishing),
  };
}

/** Biomass and fishing in plain words, with the last year's two ratios. */
export function statusSentences(fit: ProductionFit): Message[] {
  const { overBmsy, overFmsy } = fit.states[fit.states.length - 1];
  const [{ biomass, fishing }, { kobe }] = [standingOf(fit), fit];
  return [
    PRODUCTION.biomass({
      claim: claimOf("biomass", LEVELS[biomass], kobe.yellow + kobe.red),
      ratio: { ...overBmsy, intervalName: STATUS.credible },
    }),
    PRODUCTION.fishing({
      claim: claimOf("fishing", LEVELS[fishing], kobe.orange + kobe.red),
      ratio: overFmsy,
    }),
  ];
}

export function probabilitySentence({ series: { years }, kobe, belowLimit }: ProductionFit): Message {
  const [overfished, overfishing] = [kobe.yellow + kobe.red, kobe.orange + kobe.red];
  return PRODUCTION.probabilities({ year: years[years.length - 1], overfished, belowLimit, overfishing });
}

export function msySentence({ series: { years, catches, unit }, msy }: ProductionFit): Message {
  const last = amount(catches[years.length - 1], unit);
  return PRODUCTION.msy({ msy, unit: unit ? ` ${unit}` : "", year: years[years.length - 1], last });
}

/** @param reservation What the status rests on besides the data, if anything. */
export function statusFindings(fit: ProductionFit, reservation?: string): Finding[] {
  const { method, states, kobe } = fit;
  const { overBmsy, overFmsy } = states[states.length - 1];
  const warning = convergenceWarning(fit);
  const caveat = warning ?? oldData(fit)?.fact.toString() ?? reservation;
  const standing = standingOf(fit);
  const graded = (aspect: "biomass" | "fishing"): Omit<Finding, "indicator" | "value" | "target"> => ({
    method,
    aspect,
    credible: true,
    format: RATIO,
    level: LEVELS[standing[aspect]],
    ...(caveat && { caveat }),
    ...(warning && { hasNotConverged: true }),
  });
  return [
    {
      ...graded("biomass"),
      indicator: "B/BMSY",
      ...overBmsy,
      target: "1 or more",
      zones: { target: B_BMSY_TARGET, limit: B_BMSY_LIMIT },
      chancePast: kobe.yellow + kobe.red,
    },
    {
      ...graded("fishing"),
      indicator: "F/FMSY",
      ...overFmsy,
      target: "1 or less",
      zones: { target: F_FMSY_TARGET },
      isCeiling: true,
      chancePast: kobe.orange + kobe.red,
    },
  ];
}

/** The prior for k rests on the highest catches, so one slip of the decimal point moves MSY with it. */
export function strayCatchWarning({ series: { years, catches } }: ProductionFit): Warning | undefined {
  const [highest, next] = [...catches].sort((a, b) => b - a);
  if (highest <= STRAY_CATCH * next) return undefined;
  const year = years[catches.indexOf(highest)];
  return {
    plain: PRODUCTION.strayCatch({ year, times: highest / next }),
    text: `The catch of ${year}, ${rounded(highest)}, is ${rounded(highest / next, 2)} times the next highest, and MSY and k depend on it. Check it for a typing error or another unit.`,
  };
}

/** Of a short series, and of a sampler that met sharp bends. */
export function runWarnings({ series, divergentShare }: ProductionFit): Warning[] {
  return [
    series.years.length < SHORT_SERIES && {
      plain: PRODUCTION.fewYears({ count: series.years.length }),
      text: `The series has only ${counted(series.years.length, "year")}, too few to move the priors much. Add earlier years if they exist.`,
    },
    divergentShare > MANY_DIVERGENT &&
      `Up to ${percent(divergentShare)} of the sampler's moves diverged at the model's bounds on biomass, so the credible intervals may be too narrow. Try another seed, and see whether they hold.`,
  ].filter((warning) => warning !== false);
}
