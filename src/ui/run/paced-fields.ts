/** The fields at the cursor for the table and the thumbnails, which are too costly to renew on every frame of a drag. */
import { create } from 'zustand';
import { useRun, type RunState } from './run-store.ts';

/** Numbers that change faster cannot be read. */
const PACE_MS = 150;

export type FieldsState = Pick<RunState, 'fields'>;
/** `useRun` or `usePacedFields`. */
export type FieldsHook = <T>(select: (state: FieldsState) => T) => T;

export const usePacedFields = create<FieldsState>(() => ({ fields: useRun.getState().fields }));

let timer: ReturnType<typeof setTimeout> | undefined;
let solutionShown = useRun.getState().solution;

function catchUp(): void {
  const { fields, solution } = useRun.getState();
  clearTimeout(timer);
  timer = undefined;
  if (fields === usePacedFields.getState().fields) return;
  solutionShown = solution;
  usePacedFields.setState({ fields });
  timer = setTimeout(catchUp, PACE_MS);
}

// Fields wait only while a pointer is held, and the first of a new result never do.
useRun.subscribe(({ solution }) => {
  const mayWait = timer !== undefined && solution === solutionShown && document.body.matches(':active');
  if (!mayWait) catchUp();
});
