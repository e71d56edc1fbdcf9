import { declareInputs, folded } from "../../core/options/inputs";
import type { Declared, OptionSpecs } from "../../core/options/spec";

export const NATURAL_MORTALITY_OPTIONS = {
  temperature: {
    kind: "number",
    unit: "°C",
    above: 0,
    max: 40,
    label: "Water temperature",
    meaning: "The yearly mean where the stock lives, for Pauly's M.",
  },
  schooling: {
    kind: "flag",
    default: false,
    label: "Schooling species",
    meaning: "Lowers Pauly's M by a fifth.",
  },
  tmax: {
    kind: "number",
    unit: "years",
    above: 0,
    max: 400,
    label: "Longevity",
    meaning: "The age of the oldest animals, known apart from K.",
  },
  tm50: {
    kind: "number",
    unit: "years",
    above: 0,
    max: 200,
    label: "Age at maturity",
    meaning: "The age at which half are mature.",
  },
  mMethod: {
    kind: "choice",
    choices: [
      "Pauly",
      "Then growth",
      "Then tmax",
      "Hamel-Cope",
      "Hoenig",
      "Cushing",
      "Jensen",
      "Rikhter-Efanov",
      "Alverson-Carney",
      "Median",
      "Widrig",
    ],
    label: "M from",
    meaning:
      "The method for M when M is not given; if omitted, the first that the inputs allow of Hamel-Cope, Pauly, Then growth and Jensen.",
  },
} as const satisfies OptionSpecs;

declare module "../../core/options/spec" {
  interface DeclaredOptions extends Declared<typeof NATURAL_MORTALITY_OPTIONS> {}
}

/** What the equations draw on. */
export const M_INPUTS = declareInputs(
  NATURAL_MORTALITY_OPTIONS,
  folded("Linf", "K", "unit", "temperature", "schooling", "tmax", "tm50"),
);
