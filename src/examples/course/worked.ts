/** For the lessons that have a worksheet of their own, shorter than the assessment's sheet of the same method. */
import type { Quantity } from "../../core/result";
import type { ResultDocument } from "../../methods/common/document";
import { cellsFor, type WorkCell, type Worksheet } from "../../sheets/worksheet";
import { TRAWLED } from "./trawled";

export const GROWTH = { linf: TRAWLED.linf, k: TRAWLED.k };

export const GROWTH_CELLS: Record<string, WorkCell> = {
  linf: { label: "Linf", value: GROWTH.linf, unit: "cm" },
  k: { label: "K", value: GROWTH.k, unit: "per year" },
};

export const M_CELL: Record<string, WorkCell> = { m: { label: "M", value: TRAWLED.m, unit: "per year" } };

/** @param results Each figure, with the formula that gives it on the sheet. */
export function worked(
  verdict: string,
  results: [Quantity, string][],
  sheet: Omit<Worksheet, "name" | "result">,
): ResultDocument {
  const quantities = results.map(([quantity]) => quantity);
  const cells = cellsFor(
    quantities,
    Object.fromEntries(results.map(([{ label }, formula]) => [label, formula])),
  );
  const fixed = quantities.some(({ lower }) => lower !== undefined) ? "the intervals" : undefined;
  return {
    verdict: [verdict],
    quantities,
    warnings: [],
    methods: [],
    sheets: [{ name: "Lesson", result: { cells }, fixed, ...sheet }],
  };
}
