/** The only module that loads plotly, so that it can arrive after the solver has started. */
import Plotly from 'plotly.js/lib/core';
import { useEffect, useRef, type ReactElement } from 'react';
import { drawingColours, useTheme } from '../app/theme.ts';
import { selectedMode, useModes } from '../modes/mode-store.ts';
import { buildFigure } from './figure.ts';
import { MatchedBands } from './MatchedBands.tsx';
import type { PlotFrame } from './plot-frame.ts';
import { PlotOverlay } from './PlotOverlay.tsx';

function Figure({ frame }: { frame: PlotFrame }): ReactElement {
  const host = useRef<HTMLDivElement>(null);
  const theme = useTheme();
  const selectedId = useModes((state) => selectedMode(state)?.id);

  useEffect(() => {
    const { data, layout } = buildFigure(frame, selectedId, drawingColours[theme]);
    // The overlay handles the pointer, since a drag moves the cursor.
    if (host.current) void Plotly.react(host.current, data, layout, { staticPlot: true });
  }, [frame, selectedId, theme]);

  useEffect(() => {
    const element = host.current;
    return () => {
      if (element) Plotly.purge(element);
    };
  }, []);

  const names = frame.rows.map(({ chart }) => chart.name).join(', ');
  return <div ref={host} className="plot-figure" role="img" aria-label={`${names} against frequency`} />;
}

export default function Plots({ frame }: { frame: PlotFrame }): ReactElement {
  return (
    <div className="fills dims">
      <MatchedBands frame={frame} row={frame.rows[0]} />
      <Figure frame={frame} />
      {frame.rows[0].chart.lines.length > 0 && <PlotOverlay frame={frame} />}
    </div>
  );
}
