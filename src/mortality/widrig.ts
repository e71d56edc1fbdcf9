import { InputError, NoAnswerError } from "../input";
import { fitLine, withTLimits } from "../numerics/regression";
import type { Estimate, Summary } from "../result";
import { counted, rounded } from "../wording";
import { FEWEST_POINTS } from "./range";

export interface EffortLine {
  m: Estimate;
  /** Catchability: F per unit of effort. */
  q: Estimate;
  r2: number;
  /** The periods that were used. */
  periods: { z: number; effort: number }[];
  warnings: string[];
}

/**
 * Natural mortality as the Z that no effort would leave (Widrig 1954).
 *
 *     Z = M + q · effort
 *
 * A period whose Z or effort is blank is left out. So is one where either is 0, as Excel may deliver a blank so.
 */
export function widrig(z: readonly (number | null)[], effort: readonly (number | null)[]): EffortLine {
  if (z.length !== effort.length) {
    throw new InputError({
      argument: "The length of effort",
      value: effort.length,
      fix: `z has ${counted(z.length, "cell")}. Select ranges of the same length.`,
    });
  }
  for (const [argument, values] of Object.entries({ z, effort })) {
    const row = values.findIndex((value) => (value ?? 0) < 0);
    if (row >= 0)
      throw new InputError({
        argument: `${argument}, row ${row + 1}`,
        value: values[row],
        fix: "Enter a number above 0.",
      });
  }
  const periods = z
    .map((value, i) => ({ z: value ?? 0, effort: effort[i] ?? 0 }))
    .filter((period) => period.z > 0 && period.effort > 0);
  if (periods.length < FEWEST_POINTS) {
    throw new InputError({
      argument: "The number of periods with both z and effort",
      value: periods.length,
      fix: `Give at least ${FEWEST_POINTS}.`,
    });
  }
  const line = fitLine(
    periods.map((period) => period.effort),
    periods.map((period) => period.z),
  );
  if (Number.isNaN(line.slope))
    throw new NoAnswerError("Effort is the same in every period, so its effect on Z cannot be seen.");
  if (line.slope <= 0)
    throw new NoAnswerError(
      "Z does not rise with effort: the slope has the wrong sign, so the line gives no M.",
    );
  const m = withTLimits(line.intercept, line.interceptError, line.n - 2);
  const warnings: string[] = [];
  if (periods.length < z.length)
    warnings.push(`Left out ${counted(z.length - periods.length, "row")} with a blank or 0.`);
  if ((m.lower ?? 0) <= 0)
    warnings.push(
      `M, ${rounded(m.value)}, cannot be told from 0: effort varies too little for a line to reach back to none. Use another method.`,
    );
  return { m, q: withTLimits(line.slope, line.slopeError, line.n - 2), r2: line.r2, periods, warnings };
}

export function widrigSummary({ m, q, r2, warnings }: EffortLine): Summary {
  return {
    figures: [
      { label: "M", ...m },
      { label: "q", ...q },
      { label: "R2", value: r2 },
    ],
    warnings,
  };
}
