/** Tells the rest of the studio when the design is edited, and when another one is opened. */
import { useDesign, type DesignState } from './design-store.ts';

/**
 * Opening a design has three phases. Every listener of one phase runs before any of the next.
 * - `leaving`: save what belongs to the design `before`. The other stores still hold its results and view.
 * - `reset`: forget those, and stop the work on them.
 * - `opened`: start on the design `now`.
 */
const OPENING_PHASES = ['leaving', 'reset', 'opened'] as const;

/** `edited` is any other change of the design's store. */
type DesignEvent = (typeof OPENING_PHASES)[number] | 'edited';
type Listener = (now: DesignState, before: DesignState) => void;

const listeners: Record<DesignEvent, Set<Listener>> = {
  leaving: new Set(),
  reset: new Set(),
  opened: new Set(),
  edited: new Set(),
};
let settled = useDesign.getState().opening;

/** Returns the way to stop listening. */
export function onDesign(event: DesignEvent, listener: Listener): () => void {
  listeners[event].add(listener);
  return () => void listeners[event].delete(listener);
}

/** True until the code that opened a design has finished, since it may go on to restore a view. */
export const isOpening = (): boolean => settled !== useDesign.getState().opening;

useDesign.subscribe((now, before) => {
  const isEdit = now.opening === before.opening;
  if (!isEdit) queueMicrotask(() => (settled = now.opening));
  for (const event of isEdit ? (['edited'] as const) : OPENING_PHASES)
    for (const listener of listeners[event]) listener(now, before);
});
