import { declareInputs } from "../../core/options/inputs";
import type { Declared, OptionSpecs } from "../../core/options/spec";

const DEPLETION_OPTIONS = {
  periodM: {
    kind: "number",
    unit: "per period",
    min: 0,
    max: 1,
    label: "Natural mortality per period",
    meaning: "Per day or per week, as the table's rows are. It is worked out from the yearly M if omitted.",
  },
  targetEscapement: {
    kind: "number",
    default: 0.4,
    above: 0,
    below: 1,
    label: "Target escapement",
    meaning: "The survivors to leave, as a share of those that would be left with no fishing.",
  },
  pulsesAt: {
    kind: "text",
    label: "Pulses at",
    meaning:
      "The periods in which new animals arrive, such as 12, 20 or 2024-03-11; or none. They are found from the data if omitted.",
  },
  beta: {
    kind: "number",
    default: 1,
    min: 0.2,
    max: 3,
    label: "Power of the stock (β)",
    meaning: "The catch rate goes as the stock to this power. Below 1, it stays high while the stock falls.",
  },
  fitBeta: {
    kind: "flag",
    default: false,
    label: "Estimate β",
    meaning: "Estimates β, which needs a deep fall or several seasons.",
  },
} as const satisfies OptionSpecs;

export const DEPLETION_INPUTS = declareInputs(DEPLETION_OPTIONS, {
  periodM: {},
  M: { folded: true },
  targetEscapement: {},
  pulsesAt: {},
  beta: { folded: true },
  fitBeta: { folded: true },
});

/** The formula and the library take M per period as an argument. */
export const DEPLETION_RANGE = DEPLETION_INPUTS.only("targetEscapement", "pulsesAt", "beta", "fitBeta");

declare module "../../core/options/spec" {
  interface DeclaredOptions extends Declared<typeof DEPLETION_OPTIONS> {}
}
