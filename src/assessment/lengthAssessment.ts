import type { Growth, LengthFrequency } from "../core/data";
import { withDefaults, type Options } from "../core/options/options";
import { isNoAnswer, type Estimate } from "../core/result";
import { catchCurve, fishingShare, type CatchCurve } from "../methods/catchCurve/catchCurve";
import {
  cohortAnalysis,
  fittedTerminalF,
  safePlusGroup,
  GRAMS_PER_TONNE,
  type Cohort,
} from "../methods/cohortAnalysis/cohortAnalysis";
import type { NaturalMortality } from "../methods/naturalMortality/naturalMortality";
import type { EffortLine } from "../methods/naturalMortality/widrig";
import type { Gear } from "../methods/thompsonBell/isopleth";
import { costOf, pricesOf } from "../methods/thompsonBell/prices";
import { referencePoints, yieldPoints, type ReferenceFactors } from "../methods/thompsonBell/referencePoints";
import { depletion, forecast, type Forecast } from "../methods/thompsonBell/thompsonBell";
import { chooseM, everyM } from "./chooseM";
import { chooseZ, everyZ, type TotalMortality } from "./chooseZ";

export interface LengthAssessmentInputs {
  lengths: LengthFrequency;
  growth: Growth;
  options: Options;
  /** Estimates that come from outside the assessment. */
  likelihoodZ?: Estimate;
  effortLine?: EffortLine;
  /** Whether there was effort by year to try that line on. */
  hasEffort?: boolean;
}

/** From growth to yield, for one set of inputs. */
export interface LengthAssessment extends LengthAssessmentInputs {
  naturals: NaturalMortality[];
  m: NaturalMortality;
  curve: CatchCurve;
  totals: TotalMortality[];
  z: TotalMortality;
  f: Estimate;
  e: Estimate;
  /** From the catch curve's selection, or else from `roughGear`. */
  gear: Gear;
  /** Without the option a, its "tonnes" are multiples of the weight at Linf: ratios hold, but no mass is known. */
  cohort: Cohort;
  prices?: number[];
  present: Forecast;
  unfished: Forecast;
  points: ReferenceFactors;
}

/** Where no ogive can be fitted: L50 is the first class that holds half as many as the fullest, and L75 its upper bound. */
export function roughGear({ points }: CatchCurve): Gear {
  const fullest = Math.max(...points.map(({ count }) => count));
  const [{ mid, upper }] = points.filter(({ count }) => count >= fullest / 2);
  return { l50: mid, l75: upper };
}

/** Unless the user types the terminal value, it is fitted to the data. */
export function fitsTerminalF({ terminalE, terminalF }: Options): boolean {
  return terminalE === undefined && terminalF === undefined;
}

/** All but the reference points, which take the most time. */
export type StockFromGrowth = Omit<LengthAssessment, "points">;

/** @param timesM Multiplies the chosen M, for draws. */
export function stockFromGrowth(inputs: LengthAssessmentInputs, timesM = 1): StockFromGrowth {
  const { lengths, options, likelihoodZ, effortLine } = inputs;
  const filled = withDefaults(options);
  // Seasons shape the samples' modes, but every step below works on yearly means.
  const growth = { linf: inputs.growth.linf, k: inputs.growth.k, t0: filled.t0 };
  const naturals = everyM(growth, options, effortLine);
  const chosen = chooseM(naturals, options);
  const m = { ...chosen, value: chosen.value * timesM };
  const curve = catchCurve(lengths, growth, { from: options.from, to: options.to });
  const totals = everyZ(lengths, growth, curve, likelihoodZ);
  const z = chooseZ(totals, options);

  const weights =
    options.a === undefined ? { a: GRAMS_PER_TONNE / growth.linf ** filled.b, landings: undefined } : {};
  const cohort = cohortAnalysis(lengths, growth, m.value, {
    ...options,
    ...weights,
    ...(fitsTerminalF(options) && { terminalF: fittedTerminalF(z.value, m.value) }),
    plusGroup: options.plusGroup ?? safePlusGroup(lengths, growth),
    lm50: options.Lm50,
  });
  const prices = pricesOf(cohort.classes, options);
  return {
    ...inputs,
    growth,
    naturals,
    m,
    curve,
    totals,
    z,
    ...fishingShare(z, m.value),
    gear: curve.selection ?? roughGear(curve),
    cohort,
    prices,
    present: forecast(cohort, 1, prices),
    unfished: forecast(cohort, 0, prices),
  };
}

export function assessFromGrowth(inputs: LengthAssessmentInputs): LengthAssessment {
  const stock = stockFromGrowth(inputs);
  return { ...stock, points: referencePoints(stock.cohort, stock.prices, costOf(inputs.options)) };
}

/** The figures that advice rests on. */
export interface Outcome {
  Linf: number;
  K: number;
  M: number;
  Z: number;
  F: number;
  E: number;
  /** Needs maturity. */
  SPR?: number;
  "B/B0": number;
  /** 0 where the reference point lies too far above the present effort to be found. */
  "F/F0.1": number;
  "F/Fmax": number;
}

export function outcomeOf({ growth, m, z, f, e, cohort, present, unfished }: StockFromGrowth): Outcome {
  const points = yieldPoints(cohort);
  const { spr, bB0 = NaN } = depletion(present, unfished);
  const [tenth, peak] = [points["F0.1"], points.Fmax].map((factor) => (isNoAnswer(factor) ? 0 : 1 / factor));
  return {
    Linf: growth.linf,
    K: growth.k,
    M: m.value,
    Z: z.value,
    F: f.value,
    E: e.value,
    SPR: spr,
    "B/B0": bB0,
    "F/F0.1": tenth,
    "F/Fmax": peak,
  };
}
