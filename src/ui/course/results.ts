/** The result for a given design, whatever the student has done to the open one meanwhile. */
import type { ResolvedDesign } from '../../design/resolved.ts';
import type { Scene } from '../../design/scene.ts';
import type { ModalResult } from '../../solver/results.ts';
import type { StudioSolver } from '../../workers/studio-protocol.ts';
import { createStudioSolver } from '../../workers/studio-solver.ts';
import { useRun } from '../run/run-store.ts';
import { useDesign } from '../session/design-store.ts';
import { resolutionOf } from '../session/resolution.ts';
import type { Solved } from './read-result.ts';
import { keyOf } from './scene-key.ts';

const REMEMBERED = 6;
/** Time for a step that is being left to withdraw its request. */
const GRACE_MS = 100;

const remembered = new Map<string, ModalResult>();
let spare: StudioSolver | undefined;
let spareQueue: Promise<unknown> = Promise.resolve();

/** The studio's final result for the design; null as soon as another design is open. Drafts are passed over. */
function fromStudio(key: string, signal: AbortSignal): Promise<ModalResult | null> {
  return new Promise((resolve) => {
    let checked: ResolvedDesign | undefined;
    const finish = (result: ModalResult | null): void => {
      for (const stop of stops) stop();
      resolve(result);
    };
    const look = (): void => {
      const { design } = useDesign.getState();
      if (design !== checked && JSON.stringify(design) !== key) return finish(null);
      checked = design;
      const { status, solution } = useRun.getState();
      if (status.kind === 'solved' && solution?.design === design && !solution.isDraft)
        finish(solution.result);
    };
    const stops = [useDesign.subscribe(look), useRun.subscribe(look)];
    signal.addEventListener('abort', () => finish(null));
    look();
  });
}

/** Requests take turns, since a new run would cancel the one before it. */
function fromSpare(design: ResolvedDesign, signal: AbortSignal): Promise<ModalResult> {
  const answer = spareQueue.then(async () => {
    await new Promise((resolve) => setTimeout(resolve, GRACE_MS));
    signal.throwIfAborted();
    spare ??= createStudioSolver();
    const outcome = await spare.solve({ design, keepIdentities: false, pinnedIds: [] }, () => {});
    if (outcome.kind === 'done') return outcome.value;
    throw new Error(outcome.kind === 'failed' ? outcome.message : 'The run did not finish.');
  });
  spareQueue = answer.catch(() => undefined);
  return answer;
}

/**
 * Null for an explorer. A design that is no longer open is solved aside, unless `isLive`: that request only follows
 * the student, and so has a successor. It then never settles.
 */
export async function solvedFor(scene: Scene, isLive: boolean, signal: AbortSignal): Promise<Solved | null> {
  if (scene.kind === 'explorer') return null;
  const [key, { design }] = [keyOf(scene), resolutionOf(scene.document)];
  if (isLive) {
    const result = await fromStudio(key, signal);
    return result ? { design, result } : new Promise(() => {});
  }
  const result = remembered.get(key) ?? (await fromStudio(key, signal)) ?? (await fromSpare(design, signal));
  remembered.set(key, result);
  for (const old of [...remembered.keys()].slice(0, -REMEMBERED)) remembered.delete(old);
  return { design, result };
}
