import { availableParallelism } from "node:os";
import path from "node:path";
import { setImmediate } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import { Cancellation, type Job } from "../src/jobs/job";
import type { Reply } from "../src/jobs/messages";
import { slicedPool } from "../src/jobs/slicedPool";
import { workerPool, type StartThread, type WorkerPool } from "../src/jobs/workerPool";

/** Each worker costs memory and start-up time, which short jobs do not win back beyond this many. */
const MOST_WORKERS = 8;

function newWorker(): Worker {
  if (__filename.endsWith(".js")) return new Worker(path.join(__dirname, "worker.js"), { execArgv: [] });
  // Tests and scripts run the source, and a worker does not inherit their TypeScript loader.
  const source = JSON.stringify(path.join(__dirname, "worker.ts"));
  const script = `require("tsx/cjs"); import("tsx/esm/api").then((tsx) => { tsx.register(); require(${source}); });`;
  return new Worker(script, { eval: true, execArgv: [] });
}

const startWorker: StartThread = (onReply, onFailure) => {
  const worker = newWorker();
  worker.on("error", onFailure);
  worker.on("message", (reply: Reply) => {
    // Only a busy worker keeps the process alive.
    worker.unref();
    onReply(reply);
  });
  return {
    post(request) {
      worker.ref();
      worker.postMessage(request);
    },
    terminate: () => void worker.terminate(),
  };
};

/** A job on Node's worker threads, one per core unless told otherwise. It needs no closing. */
export function nodeJob(
  workers = Math.min(MOST_WORKERS, availableParallelism()),
): Job & { pool: WorkerPool } {
  const fallback = slicedPool(() => setImmediate());
  return { pool: workerPool(startWorker, Math.max(1, workers), fallback), cancellation: new Cancellation() };
}
