/** What can be done to the selection, from the tree, the drawing or the keyboard. */
import type { DesignDocument } from '../../design/document.ts';
import { InputError } from '../../design/errors.ts';
import { orFault } from '../../design/field-errors.ts';
import { outermost } from '../../design/paths.ts';
import { capitalised } from '../../design/text.ts';
import { readClip, writeClip, type Clip } from '../../editing/commands/clip.ts';
import { clipOf, deleteItems, pasteClip } from '../../editing/commands/paste.ts';
import { withIds } from '../../editing/document/ids.ts';
import { idsOf, type Edited } from '../../editing/document/items.ts';
import { changeDesign, useDesign } from '../session/design-store.ts';
import { nameOf } from '../session/item-names.ts';
import { tell } from '../shell/messages.ts';
import { select, useSelection } from './selection-store.ts';

/** For where the browser keeps the system's clipboard from the page. */
let lastCopied = '';

/** Runs an action, and tells the user if it is refused. */
export function orTell(action: () => void): void {
  const outcome = orFault(action);
  if (outcome instanceof InputError) tell({ tone: 'note', text: capitalised(outcome.message) });
}

/** One step that adds items and selects them. */
export function addItems(label: string, add: (document: DesignDocument) => Edited): void {
  orTell(() => {
    const { document, paths } = add(useDesign.getState().document);
    changeDesign(label, () => document);
    select(paths);
    window.document.querySelector('.design-panel')?.scrollTo({ top: 0 });
  });
}

function describe(document: DesignDocument, paths: readonly string[]): string {
  return paths.length === 1 ? nameOf(document, paths[0]) : `${paths.length} items`;
}

/** What a deletion took along unasked. */
function casualties(before: DesignDocument, after: DesignDocument, asked: readonly string[]): string[] {
  const named = withIds(before);
  const items = (['parts', 'ports', 'loads'] as const).flatMap((list) =>
    idsOf(named, list).flatMap((id, i) => (idsOf(after, list).includes(id) ? [] : [`${list}[${i}]`])),
  );
  const countOf = ({ network }: DesignDocument): number => network?.elements.length ?? 0;
  const hasPruned = countOf(after) < countOf(before) && !asked.some((path) => path.startsWith('network'));
  const parameters = before.parameters.length - after.parameters.length;
  return [
    ...items.filter((path) => !asked.includes(path)).map((path) => nameOf(before, path)),
    ...(hasPruned ? [after.network ? 'a branch of the feed network' : 'the feed network'] : []),
    ...(parameters > 0 ? [`${parameters} unused parameter${parameters > 1 ? 's' : ''}`] : []),
  ];
}

export function deleteSelection(): void {
  const paths = outermost(useSelection.getState().paths);
  const { document } = useDesign.getState();
  if (paths.length === 0) return;
  orTell(() => {
    const left = deleteItems(document, paths);
    select([]);
    changeDesign(`Delete ${describe(document, paths)}`, () => left);
    const others = casualties(document, left, paths);
    if (others.length > 0)
      tell({
        tone: 'note',
        text: `Deleted ${describe(document, paths)}, and with that ${others.join(', ')}.`,
      });
  });
}

export function isCopyable(path: string): boolean {
  return /^(parts|ports|loads)\[/.test(path);
}

function selectedClip(): Clip | null {
  const { paths } = useSelection.getState();
  return paths.some(isCopyable) ? clipOf(useDesign.getState().document, paths) : null;
}

/** @param data That of a `copy` event, which needs no permission. False if there is nothing to copy. */
export function copySelection(data?: DataTransfer | null): boolean {
  const clip = selectedClip();
  if (!clip) return false;
  lastCopied = writeClip(clip);
  if (data instanceof DataTransfer) data.setData('text/plain', lastCopied);
  else navigator.clipboard?.writeText(lastCopied).catch(() => undefined);
  return true;
}

export function cutSelection(data?: DataTransfer | null): boolean {
  if (!copySelection(data)) return false;
  select(useSelection.getState().paths.filter(isCopyable));
  deleteSelection();
  return true;
}

/** False if the text holds no copied items. */
export function pasteText(text: string): boolean {
  const clip = orFault(() => readClip(text));
  if (clip instanceof InputError) tell({ tone: 'note', text: clip.message });
  else if (clip) addItems('Paste', (document) => pasteClip(document, clip, useSelection.getState().paths));
  return clip !== null;
}

export function pasteClipboard(): void {
  const reading = navigator.clipboard?.readText().catch(() => '') ?? Promise.resolve('');
  void reading.then((text) => {
    if (!pasteText(text) && !pasteText(lastCopied))
      tell({ tone: 'note', text: 'There is nothing to paste. Copy a part, port or load first.' });
  });
}

export function duplicateSelection(): void {
  const clip = selectedClip();
  if (clip) addItems('Duplicate', (document) => pasteClip(document, clip));
}

export function selectAll(): void {
  const { document } = useDesign.getState();
  select(
    (['parts', 'ports', 'loads'] as const).flatMap((list) => document[list].map((_, i) => `${list}[${i}]`)),
  );
}
