/** Writes every change of the open design to the library, and takes over what other tabs write. */
import { parseDesign } from '../../design/document.ts';
import { InputError } from '../../design/errors.ts';
import { findExample } from '../../examples/index.ts';
import { RENAME_MODE } from '../modes/mode-store.ts';
import { changeDesign, openDesign, useDesign, type DesignState } from '../session/design-store.ts';
import { documentSteps, type History } from '../session/history.ts';
import { onDesign } from '../session/session.ts';
import { dismiss, tell, type Message } from '../shell/messages.ts';
import { newId } from '../shell/new-id.ts';
import { Library } from './library.ts';
import { saveOpenDesign } from './save-file.ts';
import { useSaving } from './storage-store.ts';
import { nameOf, type StoredDesign, type Version } from './stored-design.ts';

/** One opening of a design. */
interface Lease {
  id: string;
  readonly writer: string;
  edit: number;
  base?: Version;
  isFork?: boolean;
  isListed: boolean;
}

const DRAG_SAVE_MS = 500;

const freshLease = (): Lease => ({ id: newId(), writer: newId(), edit: 0, isListed: false });

let lease = freshLease();
/** Set while a change comes from the library, so that it is not written back. */
let isLoading = false;
let dragTimer: ReturnType<typeof setTimeout> | undefined;
let failure: Message | undefined;
const histories = new Map<string, History>();
const otherTabs = new BroadcastChannel('cma-studio.designs');

function causeOf(error: unknown): string {
  const name = error instanceof Error ? error.name : '';
  if (name === 'QuotaExceededError') return 'The browser’s storage is full';
  if (name === 'VersionError') return 'The browser’s storage belongs to a newer CMA Studio';
  return 'The browser does not let this site store data';
}

export const library: Library = new Library({
  onStored(given, stored) {
    otherTabs.postMessage(stored.id);
    if (!library.hasUnsaved) {
      if (failure) dismiss(failure);
      failure = undefined;
      useSaving.setState({ status: 'saved' });
    }
    if (stored.id === given.id) return;
    if (given.writer === lease.writer) {
      Object.assign(lease, { id: stored.id, isFork: true });
      useSaving.setState({ id: stored.id });
    }
    const text = `“${nameOf(stored)}” was also changed in another tab. Both versions are now in My designs.`;
    tell({ tone: 'warning', text });
  },
  onFailure(error) {
    useSaving.setState({ status: 'failed' });
    if (failure) return;
    const text = `${causeOf(error)}, so your work is safe only while this tab is open. Save it as a file.`;
    tell((failure = { tone: 'warning', text, action: { label: 'Save file', run: saveOpenDesign } }));
  },
});

function save({ document, example, refused }: DesignState): void {
  clearTimeout(dragTimer);
  dragTimer = undefined;
  lease.edit++;
  lease.isListed = true;
  const { id, writer, edit, base, isFork } = lease;
  useSaving.setState({ id, status: failure ? 'failed' : 'saving' });
  const savedAt = Date.now();
  void library.save({ id, writer, edit, base, isFork, savedAt, document, refused, exampleId: example?.id });
}

function onLeaving(_: DesignState, before: DesignState): void {
  if (dragTimer !== undefined) save(before);
  if (lease.isListed) histories.set(lease.id, documentSteps(before.history));
}

function onOpened(now: DesignState): void {
  lease = freshLease();
  if (isLoading) return;
  if (now.whenToSave === 'now') save(now);
  else useSaving.setState({ id: null });
}

function onEdit(now: DesignState, before: DesignState): void {
  // A view is kept only for a design in the list.
  if (now.history !== before.history && now.history.past.at(-1)?.label === RENAME_MODE) keepOpenDesign();
  const hasRefusals = lease.isListed && now.refused.length + before.refused.length > 0;
  const isChanged = now.document !== before.document || (hasRefusals && now.refused !== before.refused);
  if (isLoading || now.whenToSave === 'never' || (!isChanged && dragTimer === undefined)) return;
  if (!now.isDragging) return save(now);
  dragTimer ??= setTimeout(() => save(useDesign.getState()), DRAG_SAVE_MS);
}

function loading(work: () => void): void {
  isLoading = true;
  try {
    work();
  } finally {
    isLoading = false;
  }
}

/** Throws an InputError, and leaves the open design alone, if this release cannot read it. */
export function openStored(stored: StoredDesign): void {
  const { id, writer, edit, isFork, exampleId = '', refused = [] } = stored;
  const document = parseDesign(stored.document);
  loading(() => {
    openDesign(document, { example: findExample(exampleId), history: histories.get(id), refused });
    Object.assign(lease, { id, base: { writer, edit }, isFork, isListed: true });
  });
  useSaving.setState({ id });
}

/** The open design leaves the list, and returns to it with its next edit. */
export function releaseOpenDesign(): void {
  lease = freshLease();
  useSaving.setState({ id: null });
}

/** Puts the open design in the list if it is not there. */
export function keepOpenDesign(): void {
  const state = useDesign.getState();
  if (!lease.isListed && state.whenToSave !== 'never') save(state);
}

/** As a step that can be undone. With changes of its own under way, this tab's next save sets them apart instead. */
async function catchUp(): Promise<void> {
  if (!lease.isListed || document.hidden) return;
  const { id, writer, edit, base } = lease;
  const stored = await library.load(id);
  const isUntouched = lease.writer === writer && lease.edit === edit && lease.base === base;
  if (!stored || !isUntouched || library.hasUnsaved || useDesign.getState().isDragging) return;
  if (stored.writer === writer || (stored.writer === base?.writer && stored.edit === base.edit)) return;
  try {
    const theirs = parseDesign(stored.document);
    const before = useDesign.getState().document;
    loading(() => changeDesign('Take over another tab’s changes', () => theirs));
    lease.base = { writer: stored.writer, edit: stored.edit };
    if (useDesign.getState().document !== before)
      tell({ tone: 'note', text: 'This design was changed in another tab, and now shows those changes.' });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
}

/** A field applies its text when it loses the focus, so half-typed text is kept too. */
function settle(): void {
  if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
  if (dragTimer !== undefined) save(useDesign.getState());
}

export function startAutosave(): void {
  onDesign('leaving', onLeaving);
  onDesign('opened', onOpened);
  onDesign('edited', onEdit);
  otherTabs.addEventListener('message', ({ data }) => data === lease.id && void catchUp());
  document.addEventListener('visibilitychange', () => void catchUp());
  addEventListener('pagehide', settle);
  addEventListener('beforeunload', (event) => {
    settle();
    if (failure) event.preventDefault();
  });
}
