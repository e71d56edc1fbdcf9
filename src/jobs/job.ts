import type { DatedGrowth } from "../core/data";

/**
 * A piece of long work that can run anywhere. Its input and output are plain data and include its
 * seed. It yields every few milliseconds, so that a host without workers can stay responsive.
 */
export interface WorkerTask<Input, Output> {
  name: string;
  steps(input: Input): Steps<Output>;
}

export type Steps<Output> = Generator<void, Output, void>;

/** Somewhere to run tasks: workers, or slices of the calling thread. */
export interface Pool {
  run<Input, Output>(
    task: WorkerTask<Input, Output>,
    input: Input,
    cancellation: Cancellation,
  ): Promise<Output>;
}

export interface Progress {
  /** What is being done, such as "Searching for growth". */
  stage: string;
  /** The share of this stage that is done, from 0 to 1. */
  done: number;
  /** For a search, the best curve so far. */
  best?: DatedGrowth;
}

/** What a long method needs from its caller. */
export interface Job {
  pool: Pool;
  cancellation: Cancellation;
  onProgress?(progress: Progress): void;
}

export class CancelledError extends Error {
  override name = "CancelledError";

  constructor() {
    super("The run was cancelled.");
  }
}

export class Cancellation {
  isCancelled = false;
  private readonly listeners = new Set<() => void>();

  cancel(): void {
    this.isCancelled = true;
    for (const listener of [...this.listeners]) listener();
    this.listeners.clear();
  }

  /** Returns a function that stops listening. */
  onCancel(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  throwIfCancelled(): void {
    if (this.isCancelled) throw new CancelledError();
  }
}

/** The same job, for work that shows no progress. */
export function unseen(job: Job): Job {
  return { ...job, onProgress: undefined };
}

/** Runs steps to their end without pausing. */
export function finish<Output>(steps: Steps<Output>): Output {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** Runs one task per input and returns the outputs in the inputs' order, however the pool schedules them. */
export function runTasks<Input, Output>(
  job: Job,
  task: WorkerTask<Input, Output>,
  inputs: readonly Input[],
  stage: string,
  bestSoFar?: (finished: Output[]) => DatedGrowth | undefined,
): Promise<Output[]> {
  const finished: Output[] = [];
  job.onProgress?.({ stage, done: 0 });
  return Promise.all(
    inputs.map(async (input) => {
      const output = await job.pool.run(task, input, job.cancellation);
      finished.push(output);
      job.onProgress?.({ stage, done: finished.length / inputs.length, best: bestSoFar?.(finished) });
      return output;
    }),
  );
}
