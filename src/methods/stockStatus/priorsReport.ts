/** The table of priors, each with its origin and beside its posterior. */
import { dataTable, type DataTable } from "../../core/dataTable";
import type { Options } from "../../core/options/options";
import type { Estimate } from "../../core/result";
import { Z_95 } from "../../numerics/statistics";
import { totalF, type Population } from "./engine/population";
import { hasEffort } from "./model/observations";
import { keptByDome } from "./engine/selectivity";
import {
  DEFAULT_PRIORS,
  domeAt,
  domePrior,
  F_STEP_SD,
  GEAR_SDS,
  MALE_SDS,
  priorInterval,
  RECRUITMENT,
  SERIES_SDS,
  steepnessAt,
  steepnessLogit,
  type Prior,
  type Priors,
} from "./model/priors";
import { parameterOf, PARAMETERS } from "./report";
import { estimateOf, type StockStatus } from "./stockStatus";

export interface PriorRow {
  name: string;
  origin: string;
  prior?: Estimate;
  posterior?: Required<Estimate>;
}

function originOf({ origin }: Prior, { mMethod, tmax, resilience }: Options): string {
  return {
    typed: "Typed, with the usual spread",
    interval: "Typed, with its own interval",
    fixed: "Typed, and held fixed",
    tmax: `5.4/tmax, with tmax ${tmax}`,
    equation: `The equation "${mMethod}"`,
    resilience: `Half of r at ${resilience?.toLowerCase()} resilience`,
    default: "Default among fishes",
  }[origin];
}

function estimate(prior: Prior): Estimate {
  return { value: prior.median, ...priorInterval(prior) };
}

/** A prior that is normal on another scale. */
function transformed(at: (z: number) => number): Estimate {
  const [lower, value, upper] = [-Z_95, 0, Z_95].map(at).sort((a, b) => a - b);
  return { value, lower, upper };
}

/** A prior for a ratio that is 1 at its middle. */
function round1(sd: number): Estimate {
  return estimate({ median: 1, sd, origin: "default" });
}

function drawn({ posterior }: StockStatus, of: (population: Population) => number): Required<Estimate> {
  return estimateOf(posterior, ({ population }) => of(population));
}

/** The parameters that can be typed. */
function lifeRows(status: StockStatus, options: Options): PriorRow[] {
  const { posterior, knowsK, knowsRates } = status;
  const { priors, defaults } = posterior.knowledge;
  const [linf, k] = [parameterOf(status, "Linf").value, parameterOf(status, "K").value];
  const { powers = { k: 0, linf: 0 } } = priors.M ?? {};
  const shown: Priors = {
    ...priors,
    Linf: priors.Linf ?? defaults.Linf,
    K: priors.K ?? (knowsK ? defaults.K : undefined),
    M: priors.M && { ...priors.M, median: priors.M.median * k ** powers.k * linf ** powers.linf },
  };
  const unstated: Record<keyof Priors, string> = {
    Linf: "From the largest animals",
    K: priors.M && !powers.k ? "From M and the usual M/K" : "A wide default",
    M: "From M/K and K",
    MK: "From M and K",
    Lm50: "From Linf and Lm50/Linf",
    L50: `Where the samples rise, with a log SD of ${GEAR_SDS.l50}`,
    maleLinf: `Like the females', with a log SD of ${MALE_SDS.linf}`,
    maleK: `Like the females', with a log SD of ${MALE_SDS.k}`,
    maleM: `M/K like the females', with a log SD of ${MALE_SDS.mk}`,
  };
  const names = (Object.keys(PARAMETERS) as (keyof Priors)[]).filter(
    (name) => !name.startsWith("male") || posterior.tables.length > 1,
  );
  const rows = names.map((name): PriorRow => {
    const [own, prior] = [priors[name], shown[name]];
    const isKnown = /^(male)?K$/.test(name) ? knowsK : /^(male)?M$/.test(name) ? knowsRates : true;
    return {
      name: name === "MK" ? "M/K" : name,
      origin: own ? originOf(own, options) : isKnown ? unstated[name] : "Not known, and not needed for SPR",
      prior: prior && estimate(prior),
      posterior: isKnown ? parameterOf(status, name) : undefined,
    };
  });
  const ofLinf = defaults["Lm50/Linf"];
  if (!ofLinf) return rows;
  const posteriorOfLinf = drawn(status, ({ lm50, sexes }) => lm50 / sexes[0].linf);
  return [
    ...rows,
    {
      name: "Lm50/Linf",
      origin: originOf(ofLinf, options),
      prior: estimate(ofLinf),
      posterior: posteriorOfLinf,
    },
  ];
}

function gearRows(status: StockStatus): PriorRow[] {
  const { data, knowledge } = status.posterior;
  const { selectionRange } = knowledge;
  return data.gears.flatMap(({ name, kind, sexes }, gear): PriorRow[] => {
    const of = data.gears.length > 1 ? ` of ${name}` : "";
    const dome = domePrior(kind, knowledge.dome);
    const isTyped = gear === 0 && selectionRange !== undefined;
    const ogive = isTyped
      ? { ...DEFAULT_PRIORS.ogive, median: selectionRange - 1, sd: GEAR_SDS.typedOgive }
      : DEFAULT_PRIORS.ogive;
    const rising: PriorRow =
      sexes.length > 0
        ? {
            name: `L95/L50${of}`,
            origin: isTyped ? "Typed, with the usual spread" : "Default",
            prior: transformed((z) => 1 + ogive.median * Math.exp(z * ogive.sd)),
            posterior: drawn(
              status,
              ({ gears }) => gears[gear].selectivity.l95 / gears[gear].selectivity.l50,
            ),
          }
        : {
            name: `L50${of} ÷ that of ${data.gears[0].name}`,
            origin: "Not sampled",
            prior: round1(GEAR_SDS.unsampled),
          };
    if (!dome) return [rising];
    const at = (z: number): number => domeAt(kind, dome.mean + z * dome.sd);
    const kept = ({ gears, sexes: [{ linf }] }: Population): number =>
      keptByDome(gears[gear].selectivity, linf);
    return [
      rising,
      kind === "gillnet"
        ? { name: `Falling side ÷ rising side${of}`, origin: "A judgement", prior: transformed(at) }
        : {
            name: `Share kept at Linf${of}`,
            origin: "A judgement",
            prior: transformed((z) => Math.exp(-at(z))),
            posterior: drawn(status, kept),
          },
    ];
  });
}

/** How much things change from year to year, and how far the data and the model err. Each is a ratio. */
function variationRows({ posterior: { data, errorSd } }: StockStatus): PriorRow[] {
  const row = (name: string, sd: number, origin: string, acts = true): PriorRow[] =>
    acts ? [{ name, origin, prior: round1(sd) }] : [];
  const [fitsEffort, hasIndex] = [hasEffort(data), data.indices.length > 0];
  const revised = "A judgement, which the residuals revise";
  return [
    ...row("F ÷ last year's F", F_STEP_SD, "As in assessed stocks"),
    ...row(
      "Year class ÷ the usual",
      RECRUITMENT.sd,
      `As among marine fishes, with an autocorrelation of ${RECRUITMENT.correlation}`,
    ),
    ...row(
      "A gear's F ÷ the main gear's",
      GEAR_SDS.share,
      "The shares are not known",
      data.gears[0].share === undefined,
    ),
    ...row("Catch ÷ reported catch", SERIES_SDS.catch, "A judgement", data.catches.length > 0),
    ...row("F ÷ (q × effort)", SERIES_SDS.effort, revised, fitsEffort),
    ...row("Effort's q ÷ last year's, beyond creep", SERIES_SDS.effortDrift, "A judgement", fitsEffort),
    ...row("Index ÷ (q × biomass)", SERIES_SDS.index, revised, hasIndex),
    ...row("Index's q ÷ last year's, beyond creep", SERIES_SDS.indexDrift, "A judgement", hasIndex),
    ...row("True F ÷ fitted F", errorSd, "The model's own error, set on real stocks"),
  ];
}

export function priorRows(status: StockStatus, options: Options): PriorRow[] {
  const { steepness, cv } = status.posterior.knowledge;
  const typedOr = (value: unknown, origin: string): string =>
    value === undefined ? origin : "Typed, with the usual spread";
  return [
    ...lifeRows(status, options),
    {
      name: "F/M",
      origin: "Default, for the mean of recent years",
      prior: estimate(DEFAULT_PRIORS["F/M"]),
      posterior: drawn(status, (population) => totalF(population) / population.sexes[0].m),
    },
    {
      name: "Steepness",
      origin: typedOr(options.steepness, "Default among marine fishes"),
      prior: transformed((z) => steepnessAt(steepnessLogit(steepness) + z)),
      posterior: drawn(status, (population) => population.steepness),
    },
    {
      name: "CV of Linf",
      origin: typedOr(cv, "Default, as in LB-SPR"),
      prior: estimate({ ...DEFAULT_PRIORS.cv, median: cv ?? DEFAULT_PRIORS.cv.median }),
      posterior: drawn(status, (population) => population.cv),
    },
    {
      name: "CV of K",
      origin: "A judgement",
      prior: estimate(DEFAULT_PRIORS.cvK),
      posterior: drawn(status, ({ cvK }) => cvK),
    },
    ...gearRows(status),
    ...variationRows(status),
  ];
}

export function priorsTable(rows: readonly PriorRow[]): DataTable {
  return dataTable({ id: "priors", title: "Priors and posteriors", isMixed: true }, rows, {
    Parameter: { header: "Parameter", of: ({ name }) => name },
    Prior: { header: "Prior", of: ({ prior }) => prior?.value },
    low: { header: "Prior, lower 95%", of: ({ prior }) => prior?.lower },
    high: { header: "Prior, upper 95%", of: ({ prior }) => prior?.upper },
    Posterior: { header: "Posterior", credible: true, of: ({ posterior }) => posterior },
    Origin: { header: "Origin of the prior", of: ({ origin }) => origin },
  });
}
