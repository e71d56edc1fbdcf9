import { InputError } from "../input";
import type { Options } from "../options/options";
import type { LengthClass } from "../tables/data";

/** One price per kg for each class, by its midpoint, from `price` or `priceGrades`. */
export function pricesOf(
  classes: readonly LengthClass[],
  { price, priceGrades }: Options,
): number[] | undefined {
  if (!priceGrades) return price === undefined ? undefined : classes.map(() => price);
  const refuse = (fix: string): never => {
    throw new InputError({ argument: "priceGrades", value: priceGrades, fix });
  };
  if (price !== undefined) refuse(`price is given too, as ${price}. Leave out one of the two.`);
  const grades = priceGrades
    .split(";")
    .filter((grade) => grade.trim())
    .map((grade) => {
      const [, from, perKg] =
        /^\s*(\d*\.?\d+)\s*=\s*(\d*\.?\d+)\s*$/.exec(grade) ??
        refuse("Write length=price for each grade, with semicolons between, as in 0=2; 15=4.5.");
      return { from: Number(from), perKg: Number(perKg) };
    });
  if (grades.some(({ from }, i) => i > 0 && from <= grades[i - 1].from))
    refuse("List the grades from the smallest length to the largest.");
  return classes.map(
    ({ mid }) =>
      grades.findLast(({ from }) => mid >= from)?.perKg ??
      refuse("Start the first grade at length 0, so that every class has a price."),
  );
}
