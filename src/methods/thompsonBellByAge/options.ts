import { declareInputs } from "../../core/options/inputs";
import type { Declared, OptionSpecs } from "../../core/options/spec";

export const PREDICTION_OPTIONS = {
  fleetEfforts: {
    kind: "text",
    label: "Effort by fleet",
    meaning:
      "A scenario, in multiples of today's effort, such as Trawl=0.5; Canoe=1.2. Other fleets stay as they are.",
  },
} as const satisfies OptionSpecs;

export const PREDICTION_INPUTS = declareInputs(PREDICTION_OPTIONS, {
  // It is read only where the table has no column for it.
  M: { needed: "Enter natural mortality per year, or add a column headed M to the table.", carried: true },
  fleetEfforts: {},
});

declare module "../../core/options/spec" {
  interface DeclaredOptions extends Declared<typeof PREDICTION_OPTIONS> {}
}
