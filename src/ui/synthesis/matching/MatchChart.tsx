/** The predicted reflection with a section and without it, and the band shaded. */
import { useMemo, type ReactElement } from 'react';
import { clamp } from '../../../math/scalars.ts';
import { spread, type Span } from '../../../math/span.ts';
import { levelTrace, valueAtFrequency } from '../../../solver/network/trace.ts';
import type { MatchCurve, MatchPlan } from '../../../synthesis/matching/match.ts';
import { decibelAxis } from '../../charts/axes.ts';
import { Chart } from '../../charts/Chart.tsx';
import { INK, MUTED, type ChartModel, type Line, type Pen, type Row } from '../../charts/model.ts';
import { frequencyAxis } from '../../plots/frequency-axis.ts';

/** The axis reaches 10 dB under the worst match in the band, within these depths. */
const [LEAST_DEPTH_DB, MOST_DEPTH_DB] = [30, 60];
const DRAWN_POINTS = 240;

interface MatchChartProps {
  plan: MatchPlan;
  matched: MatchCurve | undefined;
  span: Span;
}

function modelOf({ plan, matched, span }: MatchChartProps): ChartModel {
  const { frequenciesHz } = plan;
  const shown = { fromHz: frequenciesHz[0], toHz: frequenciesHz.at(-1)! };
  const drawnHz = [...frequenciesHz, ...spread(shown, DRAWN_POINTS)].toSorted((a, b) => a - b);
  const lineOf = (name: string, pen: Pen, { reflection }: MatchCurve): Line => {
    const trace = levelTrace(frequenciesHz, reflection);
    const valueAt = (hz: number): number | null => valueAtFrequency(trace, hz);
    const points = drawnHz.map((x) => ({ x, value: Math.max(-2 * MOST_DEPTH_DB, valueAt(x) ?? 0) }));
    return { name, pen, points, valueAt };
  };
  const lines = [
    lineOf('Unmatched', { colour: MUTED, dash: 'dash' }, plan.unmatched),
    ...(matched ? [lineOf('Matched', { colour: INK }, matched)] : []),
  ];
  const depthDb = clamp(10 * Math.ceil(1 - (matched?.worstDb ?? 0) / 10), LEAST_DEPTH_DB, MOST_DEPTH_DB);
  const row: Row = {
    name: 'Predicted return loss',
    axis: decibelAxis('Reflection |Γ|', 'dB', lines, depthDb, 0, -20),
    lines,
    levels: [-10],
    spans: [{ along: 'x', range: [span.fromHz, span.toHz], colour: 'var(--accent)' }],
  };
  return { x: frequencyAxis([shown.fromHz, shown.toHz]), rows: [row] };
}

export function MatchChart({ plan, matched, span: { fromHz, toHz } }: MatchChartProps): ReactElement {
  const model = useMemo(
    () => modelOf({ plan, matched, span: { fromHz, toHz } }),
    [plan, matched, fromHz, toHz],
  );
  return (
    <div className="match-chart">
      <div className="fills">
        <Chart model={model} />
        <p className="match-key muted tool-note">
          <span data-key="matched">with the section</span> <span data-key="unmatched">without</span>{' '}
          <span data-key="span">band</span>
        </p>
      </div>
    </div>
  );
}
