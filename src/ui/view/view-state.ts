/** Reads the view out of the stores that hold its parts, and puts one back. */
import type { ViewDocument } from '../../design/view.ts';
import { applyDrawing, captureDrawing } from '../editor/drawing-view.ts';
import { useEditor } from '../editor/editor-store.ts';
import { useFieldOptions } from '../fields/field-options.ts';
import { usePhase } from '../fields/phase-store.ts';
import { useModes } from '../modes/mode-store.ts';
import { isPlotId } from '../plots/catalogue.ts';
import { usePlotChoices } from '../plots/plot-store.ts';
import { applyZoom, captureZoom, useZoom } from '../plots/zoom-store.ts';
import { moveCursor, unplacedCursor, useCursor } from '../run/cursor-store.ts';
import { useRun } from '../run/run-store.ts';
import { useLayout } from '../shell/layout-store.ts';
import { placeCamera, useView } from '../viewport/view-store.ts';
import { applyModes, captureModes } from './mode-view.ts';

export const VIEW_STORES = [
  useLayout,
  useCursor,
  useEditor,
  useFieldOptions,
  useModes,
  usePlotChoices,
  useView,
  useZoom,
] as const;

export function captureView(): ViewDocument {
  const { stage, table } = useLayout.getState();
  const cursor = useCursor.getState();
  const { plot, views, picks } = usePlotChoices.getState();
  const { subject, showsArrows, showsMesh, camera, side } = useView.getState();
  const { part, plane, ...fieldOptions } = useFieldOptions.getState();
  return {
    stage,
    table,
    drawing: captureDrawing(),
    frequencyHz: cursor.isPlaced ? cursor.frequencyHz : undefined,
    ...captureModes(),
    plot: plot ?? undefined,
    plotViews: views,
    plotPicks: picks,
    ...captureZoom(),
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

/** What `view` leaves out goes back to its default. Call it after opening the design, which resets the view. */
export function applyView(view: ViewDocument): void {
  useLayout.setState({ stage: view.stage ?? 'analyse', table: view.table ?? 'Modes' });
  applyDrawing(view.drawing);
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
  applyZoom(view);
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
