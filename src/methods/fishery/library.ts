import type { CentreStock } from "../common/centreStock";
import { InputError } from "../../core/errors";
import type { Options } from "../../core/options/options";
import type { Estimate } from "../../core/result";
import { warningText } from "../../core/warning";
import { plainJob } from "../../jobs/slicedPool";
import { STATUS_INPUTS } from "../stockStatus/options";
import { plainLandings, plainLengths, type StockLengths, type StockSeries } from "../stockStatus/plainStock";
import { PLAN_INPUTS } from "./options";
import { planCentre } from "./plan";
import { yearBack, type Earnings } from "./prospects";
import { meshUnder } from "./measure";
import { planWarnings, planWords } from "./words";

export interface FisheryStock {
  name: string;
  /** Without lengths it is not assessed, and stays in the revenue. */
  lengths?: StockLengths;
  /** `fleets` names the gears, even where there is only one. */
  series?: StockSeries;
  /** Per kg. */
  price?: number;
  /** Its life history and its own risk, as for `stockStatus`. */
  options?: Options;
}

/** Multiples of the revenue with no change. */
export interface FisheryRevenue {
  firstYear: Required<Estimate>;
  longRun: Required<Estimate>;
  /** The first year at today's revenue or above. Undefined if that takes over ten years. */
  yearBack?: number;
}

export interface FisheryScenario {
  /** Today, the plan, the best mix by gear, the best with mesh and closure, or the caller's own. */
  kind: "today" | "plan" | "mix" | "best" | "own";
  closure?: { first: number; months: number };
  revenue: FisheryRevenue;
  /** Effort is a multiple of today's, and mesh is in mm. */
  gears: (FisheryRevenue & { name: string; effort: number; mesh?: number })[];
  /** The assessed stocks. */
  stocks: { name: string; spr: Required<Estimate>; belowLimit: number }[];
  isSafe: boolean;
}

export interface FisheryPlan {
  /** What to order, then why and who pays. */
  verdict: string[];
  advisedEffort: number;
  limitingStock?: string;
  /** The assessed stocks' share of the landings. */
  covered: number;
  scenarios: FisheryScenario[];
  warnings: string[];
}

/** Any option of `stockStatus` holds for all the stocks. */
export type FisheryOptions = Omit<Options, ByGear> & Partial<Record<ByGear, string | number>>;

type ByGear = "mesh" | "newEffort" | "cost";
function centreStock({ name, lengths, series, price, options = {} }: FisheryStock): CentreStock {
  return {
    name,
    data: { ...(lengths && plainLengths(lengths)), series: series && plainLandings(series) },
    options: STATUS_INPUTS.parse({ price, ...options }),
  };
}

function revenueOf(earnings: Earnings): FisheryRevenue {
  return { firstYear: earnings.byYear[0], longRun: earnings.longRun, yearBack: yearBack(earnings) };
}

/**
 * One plan for several stocks and gears: the effort that earns most with every stock's risk accepted, and
 * each gear's gain or loss. For tables as an office keeps them, use `readCentre` and `analyse`.
 *
 * Tested against simulated landing centres, whose answer to each measure is known.
 *
 * @param stocks Each with its lengths, landings and price.
 * @param options As for the command: mesh, newEffort, newMesh, closedFrom, closedMonths, cost, risk and others.
 * @returns Medians with 95% credible intervals.
 * @reference sparre1998: Sparre P, Venema SC (1998). Introduction to tropical fish stock assessment. Part
 *   1: Manual. FAO Fisheries Technical Paper 306/1, revision 2.
 * @example
 * const midLengths = [13, 15, 17, 19, 21, 23, 25, 27, 29, 31, 33];
 * const lengths = { midLengths, counts: [12, 95, 310, 342, 231, 139, 76, 36, 14, 4, 1] };
 * const plan = await fisheryPlan([
 *   { name: "Croaker", lengths, options: { Linf: 40, MK: 1.5, Lm50: 24 } },
 *   { name: "Squid", series: { years: [2022, 2023], catches: [80, 90] }, price: 3 },
 * ]);
 * plan.limitingStock; // => "Croaker"
 */
export async function fisheryPlan(
  stocks: readonly FisheryStock[],
  options: FisheryOptions = {},
): Promise<FisheryPlan> {
  const names = Array.isArray(stocks) ? stocks.map(({ name }) => name) : [undefined];
  const odd = names.findIndex((name, i) => !name || names.indexOf(name) < i);
  if (odd >= 0) {
    const fix = "Give an array of stocks, each with its own name.";
    throw new InputError({ argument: `stocks[${odd}].name`, value: names[odd], fix });
  }
  const plan = await planCentre(
    stocks.map(centreStock),
    PLAN_INPUTS.and(STATUS_INPUTS).parse(options),
    plainJob(),
  );
  const { centre, limit } = plan;
  const { order, reasons, details } = planWords(plan);
  return {
    verdict: [order, ...reasons, ...details].map(String),
    advisedEffort: plan.effort,
    limitingStock: limit.by === "stock" ? centre.stocks[limit.stock].name : undefined,
    covered: plan.covered,
    scenarios: plan.scenarios.map(({ kind, measure, total, gears, stocks: standings, isSafe }) => ({
      kind,
      closure: measure.closure,
      revenue: revenueOf(total),
      gears: centre.gears.map((gear, i) => ({
        name: gear.name,
        effort: measure.efforts[i],
        mesh: meshUnder(gear, measure.meshes[i]),
        ...revenueOf(gears[i]),
      })),
      stocks: standings.flatMap((one, i) =>
        one ? { name: centre.stocks[i].name, spr: one.spr, belowLimit: one.belowLimit } : [],
      ),
      isSafe,
    })),
    warnings: planWarnings(plan).map(warningText),
  };
}
