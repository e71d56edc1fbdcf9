import type { LengthFrequency, DatedGrowth } from "../../core/data";
import type { Options } from "../../core/options/options";
import type { Quantity } from "../../core/result";
import { runTasks, type Job } from "../../jobs/job";
import { looksRaised } from "../common/resample";
import { searchBounds } from "../vonBertalanffy/bounds";
import { countDates, type GrowthEstimate } from "../vonBertalanffy/estimate";
import { boundWarnings, growthQuantities, samplingWarnings } from "../vonBertalanffy/report";
import { ELEFAN_INPUTS } from "./options";
import { bootstrap, jackknife } from "./refits";
import { checkedScorer } from "./score";
import { bestOf, partsOfK, SEARCH_TASK, type Basis, type ScoredGrowth } from "./search";
import { rivalWarnings, windowWarnings } from "./warnings";

/** Streams below this belong to the bootstrap's copies. */
const FIRST_STREAM = 1_000_000;
const SHORT_PARTS = [1, 3, 16].flatMap(partsOfK);
/** One unit each. In the five dimensions of seasonal growth, many short searches find a narrow optimum more surely than a few long ones. */
const SEARCHES = {
  plain: [1, 5].flatMap(partsOfK).map((part) => ({ parts: [part] })),
  seasonal: [0, 1, 2, 3].map((unit) => ({
    parts: SHORT_PARTS.filter((_, i) => i % 4 === unit),
    isShort: true,
  })),
};

function basisOf(lengths: LengthFrequency, options: Options): Basis {
  const { window, seed } = ELEFAN_INPUTS.read(options);
  const bounds = searchBounds(lengths, options);
  checkedScorer(lengths, window);
  return { lengths, bounds, window, seed };
}

function curveOf({ linf, k, anchor, c, ts }: ScoredGrowth): DatedGrowth {
  return { linf, k, anchor, c, ts };
}

/** Searches with the chosen window several times, and once with each of `otherWindows`. */
async function searchAll(basis: Basis, otherWindows: number[], job: Job): Promise<ScoredGrowth[]> {
  const searches = [
    ...SEARCHES[basis.bounds.seasonal ? "seasonal" : "plain"],
    ...otherWindows.map((window) => ({ window, parts: partsOfK(1) })),
  ].map((search, i) => ({ ...basis, ...search, stream: FIRST_STREAM + i }));
  const found = await runTasks(job, SEARCH_TASK, searches, "Searching for growth by ELEFAN", (finished) => {
    const curves = withWindow(finished.flat(), basis.window);
    return curves.length > 0 ? curveOf(bestOf(curves)) : undefined;
  });
  return found.flat();
}

function withWindow(curves: ScoredGrowth[], window: number): ScoredGrowth[] {
  return curves.filter((curve) => curve.window === window);
}

interface Limits {
  quantities: Quantity[];
  warnings: string[];
}

const RAISED =
  "The counts look like raised numbers or percentages, and the measured counts are not given. Resampling them would give " +
  "confidence intervals that are far too narrow, so ELEFAN has no bootstrap. Use the measured counts, or set interval to jackknife.";

async function byJackknife(basis: Basis, growth: DatedGrowth, job: Job): Promise<Limits> {
  const { lengths, bounds } = basis;
  if (lengths.samples.length < 3) {
    const warning =
      "The jackknife needs at least 3 samples, so there are no confidence intervals. Set interval to bootstrap.";
    return { quantities: growthQuantities(lengths, growth), warnings: [warning] };
  }
  // Student's t is a large library, which a plain search should not wait for.
  const { jackknifeInterval } = await import("./jackknife");
  return {
    quantities: growthQuantities(lengths, growth, await jackknife(basis, job), jackknifeInterval(bounds)),
    warnings: [],
  };
}

/**
 * Growth by ELEFAN (Pauly & David 1981): the curve that runs through the most peaks and fewest troughs.
 *
 * @param drawCount Bootstrap curves wanted; option `resamples` if the interval is the bootstrap's.
 */
export async function elefan(
  lengths: LengthFrequency,
  options: Options,
  job: Job,
  drawCount = 0,
): Promise<GrowthEstimate> {
  const { interval, resamples } = ELEFAN_INPUTS.read(options);
  const basis = basisOf(lengths, options);
  const otherWindows = [basis.window - 2, basis.window + 2].filter((window) => window >= 3);
  const found = await searchAll(basis, otherWindows, job);
  const [best, ...others] = [basis.window, ...otherWindows].map((window) =>
    bestOf(withWindow(found, window)),
  );
  const growth = curveOf(best);
  const reasonsUndetermined = [
    ...boundWarnings(growth, basis.bounds),
    ...rivalWarnings(best, withWindow(found, basis.window)),
    ...windowWarnings(best, others),
  ];

  const copies = drawCount || (interval === "bootstrap" ? resamples : 0);
  const isRefused = copies > 0 && looksRaised(lengths);
  const draws = copies > 0 && !isRefused ? (await bootstrap(basis, copies, job)).map(curveOf) : [];
  const limits =
    interval === "jackknife"
      ? await byJackknife(basis, growth, job)
      : { quantities: growthQuantities(lengths, growth, draws), warnings: [] };
  return {
    growth,
    quantities: [
      ...limits.quantities,
      { label: "Rn", value: best.rn, meaning: "ELEFAN's score; 1 is a perfect fit" },
    ],
    warnings: [
      ...reasonsUndetermined,
      ...samplingWarnings(lengths),
      ...(lengths.plusGroup ? ["ELEFAN leaves out the plus group, whose lengths are not known."] : []),
      ...(isRefused ? [RAISED] : []),
      ...limits.warnings,
    ],
    determined: reasonsUndetermined.length === 0 && countDates(lengths) >= 3,
    draws,
  };
}
