/**
 * Runs `task` one call at a time. Any number of requests made during a call are served by one more call,
 * so the task must read its inputs afresh. A request resolves when a call begun after it has ended.
 */
export function latestWins(task: () => Promise<void>): () => Promise<void> {
  let running: Promise<void> | null = null;
  let queued: Promise<void> | null = null;
  const start = (): Promise<void> => {
    queued = null;
    running = task().finally(() => {
      running = null;
    });
    return running;
  };
  return () => queued ?? (running ? (queued = running.then(start, start)) : start());
}
