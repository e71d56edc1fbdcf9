import { declareInputs, FROM_GROWTH } from "../../core/options/inputs";
import { AGE_CURVE_OPTIONS } from "../ageCatchCurve/options";
import { COHORT_OPTIONS } from "../cohortAnalysis/options";

const GROWTH = { Linf: FROM_GROWTH, K: FROM_GROWTH, C: { carried: true }, ts: { carried: true } };

export const SEASONAL_CURVE_INPUTS = declareInputs(
  {},
  { ...GROWTH, fromAge: { folded: true }, toAge: { folded: true } },
  AGE_CURVE_OPTIONS,
);

export const MONTHLY_VPA_INPUTS = declareInputs(
  {},
  {
    ...GROWTH,
    M: { needed: "Enter natural mortality, per year.", carried: true },
    terminalF: {
      needed: "Enter F per year for each cohort's last catch, such as the catch curve's Z less M.",
    },
  },
  COHORT_OPTIONS,
);
