import { citeInText } from "../../core/citations";
import { withDefaults, type Options } from "../../core/options/options";
import { warningText } from "../../core/warning";
import { plusGroupStart } from "../../methods/cohortAnalysis/cohortAnalysis";
import { isSampleOnly, ofStock } from "../../methods/cohortAnalysis/sampleOnly";
import type { ResultDocument } from "../../methods/common/document";
import { perRecruitQuantities, type PerRecruitInput } from "../../methods/perRecruit/report";
import type { Assessment } from "../assess";
import { typedWithInterval } from "../draws";
import { METHOD_NAMES, growthMethods } from "../growthStepWords";
import { fitsTerminalF, type LengthAssessment } from "../lengthAssessment";
import type { ReportPart } from "../reportParts";
import { plottedPoints } from "../sheets/mortality/curveCharts";

export function growthPart({ step, estimates }: Assessment): ReportPart {
  const quantities = step.quantities.map((quantity) =>
    (quantity.label === "Linf" || quantity.label === "K") &&
    estimates.options[`${quantity.label}Low`] !== undefined
      ? { ...quantity, ...typedWithInterval(quantity.label, estimates.options) }
      : quantity,
  );
  // The likelihood's own Z and selection would otherwise take the labels of the catch curve's.
  const ofGrowth = quantities.filter(({ label }) => !["Z", "L50", "L95"].includes(label));
  return {
    quantities: ofGrowth.map((one) => ({
      method: step.method === "given" ? "Given" : METHOD_NAMES[step.method],
      ...one,
    })),
    warnings: step.warnings,
    methods: growthMethods(step, estimates.lengths),
  };
}

export function perRecruitInput(estimates: LengthAssessment): PerRecruitInput {
  const { growth, m, f, gear, cohort, present, options } = estimates;
  const { a, b, unit } = withDefaults(options);
  const { lower } = cohort.classes[0];
  return {
    growth,
    m: m.value,
    f: f.value,
    l50: gear.l50,
    l75: gear.l75,
    lr: lower > 0 ? lower : undefined,
    a,
    b,
    unit,
    yieldNow: a === undefined || isSampleOnly(estimates) ? undefined : present.yield,
  };
}

export function perRecruitPart({ estimates }: Assessment): ReportPart {
  const { quantities, warnings } = perRecruitQuantities(perRecruitInput(estimates));
  const sizes = estimates.options.a === undefined ? [] : ["Annual stock", "Mean biomass", "MSY"];
  const isLacking = sizes.length > 0 && isSampleOnly(estimates);
  return {
    quantities: [
      ...quantities.map((one) => (sizes.includes(one.label) ? ofStock(estimates, one) : one)),
      ...(isLacking ? sizes.map((label) => ofStock(estimates, { label, value: null })) : []),
    ],
    skipped: isLacking
      ? [
          "The stock's size and a rough MSY: the table holds only the animals that were measured. Give landings.",
        ]
      : [],
    warnings,
    methods: [`Yield per recruit follows ${citeInText("beverton1957")}, with a knife edge at L50.`],
  };
}

/** Several parts as one, in order. Where two give the same label or sentence, the first stands. */
export function joinParts(parts: ReportPart[]): ReportPart {
  const quantities = parts.flatMap((part) => part.quantities);
  const warnings = parts.flatMap((part) => part.warnings);
  return {
    quantities: quantities.filter(
      ({ label }, i) => quantities.findIndex((other) => other.label === label) === i,
    ),
    warnings: warnings.filter(
      (one, i) => warnings.findIndex((other) => warningText(other) === warningText(one)) === i,
    ),
    skipped: [...new Set(parts.flatMap(({ skipped = [] }) => skipped))],
    methods: parts
      .flatMap(({ methods }) => [...methods, ""])
      .filter((sentence, i, all) => sentence === "" || all.indexOf(sentence) === i),
  };
}

/** A length that names the class at which the assessment's plus group starts. */
export function plusGroupOf({ cohort, lengths }: LengthAssessment): number {
  return Number((plusGroupStart(cohort) + lengths.width / 2).toPrecision(10));
}

/** What the assessment worked out for itself, for later steps and for the record. */
export function estimatedBy({ estimates, step }: Assessment): Options {
  const { growth, m, curve, cohort, options } = estimates;
  const found: Options = {
    Linf: growth.linf,
    K: growth.k,
    anchor: step.growth.anchor,
    M: m.value,
    from: curve.from,
    to: curve.to,
    years: cohort.years,
    plusGroup: plusGroupOf(estimates),
    terminalF: fitsTerminalF(options) ? cohort.terminalF : undefined,
    ...(step.growth.c ? { C: step.growth.c, ts: step.growth.ts } : {}),
  };
  return Object.fromEntries(
    Object.entries(found).filter(([name, value]) => value !== undefined && !options[name as keyof Options]),
  );
}

export function catchCurveOf({ curve }: LengthAssessment): ResultDocument["catchCurve"] {
  return {
    lengths: plottedPoints(curve).map(({ mid }) => mid),
    from: curve.from,
    to: curve.to,
    z: curve.z.value,
  };
}
