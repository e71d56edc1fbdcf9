import type { Growth, LengthFrequency } from "../core/data";
import { NoAnswerError } from "../core/errors";
import type { Options } from "../core/options/options";
import type { Estimate, Quantity, Table } from "../core/result";
import type { Job } from "../jobs/job";
import { elefan } from "../methods/elefan/elefan";
import { bestAnchor, kScan, scoreSurface } from "../methods/elefan/scan";
import { Scorer } from "../methods/elefan/score";
import { fitLengths, type LikelihoodEstimate } from "../methods/growthLikelihood/growthLikelihood";
import { LEAST_K } from "../methods/vonBertalanffy/bounds";
import { hasTimesOfYear } from "../methods/vonBertalanffy/calendar";
import type { GrowthEstimate } from "../methods/vonBertalanffy/estimate";
import { growthQuantities } from "../methods/vonBertalanffy/report";
import { growthMethodSentences, METHOD_NAMES } from "./growthStepWords";
import { GROWTH_FIT_INPUTS, GROWTH_STEP } from "./options";

export type GrowthMethod = "likelihood" | "elefan";

/** The growth that an assessment goes on with, and where it came from. */
export interface GrowthStep {
  growth: Growth & { anchor?: number };
  method: "given" | GrowthMethod;
  /** False if the samples allow very different curves; a warning then says why. */
  determined: boolean;
  quantities: Quantity[];
  warnings: string[];
  /** Sentences for the methods paragraph. */
  methods: string[];
  /** The result of the method that was not chosen. */
  other?: {
    method: GrowthMethod;
    growth: Growth & { anchor?: number };
    quantities: Quantity[];
    warnings: string[];
  };
  /** The likelihood's Z, if the growth is the likelihood's too: Z scales with K, so it suits no other curve. */
  z?: Estimate;
  /** Curves that the samples also allow. None if growth was given, or if raised counts rule out ELEFAN's bootstrap. */
  draws: Growth[];
  /** ELEFAN's K scan and score surface, where the samples have dates and peaks. */
  scores?: { scan: Table; surface: Table; window: number };
}

type Result = GrowthEstimate & Partial<LikelihoodEstimate> & { method: GrowthMethod };

const ESTIMATORS = { likelihood: fitLengths, elefan };

/** A Linf or K that is given alone becomes both bounds of the search. */
function holdingGiven(options: Options): Options {
  const { Linf, K } = options;
  return {
    ...options,
    ...(Linf !== undefined && { linfMin: Linf, linfMax: Linf }),
    ...(K !== undefined && { kMin: K, kMax: K }),
  };
}

function canBeScored(lengths: LengthFrequency, options: Options): boolean {
  return hasTimesOfYear(lengths) && new Scorer(lengths, GROWTH_STEP.read(options).window).hasPeaks;
}

async function scoresAround(
  lengths: LengthFrequency,
  { linf, c, ts }: Growth,
  options: Options,
  job: Job,
): Promise<GrowthStep["scores"]> {
  if (!canBeScored(lengths, options)) return undefined;
  const inSeason = { ...options, C: c, ts };
  return {
    scan: await kScan(lengths, linf, inSeason, job),
    surface: await scoreSurface(lengths, inSeason, job, { across: 9, down: 16 }),
    window: GROWTH_STEP.read(options).window,
  };
}

async function givenStep(
  lengths: LengthFrequency,
  given: Growth,
  options: Options,
  job: Job,
): Promise<GrowthStep> {
  const anchor =
    options.anchor ??
    (given.k >= LEAST_K && canBeScored(lengths, options)
      ? await bestAnchor(lengths, given, GROWTH_STEP.read(options).window, job)
      : undefined);
  const shown = [
    "Linf",
    "K",
    "phi",
    ...(anchor === undefined ? [] : ["anchor"]),
    ...(given.c ? ["C", "ts"] : []),
  ];
  return {
    growth: { ...given, anchor },
    method: "given",
    determined: true,
    quantities: growthQuantities(lengths, { ...given, anchor: anchor ?? 0 })
      .filter(({ label }) => shown.includes(label))
      .map((one) =>
        one.label === "anchor" && options.anchor === undefined
          ? { ...one, method: "ELEFAN", meaning: `${one.meaning}; not given, but fitted by ELEFAN` }
          : one,
      ),
    warnings: [],
    methods: growthMethodSentences("given", options, 0),
    draws: [],
    scores: await scoresAround(lengths, given, options, job),
  };
}

/** One method's estimate as the step, with the age at length 0 that the user gave. */
async function stepFrom(
  { method, growth, quantities, warnings, determined, draws }: Result,
  lengths: LengthFrequency,
  options: Options,
  job: Job,
): Promise<GrowthStep> {
  const { t0 } = GROWTH_STEP.read(options);
  return {
    growth: { ...growth, t0 },
    method,
    determined,
    quantities,
    warnings,
    methods: growthMethodSentences(method, options, draws.length),
    draws: draws.map((draw) => ({ ...draw, t0 })),
    scores: await scoresAround(lengths, growth, options, job),
  };
}

/** Growth by ELEFAN alone. */
export async function elefanStep(
  lengths: LengthFrequency,
  options: Options,
  job: Job,
  draws = 0,
): Promise<GrowthStep> {
  return stepFrom(
    { method: "elefan", ...(await elefan(lengths, holdingGiven(options), job, draws)) },
    lengths,
    options,
    job,
  );
}

/**
 * Linf and K as given, or else by both methods, of which `growthMethod` picks one. If they are not both
 * given and the samples have no months, it throws an `InputError` that says so.
 */
export async function growthStep(
  lengths: LengthFrequency,
  options: Options,
  job: Job,
  draws: number,
): Promise<GrowthStep> {
  const { Linf: linf, K: k, t0, C: c, ts, growthMethod: chosen } = GROWTH_FIT_INPUTS.read(options);
  if (linf !== undefined && k !== undefined) return givenStep(lengths, { linf, k, t0, c, ts }, options, job);
  const results: Result[] = [];
  const failures: string[] = [];
  for (const method of [chosen, chosen === "elefan" ? "likelihood" : "elefan"] as const) {
    try {
      const estimate = await ESTIMATORS[method](
        lengths,
        holdingGiven(options),
        job,
        results.length ? 0 : draws,
      );
      results.push({ method, ...estimate });
    } catch (error) {
      if (!(error instanceof NoAnswerError)) throw error;
      failures.push(`There is no estimate by ${METHOD_NAMES[method]}. ${error.message}`);
    }
  }
  const [main, other] = results;
  if (!main) throw new NoAnswerError(failures.join(" "));
  const step = await stepFrom(main, lengths, options, job);
  return {
    ...step,
    warnings: [...failures, ...step.warnings],
    other: other && {
      method: other.method,
      growth: { ...other.growth, t0 },
      quantities: other.quantities,
      warnings: other.warnings.filter((warning) => !main.warnings.includes(warning)),
    },
    z: main.z,
  };
}
