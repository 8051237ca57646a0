/** The optimiser's run. Its variables and goals live in the design. */
import { create } from 'zustand';
import type { DesignDocument } from '../../../design/document.ts';
import type { OptimisationDocument } from '../../../design/schema-goals.ts';
import { optimised, type Optimisation } from '../../../synthesis/optimise/optimise.ts';
import { startJob, type Job } from '../../../workers/studies-job.ts';
import { changeDesign, useDesign } from '../../session/design-store.ts';
import { onDesign } from '../../session/session.ts';
import { knownModes } from '../study/parameters.ts';

interface OptimiserState {
  /** The design that the run started from. Null before any run. */
  readonly document: DesignDocument | null;
  /** Null until the first solve is done. */
  readonly progress: Optimisation | null;
  readonly isRunning: boolean;
  readonly problem: string | null;
}

const IDLE: OptimiserState = { document: null, progress: null, isRunning: false, problem: null };

export const useOptimiser = create<OptimiserState>(() => IDLE);
let job: Job | undefined;

onDesign('reset', () => {
  job?.abandon();
  useOptimiser.setState(IDLE);
});

export function aimsOf({ optimise }: DesignDocument): OptimisationDocument {
  return optimise ?? { variables: [], goals: [] };
}

/** @param start The design to change, if not the open one. */
export function changeAims(
  label: string,
  change: Partial<OptimisationDocument>,
  start?: DesignDocument,
): void {
  changeDesign(label, (open) => ({ ...(start ?? open), optimise: { ...aimsOf(open), ...change } }));
}

export function startOptimiser(): void {
  const { document } = useDesign.getState();
  job?.abandon();
  useOptimiser.setState({ ...IDLE, document, isRunning: true });
  job = startJob(
    (api) => api.optimise(document, knownModes()),
    ({ optimisation }) => optimisation && useOptimiser.setState({ progress: optimisation }),
    (outcome) =>
      useOptimiser.setState({
        isRunning: false,
        problem: outcome.kind === 'failed' ? outcome.message : null,
      }),
  );
}

/** A search goes on to confirm its best. Stopped again, it leaves that out. */
export function stopOptimiser(): void {
  const { progress } = useOptimiser.getState();
  if (progress?.best && progress.ending === null) return job?.stopSearch();
  job?.abandon();
  useOptimiser.setState(progress?.best ? { isRunning: false } : IDLE);
}

export function applyBest({ plan, best }: Optimisation): void {
  if (best)
    changeDesign('Apply the optimiser’s result', (document) => optimised(document, plan, best.values));
}
