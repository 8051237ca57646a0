/** The predicted reflection with a section and without it, and the band shaded. */
import { useRef, type ReactElement } from 'react';
import type { Span } from '../../../math/span.ts';
import type { MatchCurve, MatchPlan } from '../../../synthesis/matching/match.ts';
import { useSize } from '../../controls/use-size.ts';
import { decibelAxis } from '../../plots/axes.ts';
import { lineThrough, type Line, type Pen } from '../../plots/chart.ts';
import { Figure } from '../../plots/Figure.tsx';
import { plotFrame, xOf } from '../../plots/plot-frame.ts';

const DEPTH_DB = 30;

export function MatchChart({
  plan,
  matched,
  span,
}: {
  plan: MatchPlan;
  matched: MatchCurve | undefined;
  span: Span;
}): ReactElement {
  const host = useRef<HTMLDivElement>(null);
  const size = useSize(host);
  const { frequenciesHz } = plan;
  const lineOf = (name: string, pen: Pen, { curveDb }: MatchCurve): Line =>
    lineThrough(
      name,
      { pen },
      frequenciesHz.map((frequencyHz, i) => ({ frequencyHz, value: Math.max(-2 * DEPTH_DB, curveDb[i]) })),
    );
  const lines = [
    lineOf('Unmatched', { colour: 'muted', dash: 'dash' }, plan.unmatched),
    ...(matched ? [lineOf('Matched', { colour: 'ink' }, matched)] : []),
  ];
  const chart = {
    name: 'Predicted return loss',
    axis: decibelAxis('Reflection |Γ|', 'dB', lines, DEPTH_DB, 0, -20),
    lines,
    levels: [-10],
  };
  const frame = size && plotFrame(size, [chart], [frequenciesHz[0], frequenciesHz[frequenciesHz.length - 1]]);
  return (
    <div ref={host} className="match-chart">
      {frame && (
        <div className="fills">
          <span
            className="match-span"
            style={{
              left: xOf(frame, span.fromHz),
              width: xOf(frame, span.toHz) - xOf(frame, span.fromHz),
              top: frame.rows[0].top,
              height: frame.rows[0].bottom - frame.rows[0].top,
            }}
          />
          <Figure frame={frame} />
          <p className="match-key muted tool-note">
            <span data-key="matched">with the section</span> <span data-key="unmatched">without</span>{' '}
            <span data-key="span">band</span>
          </p>
        </div>
      )}
    </div>
  );
}
