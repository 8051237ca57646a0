import { create } from 'zustand';
import type { Mesh } from '../../geometry/mesh.ts';
import type { FieldSample, ModalResult } from '../../solver/results.ts';
import { useDesign } from '../session/design-store.ts';
import { STARTING, type RunStatus, type Solution } from './run-controller.ts';

export interface RunState {
  readonly status: RunStatus;
  /** The newest mesh, to show before there are any currents. */
  readonly mesh: Mesh | null;
  /** The last good result of this design, perhaps from before an edit. */
  readonly solution: Solution | null;
  /** The fields at the cursor, with the mesh and the result that they belong to. */
  readonly fields: { readonly mesh: Mesh; readonly of: ModalResult; readonly sample: FieldSample } | null;
}

export const nothingSolved: RunState = { status: STARTING, mesh: null, solution: null, fields: null };

export const useRun = create<RunState>(() => nothingSolved);

/** `live`: the results are following a change of sources or loads, a moment behind it. */
export type Freshness = 'current' | 'live' | 'draft' | 'stale';

/** Whether what is on screen belongs to the design as it now stands. */
export function useFreshness(): Freshness {
  const solution = useRun((run) => run.solution);
  const hasFailed = useRun((run) => run.status.kind === 'failed');
  const retuning = useRun(({ status }) => (status.kind === 'solving' ? status.retuning : undefined));
  return useDesign(({ design, isDragging, refused, problem }) => {
    if (!solution) return 'current';
    if (refused.length > 0 || problem) return 'stale';
    if (solution.design === design) return solution.isDraft ? 'draft' : isDragging ? 'live' : 'current';
    if (retuning === 'brief' || (retuning === 'slow' && isDragging)) return 'live';
    return solution.isDraft && isDragging && !hasFailed ? 'draft' : 'stale';
  });
}

/** The solution on show, unless the solver may have moved on to another. */
export function heldSolution({ status, solution }: RunState = useRun.getState()): Solution | null {
  return status.kind === 'solved' ? solution : null;
}
