import { useMemo, type ReactElement } from 'react';
import { Chart } from '../charts/Chart.tsx';
import { Charted } from '../charts/Plotted.tsx';
import { chartOf, type Plot } from './plot.ts';

export function PlotPanel({ plot }: { plot: Plot }): ReactElement {
  const model = useMemo(() => chartOf(plot), [plot]);
  return (
    <figure className="explorer-panel function-plot">
      <figcaption>
        <strong>{plot.title}</strong>
      </figcaption>
      <Charted>
        {/* A zoom has no meaning on other axes. */}
        <Chart key={`${plot.x.title} ${plot.y.title}`} model={model} hasLegend />
      </Charted>
    </figure>
  );
}
