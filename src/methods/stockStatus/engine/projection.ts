/** A population's steady states, and its future under any fishing. */
import { runYear, type State } from "./history";
import { LifeTable } from "./lifeTable";
import { bySteps, type Frame, type Gear, type Population } from "./population";
import { recruitmentAt } from "./recruitment";
import { fillSelection } from "./schedules";
import type { Selectivity } from "./selectivity";
import { Year } from "./step";

/** One year of a population. Weights are for an unfished recruitment of 1. */
export interface YearTotals {
  /** Relative to the unfished. In a steady state per recruit, this is the SPR. */
  spawning: number;
  /** By gear. */
  catches: number[];
  exploitable: number[];
}

/** Works out populations of one frame and one number of gears, one at a time. */
export class Projection {
  readonly table: LifeTable;
  /** The year that was last worked out. */
  readonly year: Year;
  private readonly unfishedYear: Year;
  private selectivities: Selectivity[] = [];
  private unfished = 1;
  /** By gear, as last fished: F, and its season by month and by step. */
  private readonly f: Float64Array;
  private readonly months: number[][] = [];
  private readonly seasons: number[][] = [];

  constructor(
    readonly frame: Frame,
    gears: number,
  ) {
    this.f = new Float64Array(gears);
    this.table = new LifeTable(frame, gears);
    this.year = new Year(this.table);
    this.unfishedYear = new Year(this.table, []);
  }

  load(population: Population): this {
    this.table.load(population);
    this.selectivities = population.gears.map(({ selectivity }) => selectivity);
    this.unfished = this.unfishedYear.fish([], []).settle().spawning();
    return this;
  }

  /** The steady state under these gears, with one recruit a year. */
  perRecruit(gears: readonly Gear[]): YearTotals {
    this.fish(gears).settle();
    return this.totals();
  }

  /** That steady state, as a start for `advance`. */
  steadyState(gears: readonly Gear[]): State {
    const { steps } = this.fish(gears).settle();
    return {
      numbers: steps[0].numbers.slice(),
      spawners: steps.map((step, i) => (this.table.spawningShares[i] * step.spawning) / this.unfished),
    };
  }

  /** Carries a state through one year, in place. At a steepness of 1, recruitment does not follow the spawners. */
  advance(state: State, gears: readonly Gear[], steepness = 1, deviation = 1): YearTotals {
    const year = this.fish(gears);
    const { stepsPerYear } = this.frame;
    const recruits = (depletion: number): number =>
      steepness === 1 ? deviation : deviation * recruitmentAt(depletion, steepness);
    year.steps[0].numbers.set(state.numbers);
    runYear(year, this.unfished, state.spawners, stepsPerYear, recruits, state.numbers);
    state.spawners.splice(0, stepsPerYear);
    return this.totals();
  }

  /**
   * For the year that was last worked out: Σ mean N × weight × a value by bin, in each step. With a gear's
   * selection × price as the value, that times the step's F is its revenue.
   */
  weighed(byBin: Float64Array): number[] {
    const { table } = this;
    const [plain, weighed] = [new Float64Array(table.cells), new Float64Array(table.cells)];
    return this.year.steps.map(({ phase, meanNumbers }, i) => {
      if (i < table.phases.length) table.average(phase, byBin, plain, weighed);
      let total = 0;
      for (let cell = 0; cell < weighed.length; cell++) total += meanNumbers[cell] * weighed[cell];
      return total;
    });
  }

  private fish(gears: readonly Gear[]): Year {
    for (let gear = 0; gear < gears.length; gear++) {
      const { selectivity, f, season } = gears[gear];
      this.f[gear] = f;
      if (season !== this.months[gear]) this.seasons[gear] = bySteps(season, this.frame.stepsPerYear);
      this.months[gear] = season;
      if (selectivity === this.selectivities[gear]) continue;
      this.selectivities[gear] = selectivity;
      fillSelection(selectivity, this.frame, this.table.selection[gear]);
      this.table.updateCurve(gear);
    }
    return this.year.fish(this.f, this.seasons);
  }

  private totals(): YearTotals {
    const { year, selectivities } = this;
    return {
      spawning: year.spawning() / this.unfished,
      catches: selectivities.map((_, gear) => year.catchOf(gear)),
      exploitable: selectivities.map((_, gear) => year.exploitable(gear)),
    };
  }
}

const PROJECTIONS = new WeakMap<Frame, Projection>();

/** A projection with this population loaded. Populations of one frame share it, so finish with one before the next. */
export function projectionOf(population: Population): Projection {
  const { frame, gears } = population;
  const known = PROJECTIONS.get(frame);
  const projection =
    known?.table.selection.length === gears.length ? known : new Projection(frame, gears.length);
  PROJECTIONS.set(frame, projection);
  return projection.load(population);
}
