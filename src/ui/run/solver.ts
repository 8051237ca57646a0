import type { ResolvedDesign } from '../../design/resolved.ts';
import type { StudioSolver } from '../../workers/studio-protocol.ts';
import { createStudioSolver } from '../../workers/studio-solver.ts';
import { SolverRelay } from './solver-relay.ts';

const relay = new SolverRelay(createStudioSolver);

/** The one that holds the result on show. It changes when a design that was solved ahead is opened. */
export let solver: StudioSolver = relay.active;

export function solve(...request: Parameters<StudioSolver['solve']>): ReturnType<StudioSolver['solve']> {
  const outcome = relay.solve(...request);
  solver = relay.active;
  return outcome;
}

/** Opening this design next then shows its result at once. */
export function solveAhead(design: ResolvedDesign): void {
  relay.solveAhead(design);
}
