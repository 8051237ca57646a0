/** Each kept design's view. It is apart from the design, so that looking in one tab never conflicts with editing in another. */
import { parseView } from '../../design/view.ts';
import { useOverlays } from '../plots/overlay-store.ts';
import { onDesign } from '../session/session.ts';
import { readNote, writeNote } from '../shell/local-notes.ts';
import { applyView, captureView, VIEW_STORES } from '../view/view-state.ts';
import { useSaving } from './storage-store.ts';

const SAVE_DELAY_MS = 500;

const keyOf = (id: string): string => `view.${id}`;

let timer: ReturnType<typeof setTimeout> | undefined;

function saveView(): void {
  clearTimeout(timer);
  timer = undefined;
  const { id } = useSaving.getState();
  if (id) writeNote(keyOf(id), { ...captureView(), overlays: useOverlays.getState().shownIds });
}

export function restoreView(id: string): void {
  const note = readNote(keyOf(id));
  applyView(parseView(note));
  const shown: unknown = typeof note === 'object' && note !== null && Reflect.get(note, 'overlays');
  useOverlays.setState({ shownIds: Array.isArray(shown) ? shown.map(String) : [] });
}

export function startSavingViews(): void {
  const schedule = (): void => void (timer ??= setTimeout(saveView, SAVE_DELAY_MS));
  for (const store of [...VIEW_STORES, useOverlays, useSaving]) store.subscribe(schedule);
  onDesign('leaving', saveView);
  addEventListener('pagehide', saveView);
}
