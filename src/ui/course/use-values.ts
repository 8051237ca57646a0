import { useEffect, useEffectEvent, useMemo, useState } from 'react';
import type { Scene } from '../../design/scene.ts';
import type { Values } from '../../lessons/conditions.ts';
import type { Step } from '../../lessons/lesson.ts';
import { useResultAt } from '../run/model-readings.ts';
import type { Solved } from './read-result.ts';
import { readClosedForms, readStudio } from './read-step.ts';
import { solvedFor } from './results.ts';
import { keyOf } from './scene-key.ts';

export interface Finding {
  /** Null until the solver has given its final answer for this very scene. */
  readonly values: Values | null;
  readonly failure: { readonly message: string; readonly retry: () => void } | null;
}

type Found = { readonly key: string } & (
  { readonly solved: Solved | null; readonly closedForms: Values } | { readonly message: string }
);

async function find(step: Step, scene: Scene, isLive: boolean, signal: AbortSignal): Promise<Found> {
  const key = keyOf(scene);
  try {
    const [solved, closedForms] = await Promise.all([
      solvedFor(scene, isLive, signal),
      readClosedForms(step, scene),
    ]);
    return { key, solved, closedForms };
  } catch (error) {
    return { key, message: error instanceof Error ? error.message : String(error) };
  }
}

/** A step's readings in a scene. `isLive` says that the scene is whatever the student has on show. */
export function useValues(step: Step, scene: Scene | null, isLive: boolean = false): Finding {
  const key = scene && keyOf(scene);
  const [found, setFound] = useState<Found | null>(null);
  const [attempt, setAttempt] = useState(0);

  // The cursor moves the scene but not its key, and needs no new result.
  const ask = useEffectEvent((signal: AbortSignal) => scene && find(step, scene, isLive, signal));
  useEffect(() => {
    const request = new AbortController();
    void ask(request.signal)?.then((answer) => request.signal.aborted || setFound(answer));
    return () => request.abort();
  }, [step, key, attempt]);

  const resultAt = useResultAt(found && 'solved' in found ? found.solved?.result : undefined);
  return useMemo(() => {
    if (!scene || found?.key !== key) return { values: null, failure: null };
    if ('solved' in found)
      return {
        values: {
          ...found.closedForms,
          ...readStudio(step, scene, found.solved && { ...found.solved, resultAt }),
        },
        failure: null,
      };
    const retry = (): void => {
      setFound(null);
      setAttempt((count) => count + 1);
    };
    return { values: null, failure: { message: found.message, retry } };
  }, [step, scene, key, found, resultAt]);
}
