import type { ReactElement } from 'react';
import { selectedMode, useModes } from '../modes/mode-store.ts';
import { Figure } from './Figure.tsx';
import { MatchedBands } from './MatchedBands.tsx';
import type { PlotFrame } from './plot-frame.ts';
import { PlotOverlay } from './PlotOverlay.tsx';

export function Plots({ frame }: { frame: PlotFrame }): ReactElement {
  const selectedId = useModes((state) => selectedMode(state)?.id);
  return (
    <div className="fills dims">
      <MatchedBands frame={frame} row={frame.rows[0]} />
      <Figure frame={frame} selectedId={selectedId} />
      {frame.rows[0].chart.lines.length > 0 && <PlotOverlay frame={frame} />}
    </div>
  );
}
