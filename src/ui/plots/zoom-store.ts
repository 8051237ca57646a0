/** How far the plots are zoomed, and what is hidden and marked in them. All plots share one frequency axis. */
import { useMemo } from 'react';
import { create } from 'zustand';
import type { ViewDocument } from '../../design/view.ts';
import type { ChartView } from '../charts/model.ts';
import { onDesign } from '../session/session.ts';
import type { PlotId } from './catalogue.ts';

interface PlotZoom extends Omit<ChartView, 'hidden'> {
  /** The names of the hidden curves, by plot. Modes are hidden in the list of modes instead. */
  readonly hidden?: Readonly<Record<string, readonly string[]>>;
}

export const useZoom = create<PlotZoom>(() => ({}));

onDesign('reset', () => useZoom.setState({}, true));

export function chartViewOf(plot: PlotId, zoom: PlotZoom = useZoom.getState()): ChartView {
  return { ...zoom, hidden: zoom.hidden?.[plot] };
}

export function useChartView(plot: PlotId): ChartView {
  const zoom = useZoom();
  return useMemo(() => chartViewOf(plot, zoom), [plot, zoom]);
}

export function setChartView(plot: PlotId, { hidden = [], ...view }: ChartView): void {
  const { [plot]: _, ...others } = useZoom.getState().hidden ?? {};
  useZoom.setState({ ...view, hidden: hidden.length > 0 ? { ...others, [plot]: hidden } : others }, true);
}

type ZoomKeys = Pick<ViewDocument, 'plotBand' | 'plotLimits' | 'plotLog' | 'plotHidden' | 'plotMarkers'>;

const unlessEmpty = <T extends object>(value: T | undefined): T | undefined =>
  value && Object.keys(value).length > 0 ? value : undefined;

export function captureZoom(): ZoomKeys {
  const { x, y, isLog, hidden, markers } = useZoom.getState();
  return {
    plotBand: x,
    plotLimits: unlessEmpty(y),
    plotLog: isLog || undefined,
    plotHidden: unlessEmpty(hidden),
    plotMarkers: unlessEmpty(markers),
  };
}

export function applyZoom({ plotBand, plotLimits, plotLog, plotHidden, plotMarkers }: ZoomKeys): void {
  useZoom.setState(
    { x: plotBand, y: plotLimits, isLog: plotLog, hidden: plotHidden, markers: plotMarkers },
    true,
  );
}
