/** The page's end of the solver. */
import type { Remote } from 'comlink';
import type { RwgSystem } from '../solver/fields/rwg-system.ts';
import type { Answer, Question, Topic } from '../synthesis/consult.ts';
import { browserThread } from './browser-thread.ts';
import type { CoordinatorApi, RunEvent } from './coordinator.worker.ts';
import { failureOf } from './failure.ts';
import type { Outcome, SolveEvent, StudioSolver } from './studio-protocol.ts';
import { Supervised } from './worker-pool.ts';

export function createStudioSolver(): StudioSolver {
  const listeners = new Map<number, (event: SolveEvent) => void>();
  let runsStarted = 0;
  const coordinator = new Supervised((onDeath) => {
    const worker = new Worker(new URL('./coordinator.worker.ts', import.meta.url), { type: 'module' });
    worker.addEventListener('message', ({ data }: MessageEvent<RunEvent>) =>
      listeners.get(data.run)?.(data.event),
    );
    return browserThread<CoordinatorApi>(worker, onDeath);
  });
  coordinator.start();

  async function listenTo<T>(
    listener: (event: SolveEvent) => void,
    work: (api: Remote<CoordinatorApi>, run: number) => Promise<Outcome<T>>,
  ): Promise<Outcome<T>> {
    const run = runsStarted++;
    listeners.set(run, listener);
    try {
      return await coordinator.call((api) => work(api, run));
    } catch (error) {
      return failureOf(error);
    } finally {
      listeners.delete(run);
    }
  }

  return {
    solve: (request, onEvent) => listenTo(onEvent, (api, run) => api.solve(run, request)),
    checkMesh: (onProgress) =>
      listenTo(
        (event) => event.kind === 'progress' && onProgress(event.progress),
        (api, run) => api.checkMesh(run),
      ),
    sample: (frequencyHz) => coordinator.call((api) => api.sample(frequencyHz)).catch(() => null),
    read: (frequenciesHz) => coordinator.call((api) => api.read(frequenciesHz)).catch(() => []),
    magnify: (sight) => coordinator.call((api) => api.magnify(sight)).catch(() => null),
    probe: (request) => coordinator.call((api) => api.probe(request)).catch(() => null),
    matrices: (frequencyHz) =>
      coordinator.call<Outcome<RwgSystem>>((api) => api.matrices(frequencyHz)).catch(failureOf),
    // Comlink's types lose the tie between a topic and its answer.
    consult: <T extends Topic>(question: Question<T>) =>
      coordinator.call((api) => api.consult(question) as Promise<Outcome<Answer<T>>>).catch(failureOf),
    cancel: () => void coordinator.call((api) => api.cancel()).catch(() => null),
  };
}
