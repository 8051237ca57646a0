/** Reads the view out of the stores that hold its parts, and puts one back. */
import type { ViewDocument } from '../../design/view.ts';
import { useLayout } from '../app/layout-store.ts';
import { unplacedCursor, useCursor, moveCursor } from '../cursor/cursor-store.ts';
import { useFieldOptions } from '../fields/field-options.ts';
import { usePhase } from '../fields/phase-store.ts';
import { listResult, useModes } from '../modes/mode-store.ts';
import { isPlotId } from '../plots/catalogue.ts';
import { usePlotChoices } from '../plots/plot-store.ts';
import { useRun } from '../run/run-store.ts';
import { placeCamera, useView } from '../viewport/view-store.ts';

export const VIEW_STORES = [
  useLayout,
  useCursor,
  useFieldOptions,
  useModes,
  usePlotChoices,
  useView,
] as const;

export function captureView(): ViewDocument {
  const { stage, table } = useLayout.getState();
  const cursor = useCursor.getState();
  const { selectedId, tickedIds, choices } = useModes.getState();
  const { plot, views, picks } = usePlotChoices.getState();
  const { subject, showsArrows, showsMesh, camera, side } = useView.getState();
  const { part, plane, ...fieldOptions } = useFieldOptions.getState();
  return {
    stage,
    table,
    frequencyHz: cursor.isPlaced ? cursor.frequencyHz : undefined,
    mode: selectedId ?? undefined,
    tickedModes: [...tickedIds],
    modeChoices: {
      ...choices,
      hidden: [...choices.hidden],
      pinned: [...choices.pinned],
      exchanges: choices.exchanges.map((crossing) => ({ ...crossing, modes: [...crossing.modes] })),
    },
    plot: plot ?? undefined,
    plotViews: views,
    plotPicks: picks,
    subject,
    showsArrows,
    showsMesh,
    camera: camera ? { position: [...camera.position], target: [...camera.target] } : undefined,
    side: side ? [...side] : undefined,
    phaseDeg: usePhase.getState().phaseDeg ?? undefined,
    ...fieldOptions,
    polarisation: part,
    nearPlane: plane ?? undefined,
  };
}

let stopAwaitingMode: (() => void) | undefined;

/** A name may have to wait for the result that has it. */
function selectByName(name: string): void {
  const attempt = (): void => {
    const mode = useModes.getState().modes.find((listed) => listed.name === name);
    if (!mode) return;
    stopAwaitingMode?.();
    useModes.setState({ selectedId: mode.id });
  };
  stopAwaitingMode = useModes.subscribe(attempt);
  attempt();
}

function applyModes({ mode, tickedModes = [], modeChoices }: ViewDocument): void {
  stopAwaitingMode?.();
  useModes.setState({
    selectedId: typeof mode === 'number' ? mode : null,
    tickedIds: tickedModes,
    ...(modeChoices && { choices: modeChoices }),
  });
  const { solution } = useRun.getState();
  if (solution) listResult(solution.result);
  if (typeof mode === 'string') selectByName(mode);
}

/** What `view` leaves out goes back to its default. Call it after opening the design, which resets the view. */
export function applyView(view: ViewDocument): void {
  useLayout.setState({ stage: view.stage ?? 'analyse', table: view.table ?? 'Modes' });
  const { frequencyHz, plot } = view;
  if (!useRun.getState().solution)
    useCursor.setState(frequencyHz ? { frequencyHz, isPlaced: true } : unplacedCursor);
  else if (frequencyHz) moveCursor(frequencyHz);
  applyModes(view);
  usePlotChoices.setState({
    plot: plot !== undefined && isPlotId(plot) ? plot : null,
    views: view.plotViews ?? {},
    picks: view.plotPicks ?? {},
  });
  const { subject = 'current', showsArrows = true, showsMesh = false } = view;
  useView.setState({ subject, showsArrows, showsMesh });
  placeCamera(view.camera ?? null, view.side ?? null);
  usePhase.setState({ phaseDeg: view.phaseDeg ?? null, isPlaying: false });
  const usual = useFieldOptions.getInitialState();
  useFieldOptions.setState({
    measure: view.measure ?? usual.measure,
    part: view.polarisation ?? usual.part,
    rangeDb: view.rangeDb ?? usual.rangeDb,
    cutPhiDeg: view.cutPhiDeg ?? usual.cutPhiDeg,
    cutThetaDeg: view.cutThetaDeg ?? usual.cutThetaDeg,
    nearQuantity: view.nearQuantity ?? usual.nearQuantity,
    plane: view.nearPlane ?? null,
  });
}
