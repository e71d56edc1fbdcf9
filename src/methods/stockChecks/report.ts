/** The checks as sentences. */
import { cite, citeInText } from "../../core/citations";
import { counted, listed, percent, rounded } from "../../core/wording";
import { indexOfMax } from "../../numerics/statistics";
import { directionOf } from "../stockStatus/adviceWords";
import type { StockStatus } from "../stockStatus/stockStatus";
import type { Adequacy } from "./adequacy";
import { outcomesOf } from "./outcomes";
import type { Sensitivity } from "./sensitivity";
import type { Checks, Refits } from "./stockChecks";

export function gainSentence({ gains }: Adequacy): string {
  return `Another year of samples would narrow the interval of SPR by about ${percent(gains.anotherYear)}, and twice the animals by at most ${percent(gains.twiceTheAnimals)}.`;
}

const ADVICE_WORDS = {
  cut: "to cut effort",
  hold: "not to raise effort",
  raise: "to allow more effort",
};

const withName = ({ effort, name }: Sensitivity): string => `${percent(effort)} with ${name}`;

function survival({ advice: { effort } }: StockStatus, { sensitivities }: Refits): string[] {
  if (sensitivities.length === 0)
    return ["No other assumption could be fitted, so the advice is not checked."];
  const what = `The advice ${ADVICE_WORDS[directionOf(effort)]}`;
  const inPlace = `in place of ${percent(effort)} of today's effort`;
  const efforts = sensitivities.map((one) => one.effort);
  const [lowest, highest] = [-1, 1].map(
    (sign) => sensitivities[indexOfMax(efforts.map((one) => sign * one))],
  );
  const changers = sensitivities.filter(({ changesAdvice }) => changesAdvice);
  if (changers.length > 0) {
    return [
      `${what} does not survive every check: ${inPlace}, it is ${listed(changers.map(withName))}.`,
      ...(lowest.changesSize && lowest.effort < effort
        ? [`The advised effort is as low as ${withName(lowest)}.`]
        : []),
    ];
  }
  const survives = `${what} survives all ${efforts.length} changes of assumptions and data`;
  const ends = [...new Set([lowest, highest])].filter(({ changesSize }) => changesSize);
  if (ends.length > 0)
    return [`${survives}, but its size does not: ${inPlace}, it is ${listed(ends.map(withName))}.`];
  const [low, high] = [Math.min(effort, lowest.effort), Math.max(effort, highest.effort)].map(percent);
  return [
    `${survives}: it stays ${low === high ? `at ${low}` : `within ${low} to ${high}`} of today's effort.`,
  ];
}

/** The first says whether the advice survives. */
export function checksVerdict(status: StockStatus, checks: Checks): string[] {
  const { refits, suspects } = checks;
  const tested = outcomesOf(status, checks).filter(({ passes }) => passes !== undefined);
  const failed = tested.filter(({ passes }) => !passes).map(({ check }) => check);
  const count =
    failed.length === 0
      ? `All ${tested.length} checks of the data and the fit pass.`
      : `Of ${tested.length} checks of the data and the fit, ${counted(failed.length, "fails", "fail")}: ${[...new Set(failed)].join("; ")}.`;
  const lead = status.failure
    ? ["The model failed, so there is no advice to check. These checks may show why."]
    : refits
      ? survival(status, refits)
      : [];
  const [first, ...others] = suspects;
  const rivals = `The cause may instead be ${listed(
    others.map(({ name }) => name),
    "or",
  )}.`;
  return [...lead, count, ...(first ? [first.sentence] : []), ...(others.length > 0 ? [rivals] : [])];
}

export function failedRefits({ refits }: Checks): string[] {
  return (refits?.failed ?? []).map(
    (name) => `The model could not be fitted with ${name}, so that check is missing.`,
  );
}

export function checksMethods({ drifts, refits }: Checks): string[] {
  return [
    `Residuals were checked by runs tests ${cite("carvalho2021")}, and effective sample sizes followed ${citeInText("francis2011")}. The default reference points follow ${citeInText("clark2002")} and ${citeInText("mace1993")}.`,
    ...(refits
      ? [
          `For each of ${rounded(refits.sensitivities.length)} sensitivities, the posterior's mode was fitted again, and the change in it was applied to every sample of the posterior.`,
          ...(drifts.length > 0
            ? [`The rise in catchability that was tried is a usual one ${cite("palomares2019")}.`]
            : []),
        ]
      : []),
    ...(refits?.retrospective
      ? [
          `The retrospective was made in the same way, and judged by Mohn's ρ ${cite("mohn1999", "hurtadoFerro2015")}.`,
        ]
      : []),
  ];
}
