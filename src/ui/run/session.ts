/** Connects the stores to the solver: edits start runs, results fill the stores, and fields follow the cursor. */
import type { ResolvedDesign } from '../../design/resolved.ts';
import type { StudioSolver } from '../../workers/studio-protocol.ts';
import { createStudioSolver } from '../../workers/studio-solver.ts';
import { settleCursor, unplacedCursor, useCursor } from '../cursor/cursor-store.ts';
import { useDesign } from '../design/design-store.ts';
import { startProbing } from '../fields/probe-session.ts';
import { pinnedTracks } from '../modes/identities.ts';
import { listResult, noModes, useModes } from '../modes/mode-store.ts';
import { useOverlays } from '../plots/overlay-store.ts';
import { usePlotChoices } from '../plots/plot-store.ts';
import { forgetDrawing } from '../view/drawing-view.ts';
import { applyModes, applyWaitingModes, captureModes, forgetWaitingModes } from '../view/mode-view.ts';
import { resetCamera } from '../viewport/view-store.ts';
import { latestWins } from './latest-wins.ts';
import { RunController, type Solution } from './run-controller.ts';
import { nothingSolved, useRun } from './run-store.ts';
import { SolverRelay } from './solver-relay.ts';

const relay = new SolverRelay(createStudioSolver);

/** The one that holds the result on show. It changes when a design that was solved ahead is opened. */
export let solver: StudioSolver = relay.active;

function solve(...request: Parameters<StudioSolver['solve']>): ReturnType<StudioSolver['solve']> {
  const outcome = relay.solve(...request);
  solver = relay.active;
  return outcome;
}

/** Opening this design next then shows its result at once. */
export function solveAhead(design: ResolvedDesign): void {
  relay.solveAhead(design);
}

const refreshFields = latestWins(async () => {
  const { solution } = useRun.getState();
  if (!solution) return;
  const { frequencyHz } = useCursor.getState();
  const sample = await solver.sample(frequencyHz);

  // A newer run may have answered. Its own solution then asks again.
  const { mesh } = solution;
  const fitsMesh = sample?.modes.every(({ charge }) => 3 * charge.length === mesh.triangles.length);
  if (useRun.getState().solution?.mesh !== mesh) return;
  if (sample && fitsMesh) useRun.setState({ fields: { mesh, sample } });
  else if (!sample) reportLostFields();
});

/** Currents from another frequency must not stay under the cursor once the solver has lost its result. */
function reportLostFields(): void {
  useRun.setState({ fields: null });
  if (useRun.getState().status.kind !== 'solved') return;
  useRun.setState({
    status: { kind: 'failed', message: 'The solver stopped and can no longer give currents.' },
  });
}

function showSolution(solution: Solution): Promise<void> {
  useRun.setState({ solution });
  listResult(solution.result);
  applyWaitingModes();
  const { modes } = useModes.getState();
  const [firstResonanceHz] = modes.flatMap(
    (mode) => mode.resonances[0]?.frequencyHz ?? mode.nearResonanceFromHz ?? [],
  );
  settleCursor(solution.result, firstResonanceHz);
  return refreshFields();
}

const controller = new RunController(
  { solve },
  {
    onStatus: (status) => useRun.setState({ status }),
    onMesh: (mesh) => useRun.setState({ mesh }),
    onSolution: showSolution,
    modesToFollow: () => (useRun.getState().solution ? pinnedTracks(useModes.getState().choices) : null),
  },
);

export function solveDesign(): void {
  const { design } = useDesign.getState();
  if (design.parts.length > 0) return void controller.solve(design);
  controller.stop();
  solver.cancel();
  useRun.setState({ status: { kind: 'idle' } });
}

function forgetResults(): void {
  useRun.setState(nothingSolved);
  useModes.setState(noModes);
  useCursor.setState(unplacedCursor);
  resetCamera();
}

function forgetChoices(): void {
  forgetWaitingModes();
  forgetDrawing();
  usePlotChoices.setState({ plot: null, picks: {} });
  useOverlays.setState({ shownIds: [] });
}

export function startSession(): void {
  useDesign.subscribe((now, before) => {
    const isEdit = now.opening === before.opening;
    if (isEdit && now.design.parts.length > 0) return void controller.follow(now.design, now.isDragging);
    if (isEdit && before.design.parts.length === 0) return;
    // With all the metal deleted, the modes' names wait for an undo.
    const named = isEdit ? captureModes() : undefined;
    if (!isEdit) forgetChoices();
    forgetResults();
    if (named) applyModes(named);
    solveDesign();
  });
  useCursor.subscribe(() => void refreshFields());
  startProbing({ probe: (request) => solver.probe(request) });
  solveDesign();
}
