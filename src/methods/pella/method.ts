import type { Method } from "../common/method";
import { PELLA_INPUTS, PELLA_OPTIONS } from "./options";

export const PELLA: Method = {
  id: "pella",
  title: "PELLA: a state-space production model",
  subject: "Catch and effort",
  description:
    "MSY, status and catch advice from catches and any number of abundance indices, with reviewers' checks.",
  options: PELLA_OPTIONS,
  labels: ["Shape m", "Process error", "First B/k", "RMSE", "Mohn's rho", "MASE"],
  references: [
    "pella1969",
    "winker2018",
    "carvalho2021",
    "mohn1999",
    "hurtadoFerro2015",
    "hyndman2006",
    "vehtari2021",
  ],
  analyses: [
    {
      id: "pella",
      title: "PELLA: status from catch and several indices",
      description:
        "MSY, status, projections and model checks, from catches and one or more abundance indices.",
      needs: ["series"],
      example: "--resilience Medium",
      ...PELLA_INPUTS.form,
      run: async (...given) => (await import("./analysis")).runPella(...given),
    },
  ],
  tasks: async () => Object.values((await import("./pella")).PELLA_TASKS),
};
