import { expect, test, vi } from "vitest";
import { Cancellation, CancelledError } from "../../src/jobs/job";
import { SharedRuns } from "../../src/jobs/sharedRuns";

test("identical calls share one run, and the least recently used is forgotten", async () => {
  const runs = new SharedRuns(2);
  const started: string[] = [];
  const call = (key: string) => runs.join(key, new Cancellation(), async () => (started.push(key), key));
  expect(await Promise.all([call("a"), call("a")])).toEqual(["a", "a"]);
  for (const key of "bacab") await call(key);
  expect(started.join("")).toBe("abcb");
});

test("a run goes on until its last caller cancels, and then starts afresh", async () => {
  const runs = new SharedRuns(2);
  const start = vi.fn<(cancellation: Cancellation) => Promise<number>>(() => new Promise(() => {}));
  const callers = [new Cancellation(), new Cancellation()];
  const results = callers.map((caller) => runs.join("a", caller, start));
  for (const [i, caller] of callers.entries()) {
    expect(start.mock.calls[0][0].isCancelled).toBe(false);
    caller.cancel();
    await expect(results[i]).rejects.toThrow(CancelledError);
  }
  expect(start.mock.calls[0][0].isCancelled).toBe(true);
  expect(await runs.join("a", new Cancellation(), async () => 7)).toBe(7);
});

test("a failure is not remembered", async () => {
  const runs = new SharedRuns(2);
  await expect(runs.join("a", new Cancellation(), () => Promise.reject(new Error("Once")))).rejects.toThrow(
    "Once",
  );
  expect(await runs.join("a", new Cancellation(), async () => 7)).toBe(7);
});
