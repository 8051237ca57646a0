/** Connects the stores to the solver: edits start runs, results fill the stores, and fields follow the cursor. */
import { forgetDrawing } from '../editor/drawing-view.ts';
import { pinnedTracks } from '../modes/identities.ts';
import { listResult, noModes, useModes } from '../modes/mode-store.ts';
import { startMagnifying } from '../plots/magnified.ts';
import { useOverlays } from '../plots/overlay-store.ts';
import { usePlotChoices } from '../plots/plot-store.ts';
import { settleCursor, unplacedCursor, useCursor } from '../run/cursor-store.ts';
import { latestWins } from '../run/latest-wins.ts';
import { RunController, type Solution } from '../run/run-controller.ts';
import { nothingSolved, useRun } from '../run/run-store.ts';
import { solve, solver } from '../run/solver.ts';
import { useDesign } from '../session/design-store.ts';
import { onDesign } from '../session/session.ts';
import { applyModes, applyWaitingModes, captureModes, forgetWaitingModes } from '../view/mode-view.ts';
import { resetCamera } from '../viewport/view-store.ts';
import { startProbing } from './probing.ts';

const refreshFields = latestWins(async () => {
  const { solution } = useRun.getState();
  if (!solution) return;
  const { frequencyHz } = useCursor.getState();
  const sample = await solver.sample(frequencyHz);

  // A newer run may have answered. Its own solution then asks again.
  const { mesh } = solution;
  const fitsMesh = sample?.modes.every(({ charge }) => 3 * charge.length === mesh.triangles.length);
  if (useRun.getState().solution?.mesh !== mesh) return;
  if (sample && fitsMesh) useRun.setState({ fields: { mesh, of: solution.result, sample } });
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

export function startSolving(): void {
  onDesign('reset', () => {
    forgetChoices();
    forgetResults();
  });
  onDesign('opened', solveDesign);
  onDesign('edited', (now, before) => {
    if (now.design.parts.length > 0) return void controller.follow(now.design, now.isDragging);
    if (before.design.parts.length === 0) return;
    // With all the metal deleted, the modes' names wait for an undo.
    const named = captureModes();
    forgetResults();
    applyModes(named);
    solveDesign();
  });
  useCursor.subscribe(() => void refreshFields());
  startMagnifying();
  startProbing({ probe: (request) => solver.probe(request) });
  solveDesign();
}
