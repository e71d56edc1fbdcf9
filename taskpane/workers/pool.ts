import type { Reply } from "../../src/jobs/messages";
import { slicedPool } from "../../src/jobs/slicedPool";
import { workerPool, type StartThread } from "../../src/jobs/workerPool";

/** Four is the number of a sampler's chains; more workers would cost memory for little gain. */
const MOST_WORKERS = 4;

export const startWorker: StartThread = (onReply, onFailure) => {
  const worker = new Worker(/* webpackChunkName: "worker" */ new URL("./worker.ts", import.meta.url));
  worker.onmessage = ({ data }: MessageEvent<Reply>) => onReply(data);
  worker.onerror = onFailure;
  return { post: (request) => worker.postMessage(request), terminate: () => worker.terminate() };
};

/** The page's one pool, shared by the formulas and the pane. */
export const pool = workerPool(
  startWorker,
  Math.min(MOST_WORKERS, globalThis.navigator?.hardwareConcurrency ?? 2),
  slicedPool(() => new Promise((resume) => setTimeout(resume))),
);
