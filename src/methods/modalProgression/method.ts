import type { Method } from "../common/method";
import { TAG_INPUTS } from "../tagGrowth/options";
import { BHATTACHARYA_INPUTS, LINK_INPUTS, MODE_OPTIONS, NORMSEP_INPUTS } from "./options";

export const MODAL_PROGRESSION: Method = {
  id: "modalProgression",
  title: "Modal progression",
  subject: "Growth",
  description: "Splits length samples into age groups, and finds growth by following their means.",
  options: MODE_OPTIONS,
  references: ["bhattacharya1967", "hasselblad1966", "sparre1998"],
  analyses: [
    {
      id: "bhattacharya",
      title: "Age groups: Bhattacharya",
      description: "Splits one length sample into age groups, by lines that you can choose on the plot.",
      needs: ["lengths"],
      ...BHATTACHARYA_INPUTS.form,
      run: async (data, options) => (await import("./analysis")).workBhattacharya(data, options),
    },
    {
      id: "normsep",
      title: "Age groups: NORMSEP",
      description: "Splits one length sample into age groups, by maximum likelihood.",
      needs: ["lengths"],
      ...NORMSEP_INPUTS.form,
      run: async (data, options) => (await import("./analysis")).workMixture(data, options),
    },
    {
      id: "modal-progression",
      title: "Modal progression",
      description: "Links the age groups' means from sample to sample, and finds Linf and K from the links.",
      needs: ["lengths"],
      ...LINK_INPUTS.and(TAG_INPUTS).form,
      run: async (data, options) => (await import("./analysis")).workProgression(data, options),
    },
  ],
};
