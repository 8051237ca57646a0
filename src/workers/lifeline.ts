/**
 * A browser sends no event when a worker is ended from outside. So the worker holds a lock for as long as it
 * lives, and its parent learns of its death by being granted that lock. Pages served over plain HTTP have no locks.
 */

interface LifelineMessage {
  readonly lifeline?: string;
}

/** Called in the worker. */
export function holdLifeline(): void {
  if (!('locks' in navigator)) return;
  const lifeline = crypto.randomUUID();
  navigator.locks
    .request(lifeline, () => new Promise(() => postMessage({ lifeline } satisfies LifelineMessage)))
    // Where locks are forbidden, errors are still reported.
    .catch(() => {});
}

export function watchLifeline(worker: Worker, onEnd: () => void): void {
  worker.addEventListener('message', ({ data }: MessageEvent<LifelineMessage>) => {
    if (data.lifeline) navigator.locks.request(data.lifeline, onEnd).catch(() => {});
  });
}
