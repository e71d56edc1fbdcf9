import type { Method } from "../common/method";
import { ADVICE_INPUTS } from "../stockStatus/options";

const description =
  "Tests rules that an office can work by hand each year, and gives the best safe one as a worksheet.";

export const HARVEST_RULES: Method = {
  id: "harvestRules",
  title: "Harvest control rules",
  subject: "Stock status",
  description,
  references: ["fischer2020", "fischer2021"],
  analyses: [
    {
      id: "rules",
      title: "Harvest control rules",
      description,
      needs: ["lengths"],
      ...ADVICE_INPUTS.form,
      run: async (...given) => (await import("./analysis")).runRules(...given),
    },
  ],
  tasks: async () => [(await import("./loop")).LOOP_TASK],
};
