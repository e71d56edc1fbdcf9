import type { LengthFrequency, Growth } from "../../core/data";
import { requirePositive } from "../../core/errors";
import type { Options } from "../../core/options/options";
import { tableOf, type Table } from "../../core/result";
import { runTasks, type Job, type Steps, type WorkerTask } from "../../jobs/job";
import { evenSteps } from "../../numerics/statistics";
import { between, searchBounds } from "../vonBertalanffy/bounds";
import { SCORE_INPUTS } from "./options";
import { checkedScorer, rnOf } from "./score";
import type { ScoredGrowth } from "./search";

interface Scan {
  lengths: LengthFrequency;
  window: number;
  linfs: number[];
  ks: number[];
  c: number;
  ts: number;
}

const ANCHORS = 200;

function* scan({ lengths, window, linfs, ks, c, ts }: Scan): Steps<ScoredGrowth[]> {
  const scorer = checkedScorer(lengths, window);
  const found: ScoredGrowth[] = [];
  for (const k of ks) {
    for (const linf of linfs) {
      const curve = { linf, k, anchor: 0.5, c, ts };
      let [anchor, highest] = [0, -Infinity];
      for (let i = 0; i < ANCHORS; i++) {
        curve.anchor = i / ANCHORS;
        const explained = scorer.explained(curve);
        if (explained > highest) [anchor, highest] = [curve.anchor, explained];
      }
      found.push({ ...curve, anchor, rn: rnOf(highest), window });
      yield;
    }
  }
  return found;
}

/** The best time of birth, to 1/200 of a year, for each K with each Linf. */
export const SCAN_TASK: WorkerTask<Scan, ScoredGrowth[]> = { name: "elefan/scan", steps: scan };

/** Values cut to the digits that are shown, so that a row can be typed into ELEFAN.SCORE. */
function tidy(values: number[]): number[] {
  return [...new Set(values.map((value) => Number(value.toPrecision(4))))];
}

/** Steps of K by equal ratios: a step of 0.1 matters far more at 0.2 than at 4. */
function kSteps(range: readonly number[], count: number): number[] {
  return tidy(evenSteps(0, 1, count).map((share) => between(range, share)));
}

/** The best Rn at each K, with Linf and any season (options C and ts) held fixed. */
export async function kScan(
  lengths: LengthFrequency,
  linf: number,
  options: Options,
  job: Job,
): Promise<Table> {
  requirePositive({ linf });
  const { window, C: c, ts } = SCORE_INPUTS.read(options);
  const ks = kSteps(searchBounds(lengths, { ...options, linfMin: linf, linfMax: linf }).k, 100);
  const [found] = await runTasks(
    job,
    SCAN_TASK,
    [{ lengths, window, linfs: [linf], ks, c, ts }],
    "Scanning K",
  );
  return tableOf(found, { K: ({ k }) => k, Rn: ({ rn }) => rn, anchor: ({ anchor }) => anchor });
}

/** The time of birth that suits a given curve best. */
export async function bestAnchor(
  lengths: LengthFrequency,
  { linf, k, c = 0, ts = 0 }: Growth,
  window: number,
  job: Job,
): Promise<number> {
  const scan = { lengths, window, linfs: [linf], ks: [k], c, ts };
  return (await job.pool.run(SCAN_TASK, scan, job.cancellation))[0].anchor;
}

/** The best Rn on a grid with Linf across and K down. */
export async function scoreSurface(
  lengths: LengthFrequency,
  options: Options,
  job: Job,
  { across, down } = { across: 21, down: 31 },
): Promise<Table> {
  const { window, C: c, ts } = SCORE_INPUTS.read(options);
  const bounds = searchBounds(lengths, options);
  const linfs = tidy(evenSteps(...bounds.linf, across));
  const scans = kSteps(bounds.k, down).map((k) => ({ lengths, window, linfs, ks: [k], c, ts }));
  const rows = await runTasks(job, SCAN_TASK, scans, "Mapping the scores");
  return { header: ["K \\ Linf", ...linfs], rows: rows.map((row) => [row[0].k, ...row.map(({ rn }) => rn)]) };
}
