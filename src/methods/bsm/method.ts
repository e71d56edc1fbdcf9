import type { Method } from "../common/method";
import { BIOMASS_OPTIONS, BSM_INPUTS, CMSY_INPUTS } from "./options";

export const BSM: Method = {
  id: "bsm",
  title: "BSM and CMSY",
  subject: "Catch and effort",
  description: "MSY, biomass and fishing through the years, from catches with or without an abundance index.",
  options: BIOMASS_OPTIONS,
  labels: [
    "MSY",
    "r",
    "BMSY",
    "FMSY",
    "B/k",
    "B/BMSY",
    "F/FMSY",
    "P green",
    "P yellow",
    "P orange",
    "P red",
    "q",
    "Rhat",
    "ESS",
  ],
  references: ["froese2017", "vehtari2021"],
  analyses: [
    {
      id: "bsm",
      title: "BSM: status from catch and abundance",
      description: "MSY, biomass and fishing through the years, from catches and an abundance index.",
      needs: ["series"],
      example: "--resilience Medium",
      ...BSM_INPUTS.form,
      run: async (...given) => (await import("./analysis")).runBiomass("BSM", ...given),
    },
    {
      id: "cmsy",
      title: "CMSY: status from catch alone",
      description: "MSY from catches alone; the status rests mostly on what you say of the depletion.",
      needs: ["series"],
      example: "--resilience Medium",
      ...CMSY_INPUTS.form,
      run: async (...given) => (await import("./analysis")).runBiomass("CMSY", ...given),
    },
  ],
  tasks: async () => Object.values((await import("./bsm")).BSM_TASKS),
};
