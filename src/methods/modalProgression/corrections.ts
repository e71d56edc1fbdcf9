/** The user's own lines and starting means, as they are written in options. */

import { InputError } from "../../core/errors";
import type { Options } from "../../core/options/options";

/** The lengths in each item of a list such as "13-19; 24-30". */
export function lengthsIn(argument: string, text: string, example: string): number[][] {
  const items = text.split(/;|,\s/).filter((item) => item.trim());
  const lengths = items.map((item) => item.split(/-|–|to/).map((part) => (part.trim() ? Number(part) : NaN)));
  if (items.length > 0 && lengths.flat().every(Number.isFinite)) return lengths;
  throw new InputError({
    argument,
    value: text,
    fix: `Write it as ${example}, with a point as the decimal mark.`,
  });
}

/** The lists in a text such as "2: 13-19; 24-30 | 3: 15-21", by the sample's position from 0. */
export function listsBySample(
  argument: string,
  text: string | undefined,
  samples: number,
  example: string,
): Map<number, number[][]> {
  const parts = (text ?? "").split("|").filter((part) => part.trim());
  return new Map(
    parts.map((part) => {
      const [, sample, list] = /^\s*(\d+)\s*:(.*)$/.exec(part) ?? [];
      if (Number(sample) >= 1 && Number(sample) <= samples)
        return [Number(sample) - 1, lengthsIn(argument, list, example)];
      const fix = `Start each part with a sample's number, from 1 to ${samples}, as in ${example}.`;
      throw new InputError({ argument, value: part.trim(), fix });
    }),
  );
}

export function typedLines({ lines }: Options): number[][] | undefined {
  return lines ? lengthsIn("lines", lines, "13-19; 24-30") : undefined;
}

export function typedMeans({ startMeans }: Options): number[] | undefined {
  return startMeans ? lengthsIn("startMeans", startMeans, "17; 28; 35").flat() : undefined;
}
