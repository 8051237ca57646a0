/** A polygon or wire that is half drawn is not yet part of the design, but it too outlasts a reload of its tab. */
import * as z from 'zod';
import { expression } from '../../design/schema-parts.ts';
import { parseView } from '../../design/view.ts';
import { attempt } from '../shell/local-notes.ts';
import { tell } from '../shell/messages.ts';
import { captureDrawing } from './drawing-view.ts';
import { NO_DRAFT, useEditor } from './editor-store.ts';

const KEY = 'cma-studio.draft';

const noteSchema = z.object({
  address: z.string(),
  tool: z.enum(['polygon', 'wire']),
  entries: z.array(
    z.object({
      values: z.record(z.string(), expression),
      point: z.tuple([z.number(), z.number(), z.number()]),
    }),
  ),
  typed: z.record(z.string(), z.string()),
  drawing: z.unknown(),
});

const currentAddress = (): string => location.search + location.hash;

/** Once a page: a design that is opened later starts with a clean canvas. */
let left = attempt(() => noteSchema.parse(JSON.parse(sessionStorage.getItem(KEY) ?? '')));

export function resumeDraft(): void {
  const note = left;
  left = undefined;
  const { drawing } = parseView(note);
  if (note?.address !== currentAddress() || !drawing) return;
  const { tool, entries, typed } = note;
  const { camera, plane } = drawing;
  useEditor.setState({ tool, camera, plane, draft: { ...NO_DRAFT, entries, typed } });
  tell({ tone: 'note', text: `The ${tool} that you were drawing is back. Carry on, or press Esc.` });
}

/** Gives the function that stops it. */
export function keepDraft(): () => void {
  return useEditor.subscribe(({ tool, draft: { entries, typed } }, { draft: before }) => {
    if (entries === before.entries) return;
    const note = { address: currentAddress(), tool, entries, typed, drawing: captureDrawing() };
    attempt(() =>
      entries.length > 0 ? sessionStorage.setItem(KEY, JSON.stringify(note)) : sessionStorage.removeItem(KEY),
    );
  });
}
