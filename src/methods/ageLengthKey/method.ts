import { NO_INPUTS } from "../../core/options/inputs";
import type { Method } from "../common/method";

const description = "The catch's age composition, from many measured animals and a few aged ones.";

export const AGE_LENGTH_KEY: Method = {
  id: "ageLengthKey",
  title: "Age-length key",
  subject: "Cohorts and yield",
  description,
  references: ["quinn1999"],
  analyses: [
    {
      id: "age-key",
      title: "Age-length key",
      description,
      needs: ["ageKey"],
      ...NO_INPUTS.form,
      run: async (data, options) => (await import("./analysis")).work(data, options),
    },
  ],
};
