import { useMemo, useSyncExternalStore } from 'react';
import type { Scene } from '../../design/scene.ts';
import { useCursor } from '../run/cursor-store.ts';
import { useDesign } from '../session/design-store.ts';

/** The scene as the student has it now. An explorer's is kept by the caller, and comes back as it is. */
export function useLiveScene(scene: Scene): Scene {
  const document = useDesign((state) => state.document);
  const example = useDesign((state) => state.example?.id);
  const frequencyHz = useCursor((cursor) => cursor.frequencyHz);
  return useMemo(
    () =>
      scene.kind === 'studio' ? { ...scene, document, example, view: { ...scene.view, frequencyHz } } : scene,
    [scene, document, example, frequencyHz],
  );
}

let isHeld = false;

function watchPointer(notify: () => void): () => void {
  const listening = new AbortController();
  const follow = ({ type }: Event): void => {
    isHeld = type === 'pointerdown';
    notify();
  };
  for (const type of ['pointerdown', 'pointerup', 'pointercancel'])
    addEventListener(type, follow, { capture: true, signal: listening.signal });
  isHeld = false;
  return () => listening.abort();
}

/** A state that a drag merely passes through is no answer. */
export function useIsPointerHeld(): boolean {
  return useSyncExternalStore(watchPointer, () => isHeld);
}
