/** The other assumptions, and the data left out, that the sensitivity table tries. */
import { percent } from "../../core/wording";
import type { ModelSpec } from "../stockStatus/model/design";
import type { Knowledge } from "../stockStatus/model/knowledge";
import { hasEffort, type StatusData } from "../stockStatus/model/observations";
import type { Prior } from "../stockStatus/model/priors";
import type { StockStatus } from "../stockStatus/stockStatus";
import type { GearChange } from "./gearChange";
import type { RefitInput } from "./refit";

export interface Variation extends RefitInput {
  /** To follow "with". */
  name: string;
  /** Whether the same data are fitted, so that the data can say which they prefer. */
  isComparable?: boolean;
}

/** About one SD of a typed M, and of an Linf that is taken from another stock. */
const MULTIPLES = { M: [0.75, 1.3], Linf: [0.95, 1.05] };
const STEEPNESSES = [0.5, 0.9];
/** Percent a year. Fishing power mostly rises by 2 to 4% a year (Palomares & Pauly 2019). */
const CREEP = 3;
/** Lengths count for this many times less. Without any, nothing would show what the gear selects. */
const DOWN_WEIGHT = 100;

function changeWords(name: string, multiple: number): string {
  return `${name} ${percent(Math.abs(multiple - 1))} ${multiple > 1 ? "higher" : "lower"}`;
}

function held(log: number, multiple: number): Prior {
  return { median: Math.exp(log) * multiple, sd: 0.005, origin: "fixed" };
}

function ofAssumptions({ posterior, knowsK }: StockStatus): Variation[] {
  const { spec, named } = posterior.mode;
  const { knowledge, data } = spec;
  const { priors } = knowledge;
  const knowing = (name: string, change: Partial<Knowledge>, start = named): Variation => ({
    name,
    spec: { ...spec, knowledge: { ...knowledge, ...change } },
    start,
  });
  // Where K is unknown, it would only follow a held M, and leave the lengths' M/K as it was.
  const ofM = MULTIPLES.M.map((multiple) =>
    knowing(changeWords(knowsK ? "M" : "M/K", multiple), {
      priors: knowsK
        ? { ...priors, M: held(named.m, multiple) }
        : { ...priors, MK: held(named.m - named.k, multiple) },
    }),
  );
  const ofLinf = MULTIPLES.Linf.map((multiple) =>
    knowing(changeWords("Linf", multiple), { priors: { ...priors, Linf: held(named.linf, multiple) } }),
  );
  const undomed = Object.fromEntries(Object.entries(named).filter(([name]) => !name.startsWith("dome")));
  const mayDome = data.gears.some(({ kind }) => kind === "trawl");
  return [
    ...[...ofM, ...ofLinf].map((variation) => ({ ...variation, isComparable: true })),
    // Without catches, steepness enters neither SPR nor the advice.
    ...(data.catches.length > 0 ? STEEPNESSES : []).map((steepness) =>
      knowing(`steepness near ${steepness}`, { steepness }),
    ),
    ...(mayDome && knowledge.dome !== "yes"
      ? [knowing("dome-shaped selection", { dome: "yes" }, undomed)]
      : []),
    ...(mayDome && knowledge.dome !== "no" ? [knowing("no dome", { dome: "no" })] : []),
  ];
}

/** The gears, with only the samples that pass. */
export function keptSamples(
  { gears }: StatusData,
  isKept: (time: number, gear: number) => boolean,
): StatusData["gears"] {
  return gears.map((one, gear) => ({
    ...one,
    sexes: one.sexes.map((sex) => ({
      ...sex,
      samples: sex.samples.filter(({ time }) => isKept(time, gear)),
    })),
  }));
}

function ofData({ posterior }: StockStatus, changes: GearChange[]): Variation[] {
  const { spec, named } = posterior.mode;
  const { data, noise } = spec;
  const { indices, landings, gears } = data;
  const changed = (name: string, change: Partial<ModelSpec>): Variation => ({
    name,
    spec: { ...spec, ...change },
    start: named,
  });
  const having = (name: string, change: Partial<StatusData>): Variation =>
    changed(name, { data: { ...data, ...change } });
  const crept = (year: number): number => (1 + CREEP / 100) ** (year + 1 - data.years);
  const creeping = having(`catchability rising ${CREEP}% a year`, {
    indices: indices.map((index) => ({
      ...index,
      points: index.points.map((one) => ({ ...one, logValue: one.logValue - Math.log(crept(one.year)) })),
    })),
    landings: landings.map((one) => ({
      ...one,
      effort: one.effort.map((value, year) => value && value * crept(year)),
    })),
  });
  const hasRates = hasEffort(data) || indices.length > 0;
  const sampled = [...gears.keys()].filter((gear) => gears[gear].sexes.length > 0);
  const whose = (gear: number): string => (gears.length > 1 ? ` of ${gears[gear].name}` : "");
  const hasOtherEvidence = sampled.length > 1 || hasRates;
  return [
    ...(hasRates ? [{ ...creeping, isComparable: true }] : []),
    ...indices.map((index) =>
      having(`${indices.length > 1 ? `"${index.name}"` : "the index"} left out`, {
        indices: indices.filter((other) => other !== index),
      }),
    ),
    ...(hasEffort(data)
      ? [having("the effort left out", { landings: landings.map((one) => ({ ...one, effort: [] })) })]
      : []),
    ...(data.catches.length > 0
      ? [having("the lengths alone", { landings: [], catches: [], indices: [] })]
      : []),
    ...(hasOtherEvidence ? sampled : []).map((gear) =>
      changed(`little weight on ${gears.length > 1 ? gears[gear].name : "the lengths"}`, {
        noise: noise.with(gear, { ...noise[gear], dispersion: DOWN_WEIGHT * noise[gear].dispersion }),
      }),
    ),
    ...changes.map(({ gear, year }) =>
      having(`the lengths${whose(gear)} from ${data.firstYear + year} only`, {
        gears: keptSamples(data, (time, other) => other !== gear || time >= year),
      }),
    ),
  ];
}

export function variationsOf(status: StockStatus, changes: GearChange[]): Variation[] {
  return [...ofAssumptions(status), ...ofData(status, changes)];
}
