import { useEffect, useState } from "preact/hooks";
import { Cancellation, type Job } from "../../../src/jobs/job";
import { messageOf } from "../../state/messages";
import { pool } from "../../workers/pool";

/** The full figures are started once a slider has rested this long. */
const REST_MS = 250;

/**
 * An explorer's figures: those that are at hand, until the workers have the full ones.
 *
 * @param atOnce Each new one starts the workers again, so it must be memoized.
 * @param evaluate Omitted if those at hand are the full ones.
 */
export function useProspect<Prospect>(
  atOnce: Prospect,
  evaluate?: (job: Job) => Promise<Prospect>,
): { prospect: Prospect; isRough: boolean; error?: string } {
  const [answer, setAnswer] = useState<{ to: Prospect; full?: Prospect; error?: string }>();
  useEffect(() => {
    if (!evaluate) return;
    const cancellation = new Cancellation();
    const timer = setTimeout(() => {
      evaluate({ pool, cancellation }).then(
        (full) => setAnswer({ to: atOnce, full }),
        (error: unknown) => cancellation.isCancelled || setAnswer({ to: atOnce, error: messageOf(error) }),
      );
    }, REST_MS);
    return () => {
      clearTimeout(timer);
      cancellation.cancel();
    };
  }, [atOnce]);
  const current = answer?.to === atOnce ? answer : undefined;
  const full = current?.full;
  return { prospect: full ?? atOnce, isRough: evaluate !== undefined && !full, error: current?.error };
}
