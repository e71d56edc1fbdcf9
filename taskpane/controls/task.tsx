import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { Cancellation } from "../../src/jobs/job";
import { messageOf } from "../state/messages";
import { Button, Notice } from "./basics";

/** What to tell the user when the work is done, a paragraph each. */
type Work = (cancellation: Cancellation) => Promise<string[] | void>;

interface Status {
  busy?: string;
  cancellation?: Cancellation;
  said?: string[] | void;
  error?: string;
}

export interface Task {
  isBusy: boolean;
  /** Its progress or outcome, to be placed near the button. */
  status: VNode;
  start(busy: string, work: Work, canCancel?: boolean): void;
  clear(): void;
}

/** One piece of waiting at a time, such as reading a file or writing sheets, and what came of it. */
export function useTask(): Task {
  const [{ busy, cancellation, said, error }, setStatus] = useState<Status>({});
  const start: Task["start"] = (words, work, canCancel) => {
    const token = new Cancellation();
    setStatus({ busy: words, cancellation: canCancel ? token : undefined });
    work(token).then(
      (outcome) => setStatus({ said: outcome }),
      (failure: unknown) => setStatus({ error: messageOf(failure) }),
    );
  };
  const status = (
    <>
      <div class="status" role="status">
        {busy && (
          <p class="muted">
            {busy}…{" "}
            {cancellation && (
              <Button look="link" onClick={() => cancellation.cancel()}>
                Cancel
              </Button>
            )}
          </p>
        )}
        {said && (
          <Notice tone="done">
            {said.map((text) => (
              <p>{text}</p>
            ))}
            {said.length > 1 && (
              <Button look="link" onClick={() => setStatus({})}>
                Dismiss
              </Button>
            )}
          </Notice>
        )}
      </div>
      {error && <Notice tone="error">{error}</Notice>}
    </>
  );
  return { isBusy: busy !== undefined, status, start, clear: () => void (busy ?? setStatus({})) };
}
