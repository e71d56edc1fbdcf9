import { declareInputs } from "../../core/options/inputs";
import type { Declared, OptionSpecs } from "../../core/options/spec";

export const CATCH_CURVE_OPTIONS = {
  from: {
    kind: "number",
    unit: "length",
    min: 0,
    label: "Catch curve from",
    meaning: "A length in the first class of the fitted range; chosen automatically if omitted or 0.",
  },
  to: {
    kind: "number",
    unit: "length",
    min: 0,
    label: "Catch curve to",
    meaning: "A length in the last class of the fitted range; chosen automatically if omitted or 0.",
  },
} as const satisfies OptionSpecs;

declare module "../../core/options/spec" {
  interface DeclaredOptions extends Declared<typeof CATCH_CURVE_OPTIONS> {}
}

/** The classes that a line is fitted to. */
export const LINE_INPUTS = declareInputs(CATCH_CURVE_OPTIONS, { from: {}, to: {} });

/** The formulas take growth and the line's ends as arguments. */
export const CATCH_CURVE_RANGE = declareInputs({}, { M: {}, t0: {} });
