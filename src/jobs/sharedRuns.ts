import { Cancellation, CancelledError, unseen, type Job, type Pool } from "./job";

interface Run {
  result: Promise<unknown>;
  cancellation: Cancellation;
  callers: number;
  isDone: boolean;
}

/** Lets identical long calls share one run, and remembers the latest results. */
export class SharedRuns {
  private readonly runs = new Map<string, Run>();

  constructor(private readonly capacity: number) {}

  /** Joins the run with this key, or starts it. It is cancelled once all who wait for it have cancelled. */
  join<Result>(
    key: string,
    caller: Cancellation,
    start: (cancellation: Cancellation) => Promise<Result>,
  ): Promise<Result> {
    if (caller.isCancelled) return Promise.reject(new CancelledError());
    const run = this.runs.get(key) ?? this.begin(key, start);
    // A Map keeps its order of insertion, so the least recently used run comes first.
    this.runs.delete(key);
    this.runs.set(key, run);
    for (const oldKey of [...this.runs.keys()].slice(0, -this.capacity)) this.runs.delete(oldKey);
    run.callers++;
    return new Promise((resolve, reject) => {
      caller.onCancel(() => {
        reject(new CancelledError());
        if (--run.callers > 0 || run.isDone) return;
        this.forget(key, run);
        run.cancellation.cancel();
      });
      (run.result as Promise<Result>).then(resolve, reject);
    });
  }

  private begin(key: string, start: (cancellation: Cancellation) => Promise<unknown>): Run {
    const cancellation = new Cancellation();
    const run: Run = { result: start(cancellation), cancellation, callers: 0, isDone: false };
    run.result.then(
      () => (run.isDone = true),
      () => {
        this.forget(key, run);
        cancellation.cancel();
      },
    );
    return run;
  }

  private forget(key: string, run: Run): void {
    if (this.runs.get(key) === run) this.runs.delete(key);
  }
}

const runsByPool = new WeakMap<Pool, SharedRuns>();

/** Keeps a pool's latest long steps, so that changing one input repeats only the steps that take it. */
export function memoizedRun<Result>(
  job: Job,
  key: unknown[],
  start: (job: Job) => Promise<Result>,
): Promise<Result> {
  const runs = runsByPool.get(job.pool) ?? new SharedRuns(12);
  runsByPool.set(job.pool, runs);
  return runs.join(JSON.stringify(key), job.cancellation, (cancellation) => start({ ...job, cancellation }));
}

/** Starts memoized work before its turn, to fill idle workers. Its turn then meets its result, or its error. */
export function startAhead(job: Job, start: (job: Job) => Promise<unknown>): void {
  Promise.resolve(unseen(job))
    .then(start)
    .catch(() => undefined);
}
