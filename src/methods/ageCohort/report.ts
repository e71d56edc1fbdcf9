import { InputError, NoAnswerError } from "../../core/errors";
import type { Options } from "../../core/options/options";
import { tableOf, type Table } from "../../core/result";
import type { AgeCatches } from "../../core/recordData";
import { counted, rounded } from "../../core/wording";
import { meanCatches } from "../common/meanCatches";
import { cohortsOf, workBack, type CohortAge } from "./ageCohort";
import { AGE_COHORT_INPUTS } from "./options";

export interface AgeCohorts {
  /** Cohort by cohort, each from its youngest age. */
  rows: CohortAge[];
  /** The years in a step. */
  dt: number;
  isExact: boolean;
  warnings: string[];
}

/** The table's own M and terminal F by age come before the options'. */
export function cohortResult(given: AgeCatches, options: Options): AgeCohorts {
  const table = options.steadyState ? { ...given, years: undefined, catches: [meanCatches(given)] } : given;
  const { ages, years } = table;
  const byAge = (name: "M" | "terminalF"): number[] =>
    ages.map(() => AGE_COHORT_INPUTS.only(name).read(options)[name]);
  const dt = (ages[ages.length - 1] - ages[0]) / (ages.length - 1);
  if (years && Math.abs(dt - 1) > 1e-9)
    throw new InputError({
      argument: "The step between ages",
      value: dt,
      fix: "Following cohorts across years needs whole years of age. Or set steadyState to TRUE.",
    });
  const isExact = options.method === "vpa";
  const cohorts = cohortsOf(table, table.m ?? byAge("M"), table.terminalF ?? byAge("terminalF")).map(
    (steps) => workBack(steps, dt, isExact),
  );
  const rows = cohorts.flat();
  if (!rows.some(({ caught }) => caught))
    throw new NoAnswerError("Every catch is 0, so the stock's size cannot be estimated.");
  // M·dt of 5 leaves under 1% alive after one step.
  const absurd = rows.find(({ m, survivors }) => m * dt > 5 || !Number.isFinite(survivors));
  if (absurd) {
    const fix =
      "Almost no animal would live from one age to the next, so no number of recruits leaves this catch. Enter M as a rate per year, such as 0.2, and not as a percentage.";
    throw new InputError({ argument: "M", value: absurd.m, fix });
  }
  const empty = cohorts.filter(([{ survivors }]) => survivors === 0).length;
  const warnings = [
    !isExact &&
      rows.some(({ m, f, role }) => role === "worked back" && (m * dt > 0.3 || f * dt > 1.2)) &&
      "Pope's approximation is rough where M is above 0.3 or F above 1.2 a step. Set method to vpa.",
    years &&
      `F in ${years.at(-1)} is the terminal F that was given, and the latest cohorts mostly repeat that guess. Try other values.`,
    empty > 0 &&
      `There is no estimate for ${counted(empty, "cohort or plus group", "cohorts or plus groups")} with no catch.`,
    rows.some(({ role, survivors }) => role === "later" && survivors > 0) &&
      "Where a cohort's last catches are 0, the terminal F is put at its last age with a catch.",
    ...table.warnings,
  ].filter((warning) => typeof warning === "string");
  return { rows, dt, isExact, warnings };
}

export function ageLabel({ age, isPlus }: CohortAge): string | number {
  return isPlus ? `${rounded(age)}+` : age;
}

export function cohortAgeTable({ rows }: AgeCohorts): Table {
  const known = (read: (row: CohortAge) => number) => (row: CohortAge) =>
    row.survivors > 0 ? read(row) : undefined;
  return tableOf(rows, {
    Age: ageLabel,
    Catch: ({ caught }) => caught,
    Survivors: known(({ survivors }) => survivors),
    F: known(({ f }) => f),
    Z: known(({ f, m }) => f + m),
    "Mean number": known(({ meanNumber }) => meanNumber),
    ...(rows[0].year && {
      Year: ({ year }: CohortAge) => year,
      Cohort: ({ year = 0, age, isPlus }: CohortAge) => (isPlus ? undefined : year - age),
    }),
  });
}
