import { NO_INPUTS } from "../../core/options/inputs";
import type { Method } from "../common/method";
import { DEPLETION_INPUTS } from "./options";

export const DEPLETION: Method = {
  id: "depletion",
  title: "Depletion within a season",
  subject: "Catch and effort",
  description: "The stock of squid or octopus, and when to close, from the fall in the catch rate.",
  options: DEPLETION_INPUTS.options,
  references: ["leslie1939", "deLury1947", "rosenberg1990", "roaUreta2012"],
  analyses: [
    {
      id: "depletion",
      title: "Depletion within a season",
      description:
        "The stock, its pulses and its escapement from catch and effort by day or week, and when to close.",
      example: "--periodM 0.06",
      needs: ["fishing"],
      ...DEPLETION_INPUTS.form,
      run: async (data, options) => (await import("./analysis")).work(data, options),
    },
    {
      id: "leslie",
      title: "Leslie and DeLury plots",
      description: "The size of a closed stock, from the fall in the catch rate over a short season.",
      needs: ["fishing"],
      ...NO_INPUTS.form,
      run: async (data, options) => (await import("./analysisOfLines")).work(data, options),
    },
  ],
};
