/** Joins the stocks' posteriors with the book: all that is needed to try a measure. */
import { NoAnswerError } from "../../core/errors";
import { Random } from "../../numerics/random";
import { sum } from "../../numerics/statistics";
import { nameKey } from "../../read/words/plain";
import type { ReferencePoints } from "../stockStatus/advice";
import type { Population } from "../stockStatus/engine/population";
import { bySpr, thinned } from "../stockStatus/scenarioSet";
import type { StockStatus } from "../stockStatus/stockStatus";
import { MONTHS, type Book, type Entry } from "./book";
import type { Fit } from "./fits";
import type { CentreGear } from "./measure";

export interface StockModel {
  /** At evenly spaced ranks of SPR. Each gear is one of the centre's, or a part of one. */
  populations: Population[];
  places: number[];
  /** SPR against effort in every draw, by rank. */
  curves: number[][];
  points: ReferencePoints;
}

export interface PlanStock {
  name: string;
  /** By gear: its share of the centre's revenue today, and each month's share of that. */
  revenues: number[];
  seasons: number[][];
  /** Its share of the centre's landings. */
  landed: number;
  /** Absent if it is not assessed. It then keeps today's catch per unit of effort. */
  model?: StockModel;
}

export interface Centre {
  /** `season` is each month's share of its effort, and `share` its share of today's revenue. */
  gears: (CentreGear & { season: number[]; share: number })[];
  /** The largest landings first. */
  stocks: PlanStock[];
  /** If not, weight stands for revenue. */
  hasPrices: boolean;
  /** The species that were given the mean price of the others. */
  unpriced: string[];
}

export const DRAWS = 120;
const EVEN = MONTHS.map(() => 1 / 12);

/**
 * For each of the model's gears, its shares in the centre's. One that the book does not name stands for the
 * gears that the model does not, and its F is shared as their landings are.
 */
function partsOf(modelled: string[], names: string[], landed: number[], ofCentre: number[]): number[][] {
  const places = modelled.map((name) => names.findIndex((known) => nameKey(known) === nameKey(name)));
  const others = landed.map((weight, gear) => (places.includes(gear) ? 0 : weight));
  const weights = [others, landed, ofCentre].find((some) => sum(some) > 0) as number[];
  return places.map((place) =>
    weights.map((weight, gear) => (place < 0 ? weight / sum(weights) : Number(gear === place))),
  );
}

function modelOf({ posterior, points, seesCohorts }: StockStatus, parts: number[][]): StockModel {
  const draws = bySpr(posterior.draws);
  const split = parts.flatMap((shares, gear) =>
    shares.flatMap((share, place) => (share > 0 ? { gear, place, share } : [])),
  );
  const populations = thinned(draws, DRAWS).map(({ population }) => ({
    ...population,
    // A recruitment pattern that the lengths do not show must not choose the closed months.
    births: seesCohorts ? population.births : [],
    gears: split.map(({ gear, share }) => ({
      ...population.gears[gear],
      f: share * population.gears[gear].f,
    })),
  }));
  return {
    populations,
    places: split.map(({ place }) => place),
    curves: draws.map(({ spr }) => spr),
    points,
  };
}

function seasonOf({ gears, entries }: Book, gear: number): number[] {
  const own = entries.filter((entry) => entry.gear === gear);
  const landed = MONTHS.map((month) => sum(own.map(({ today, season }) => today * season[month])));
  const months = gears[gear].effortByMonth.at(-1) ?? [];
  const known = [months, landed].find((some) => sum(some) > 0);
  return known?.map((value) => value / sum(known)) ?? EVEN;
}

export function centreOf(book: Book, gears: CentreGear[], fits: Fit[]): Centre {
  const { entries } = book;
  const total = (some: Entry[], of: (entry: Entry) => number = ({ today }) => today): number =>
    sum(some.map(of));
  if (!(total(entries) > 0)) throw new NoAnswerError("The last year has no landings, so there is no plan.");
  const priced = entries.filter(({ price, today }) => price && today > 0);
  const meanPrice =
    priced.length > 0 ? total(priced, ({ today, price = 0 }) => today * price) / total(priced) : 1;
  const valueOf = ({ today, price = meanPrice }: Entry): number => today * price;
  const shareOf = (some: Entry[]): number => total(some, valueOf) / total(entries, valueOf);
  const byGear = (some: Entry[]): Entry[][] => gears.map((_, i) => some.filter(({ gear }) => gear === i));
  const names = gears.map(({ name }) => name);
  const stocks = [...new Set([...book.stocks, ...fits.map(({ name }) => name)])].map((name): PlanStock => {
    const own = byGear(entries.filter(({ stock }) => stock === name));
    const { status } = fits.find((fit) => fit.name === name) ?? {};
    const modelled = status?.posterior.data.gears.map((gear) => gear.name) ?? [];
    const [landed, ofCentre] = [own, byGear(entries)].map((lists) => lists.map((some) => total(some)));
    return {
      name,
      revenues: own.map(shareOf),
      seasons: own.map(([entry]) => entry?.season ?? EVEN),
      landed: sum(landed) / total(entries),
      ...(status &&
        !status.failure && { model: modelOf(status, partsOf(modelled, names, landed, ofCentre)) }),
    };
  });
  const unpriced = entries.filter(({ price, today }) => price === undefined && today > 0);
  return {
    gears: gears.map((gear, i) => ({
      ...gear,
      season: seasonOf(book, i),
      share: shareOf(byGear(entries)[i]),
    })),
    stocks,
    hasPrices: priced.length > 0,
    unpriced: priced.length > 0 ? [...new Set(unpriced.map(({ stock }) => stock))] : [],
  };
}

/** Which of a stock's draws goes into each of the centre's. The stocks were fitted apart, so they pair at random. */
export function pairing(stock: number, count: number): number[] {
  const random = new Random(1, stock);
  const keys = Array.from({ length: count }, () => random.uniform());
  return [...keys.keys()].sort((a, b) => keys[a] - keys[b]);
}
