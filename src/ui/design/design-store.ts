import { create } from 'zustand';
import type { DesignDocument } from '../../design/document.ts';
import { resolveDesign } from '../../design/resolve.ts';
import { examples, findExample, type Example } from '../../examples/index.ts';
import { applyChoice, applyEdit, type Edit, type EditedDesign, type FieldKey } from './edits.ts';

interface DesignState extends EditedDesign {
  readonly example: Example;
  /** Changes when the design is replaced rather than edited, so that its modes are numbered afresh. */
  readonly opening: symbol;
  /** A slider is held, so drafts will do. */
  readonly isDragging: boolean;
  readonly lastEdited: FieldKey | null;
}

const EXAMPLE_QUERY = 'example';

/** Edits outlast a look at another example. */
const editedDocuments = new Map<Example, DesignDocument>();

function opened(example: Example, document: DesignDocument): DesignState {
  return {
    example,
    document,
    design: resolveDesign(document),
    refused: [],
    isDragging: false,
    lastEdited: null,
    opening: Symbol(),
  };
}

export const useDesign = create<DesignState>(() => {
  const example = findExample(new URLSearchParams(location.search).get(EXAMPLE_QUERY) ?? '') ?? examples[0];
  return opened(example, example.document);
});

export function openExample(example: Example): void {
  const current = useDesign.getState();
  if (example === current.example) return;
  editedDocuments.set(current.example, current.document);
  history.replaceState(null, '', `?${new URLSearchParams({ [EXAMPLE_QUERY]: example.id })}`);
  useDesign.setState(opened(example, editedDocuments.get(example) ?? example.document));
}

export function restoreExample(): void {
  useDesign.setState(({ example }) => opened(example, example.document));
}

export function typeInField(edit: Edit): void {
  useDesign.setState((state) => ({ ...applyEdit(state, edit), lastEdited: edit.key, isDragging: false }));
}

export function dragField(edit: Edit): void {
  useDesign.setState((state) => ({ ...applyEdit(state, edit), lastEdited: edit.key, isDragging: true }));
}

export function endDrag(): void {
  useDesign.setState({ isDragging: false });
}

export function revertField(key: FieldKey): void {
  useDesign.setState(({ refused }) => ({ refused: refused.filter((refusal) => refusal.key !== key) }));
}

export function chooseField(path: string, value: unknown): void {
  useDesign.setState((state) => ({ ...applyChoice(state, path, value), lastEdited: null }));
}
