/** The shortcuts that act on the selection, wherever the focus is. */
import { hasCommand, isTaken } from '../shell/keys.ts';
import { focusProperties } from './properties/Properties.tsx';
import {
  copySelection,
  cutSelection,
  deleteSelection,
  duplicateSelection,
  pasteText,
  selectAll,
} from './selection-commands.ts';
import { select, useSelection } from './selection-store.ts';

const PLAIN_KEYS: ReadonlyMap<string, () => void> = new Map([
  ['Delete', deleteSelection],
  ['Backspace', deleteSelection],
  ['F2', focusProperties],
]);

function onKeyDown(event: KeyboardEvent): void {
  if (isTaken(event)) return;
  const hasSelection = useSelection.getState().paths.length > 0;
  const letter = hasCommand(event) && !event.shiftKey ? event.key.toLowerCase() : '';
  const isWithin = (selector: string): boolean =>
    event.target instanceof Element && event.target.closest(selector) !== null;
  // On a slider or among the fields, Delete is more likely a slip than meant for the whole part.
  const isAmongFields = isWithin('.design-fields, [role=slider]');
  let action = hasSelection && !isAmongFields ? PLAIN_KEYS.get(event.key) : undefined;
  if (letter === 'a') action = selectAll;
  if (letter === 'd' && hasSelection) action = duplicateSelection;
  if (event.key === 'Escape' && isWithin('[role=tree]')) action = () => select([]);
  if (!action) return;
  event.preventDefault();
  action();
}

/** The browser's own events reach the system's clipboard without asking for leave. */
function onClipboard(event: ClipboardEvent): void {
  const { type, clipboardData: data } = event;
  if (isTaken(event)) return;
  if (type !== 'paste' && getSelection()?.isCollapsed === false) return;
  const isHandled =
    type === 'paste'
      ? pasteText(data?.getData('text/plain') ?? '')
      : (type === 'cut' ? cutSelection : copySelection)(data);
  if (isHandled) event.preventDefault();
}

/** Returns the way to stop. */
export function listenForSelectionKeys(): () => void {
  const controller = new AbortController();
  addEventListener('keydown', onKeyDown, controller);
  for (const type of ['copy', 'cut', 'paste'] as const)
    document.addEventListener(type, onClipboard, controller);
  return () => controller.abort();
}
