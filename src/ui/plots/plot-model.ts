import type { ChartModel, Range } from '../charts/model.ts';
import { splitSubscripts } from '../modes/Subscripted.tsx';
import type { PlotId } from './catalogue.ts';
import { rowOf, type Chart } from './chart.ts';
import { frequencyAxis } from './frequency-axis.ts';

/** A plot's charts, stacked over the band. */
export function plotModel(
  plot: PlotId,
  charts: readonly Chart[],
  band: Range,
  selectedId?: number,
): ChartModel {
  // The modal plots all draw the same curves, so the names in the first row serve for the rest.
  const rows = charts.map((chart, index) =>
    rowOf(chart, { selectedId, namesModes: index === 0 || plot !== 'modes' }),
  );
  return { x: frequencyAxis(band), rows, typeset: splitSubscripts };
}
