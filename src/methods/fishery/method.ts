import { LANGUAGE_INPUTS } from "../../core/options/inputs";
import type { Method } from "../common/method";
import { FISHERY_OPTIONS, PLAN_INPUTS } from "./options";

export const FISHERY: Method = {
  id: "fishery",
  title: "One plan for a landing centre",
  subject: "Stock status",
  description: "One effort, mesh and closed season for all the species and gears, and who gains or loses.",
  options: FISHERY_OPTIONS,
  references: ["sparre1998", "rudd2018", "beverton1957"],
  analyses: [
    {
      id: "fishery",
      title: "Plan for a landing centre",
      description: "One plan for all the species and gears, and what each gear gains or loses.",
      needs: ["centre"],
      ...PLAN_INPUTS.and(LANGUAGE_INPUTS).form,
      example: "--mesh Trawl=24",
      run: async (...given) => (await import("./analysis")).runPlan(...given),
    },
    {
      id: "landings",
      title: "Profile of the landings",
      description: "Landings, effort and catch rate by year, month, gear and species.",
      needs: ["series", "centre"],
      ...PLAN_INPUTS.only("sameNames").form,
      run: async (data) => (await import("./analysisOfLandings")).work(data),
    },
  ],
  tasks: async () => [(await import("./response")).RESPONSE_TASK],
};
