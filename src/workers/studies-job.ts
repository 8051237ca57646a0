/** The page's end of a study or an optimisation. Its workers live as long as it runs. */
import type { Remote } from 'comlink';
import { browserThread } from './browser-thread.ts';
import { failureOf } from './failure.ts';
import type { News, StudiesApi } from './studies.worker.ts';
import type { Outcome } from './studio-protocol.ts';
import { Supervised } from './worker-pool.ts';

export interface Job {
  stopSearch(): void;
  /** Ends the workers at once. Nothing more is heard of the job. */
  abandon(): void;
}

export function startJob(
  work: (api: Remote<StudiesApi>) => Promise<Outcome<null>>,
  onNews: (news: News) => void,
  onEnd: (outcome: Outcome<null>) => void,
): Job {
  let isOver = false;
  const thread = new Supervised((onDeath) => {
    const worker = new Worker(new URL('./studies.worker.ts', import.meta.url), { type: 'module' });
    worker.addEventListener('message', ({ data }: MessageEvent<News>) => isOver || onNews(data));
    return browserThread<StudiesApi>(worker, onDeath);
  });
  const abandon = (): void => {
    isOver = true;
    void thread.stop(new Error('The run was stopped.'));
  };
  void thread
    .call(work)
    .catch(failureOf)
    .then((outcome) => {
      if (!isOver) onEnd(outcome);
      abandon();
    });
  return {
    abandon,
    stopSearch: () => void (isOver || thread.call((api) => api.stopSearch()).catch(() => null)),
  };
}
