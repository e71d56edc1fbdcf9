import { offsetFrom, timeOfYear } from "./circular";
import type { Random } from "./random";
import { indexOfMax } from "./statistics";

export interface Evolution {
  /** One entry per dimension: whether its two ends meet, as those of a year do. */
  circular: readonly boolean[];
  members: number;
  generations: number;
}

const CROSSOVER = 0.9;

/**
 * A genetic search for the highest point of f in the unit cube: differential evolution (Storn & Price
 * 1997). Each member is challenged by a + F·(b − c), from three others, with F drawn from 0.3 to 0.9.
 * It yields after each generation.
 */
export function* evolve(
  f: (point: Float64Array) => number,
  { circular, members, generations }: Evolution,
  random: Random,
): Generator<void, { point: Float64Array; value: number }, void> {
  const size = circular.length;
  const points = Float64Array.from({ length: members * size }, () => random.uniform());
  const pointOf = (member: number): Float64Array => points.slice(member * size, (member + 1) * size);
  const values = Float64Array.from({ length: members }, (_, member) => f(pointOf(member)));
  const trial = new Float64Array(size);

  function challenge(member: number): void {
    const a = random.index(members) * size;
    const b = random.index(members) * size;
    const c = random.index(members) * size;
    const reach = 0.3 + 0.6 * random.uniform();
    // At most one dimension keeps the member's own value, since the ridges run across the axes.
    const kept = Math.floor(random.uniform() / (1 - CROSSOVER));
    for (let d = 0; d < size; d++) {
      const base = points[a + d];
      if (d === kept) trial[d] = points[member * size + d];
      else if (circular[d]) trial[d] = timeOfYear(base + reach * offsetFrom(points[c + d], points[b + d]));
      else {
        const moved = base + reach * (points[b + d] - points[c + d]);
        trial[d] = moved < 0 ? base / 2 : moved > 1 ? (base + 1) / 2 : moved;
      }
    }
    const value = f(trial);
    // A tie moves the member too, so that it can cross a plateau.
    if (value < values[member]) return;
    values[member] = value;
    for (let d = 0; d < size; d++) points[member * size + d] = trial[d];
  }

  for (let generation = 0; generation < generations; generation++) {
    for (let member = 0; member < members; member++) challenge(member);
    yield;
  }
  const best = indexOfMax(values);
  return { point: pointOf(best), value: values[best] };
}
