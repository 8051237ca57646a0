/** The open design. Every change to it goes through here, and so can be undone. */
import { create } from 'zustand';
import { blankDesign } from '../../design/blank.ts';
import { parseDesign, type DesignDocument } from '../../design/document.ts';
import type { Example } from '../../examples/index.ts';
import { applyChoice, applyEdit, type Edit, type EditedDesign, type FieldKey } from './edits.ts';
import { NO_HISTORY, travel, withStep, type History, type Reversal } from './history.ts';
import { resolutionOf } from './resolution.ts';

/** When a design goes into the user's list: at once, on its first edit, or never, as in a lesson. */
export type WhenToSave = 'now' | 'once edited' | 'never';

export interface DesignState extends EditedDesign {
  /** The example that the design started from. */
  readonly example: Example | null;
  readonly whenToSave: WhenToSave;
  /** Changes when the design is replaced rather than edited. Only session.ts reads it. */
  readonly opening: symbol;
  /** A slider or a handle is held, so drafts will do and the whole drag is one step. */
  readonly isDragging: boolean;
  /** The drag under way has its step in the history already. */
  readonly hasDragStep: boolean;
  readonly lastEdited: FieldKey | null;
  readonly history: History;
}

export interface OpenOptions {
  readonly example?: Example | null;
  readonly whenToSave?: WhenToSave;
  readonly history?: History;
  readonly refused?: EditedDesign['refused'];
}

function opened(document: DesignDocument, options: OpenOptions): DesignState {
  const { example = null, whenToSave = 'now', history = NO_HISTORY, refused = [] } = options;
  return {
    ...resolutionOf(document),
    example,
    whenToSave,
    history,
    refused,
    isDragging: false,
    hasDragStep: false,
    lastEdited: null,
    opening: Symbol(),
  };
}

export const useDesign = create<DesignState>(() => opened(blankDesign(), { whenToSave: 'never' }));

/** Takes the place of the open design, which stays in the user's list. */
export function openDesign(document: DesignDocument, options: OpenOptions = {}): void {
  useDesign.setState(opened(document, options));
}

export function openExample(example: Example): void {
  openDesign(example.document, { example, whenToSave: 'once edited' });
}

function isSameDocument(first: DesignDocument, second: DesignDocument): boolean {
  return first === second || JSON.stringify(first) === JSON.stringify(second);
}

function commit(label: string, edited: EditedDesign, lastEdited: FieldKey | null, isDragging: boolean): void {
  const state = useDesign.getState();
  const continuesDrag = isDragging && state.hasDragStep;
  if (isSameDocument(edited.document, state.document)) {
    useDesign.setState({ refused: edited.refused, lastEdited, isDragging, hasDragStep: continuesDrag });
    return;
  }
  const { document, design, problem, refused } = edited;
  const history = continuesDrag ? state.history : withStep(state.history, label, state.document);
  const hasDragStep = isDragging;
  useDesign.setState({ document, design, problem, refused, history, lastEdited, isDragging, hasDragStep });
}

/**
 * One step that can be undone; calls with `isDragging` count as one until `endDrag`. A result that cannot be
 * evaluated is kept, with its `problem`. If `change` throws or gives a malformed document, nothing changes.
 */
export function changeDesign(
  label: string,
  change: (document: DesignDocument) => DesignDocument,
  { isDragging = false }: { isDragging?: boolean } = {},
): void {
  const { document, design } = useDesign.getState();
  commit(label, { ...resolutionOf(parseDesign(change(document)), design), refused: [] }, null, isDragging);
}

/** Makes a change outside the document, from `before` to `after`, as a step that can be undone. */
export function changeAside<T>(label: string, before: T, after: T, put: (value: T) => void): void {
  const reversal =
    (from: T, to: T): Reversal =>
    () => {
      put(to);
      return reversal(to, from);
    };
  put(after);
  useDesign.setState(({ history, document }) => ({
    history: withStep(history, label, document, reversal(after, before)),
  }));
}

export function restoreExample(): void {
  const { example } = useDesign.getState();
  if (example) changeDesign('Restore the example', () => example.document);
}

function labelOf(key: string): string {
  return `Change ${/([\p{L}\d_]+)(?:\[\d+\])*$/u.exec(key)?.[1] ?? 'a value'}`;
}

export function typeInField(edit: Edit): void {
  commit(labelOf(edit.key), applyEdit(useDesign.getState(), edit), edit.key, false);
}

export function dragField(edit: Edit): void {
  commit(labelOf(edit.key), applyEdit(useDesign.getState(), edit), edit.key, true);
}

export function endDrag(): void {
  useDesign.setState({ isDragging: false, hasDragStep: false });
}

/** Ends a drag as if it had not begun. */
export function cancelDrag(): void {
  const { hasDragStep, history, design } = useDesign.getState();
  const before = hasDragStep ? history.past.at(-1) : undefined;
  if (!before) return endDrag();
  useDesign.setState({
    ...resolutionOf(before.document, design),
    history: { past: history.past.slice(0, -1), future: [] },
    isDragging: false,
    hasDragStep: false,
  });
}

export function revertField(key: FieldKey): void {
  useDesign.setState(({ refused }) => ({ refused: refused.filter((refusal) => refusal.key !== key) }));
}

export function chooseField(path: string, value: unknown): void {
  commit(labelOf(path), applyChoice(useDesign.getState(), path, value), null, false);
}

function step(toward: keyof History): void {
  const state = useDesign.getState();
  const reached = travel(state.history, state.document, toward);
  if (!reached) return;
  useDesign.setState({
    ...(reached.document !== state.document && resolutionOf(reached.document, state.design)),
    history: reached.history,
    refused: [],
    lastEdited: null,
    isDragging: false,
    hasDragStep: false,
  });
}

export function undo(): void {
  step('past');
}

export function redo(): void {
  step('future');
}
