import { cite } from "../../core/citations";
import type { AgeCatches } from "../../core/recordData";
import { rounded } from "../../core/wording";
import { indexOfMax } from "../../numerics/statistics";
import type { ResultDocument } from "../common/document";
import type { Work } from "../common/method";
import { ageLabel, cohortResult, type AgeCohorts } from "./report";
import { ageCohortWorksheet, yearTotals } from "./sheet";

function byAge({ rows }: AgeCohorts): Pick<ResultDocument, "verdict" | "quantities"> {
  const highest = rows[indexOfMax(rows.map(({ f }) => f))];
  return {
    verdict: [
      `Fishing mortality is highest at age ${rounded(highest.age)}: ${rounded(highest.f)} a year.`,
      `There were ${rounded(rows[0].survivors)} recruits at age ${rounded(rows[0].age)}, in the unit of the catch.`,
    ],
    quantities: [
      { label: "Recruits", value: rows[0].survivors },
      ...rows.map((row) => ({
        label: `F at age ${row.isPlus ? ageLabel(row) : rounded(row.age)}`,
        value: row.f,
        unit: "per year",
      })),
    ],
  };
}

function byYear(result: AgeCohorts): Pick<ResultDocument, "verdict" | "quantities"> {
  const totals = yearTotals(result);
  const strongest = totals[indexOfMax(totals.map(({ recruits }) => recruits))];
  const hardest = totals[indexOfMax(totals.map(({ f }) => f))];
  return {
    verdict: [
      `Mean fishing mortality was highest in ${hardest.year}: ${rounded(hardest.f)} a year.`,
      `Recruitment was strongest in ${strongest.year}: ${rounded(strongest.recruits)}, in the unit of the catch.`,
    ],
    quantities: [
      ...totals.map(({ year, f }) => ({ label: `Mean F in ${year}`, value: f, unit: "per year" })),
      ...totals.map(({ year, recruits }) => ({ label: `Recruits in ${year}`, value: recruits || null })),
    ],
  };
}

export const work: Work = (data, options) => {
  const result = cohortResult(data.ageCatches as AgeCatches, options);
  return {
    ...(result.rows[0].year ? byYear(result) : byAge(result)),
    warnings: result.warnings,
    methods: [
      result.isExact
        ? `Numbers and fishing mortality at age were found by virtual population analysis ${cite("sparre1998")}.`
        : `Numbers and fishing mortality at age were found by cohort analysis ${cite("pope1972")}.`,
    ],
    sheets: [ageCohortWorksheet(result)],
  };
};
