import { cite } from "../../core/citations";
import type { LengthFrequency } from "../../core/data";
import { withInterval, rounded } from "../../core/wording";
import type { Work } from "../common/method";
import { boundWarnings } from "../vonBertalanffy/report";
import { SHEPHERD_INPUTS } from "./options";
import { shepherdResult, shepherdSummary } from "./report";
import { shepherdWorksheet } from "./sheet";

export const work: Work = (data, options) => {
  const lengths = data.lengths as LengthFrequency;
  const result = shepherdResult(lengths, options);
  const { linf, k, anchor } = result;
  const isAtBound = boundWarnings(result, result.bounds).length > 0;
  return {
    ...shepherdSummary(result, lengths.unit),
    verdict: [
      ...(isAtBound ? ["The best score is at a bound of the search, so the curve is not passed on."] : []),
      `The best score is at Linf ${withInterval({ value: linf }, lengths.unit)} and K ${rounded(k)} a year.`,
      "The method gives no confidence interval.",
    ],
    estimated: isAtBound ? {} : { Linf: linf, K: k, anchor },
    methods: [`Linf and K were found by length composition analysis ${cite("shepherd1987")}.`],
    formula: {
      name: "SHEPHERD",
      arguments: [{ data: "lengths" }, SHEPHERD_INPUTS.range(options)],
    },
    sheets: [shepherdWorksheet(result, lengths)],
  };
};
