import { NO_INPUTS } from "../../core/options/inputs";
import type { Method } from "../common/method";

export const SURPLUS_PRODUCTION: Method = {
  id: "surplusProduction",
  title: "Schaefer and Fox",
  subject: "Catch and effort",
  description: "MSY and its effort from yearly catch and effort, assuming equilibrium.",
  labels: ["Schaefer", "Fox"].flatMap((model) =>
    ["MSY", "fMSY", "a", "b", "R2"].map((label) => `${model} ${label}`),
  ),
  references: ["schaefer1954", "fox1970"],
  analyses: [
    {
      id: "surplus",
      title: "Schaefer and Fox",
      description: "MSY and its effort from yearly catch and effort, by the classic equilibrium lines.",
      needs: ["series"],
      ...NO_INPUTS.form,
      run: async (...given) => (await import("./analysis")).runSurplusProduction(...given),
    },
  ],
};
