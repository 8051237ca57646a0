/** Connects the chart to the studio's cursor, modes and view. */
import { useCallback, useMemo, type ReactElement } from 'react';
import { Chart as ChartComponent } from '../charts/Chart.tsx';
import type { ChartView, Range } from '../charts/model.ts';
import type { Target } from '../charts/targets.ts';
import { selectedMode, selectMode, useModes } from '../modes/mode-store.ts';
import { moveCursor, useCursor } from '../run/cursor-store.ts';
import { modeKey, type Chart } from './chart.ts';
import { plotModel } from './plot-model.ts';
import { useReader } from './readings.ts';
import type { ShownPlot } from './use-plot.ts';
import { setChartView, useChartView } from './zoom-store.ts';

/** A mode's curve selects it and leaves the cursor be. Its resonance does both. */
function pick({ x, mark, lines }: Target): void {
  const keys = mark ? [mark.lineKey] : lines.map(({ key }) => key);
  const mode = useModes.getState().modes.find(({ id }) => keys[0] === modeKey(id));
  if (mode) selectMode(mode.id);
  if (mark || !mode) moveCursor(x);
}

interface PlotsProps {
  shown: ShownPlot;
  charts: readonly Chart[];
  band: Range;
}

export function Plots({ shown, charts, band: [fromHz, toHz] }: PlotsProps): ReactElement {
  const { plot } = shown;
  const selectedId = useModes((state) => selectedMode(state)?.id);
  const frequencyHz = useCursor((cursor) => cursor.frequencyHz);
  const model = useMemo(
    () => plotModel(plot, charts, [fromHz, toHz], selectedId),
    [plot, charts, fromHz, toHz, selectedId],
  );
  const onView = useCallback((view: ChartView) => setChartView(plot, view), [plot]);
  return (
    <div className="plot-charts dims">
      <ChartComponent
        model={model}
        view={useChartView(plot)}
        onView={onView}
        read={useReader(shown)}
        cursor={charts[0].lines.length > 0 ? frequencyHz : undefined}
        onCursor={moveCursor}
        onPick={pick}
      />
    </div>
  );
}
