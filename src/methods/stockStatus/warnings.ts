/** What must be read with the model's result, the weightiest first. */
import type { Message } from "../../core/messages";
import type { Warning } from "../../core/warning";
import { STATUS } from "../common/messages";
import { CAUTION } from "./messages";
import { counted, listed, percent, probabilityText, rounded } from "../../core/wording";
import { mean, sum } from "../../numerics/statistics";
import { looksRaised } from "../common/resample";
import type { Doubt } from "./doubts";
import { keptByDome } from "./engine/selectivity";
import { isGuardedM } from "./model/priorTerms";
import type { Priors } from "./model/priors";
import { meshedGears } from "./scenarios";
import { estimateOf, type StockStatus } from "./stockStatus";

/** A prior this many SDs from what the rest of the evidence says is contradicted. */
const CONTRADICTED = 2.5;
/** Short of failure, a fit is poor above these: the share of animals in other classes, overdispersion, and an index's SD. */
export const POOR_FIT = { misfit: 0.08, overdispersion: 4, index: 0.5, rhat: 1.15 };
/** A gear is domed if it keeps less than this share of the animals of length Linf. */
const DOMED = 0.7;
/** A last year whose F differs from today's by this factor is pointed out. */
const ODD_YEAR = 1.3;

const MIXED_DATA = "Check for mixed species, sexes or gears, and for wrong typed values.";

export function failureSentence({ failure, posterior: { check } }: StockStatus): string | undefined {
  if (failure === "unconverged")
    return `The status model did not converge, so its figures must not be relied on. ${MIXED_DATA}`;
  if (failure === "lengths")
    return `The status model does not fit these lengths, so its figures must not be relied on: it puts ${percent(check.misfit)} of the animals in other classes. ${MIXED_DATA}`;
  return (
    failure &&
    "The status model cannot fit the catches and the lengths together, so its figures must not be relied on. Check that they are of one stock, and check the catches for wrong years or units."
  );
}

export function plainFailure({ failure }: StockStatus): Message {
  if (failure === "unconverged") return STATUS.noFit;
  return failure === "lengths" ? STATUS.lengthsMisfit : STATUS.catchesMisfit;
}

export function plainDoubt(doubt: Doubt): Message {
  switch (doubt.kind) {
    case "fewAnimals":
      return CAUTION.fewAnimals({ count: doubt.animals });
    case "juveniles":
      return CAUTION.juveniles(doubt);
    case "lateSelection":
    case "indexConflict":
      return CAUTION[doubt.kind];
    case "crossChecks":
      return doubt.areBelow ? CAUTION.checksBelow : CAUTION.checksAbove;
    default:
      return CAUTION[doubt.kind](doubt);
  }
}

export function doubtSentence(doubt: Doubt): string {
  const rule = "So effort may not rise.";
  switch (doubt.kind) {
    case "fewAnimals":
      return `Only ${counted(doubt.animals, "animal")} were measured, which is too few to judge a stock. ${rule} Measure several hundred.`;
    case "juveniles":
      return `Only ${percent(doubt.mature)} of the animals measured are long enough to be mature. Either fishing leaves few adults, or the samples are of a nursery. ${rule} Sample where the adults live too.`;
    case "lateSelection":
      return `The gear seems to take animals only from ${percent(doubt.ofLinf)} of Linf, so their lengths say little of fishing. A sample of juveniles looks the same. ${rule} Check Linf, and sample another gear.`;
    case "indexConflict":
      return doubt.change > 1
        ? `The index "${doubt.name}" contradicts the lengths. It has risen ${rounded(doubt.change, 2)}-fold since ${doubt.since} while fishing has not eased, yet the lengths show heavy fishing. ${rule} Check whether the boats have become better at finding the animals.`
        : `The index "${doubt.name}" contradicts the lengths. It has fallen by ${percent(1 - doubt.change)} since ${doubt.since} while fishing has not eased, yet the lengths show light fishing. ${rule} Check that both are of the same stock.`;
    case "oldCatches":
      return `The catches end in ${doubt.last}, but the lengths go on to ${doubt.today}. ${rule} There is no advised catch. Add the catches since ${doubt.last}.`;
    case "oldIndex":
      return `No index goes past ${doubt.last}, so none says how the stock is in ${doubt.today}. ${rule} Add recent values.`;
    case "oldLengths":
      return `The last lengths are of ${doubt.last}, so the status in ${doubt.today} rests on the catches alone. ${rule} Add recent lengths, or an index.`;
    case "crossChecks":
      return `Every cross-check puts the stock ${doubt.areBelow ? "below" : "above"} its limit, and the status model does not. ${rule} Check M, Linf and the gear's selection.`;
  }
}

function contradictions({ posterior }: StockStatus): Warning[] {
  const { check, knowledge } = posterior;
  return (Object.entries(check.conflicts) as [keyof Priors, number][])
    .filter(([, z]) => Math.abs(z) > CONTRADICTED)
    .sort(([, a], [, b]) => Math.abs(b) - Math.abs(a))
    .flatMap(([name, z]) => {
      const prior = knowledge.priors[name];
      if (!prior || prior.origin === "default" || prior.origin === "resilience") return [];
      const isTyped = prior.origin !== "tmax" && prior.origin !== "equation";
      const what = isTyped
        ? `the typed ${name}, ${rounded(prior.median, 4)}`
        : `the M from ${prior.origin === "tmax" ? "tmax" : "mMethod"}`;
      const effect =
        prior.origin === "fixed"
          ? "It was held fixed all the same."
          : name === "M" && z < 0 && isGuardedM(posterior)
            ? "It was not raised, since that would make fishing look lighter."
            : "The result is a compromise.";
      const evidence =
        name === "Lm50" || name === "MK" || name === "M" ? "The samples and the other inputs" : "The samples";
      return {
        plain: CAUTION.contradicted,
        text: `${evidence} contradict ${what}: they point to a ${z > 0 ? "lower" : "higher"} value. ${effect} Check it, or run again without it.`,
      };
    });
}

function fitWarnings({ posterior, failure }: StockStatus): (Warning | false)[] {
  const { check, data, tables, noise, diagnostics } = posterior;
  const overdispersion = Math.max(...noise.map(({ dispersion }) => dispersion));
  const isPoor = (residuals: number[]): boolean =>
    Math.sqrt(mean(residuals.map((residual) => residual ** 2))) > POOR_FIT.index;
  return [
    !failure &&
      diagnostics.rhat > POOR_FIT.rhat && {
        plain: CAUTION.unsettled,
        text: `The sampler's chains agree only roughly (R-hat ${diagnostics.rhat.toFixed(2)}), so another seed may move the figures. Run again with another seed, and act on the more cautious result.`,
      },
    !failure &&
      check.misfit > POOR_FIT.misfit && {
        plain: CAUTION.roughFit,
        text: `The status model fits the lengths only roughly: it puts ${percent(check.misfit)} of the animals in other classes. ${MIXED_DATA}`,
      },
    overdispersion > POOR_FIT.overdispersion &&
      !tables.some(looksRaised) &&
      `The samples scatter ${rounded(overdispersion, 2)} times as much as random ones would. The intervals allow for that. Check for lengths heaped on round numbers${data.dating === "monthly" && !posterior.knowledge.isSeasonal ? ", and try seasonal growth" : ""}.`,
    ...check.indexResiduals.map(
      (residuals, i) =>
        isPoor(residuals) && {
          plain: CAUTION.indexUnused,
          text: `The status model cannot follow the index "${data.indices[i].name}", so that index has little weight. Check that it tracks this stock.`,
        },
    ),
    ...check.effortResiduals.map(
      (residuals, i) =>
        isPoor(residuals) && {
          plain: CAUTION.effortUnused,
          text: `Fishing mortality cannot follow the effort${data.landings.length > 1 ? ` of ${data.gears[i].name}` : ""}, so that effort has little weight. Check that its unit is the same in all years.`,
        },
    ),
  ];
}

/** What was left out, and what had to be assumed of the gears. */
function gearWarnings({ posterior }: StockStatus): (Warning | false)[] {
  const { data, draws, knowledge, strays, thinGears } = posterior;
  const { gears, landings } = data;
  const named = (keeps: (gear: (typeof gears)[number], i: number) => boolean): string =>
    listed(gears.filter(keeps).map(({ name }) => name));
  const [meshed] = meshedGears(draws[0].population);
  const unsampled = named(({ sexes }) => sexes.length === 0);
  const unlanded = named((_, i) => landings.length > 1 && !landings[i].catches.some(Boolean));
  return [
    strays.length > 0 &&
      `Animals of length ${listed(strays.map((length) => rounded(length, 4)))} lie far beyond all the rest, and were left out. Check them for a slip, or for another species.`,
    thinGears.length > 0 &&
      `The lengths of ${listed(thinGears)} are too few to show a gear's selection, and were left out.`,
    gears[0].share === undefined && {
      plain: CAUTION.noShares,
      text: "Nothing gives each gear's share of the catch, and the status depends on it. Add the landings by gear, under the same names as in the lengths, or give gearShares.",
    },
    unsampled !== "" && {
      plain: CAUTION.unsampled({ gears: gears.flatMap(({ name, sexes }) => (sexes.length > 0 ? [] : name)) }),
      text: `There are no lengths of ${unsampled}, with ${percent(sum(gears.map(({ sexes, share = 0 }) => (sexes.length > 0 ? 0 : share))))} of the recent landings. Selection there was taken to be roughly that of ${gears[0].name}. Sample it, or check the gears' names.`,
    },
    unlanded !== "" &&
      `There are no landings of ${unlanded}, so it was taken to be a survey that kills nothing. If it lands animals, check its name in both tables.`,
    ...(landings.length > 1 ? landings : []).map(({ catches }, gear) => {
      const last = catches.findLastIndex(Boolean);
      const isSampledLater = gears[gear].sexes.some(({ samples }) =>
        samples.some(({ time }) => time >= last + 1 && catches[Math.floor(time)] === 0),
      );
      return (
        last >= 0 &&
        isSampledLater &&
        `${gears[gear].name} has no landings after ${data.firstYear + last}, but it has later lengths. It was taken to have stopped, which makes fishing look lighter. If it still fishes, add its landings.`
      );
    }),
    ...gears.map(({ name, kind }, gear) => {
      const isDomed = ({ population: { gears: drawn, sexes } }: (typeof draws)[number]): number =>
        Number(keptByDome(drawn[gear].selectivity, sexes[0].linf) < DOMED);
      const domed = kind === "trawl" && (knowledge.dome ?? "auto") === "auto" ? mean(draws.map(isDomed)) : 0;
      return (
        domed > 0.5 && {
          // A manager's page speaks of "the gear", so it must be the main one.
          ...(gear === 0 && { plain: CAUTION.missesLarge }),
          text: `${name || "The gear"} seems to miss large animals (probability ${probabilityText(domed)}). The result allows for that. If it is a gillnet, set gear to gillnet; if it cannot miss them, set dome to no.`,
        }
      );
    }),
    meshed > 0 &&
      `The scenarios' L50 is that of ${gears[meshed].name}. They leave the mesh of ${gears[0].name} as it is, since a gillnet's larger mesh catches more spawners.`,
    gears.every(({ kind, sexes }) => kind === "gillnet" || sexes.length === 0) && {
      plain: CAUTION.gillnet,
      text: "A gillnet misses large animals, so its lengths say little about fishing mortality. The result leans on the priors.",
    },
  ];
}

function assumptions(status: StockStatus): (Warning | false)[] {
  const { posterior, knowsRates } = status;
  const { data, knowledge, tables } = posterior;
  const { priors } = knowledge;
  const lastEffort = estimateOf(posterior, ({ efforts }) => efforts[data.years - 1]).value;
  const oddYear = CAUTION.oddYear({ year: data.firstYear + data.years - 1, share: lastEffort });
  const lastSampled = data.sampledYears[data.sampledYears.length - 1];
  const hasSeries = data.catches.length > 0;
  const lm50 = estimateOf(posterior, ({ population }) => population.lm50).value;
  return [
    !priors.M &&
      priors.MK?.origin === "default" && {
        plain: CAUTION.usualM,
        text: `Natural mortality was not given, so M/K rests on the usual value among fishes, ${priors.MK.median}. That makes a long-lived fish look lightly fished, and does not suit squid or octopus. Give tmax, M or MK.`,
      },
    !priors.Lm50 && {
      plain: CAUTION.usualMaturity,
      text: `The length at maturity was not given, so it was taken from Linf as about ${rounded(lm50, 2)}. Give Lm50.`,
    },
    Math.abs(Math.log(lastEffort)) > Math.log(ODD_YEAR) && { plain: oddYear, text: oddYear },
    data.dating === "snapshots" && {
      plain: CAUTION.fewMonths,
      text: "The samples come from fewer than three months. One strong cohort can then pass for heavy or light fishing. Sample all through the year.",
    },
    hasSeries &&
      tables.some(({ samples }) => samples.some(({ date }) => date?.year === undefined)) && {
        plain: CAUTION.undated({ year: data.firstYear + lastSampled }),
        text: `The lengths have no year, so they were taken to be of ${data.firstYear + lastSampled}, the last year of the catches. If they are older, put their year above them.`,
      },
    data.years - 1 - lastSampled > 2 &&
      !status.doubts.some(({ kind }) => kind === "oldLengths") && {
        plain: CAUTION.lastLengths({ year: data.firstYear + lastSampled }),
        text: `The last lengths are of ${data.firstYear + lastSampled}. The status since then rests on the catches${data.indices.length > 0 ? " and the index" : " alone"}.`,
      },
    hasSeries &&
      !knowsRates && {
        plain: CAUTION.noRates,
        text: "Nothing gives the stock's rates per year, so biomass, MSY and the advised catch are rough. Give K, tmax or M.",
      },
  ];
}

export function warningsFor(status: StockStatus): Warning[] {
  return [
    failureSentence(status),
    ...status.doubts.map((doubt) => ({ text: doubtSentence(doubt), plain: plainDoubt(doubt) })),
    ...contradictions(status),
    ...fitWarnings(status),
    ...gearWarnings(status),
    ...assumptions(status),
  ].flatMap((warning) => warning || []);
}
