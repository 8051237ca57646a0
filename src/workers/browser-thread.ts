import { type Remote, wrap } from 'comlink';
import { watchLifeline } from './lifeline.ts';
import type { Thread } from './worker-pool.ts';

export function browserThread<Api>(worker: Worker, onDeath: (cause: string) => void): Thread<Remote<Api>> {
  worker.addEventListener('error', (event) => {
    event.preventDefault();
    onDeath(event.message || 'its script could not be loaded.');
  });
  worker.addEventListener('messageerror', () =>
    onDeath('its answer could not be read, perhaps for lack of memory.'),
  );
  watchLifeline(worker, () => onDeath('the browser ended it, perhaps for lack of memory.'));
  return { api: wrap<Api>(worker), terminate: () => worker.terminate() };
}
