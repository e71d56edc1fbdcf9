import type { Method } from "../common/method";
import { LBB_INPUTS, LBB_OPTIONS } from "./options";

export const LBB: Method = {
  id: "lbb",
  title: "LBB",
  subject: "Status from lengths",
  description: "Biomass relative to its unfished level and to BMSY, from lengths alone.",
  options: LBB_OPTIONS,
  labels: [
    "B/BMSY",
    "B/B0",
    "F/M",
    "F/K",
    "Z/K",
    "Lopt",
    "Lc_opt",
    "Lmean/Lopt",
    "Lc/Lc_opt",
    "L95th/Linf",
    "BMSY/B0",
    "Status",
    "B/BMSY other pile-up",
    "Rhat",
    "ESS",
    "Y'/R",
    "Mature",
    "Last year",
  ],
  references: ["froese2018", "vehtari2021"],
  analyses: [
    {
      id: "lbb",
      title: "LBB: status from lengths",
      description: "Biomass relative to its unfished level and to BMSY, year by year, from lengths alone.",
      needs: ["lengths"],
      ...LBB_INPUTS.form,
      run: async (...given) => (await import("./analysis")).runLbb(...given),
    },
  ],
  tasks: async () => [(await import("./fitYear")).LBB_YEAR_TASK],
};
