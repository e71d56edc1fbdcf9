import { NO_INPUTS } from "../../core/options/inputs";
import type { Method } from "../common/method";

const title = "Maximum length";
const description = "The largest length to expect, from the largest animal of each sample.";

export const MAXIMUM_LENGTH: Method = {
  id: "maximumLength",
  title,
  subject: "Growth",
  description,
  labels: ["Lmax", "Largest"],
  references: ["formacion1991"],
  analyses: [
    {
      id: "max-length",
      title,
      description,
      needs: ["lengths"],
      ...NO_INPUTS.form,
      run: async (data, options) => (await import("./analysis")).work(data, options),
    },
  ],
};
