/** The predicted reflection with a section and without it, and the band shaded. */
import { useMemo, type ReactElement } from 'react';
import type { Span } from '../../../math/span.ts';
import type { MatchCurve, MatchPlan } from '../../../synthesis/matching/match.ts';
import { decibelAxis } from '../../charts/axes.ts';
import { Chart } from '../../charts/Chart.tsx';
import { lineThrough } from '../../charts/lines.ts';
import { INK, MUTED, type ChartModel, type Line, type Pen, type Row } from '../../charts/model.ts';
import { frequencyAxis } from '../../plots/frequency-axis.ts';

const DEPTH_DB = 30;

interface MatchChartProps {
  plan: MatchPlan;
  matched: MatchCurve | undefined;
  span: Span;
}

function modelOf({ plan, matched, span }: MatchChartProps): ChartModel {
  const { frequenciesHz } = plan;
  const lineOf = (name: string, pen: Pen, { curveDb }: MatchCurve): Line =>
    lineThrough(
      name,
      pen,
      frequenciesHz.map((x, i) => ({ x, value: Math.max(-2 * DEPTH_DB, curveDb[i]) })),
    );
  const lines = [
    lineOf('Unmatched', { colour: MUTED, dash: 'dash' }, plan.unmatched),
    ...(matched ? [lineOf('Matched', { colour: INK }, matched)] : []),
  ];
  const row: Row = {
    name: 'Predicted return loss',
    axis: decibelAxis('Reflection |Γ|', 'dB', lines, DEPTH_DB, 0, -20),
    lines,
    levels: [-10],
    spans: [{ along: 'x', range: [span.fromHz, span.toHz], colour: 'var(--accent)' }],
  };
  return { x: frequencyAxis([frequenciesHz[0], frequenciesHz[frequenciesHz.length - 1]]), rows: [row] };
}

export function MatchChart({ plan, matched, span: { fromHz, toHz } }: MatchChartProps): ReactElement {
  const model = useMemo(
    () => modelOf({ plan, matched, span: { fromHz, toHz } }),
    [plan, matched, fromHz, toHz],
  );
  return (
    <div className="match-chart">
      <div className="fills">
        <Chart model={model} leastHeight={7} />
        <p className="match-key muted tool-note">
          <span data-key="matched">with the section</span> <span data-key="unmatched">without</span>{' '}
          <span data-key="span">band</span>
        </p>
      </div>
    </div>
  );
}
