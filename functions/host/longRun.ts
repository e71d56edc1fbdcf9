import { Cancellation, type Job } from "../../src/jobs/job";
import { SharedRuns } from "../../src/jobs/sharedRuns";
import { pool } from "../../taskpane/workers/pool";
import { cellError } from "./errors";

const runs = new SharedRuns(16);

/** Runs a long method, or joins the run that has the same name and inputs. */
export type Share = <Result>(
  key: [name: string, ...inputs: unknown[]],
  start: (job: Job) => Promise<Result>,
) => Promise<Result>;

/** The body of every formula that searches or samples. Excel cancels it when a recalculation replaces it. */
export async function longRun<Result>(
  invocation: CustomFunctions.CancelableInvocation,
  compute: (share: Share) => Promise<Result>,
): Promise<Result> {
  const caller = new Cancellation();
  invocation.onCanceled = () => caller.cancel();
  pool.prepare();
  try {
    return await compute((key, start) =>
      runs.join(JSON.stringify(key), caller, (cancellation) => start({ pool, cancellation })),
    );
  } catch (error) {
    throw cellError(error);
  }
}
