import { declareInputs } from "../../core/options/inputs";
import type { Declared, OptionSpecs } from "../../core/options/spec";
import { TRAWL_OPTIONS } from "../trawlSelection/options";

const HOLT_END = { kind: "number", unit: "length", min: 0 } as const;

export const GILLNET_OPTIONS = {
  netCurve: {
    kind: "choice",
    choices: ["best", "normal", "scaled", "gamma", "lognormal", "holt"],
    default: "best",
    label: "Gillnet curve",
    meaning:
      "One of SELECT's four curves, the one of least deviance (best), or Holt's method for two meshes.",
  },
  netPower: {
    kind: "choice",
    choices: ["equal", "mesh"],
    default: "equal",
    label: "Fishing power",
    meaning:
      "Whether the nets fish equally well at their modes, or in proportion to mesh. The catches cannot tell.",
  },
  holtFrom: {
    ...HOLT_END,
    label: "Holt's line from",
    meaning: "A length in the first class of the line; the first that both nets caught if omitted or 0.",
  },
  holtTo: {
    ...HOLT_END,
    label: "Holt's line to",
    meaning: "A length in the last class of the line; the last that both nets caught if omitted or 0.",
  },
} as const satisfies OptionSpecs;

export const GILLNET_INPUTS = declareInputs(
  GILLNET_OPTIONS,
  {
    mesh: {},
    netCurve: {},
    netPower: { folded: true },
    holtFrom: { folded: true },
    holtTo: { folded: true },
  },
  TRAWL_OPTIONS,
);

/** How the curve is fitted, whatever mesh it is then used for. */
export const NET_CURVE_INPUTS = GILLNET_INPUTS.only("netCurve", "netPower", "holtFrom", "holtTo");

declare module "../../core/options/spec" {
  interface DeclaredOptions extends Declared<typeof GILLNET_OPTIONS> {}
}
