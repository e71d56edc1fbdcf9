import type { Growth, LengthClass, LengthFrequency } from "../../core/data";
import { InputError, NoAnswerError, requirePositive } from "../../core/errors";
import { rounded } from "../../core/wording";
import { findRoot } from "../../numerics/solve";
import { indexOfMax, sum } from "../../numerics/statistics";
import { addedCounts, classHolding } from "../../read/reshape/distribution";
import { WEIGHT_INPUTS } from "../biology/options";
import { NEAR_LINF } from "../common/fittedRange";
import { checkLinf } from "../vonBertalanffy/linfCheck";
import { reachesLinf, timeToGrow } from "../vonBertalanffy/vonBertalanffy";
import { COHORT_INPUTS } from "./options";

export const GRAMS_PER_TONNE = 1e6;

export interface CohortSettings {
  /** Jones' approximation (the default), or the exact catch equation. */
  method?: "cohort" | "vpa";
  /** F/Z in the last class; 0.5 if neither this nor terminalF is given. */
  terminalE?: number;
  terminalF?: number;
  plusGroup?: number;
  /** How many years' catch the table holds; from its dates if omitted. */
  years?: number;
  /** Tonnes a year, to which the catch is scaled. */
  landings?: number;
  /** Grams = a · length^b. Without a there are no weights. */
  a?: number;
  b?: number;
  lm50?: number;
}

/** What a forecast needs to know of a class. */
export interface StockClass extends LengthClass {
  /** ((Linf − L1)/(Linf − L2))^(M/2K); the plus group has none. */
  h?: number;
  /** Animals that reach the class in a year. */
  survivors: number;
  /** Fishing mortality, per year. */
  f: number;
  /** Grams. */
  weight?: number;
  isMature?: boolean;
}

/** A stock in a steady state, class by class. The last class is a plus group. */
export interface StockByLength {
  method: "cohort" | "vpa";
  m: number;
  classes: StockClass[];
}

export interface CohortClass extends StockClass {
  /** As in the table, all samples added. */
  count: number;
  /** In one year. */
  caught: number;
  meanNumber: number;
}

export interface Cohort extends StockByLength {
  classes: CohortClass[];
  years: number;
  terminalF: number;
}

/** The number of bare years, or the months spanned ÷ 12, rounded; at least 1. */
export function yearsOfCatch({ samples }: LengthFrequency): number {
  const dates = samples.flatMap(({ date }) => date ?? []);
  if (dates.every(({ month }) => month === undefined))
    return Math.max(1, new Set(dates.map(({ year }) => year)).size);
  const months = dates.map(({ time, year = Math.floor(time), month = 1 }) => 12 * year + month);
  return Math.max(1, Math.round((Math.max(...months) - Math.min(...months) + 1) / 12));
}

/**
 * A class that ends just short of Linf takes years to grow through, so a few large animals in it imply
 * a vast number of recruits. From this share of Linf down, the result hardly depends on where classes end.
 */
export const SAFE_SHARE_OF_LINF = 0.9;

/** A start for the plus group that is clear of Linf; undefined if the animals end before it anyway. */
export function safePlusGroup(lengths: LengthFrequency, { linf }: Growth): number | undefined {
  const counts = addedCounts(lengths);
  const occupied = lengths.classes.filter((_, i) => counts[i] > 0);
  const length = SAFE_SHARE_OF_LINF * linf;
  return length > occupied[0].upper && length < occupied[occupied.length - 1].upper ? length : undefined;
}

/**
 * The occupied classes, the last being a plus group that runs to Linf. It starts within 5% of Linf only
 * if `plusGroup` names that very class.
 */
function classesWithPlusGroup(
  lengths: LengthFrequency,
  growth: Growth,
  plusGroup?: number,
): (LengthClass & { count: number })[] {
  const counts = addedCounts(lengths);
  const first = counts.findIndex((count) => count > 0);
  const atLinf = lengths.classes.findIndex(({ upper }) => reachesLinf(growth, upper));
  // A start between the table's end and Linf lies in empty classes, whether or not the table lists them.
  const end = lengths.classes[lengths.classes.length - 1].upper;
  const isEmpty = plusGroup === undefined || (plusGroup > end && plusGroup <= growth.linf);
  const asked = isEmpty ? Infinity : classHolding(lengths, plusGroup, "plusGroup");
  const lastPossible = Math.min(
    counts.findLastIndex((count) => count > 0),
    atLinf < 0 ? Infinity : atLinf,
  );
  const clearOfLinf = lengths.classes.findLastIndex(({ lower }) => lower <= SAFE_SHARE_OF_LINF * growth.linf);
  const isTooNear = lengths.classes[lastPossible].lower > NEAR_LINF * growth.linf && clearOfLinf > first;
  const last = asked <= lastPossible ? asked : isTooNear ? clearOfLinf : lastPossible;
  if (asked <= first) {
    throw new InputError({
      argument: "plusGroup",
      value: plusGroup,
      fix: "It would take in every animal. Enter a length near the top of the table.",
    });
  }
  if (last === first)
    throw new InputError({
      argument: "The number of classes with animals",
      value: 1,
      fix: "Cohort analysis needs several. Use narrower classes.",
    });
  const { lower } = lengths.classes[last];
  return [
    ...lengths.classes
      .slice(first, last)
      .map((lengthClass, i) => ({ ...lengthClass, count: counts[first + i] })),
    { lower, mid: (lower + growth.linf) / 2, upper: growth.linf, count: sum(counts.slice(last)) },
  ];
}

/** With no fishing in the plus group its catch would imply an endless stock, so F stays above this share of M. */
export const LEAST_TERMINAL_F_OVER_M = 0.01;

/** The plus group is fully selected, so its F is Z − M, with Z fitted to the fully selected lengths. */
export function fittedTerminalF(z: number, m: number): number {
  return Math.max(z - m, LEAST_TERMINAL_F_OVER_M * m);
}

function terminalFishing(m: number, { terminalE, terminalF }: CohortSettings): number {
  if (terminalF !== undefined && terminalE !== undefined) {
    throw new InputError({
      argument: "terminalF",
      value: terminalF,
      fix: `terminalE, ${terminalE}, sets the same thing. Give one of the two.`,
    });
  }
  const e = terminalE ?? 0.5;
  return terminalF ?? (m * e) / (1 - e);
}

/** One class, worked back from those that leave it: its F, and the number that enter. */
type StepBack = (leaving: number, caught: number, m: number, dt: number) => { f: number; survivors: number };

/** N1 = (N2·H + C)·H, and F/Z = C/(N1 − N2). */
export const jonesStep: StepBack = (leaving, caught, m, dt) => {
  const h = Math.exp((m * dt) / 2);
  const survivors = (leaving * h + caught) * h;
  return { f: (m * caught) / (survivors - leaving - caught), survivors };
};

/** Solves C = N2·(F/Z)·(exp(Z·dt) − 1) for F; then N1 = N2·exp(Z·dt). */
const exactStep: StepBack = (leaving, caught, m, dt) => {
  const excess = (f: number): number => ((leaving * f) / (f + m)) * Math.expm1((f + m) * dt) - caught;
  // At this F the class would yield its catch even with no natural deaths, so the root lies below it.
  const ceiling = Math.log1p(caught / leaving) / dt;
  const f = findRoot(excess, 0, ceiling);
  return { f, survivors: leaving * Math.exp((f + m) * dt) };
};

/** Length-based cohort analysis (Jones 1984): the numbers and F that one year's catch implies in a steady state. */
export function cohortAnalysis(
  lengths: LengthFrequency,
  growth: Growth,
  m: number,
  settings: CohortSettings = {},
): Cohort {
  const { method, years = yearsOfCatch(lengths), landings } = COHORT_INPUTS.read(settings);
  const [{ a, b }, { lm50 }] = [WEIGHT_INPUTS.read(settings), settings];
  checkLinf(lengths, growth);
  requirePositive({ m, b, ...(a !== undefined && { a }) });
  if (landings !== undefined && a === undefined) {
    throw new InputError({
      argument: "a",
      value: a,
      fix: "Scaling the catch to landings needs weights. Give a and b, or leave landings out.",
    });
  }
  const weighed = classesWithPlusGroup(lengths, growth, settings.plusGroup).map((lengthClass) => ({
    ...lengthClass,
    weight: a === undefined ? undefined : a * lengthClass.mid ** b,
    isMature: lm50 === undefined ? undefined : lengthClass.mid >= lm50 * (1 - 1e-9),
  }));
  const scale =
    landings === undefined
      ? 1 / years
      : (landings * GRAMS_PER_TONNE) / sum(weighed.map(({ count, weight = 0 }) => count * weight));
  const terminalF = terminalFishing(m, settings);
  const stepBack = method === "vpa" ? exactStep : jonesStep;

  const classes: CohortClass[] = [];
  for (const lengthClass of [...weighed].reverse()) {
    const caught = lengthClass.count * scale;
    const leaving = classes[0]?.survivors ?? 0;
    const dt =
      classes.length === 0
        ? undefined
        : timeToGrow(growth, Math.max(0, lengthClass.lower), lengthClass.upper);
    const { f, survivors } =
      dt === undefined
        ? { f: terminalF, survivors: (caught * (terminalF + m)) / terminalF }
        : stepBack(leaving, caught, m, dt);
    const h = dt === undefined ? undefined : Math.exp((m * dt) / 2);
    classes.unshift({ ...lengthClass, caught, h, survivors, f, meanNumber: (survivors - leaving) / (f + m) });
  }
  if (!Number.isFinite(classes[0].survivors)) {
    throw new NoAnswerError(
      `With M/K at ${rounded(m / growth.k)}, no finite number of recruits leaves this catch. Check that m and k are both per year.`,
    );
  }
  return { method, m, classes, years, terminalF };
}

/** The length at which the plus group starts. */
export function plusGroupStart({ classes }: Cohort): number {
  return classes[classes.length - 1].lower;
}

/** Whether the plus group starts so near Linf that the classes below it inflate the stock. */
export function startsNearLinf(cohort: Cohort, { linf }: Growth): boolean {
  return plusGroupStart(cohort) > NEAR_LINF * linf;
}

/** The class with most biomass. */
export function peakClass({ classes }: Cohort): CohortClass {
  return classes[indexOfMax(classes.map(({ meanNumber, weight = 0 }) => meanNumber * weight))];
}

/**
 * The share of a class's animals that reach the next, by the same equation that made the cohort
 * table, so that factor 1 gives that table back. None leave the plus group.
 *
 *     Jones: (1/H − F/Z)/(H − F/Z), never below 0;  VPA: exp(−Z·dt) = H^(−2Z/M)
 */
export function survivingShare(
  method: StockByLength["method"],
  h: number | undefined,
  f: number,
  m: number,
): number {
  if (h === undefined) return 0;
  const e = f / (f + m);
  return method === "vpa" ? h ** ((-2 * (f + m)) / m) : Math.max(0, (1 / h - e) / (h - e));
}
