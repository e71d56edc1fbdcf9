import type { Method } from "../common/method";
import { BIOLOGY_INPUTS, BIOLOGY_OPTIONS } from "./options";

export const BIOLOGY: Method = {
  id: "biology",
  title: "Biology",
  subject: "Biology",
  description: "Length-weight, condition, maturity and sex ratio from single animals.",
  options: BIOLOGY_OPTIONS,
  labels: ["R2", "n", "p isometry", "Lm75", "slope"],
  references: ["leCren1951"],
  analyses: [
    {
      id: "biology",
      title: "Biology",
      description:
        "Length-weight, maturity, sex ratio, GSI and condition from single animals, by sex and month.",
      needs: ["animals"],
      ...BIOLOGY_INPUTS.form,
      run: async (...given) => (await import("./analysis")).runBiology(...given),
    },
  ],
};
