import type { Method } from "../common/method";
import { ADVICE_INPUTS, PREVIOUS_INPUTS } from "../stockStatus/options";

const description =
  "Whether the advice survives other assumptions, with checks of the data, the fit and earlier years.";

export const STOCK_CHECKS: Method = {
  id: "stockChecks",
  title: "Checks, and the change since last year",
  subject: "Stock status",
  description,
  references: [
    "carvalho2021",
    "mohn1999",
    "hurtadoFerro2015",
    "francis2011",
    "clark2002",
    "mace1993",
    "palomares2019",
  ],
  analyses: [
    {
      id: "checks",
      title: "Checks",
      description,
      needs: ["lengths"],
      ...ADVICE_INPUTS.and(PREVIOUS_INPUTS).form,
      run: async (...given) => (await import("./analysis")).runChecks(...given),
    },
  ],
  tasks: async () => [(await import("./refit")).REFIT_TASK],
};
