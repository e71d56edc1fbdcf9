/** What one population would do under other effort, another mesh or a closed season. */
import type { Steps, WorkerTask } from "../../jobs/job";
import { sum } from "../../numerics/statistics";
import { priceAt, type PriceGrade } from "../thompsonBell/prices";
import { copyOf, withEffort } from "./draws";
import type { State } from "./engine/history";
import { binMiddles, type Gear, type Population } from "./engine/population";
import { projectionOf, type Projection, type YearTotals } from "./engine/projection";
import { equilibriumRecruitment } from "./engine/recruitment";
import { withMesh } from "./engine/selectivity";
import { isWithin } from "./model/seasons";

export interface Closure {
  /** 1 for January. */
  first: number;
  months: number;
  /** Whether the closed months' effort moves to the open ones, or is lost. */
  movesEffort: boolean;
}

/** Effort and L50 are multiples of today's. */
export interface Scenario {
  effort: number;
  mesh: number;
  closure?: Closure;
}

/** Yield and revenue are multiples of those with no change. */
export interface Outcome {
  spr: number;
  /**
   * What the mesh and the closure do per recruit, as multiples of what the effort does alone: to 1/SPR − 1
   * and to the yield. Revenue is as a multiple of that yield.
   */
  effect: { loss: number; yield: number; revenue: number };
  yield: number;
  revenue: number;
  /** Only where the years on the way were asked for. */
  firstYear?: number;
  /** For each year, how far spawning biomass per recruit has gone from today's towards the new SPR, from 0 to 1. */
  progress?: number[];
}

export const LONGEST_RECOVERY = 30;

/** Today's recruitment is taken to be at least this share of the unfished, so that a recovery is not over-promised. */
const LEAST_RECRUITMENT = 0.5;

/** One gear under a scenario. A closure takes away only the effort that its months have. */
export function gearUnder({ selectivity, f, season }: Gear, { effort, mesh, closure }: Scenario): Gear {
  const open = closure
    ? season.map((share, i) => (isWithin(i, closure.first, closure.months) ? 0 : share))
    : season;
  const moved = closure?.movesEffort && sum(open) > 0 ? sum(season) / sum(open) : 1;
  return {
    selectivity: mesh === 1 ? selectivity : withMesh(selectivity, mesh),
    f: f * effort * moved,
    season: open,
  };
}

/**
 * The gears whose mesh one stock's scenario changes. A gillnet's larger mesh moves the fishing on to the
 * spawners, so it is left alone if any other gear fishes.
 */
export function meshedGears({ gears }: Population): number[] {
  const others = [...gears.keys()].filter((i) => gears[i].f > 0 && !gears[i].selectivity.isGillnet);
  return others.length > 0 ? others : [...gears.keys()];
}

/** The lowest steepness, at or above the drawn one, that leaves `LEAST_RECRUITMENT` at today's SPR. */
export function viableSteepness(steepness: number, spr: number): number {
  const kept = LEAST_RECRUITMENT * spr;
  return Math.max(steepness, (1 - kept) / (1 + 4 * spr - 5 * kept));
}

/** Recruitment in the long run at a new SPR, as a multiple of today's. */
export function recruitmentChange(steepness: number, todaySpr: number, spr: number): number {
  const viable = viableSteepness(steepness, todaySpr);
  return Math.max(0, equilibriumRecruitment(spr, viable)) / equilibriumRecruitment(todaySpr, viable);
}

export interface ScenarioInput {
  populations: Population[];
  scenarios: Scenario[];
  prices?: PriceGrade[];
  /** Whether to follow the years from today's steady state to the new one. */
  followsYears?: boolean;
}

/** Of the year that the projection last worked out. */
function revenueOf(projection: Projection, prices: PriceGrade[]): number {
  const { table, year, frame } = projection;
  const byBin = binMiddles(frame.bins).map((length) => priceAt(prices, length) ?? 0);
  return sum(
    table.selection.flatMap((selection, gear) =>
      projection
        .weighed(selection.map((selected, bin) => selected * byBin[bin]))
        .map((value, i) => value * year.steps[i].f[gear]),
    ),
  );
}

/** Long-run yields allow for recruitment to follow the spawning biomass; the years on the way do not. */
export function outcomesOf(population: Population, input: Omit<ScenarioInput, "populations">): Outcome[] {
  const { scenarios, prices, followsYears } = input;
  const projection = projectionOf(population);
  const meshed = meshedGears(population);
  const steadyUnder = (gears: Gear[]): YearTotals & { revenue: number } => {
    const totals = projection.perRecruit(gears);
    return { ...totals, revenue: prices ? revenueOf(projection, prices) : sum(totals.catches) };
  };
  const today = steadyUnder(population.gears);
  const start = followsYears ? projection.steadyState(population.gears) : undefined;
  const efforts = [...new Set(scenarios.map(({ effort }) => effort))];
  const byEffort = new Map(
    efforts.map((effort) => [effort, projection.perRecruit(withEffort(population.gears, effort))]),
  );
  // A new selection curve is the costly part, so scenarios of one mesh share theirs.
  const withNewMesh = (mesh: number): Gear[] =>
    population.gears.map((gear, i) => (meshed.includes(i) ? gearUnder(gear, { effort: 1, mesh }) : gear));
  const meshes = [...new Set(scenarios.map(({ mesh }) => mesh))];
  const byMesh = new Map(meshes.map((mesh) => [mesh, withNewMesh(mesh)]));
  return scenarios.map(({ effort, mesh, closure }) => {
    const gears = (byMesh.get(mesh) as Gear[]).map((gear) => gearUnder(gear, { effort, mesh: 1, closure }));
    const [steady, alone] = [steadyUnder(gears), byEffort.get(effort) as YearTotals];
    const recruits = recruitmentChange(population.steepness, today.spawning, steady.spawning);
    return {
      spr: steady.spawning,
      effect: {
        loss: steady.spawning === alone.spawning ? 1 : (1 / steady.spawning - 1) / (1 / alone.spawning - 1),
        yield: sum(steady.catches) / sum(alone.catches) || 0,
        revenue: (steady.revenue / today.revenue) * (sum(today.catches) / sum(alone.catches)) || 0,
      },
      yield: (recruits * sum(steady.catches)) / sum(today.catches),
      revenue: (recruits * steady.revenue) / today.revenue || 0,
      ...(start && transition(projection, gears, copyOf(start), today, steady)),
    };
  });
}

function transition(
  projection: Projection,
  gears: Gear[],
  state: State,
  today: YearTotals,
  steady: YearTotals,
): Pick<Outcome, "firstYear" | "progress"> {
  const first = projection.advance(state, gears);
  const change = steady.spawning - today.spawning;
  const gone = ({ spawning }: YearTotals): number =>
    Math.abs(change) < 1e-3 * today.spawning ? 1 : (spawning - today.spawning) / change;
  const progress = [gone(first)];
  while (progress[progress.length - 1] < 0.99 && progress.length < LONGEST_RECOVERY)
    progress.push(gone(projection.advance(state, gears)));
  return { firstYear: sum(first.catches) / sum(today.catches), progress };
}

/** Outcomes by population, and then by scenario. */
export const SCENARIOS_TASK: WorkerTask<ScenarioInput, Outcome[][]> = {
  name: "stockStatus/scenarios",
  *steps({ populations, ...input }): Steps<Outcome[][]> {
    const outcomes: Outcome[][] = [];
    for (const population of populations) {
      outcomes.push(outcomesOf(population, input));
      yield;
    }
    return outcomes;
  },
};
