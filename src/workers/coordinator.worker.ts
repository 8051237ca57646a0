/** The page's one worker. It meshes, tracks and samples, and starts a compute worker for each core. */
import { expose } from 'comlink';
import { createBrowserPool } from './browser-pool.ts';
import { handOver } from './compute-link.ts';
import { Coordinator } from './coordinator.ts';
import { holdLifeline } from './lifeline.ts';
import type { SolveEvent, SolveRequest } from './studio-protocol.ts';

/** Events share the channel of the answers, not a comlink proxy's own, so that all arrive in the order sent. */
export interface RunEvent {
  readonly run: number;
  readonly event: SolveEvent;
}

export interface CoordinatorApi extends Pick<
  Coordinator,
  'sample' | 'read' | 'magnify' | 'probe' | 'matrices' | 'consult' | 'cancel'
> {
  solve(run: number, request: SolveRequest): ReturnType<Coordinator['solve']>;
  checkMesh(run: number): ReturnType<Coordinator['checkMesh']>;
}

const coordinator = new Coordinator(createBrowserPool(navigator.hardwareConcurrency || 2));

const send = (message: RunEvent): void => postMessage(message);

holdLifeline();
expose({
  solve: (run, request) => coordinator.solve(request, (event) => send({ run, event })),
  checkMesh: (run) =>
    coordinator.checkMesh((progress) => send({ run, event: { kind: 'progress', progress } })),
  sample: (frequencyHz) => handOver(coordinator.sample(frequencyHz)),
  read: (frequenciesHz) => coordinator.read(frequenciesHz),
  magnify: (sight) => coordinator.magnify(sight),
  probe: (request) => handOver(coordinator.probe(request)),
  matrices: (frequencyHz) => handOver(coordinator.matrices(frequencyHz)),
  consult: (question) => coordinator.consult(question),
  cancel: () => coordinator.cancel(),
} satisfies CoordinatorApi);
