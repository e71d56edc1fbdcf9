/** Chooses the scenarios that stand beside the advice, and works them out from the posterior's draws. */
import { InputError } from "../../core/errors";
import type { Options } from "../../core/options/options";
import { rounded } from "../../core/wording";
import { runTasks, type Job } from "../../jobs/job";
import { indexOfMax, median } from "../../numerics/statistics";
import { gradesOf, type PriceGrade } from "../thompsonBell/prices";
import { standingOf, type ReferencePoints, type Standing } from "./advice";
import type { Draw } from "./draws";
import { atEffort, TODAY, type EffortCurves } from "./effortCurves";
import type { Population } from "./engine/population";
import {
  LONGEST_RECOVERY,
  meshedGears,
  recruitmentChange,
  SCENARIOS_TASK,
  type Closure,
  type Outcome,
  type Scenario,
  type ScenarioInput,
} from "./scenarios";
import type { StockStatus } from "./stockStatus";

/** Medians over the draws. Yield and revenue are multiples of those with no change. */
export interface Prospect extends Pick<Standing, "spr">, Partial<Omit<Standing, "spr">> {
  yield: number;
  revenue: number;
}

export interface ScenarioResult extends Scenario, Prospect {
  kind: "today" | "advised" | "mesh" | "closure" | "moved" | "own";
  /** These two need rates per year. The years are Infinity if the target is not reached. */
  firstYear?: number;
  years?: number;
}

/** All that is needed to try any other scenario. */
export interface ScenarioBasis {
  /** The scenario table's draws, at evenly spaced ranks of SPR. */
  populations: Population[];
  /** Of every draw, in the same order. */
  curves: (EffortCurves & Pick<Population, "steepness">)[];
  /** The rows of the scenario table. */
  results: ScenarioResult[];
  prices?: PriceGrade[];
  points: ReferencePoints;
  l50: number;
  /** If not, all closures of one length are alike. */
  showsSeasons: boolean;
}

export interface ScenarioSet {
  results: ScenarioResult[];
  /** Today's length at 50% selection. */
  l50: number;
  /** By `GRID_EFFORTS`, and then by `GRID_MESHES`. */
  grid: Prospect[][];
  /** Where the seasons are known: a closure from each month, January first. */
  closures?: { months: number; lost: Prospect[]; moved: Prospect[] };
  basis?: ScenarioBasis;
}

export const GRID_EFFORTS = [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.8, 1, 1.25, 1.5, 1.75, 2];
export const GRID_MESHES = [0.6, 0.8, 1, 1.1, 1.2, 1.3, 1.4, 1.5, 1.6, 1.75];

/** The length of the closure that is tried unless the user gives one. Tropical trawl bans mostly last about this long. */
const USUAL_CLOSURE = 2;
/** A larger mesh is tried up to this multiple of today's L50, and this share of Linf. */
const LARGEST_MESH = { multiple: 1.5, ofLinf: 0.8 };
/** How many draws give the long run, the same for every table so that they agree; and the years on the way. */
const DRAWS = { longRun: 120, years: 24 };
/** A recovery never quite ends, so the target counts as reached this near. */
const NEAR_TARGET = 0.005;

/** Sort before thinning: the sampler's own order alternates the sign of the model's error. */
export function bySpr(draws: readonly Draw[]): Draw[] {
  return draws.toSorted((a, b) => a.spr[TODAY] - b.spr[TODAY]);
}

/** Items at evenly spaced ranks. */
export function thinned<Item>(sorted: readonly Item[], count: number): Item[] {
  return Array.from({ length: count }, (_, i) => sorted[Math.floor(((i + 0.5) * sorted.length) / count)]);
}

/** The smallest larger mesh that is safe at today's effort; or else the one that gives the highest SPR. */
export function largerMesh(
  grid: Prospect[][],
  l50OverLinf: number,
  { targetSPR, risk }: ReferencePoints,
): number {
  const largest = Math.max(1.1, Math.min(LARGEST_MESH.multiple, LARGEST_MESH.ofLinf / l50OverLinf));
  const tried = GRID_MESHES.map((mesh, i) => ({ mesh, ...grid[GRID_EFFORTS.indexOf(1)][i] })).filter(
    ({ mesh }) => mesh > 1 && mesh <= largest,
  );
  const safe = tried.find(({ spr, belowLimit = 0 }) => spr.value >= targetSPR && belowLimit <= risk);
  return (safe ?? tried[indexOfMax(tried.map(({ spr }) => spr.value))]).mesh;
}

function bestStart(prospects: Prospect[] | undefined): number {
  return prospects ? 1 + indexOfMax(prospects.map(({ spr }) => spr.value)) : 1;
}

/** The user's own mix, if any part of it is typed. */
export function ownScenario(
  options: Options,
  l50: number,
  closures?: ScenarioSet["closures"],
): Scenario | undefined {
  const { newEffort, newL50, closedMonths, closedFrom, closedEffort } = options;
  if (closedFrom !== undefined && closedMonths === undefined) {
    const fix = "closedFrom is given. Say how many months the closure lasts.";
    throw new InputError({ argument: "closedMonths", value: closedMonths, fix });
  }
  if (newL50 !== undefined && (newL50 < l50 / 4 || newL50 > 4 * l50)) {
    const fix = `Today's L50 is ${rounded(l50)}. Enter a length in the table's unit.`;
    throw new InputError({ argument: "newL50", value: newL50, fix });
  }
  if (newEffort === undefined && newL50 === undefined && !closedMonths) return undefined;
  const movesEffort = closedEffort === "moved";
  const first = closedFrom ?? bestStart(movesEffort ? closures?.moved : closures?.lost);
  return {
    effort: newEffort ?? 1,
    mesh: (newL50 ?? l50) / l50,
    closure: closedMonths ? { first, months: closedMonths, movesEffort } : undefined,
  };
}

function yearsToTarget(today: number, longRun: number, paths: Outcome[], target: number): number {
  if (longRun < target - NEAR_TARGET) return Infinity;
  if (today >= target) return 0;
  for (let year = 0; year < LONGEST_RECOVERY; year++) {
    const gone = median(paths.map(({ progress }) => progress?.[year] ?? 1));
    if (today + gone * (longRun - today) >= target - NEAR_TARGET) return year + 1;
  }
  return Infinity;
}

/** By scenario, and then by population. */
export async function runScenarios({ populations, ...input }: ScenarioInput, job: Job): Promise<Outcome[][]> {
  const size = Math.ceil(populations.length / 2);
  const batches = [0, 1].map((i) => ({ ...input, populations: populations.slice(i * size, (i + 1) * size) }));
  const outcomes = (await runTasks(job, SCENARIOS_TASK, batches, "Trying other measures")).flat();
  return input.scenarios.map((_, i) => outcomes.map((ofPopulation) => ofPopulation[i]));
}

/**
 * Every draw's SPR and yield are known at any effort, so a change of effort alone agrees with the advice to the last
 * digit. What a mesh or a closure adds is worked out for some draws, and passed to their neighbours in rank.
 *
 * @param curves Of every draw, by rank of SPR.
 */
export function prospectOf(
  { effort }: Scenario,
  outcomes: Outcome[],
  curves: ScenarioBasis["curves"],
  points: ReferencePoints,
): Prospect {
  const each = curves.map(({ spr: sprs, exploitable, steepness }, rank) => {
    const { effect } = outcomes[Math.floor((rank * outcomes.length) / curves.length)];
    const alone = atEffort(sprs, effort);
    const spr = effect.loss === 1 ? alone : 1 / (1 + effect.loss * (1 / alone - 1));
    const recruits = recruitmentChange(steepness, sprs[TODAY], spr);
    const landed = (recruits * effort * atEffort(exploitable, effort)) / exploitable[TODAY];
    return { spr, yield: landed * effect.yield, revenue: landed * effect.revenue };
  });
  return {
    ...standingOf(
      each.map(({ spr }) => spr),
      points,
    ),
    yield: median(each.map((one) => one.yield)),
    revenue: median(each.map(({ revenue }) => revenue)),
  };
}

export async function scenariosFor(status: StockStatus, options: Options, job: Job): Promise<ScenarioSet> {
  const { posterior, points, advice, showsSeasons, seesCohorts, knowsRates, failure } = status;
  const prices = gradesOf(options);
  const draws = bySpr(posterior.draws);
  const all = draws.map(({ population }) => (seesCohorts ? population : { ...population, births: [] }));
  const curves = draws.map(({ spr, exploitable, population: { steepness } }) => ({
    spr,
    exploitable,
    steepness,
  }));
  const [meshed] = meshedGears(all[0]);
  const l50 = median(all.map(({ gears }) => gears[meshed].selectivity.l50));
  const run = (populations: Population[], input: Omit<ScenarioInput, "populations">): Promise<Outcome[][]> =>
    runScenarios({ ...input, populations, prices }, job);
  const populations = thinned(all, DRAWS.longRun);
  const prospects = async (scenarios: Scenario[]): Promise<Prospect[]> =>
    (await run(populations, { scenarios })).map((outcomes, i) =>
      prospectOf(scenarios[i], outcomes, curves, points),
    );

  const months = options.closedMonths || USUAL_CLOSURE;
  const closing = (first: number, movesEffort: boolean): Scenario & { closure: Closure } => ({
    effort: 1,
    mesh: 1,
    closure: { first, months, movesEffort },
  });
  const ranking = (movesEffort: boolean): Promise<Prospect[]> =>
    prospects(Array.from({ length: 12 }, (_, month) => closing(month + 1, movesEffort)));
  const [cells, lost, moved] = await Promise.all([
    prospects(GRID_MESHES.flatMap((mesh) => GRID_EFFORTS.map((effort) => ({ effort, mesh })))),
    ...(showsSeasons ? [false, true].map(ranking) : []),
  ]);
  const grid = GRID_EFFORTS.map((_, i) => GRID_MESHES.map((_, j) => cells[j * GRID_EFFORTS.length + i]));
  const closures = showsSeasons ? { months, lost, moved } : undefined;

  const own = ownScenario(options, l50, closures);
  const mesh = largerMesh(grid, l50 / median(all.map(({ sexes }) => sexes[0].linf)), points);
  const chosen: (Scenario & Pick<ScenarioResult, "kind">)[] = [
    { kind: "today", effort: 1, mesh: 1 },
    ...(failure ? [] : [{ kind: "advised", effort: advice.effort, mesh: 1 } as const]),
    { kind: "mesh", effort: 1, mesh },
    { kind: "closure", ...closing(bestStart(lost), false) },
    ...(showsSeasons ? [{ kind: "moved", ...closing(bestStart(moved), true) } as const] : []),
    ...(own ? [{ kind: "own", ...own } as const] : []),
  ];
  const [steady, paths] = await Promise.all([
    run(populations, { scenarios: chosen }),
    knowsRates ? run(thinned(all, DRAWS.years), { scenarios: chosen, followsYears: true }) : undefined,
  ]);
  const tried = chosen.map((scenario, i): ScenarioResult => {
    const prospect = prospectOf(scenario, steady[i], curves, points);
    return {
      ...scenario,
      ...prospect,
      firstYear: paths && median(paths[i].map(({ firstYear = NaN }) => firstYear)),
      years: paths && yearsToTarget(advice.spr.value, prospect.spr.value, paths[i], points.targetSPR),
    };
  });
  // A gillnet's larger mesh may only move the fishing on to the spawners, and is then no remedy.
  const isRemedy = ({ kind, spr, firstYear = 0 }: ScenarioResult): boolean =>
    kind !== "mesh" ||
    !all[0].gears[meshed].selectivity.isGillnet ||
    (spr.value > advice.spr.value && firstYear <= 1);
  const results = tried.filter(isRemedy);
  return {
    results,
    l50,
    grid,
    closures,
    basis: {
      populations,
      curves,
      results,
      prices,
      points,
      l50,
      showsSeasons,
    },
  };
}
