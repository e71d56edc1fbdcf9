import { InputError } from "../../core/errors";
import type { Job, WorkerTask } from "../../jobs/job";
import { mean } from "../../numerics/statistics";
import type { Options } from "../../core/options/options";
import type { ProductionFit } from "./fit";
import { oldData } from "./oldData";
import { PROJECTION_INPUTS } from "./options";
import {
  Projection,
  roundedDown,
  type Control,
  type ProjectionPlan,
  type ProjectionStart,
  type Scenario,
} from "./projection";
import { meets } from "./sampling";

/** The Kobe II matrix of a fitted stock, and the catch that it advises. */
export interface Outlook {
  plan: ProjectionPlan;
  /** The calendar years under the scenarios. */
  years: number[];
  control: Control;
  scenarios: Scenario[];
  /** The wanted probability of the green quadrant in the last year. */
  probability: number;
  /** The accepted probability of biomass under its limit in the last year, if there is one. */
  risk?: number;
  /** The largest fixed catch that meets both; a catch of 0 if none does. */
  advised: Scenario;
  /** True if old data hold the advised catch below what the rule would allow. */
  isHeld: boolean;
}

/** The most that the advice may allow: a catch, and a median F in its first year. */
interface Ceiling {
  catch: number;
  f: number;
}

interface ProjectionInput extends Pick<Outlook, "plan" | "control" | "probability" | "risk"> {
  start: ProjectionStart;
  levels: number[];
  ceiling?: Ceiling;
}

export const PROJECTION_TASK: WorkerTask<
  ProjectionInput,
  Pick<Outlook, "scenarios" | "advised" | "isHeld">
> = {
  name: "biomassDynamics/projection",
  *steps({ start, plan, control, levels, probability, risk, ceiling }) {
    const projection = new Projection(start, plan);
    const scenarios: Scenario[] = [];
    for (const level of levels) scenarios.push(yield* projection.scenario(control, level));
    const largest = yield* projection.scenario("catch", yield* projection.largestCatch(probability, risk));
    const most = ceiling && largest.level > 0 ? mostCatch(largest, ceiling) : Infinity;
    const isHeld = most < largest.level;
    return { scenarios, advised: isHeld ? yield* projection.scenario("catch", most) : largest, isHeld };
  },
};

/** The first year's biomass does not depend on the advice, so its F is in proportion to the catch. */
function mostCatch({ level, years }: Scenario, ceiling: Ceiling): number {
  return roundedDown(Math.min(ceiling.catch, (level * ceiling.f) / years[0].f));
}

function presentFishing(fit: ProductionFit): Ceiling {
  const last = fit.states.length - 1;
  return { catch: Math.min(recentCatch(fit), fit.series.catches[last]), f: fit.states[last].f.value };
}

/**
 * Projects a fit. A run that has not converged has no outlook, and so gives no advice. Old data never allow
 * more catch or effort.
 *
 * @param levels The catches or rates of the scenarios; round numbers if omitted.
 */
export async function projectStock(
  fit: ProductionFit,
  options: Options,
  job: Job,
  levels?: number[],
): Promise<Outlook | undefined> {
  if (!meets(fit.diagnostics)) return undefined;
  const { projectBy, interimCatch = recentCatch(fit) } = PROJECTION_INPUTS.read(options);
  const scenarios = levels ?? roundLevels(fit, projectBy);
  return project(
    fit.projectionStart,
    Math.max(...fit.series.years),
    scenarios,
    { ...options, interimCatch },
    job,
    oldData(fit) && presentFishing(fit),
  );
}

/** Projects posterior samples from the last year of their data. */
export async function project(
  start: ProjectionStart,
  lastYear: number,
  levels: number[],
  options: Options & { interimCatch: number },
  job: Job,
  ceiling?: Ceiling,
): Promise<Outlook> {
  const given = PROJECTION_INPUTS.read(options);
  const plan = {
    years: given.projectionYears,
    interimYears: given.interimYears,
    interimCatch: options.interimCatch,
    autocorrelated: given.autocorrelation,
    seed: given.seed,
  };
  const rule = { plan, control: given.projectBy, probability: given.greenProbability, risk: given.limitRisk };
  return {
    ...rule,
    years: Array.from({ length: plan.years }, (_, t) => lastYear + plan.interimYears + 1 + t),
    ...(await job.pool.run(PROJECTION_TASK, { ...rule, start, levels, ceiling }, job.cancellation)),
  };
}

/** The mean of the last three catches. */
export function recentCatch({ series }: ProductionFit): number {
  return mean(series.catches.slice(-3));
}

/** From no fishing to about 1.4 times MSY or FMSY, in round steps. */
function roundLevels({ msy, fmsy }: ProductionFit, control: Control): number[] {
  const reference = { catch: msy.value, F: fmsy.value, "F/FMSY": 1 }[control];
  const power = 10 ** Math.floor(Math.log10(reference / 7));
  const step = power * ([1, 2, 2.5, 5].find((factor) => factor * power >= reference / 8) ?? 10);
  return Array.from({ length: Math.ceil((1.3 * reference) / step) + 1 }, (_, i) =>
    Number((i * step).toPrecision(6)),
  );
}

const MOST_SCENARIOS = 100;

/** Checks the scenarios before the long run, so that a slip costs no time. */
export function checkedLevels(argument: string, levels: number[], options: Options): number[] {
  const { projectBy } = PROJECTION_INPUTS.read(options);
  if (levels.length > MOST_SCENARIOS) {
    const fix = `Give at most ${MOST_SCENARIOS}.`;
    throw new InputError({ argument: "The number of scenarios", value: levels.length, fix });
  }
  const highest = { catch: Infinity, F: 1, "F/FMSY": 10 }[projectBy];
  const value = levels.find((level) => !(Number.isFinite(level) && level >= 0 && level <= highest));
  if (value === undefined) return levels;
  const fix =
    highest === Infinity
      ? "Enter catches of 0 or more."
      : `With projectBy set to ${projectBy}, enter numbers from 0 to ${highest}.`;
  throw new InputError({ argument, value, fix });
}

/** The scenarios of the option `projectAt`, if it is given. A comma inside a number could mean three things. */
export function listedLevels(options: Options): number[] | undefined {
  const { projectAt } = options;
  if (!projectAt) return undefined;
  const levels = projectAt
    .split(/,?\s+|;/)
    .filter(Boolean)
    .map(Number);
  if (!levels.some(Number.isNaN)) return checkedLevels("projectAt", levels, options);
  const fix = "Enter numbers with spaces between them and no commas inside them, such as 10000 12500.";
  throw new InputError({ argument: "projectAt", value: projectAt, fix });
}
