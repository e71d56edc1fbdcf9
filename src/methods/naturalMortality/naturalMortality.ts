import type { LengthUnit } from "../../core/data";
import { InputError, requireBetween, requirePositive } from "../../core/errors";
import type { OptionsOf } from "../../core/options/inputs";
import type { ReferenceKey } from "../../core/references";
import { median, Z_95 } from "../../numerics/statistics";
import type { M_INPUTS } from "./options";

/** What the empirical equations for M draw on. */
export interface MortalityInputs {
  linfCm?: number;
  k?: number;
  /** Yearly mean, °C. */
  temperature?: number;
  schooling?: boolean;
  /** Longevity and age at maturity, years. */
  tmax?: number;
  tm50?: number;
}

export function inCentimetres(length: number, unit: LengthUnit): number {
  return unit === "mm" ? length / 10 : length;
}

/**
 * Natural mortality by Pauly's equation, times 0.8 for a schooling species.
 *
 *     log10 M = −0.0066 − 0.279·log10 Linf + 0.6543·log10 K + 0.4634·log10 T
 *
 * Tested against the values printed by Rao (1994), and against TropFishR 1.6.5.
 *
 * @param linfCm Asymptotic total length, in cm.
 * @param k Growth coefficient, per year.
 * @param temperature Yearly mean water temperature, in °C.
 * @param schooling Whether the species schools.
 * @returns Per year.
 * @reference pauly1980: Pauly D (1980). On the interrelationships between natural mortality, growth
 *   parameters, and mean environmental temperature in 175 fish stocks. Journal du Conseil 39: 175–192.
 * @example
 * paulyM(17.84, 1.68, 27); // => 2.85
 */
export function paulyM(linfCm: number, k: number, temperature: number, schooling = false): number {
  requirePositive({ linf: linfCm, k });
  if (!(temperature > 0 && temperature <= 40)) {
    throw new InputError({
      argument: "temperature",
      value: temperature,
      fix: "Enter the yearly mean in °C, above 0 and at most 40.",
    });
  }
  const m =
    10 ** (-0.0066 - 0.279 * Math.log10(linfCm) + 0.6543 * Math.log10(k) + 0.4634 * Math.log10(temperature));
  return schooling ? 0.8 * m : m;
}

/** The M that leaves a share `survival` of a cohort alive at tmax (Cushing 1968): −ln(survival)/tmax. */
export function cushingM(tmax: number, survival = 0.01): number {
  requirePositive({ tmax });
  requireBetween({ survival }, 1e-9, 0.99);
  return -Math.log(survival) / tmax;
}

/**
 * How far true M scatters about an equation, as the SD of ln M. Pauly (1980) gives 0.245 in log10
 * for his own. Hamel & Cope (2022) give 0.31 for M from longevity and 0.85 for M from K alone; we
 * lend those two to the equations of the same kind, and the wider one to age at maturity.
 */
const LOG_SD = { pauly: 0.245 * Math.LN10, longevity: 0.31, growth: 0.85 };

interface Equation {
  needs: (keyof MortalityInputs)[];
  logSd: number;
  source: ReferenceKey;
  m(life: Required<MortalityInputs>): number;
}

export const M_EQUATIONS = {
  Pauly: {
    needs: ["linfCm", "k", "temperature"],
    logSd: LOG_SD.pauly,
    source: "pauly1980",
    m: ({ linfCm, k, temperature, schooling }) => paulyM(linfCm, k, temperature, schooling),
  },
  "Then growth": {
    needs: ["linfCm", "k"],
    logSd: LOG_SD.growth,
    source: "then2015",
    m: ({ linfCm, k }) => 4.118 * k ** 0.73 * linfCm ** -0.33,
  },
  "Then tmax": {
    needs: ["tmax"],
    logSd: LOG_SD.longevity,
    source: "then2015",
    m: ({ tmax }) => 4.899 * tmax ** -0.916,
  },
  "Hamel-Cope": {
    needs: ["tmax"],
    logSd: LOG_SD.longevity,
    source: "hamel2022",
    m: ({ tmax }) => 5.4 / tmax,
  },
  Hoenig: {
    needs: ["tmax"],
    logSd: LOG_SD.longevity,
    source: "hoenig1983",
    m: ({ tmax }) => 4.22 / tmax ** 0.982,
  },
  Cushing: {
    needs: ["tmax"],
    logSd: LOG_SD.longevity,
    source: "cushing1968",
    m: ({ tmax }) => cushingM(tmax),
  },
  Jensen: { needs: ["k"], logSd: LOG_SD.growth, source: "jensen1996", m: ({ k }) => 1.5 * k },
  "Rikhter-Efanov": {
    needs: ["tm50"],
    logSd: LOG_SD.growth,
    source: "rikhter1976",
    m: ({ tm50 }) => 1.521 / tm50 ** 0.72 - 0.155,
  },
  "Alverson-Carney": {
    needs: ["k", "tmax"],
    logSd: LOG_SD.longevity,
    source: "alverson1975",
    m: ({ k, tmax }) => (3 * k) / (Math.exp(0.38 * k * tmax) - 1),
  },
} satisfies Record<string, Equation>;

export type EquationName = keyof typeof M_EQUATIONS;

export interface NaturalMortality<Method extends string = string> {
  method: Method;
  value: number;
  logSd: number;
}

/** M by every equation that the inputs allow, and then their median. The equations share their data, so the median is no surer than they are. */
export function naturalMortalities(life: MortalityInputs): NaturalMortality<EquationName | "Median">[] {
  const found = (Object.entries(M_EQUATIONS) as [EquationName, Equation][])
    .filter(([, { needs }]) => needs.every((need) => life[need] !== undefined))
    .map(([method, { m, logSd }]) => ({ method, value: m(life as Required<MortalityInputs>), logSd }))
    .filter(({ value }) => value > 0);
  if (found.length === 0 && life.tm50 !== undefined) {
    const fix =
      "Rikhter and Efanov's equation gives no M for so late a maturity. Enter it in years, or give K or tmax.";
    throw new InputError({ argument: "tm50", value: life.tm50, fix });
  }
  if (found.length === 0) {
    throw new InputError({
      argument: "options",
      value: undefined,
      fix: "Give K, tmax or tm50; with K, Linf and temperature allow more methods.",
    });
  }
  return [
    ...found,
    {
      method: "Median",
      value: median(found.map(({ value }) => value)),
      logSd: median(found.map(({ logSd }) => logSd)),
    },
  ];
}

/** Log-normal 95% limits. */
export function limitsOfM({ value, logSd }: NaturalMortality): { lower: number; upper: number } {
  return { lower: value * Math.exp(-Z_95 * logSd), upper: value * Math.exp(Z_95 * logSd) };
}

/** Linf is in cm unless `unit` says otherwise. */
export function mInputsOf({ Linf, K, unit = "cm", ...rest }: OptionsOf<typeof M_INPUTS>): MortalityInputs {
  return { ...rest, linfCm: Linf && inCentimetres(Linf, unit), k: K };
}
