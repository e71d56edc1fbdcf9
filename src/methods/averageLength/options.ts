import { declareInputs, FROM_GROWTH } from "../../core/options/inputs";
import { CATCH_CURVE_OPTIONS } from "../catchCurve/options";

export const AVERAGE_LENGTH_INPUTS = declareInputs(
  {},
  { Linf: FROM_GROWTH, K: FROM_GROWTH, from: {} },
  CATCH_CURVE_OPTIONS,
);
