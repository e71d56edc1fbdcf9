import type { Animals } from "../../core/data";
import { BIOLOGY_INPUTS } from "../biology/options";
import type { Method } from "../common/method";

export const GROWTH_AT_AGE: Method = {
  id: "growthAtAge",
  title: "Growth from ages",
  subject: "Growth",
  description: "The growth curve fitted to the lengths of aged animals.",
  labels: ["R2", "n"],
  references: ["bertalanffy1938"],
  analyses: [
    {
      id: "growth-at-age",
      title: "Growth from ages",
      description: "Fits the growth curve to single animals whose ages are known, by sex.",
      needs: ["animals"],
      ...BIOLOGY_INPUTS.only("femaleCodes", "maleCodes", "unsexedCodes").form,
      run: async ({ animals }, options) =>
        (await import("./analysis")).growthAtAgeReport(animals as Animals, options),
    },
  ],
};
