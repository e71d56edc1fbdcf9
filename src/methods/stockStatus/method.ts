import type { Method } from "../common/method";
import { PREVIOUS_INPUTS, STATUS_INPUTS, STOCK_STATUS_OPTIONS } from "./options";

export const STOCK_STATUS: Method = {
  id: "stockStatus",
  title: "Stock status and advice",
  subject: "Stock status",
  description: "One model of the lengths and catches, which gives SPR, a status, advice and scenarios.",
  options: STOCK_STATUS_OPTIONS,
  labels: [
    "SPR",
    "P below target",
    "P below limit",
    "Status",
    "Advised effort",
    "F/M",
    "F",
    "SSB/SSB0",
    "MSY",
    "Advised catch",
    "Target effort",
  ],
  references: ["rudd2018", "fournier1990", "beverton1957", "hamel2022"],
  analyses: [
    {
      id: "status",
      title: "Status and advice",
      description: "The full assessment's model alone, without its cross-checks. What you type is a prior.",
      needs: ["lengths"],
      ...STATUS_INPUTS.and(PREVIOUS_INPUTS).form,
      run: async (...given) => (await import("./analysis")).runStockStatus(...given),
    },
  ],
  tasks: async () => (await import("./tasks")).STOCK_STATUS_TASKS,
};
